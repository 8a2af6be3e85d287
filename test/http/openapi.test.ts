import { expect, test } from 'vitest';
import { z } from 'zod';
import { createApi } from '../../src/http/api/create-api.js';
import { ANA, openWebsite } from './website.js';

const fits = (schema, value) => z.fromJSONSchema(schema).safeParse(value).error?.issues ?? [];
const schemaIn = (part) => part.content['application/json'].schema;

test('the OpenAPI document holds every route, and the real requests and answers fit it', async () => {
  const { api, app } = await openWebsite({ setUp: ['/inventory table add T1 seats 4'] });
  const document = await (await fetch(`${app.url}/openapi.json`)).json();
  const described = Object.entries(document.paths).flatMap(([path, operations]) =>
    Object.keys(operations).map((method) => `${method} ${path}`),
  );
  const served = createApi(app.deps, undefined)
    .stack.map(({ route }) => `${route.stack[0].method} ${route.path.replace(/:(\w+)/, '{$1}')}`)
    .filter((route) => route !== 'get /openapi.json');
  expect(described.toSorted()).toEqual(served.toSorted());

  const tried = new Set();
  async function call(method, template, { ref = '', query = {}, body } = {}) {
    const operation = document.paths[template][method];
    const inQuery = operation.parameters.filter((parameter) => parameter.in === 'query');
    expect(inQuery.filter(({ required }) => required).map(({ name }) => name)).toEqual(
      Object.keys(query),
    );
    for (const { name, schema } of inQuery) {
      if (name in query) expect(fits(schema, query[name])).toEqual([]);
    }
    if (body) expect(fits(schemaIn(operation.requestBody), body)).toEqual([]);

    const path = `${template.replace(/{\w+}/, ref)}?${new URLSearchParams(query).toString()}`;
    const answer = await api(method.toUpperCase(), path, body);
    expect(answer.status, path).toBe(200);
    expect(answer.body).not.toEqual([]);
    expect(fits(schemaIn(operation.responses[200]), answer.body)).toEqual([]);
    const refused = await api(method.toUpperCase(), path, body, { authorization: '' });
    expect(operation.responses).toHaveProperty(String(refused.status));
    expect(fits(document.components.schemas.Refusal, refused.body)).toEqual([]);
    tried.add(`${method} ${template}`);
    return answer.body;
  }

  const range = { startTime: '16:00', endTime: '18:00', maxSize: 2, maxParties: 1 };
  const { id } = await call('post', '/inventories', { body: range });
  await call('get', '/inventories');
  await call('delete', '/inventories/{id}', { ref: id });
  const closure = { days: { kind: 'span', weekdays: [1] }, effect: { kind: 'close' } };
  const adjustment = await call('post', '/adjustments', { body: closure });
  await call('get', '/adjustments');
  await call('delete', '/adjustments/{id}', { ref: adjustment.id });
  await call('get', '/tables');
  await call('get', '/availability', { query: { date: ANA.date, size: 2 } });
  const { code } = await call('post', '/reservations', { body: ANA });
  await call('get', '/reservations', { query: { date: ANA.date } });
  await call('get', '/reservations/{code}', { ref: code });
  await call('patch', '/reservations/{code}', { ref: code, body: { size: 3 } });
  await call('delete', '/reservations/{code}', { ref: code });
  expect(tried).toEqual(new Set(described));
});
