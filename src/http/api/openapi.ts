import { z } from 'zod';
import { refusalSchema } from './records.js';
import { MOST_KEY_LENGTH, takesBody, type Route } from './route.js';

const REFUSALS = {
  400: 'Refused. `code` says why.',
  401: 'The key is missing, wrong or revoked.',
  404: "There is no such record in this key's restaurant.",
  413: 'The body is too large.',
  429: 'Too many requests. Retry-After gives the seconds to wait.',
  503: 'The database did not answer. Code 1500: not saved. Code 1501: not known.',
};

function schemaOf(schema: z.ZodType, io: 'input' | 'output') {
  const { $schema: _dialect, ...rest } = z.toJSONSchema(schema, { io });
  return rest;
}

const json = (schema: object) => ({ content: { 'application/json': { schema } } });

function parametersOf(route: Route): object[] {
  const inPath = [...route.path.matchAll(/:(\w+)/g)].map(([, name]) => ({
    name,
    in: 'path',
    required: true,
    schema: { type: 'string' },
  }));
  const { properties = {}, required = [] } = schemaOf(route.input, 'input');
  const inQuery = Object.entries(properties)
    .filter(([name]) => !takesBody(route) || name === 'timezone')
    .map(([name, schema]) => ({ name, in: 'query', required: required.includes(name), schema }));
  const idempotencyKey = {
    name: 'Idempotency-Key',
    in: 'header',
    description:
      'A repeat of the request with this key gets the first answer, and changes nothing.',
    schema: { type: 'string', minLength: 1, maxLength: MOST_KEY_LENGTH },
  };
  return [...inPath, ...inQuery, ...(route.method === 'post' ? [idempotencyKey] : [])];
}

function operationOf(route: Route) {
  const refusals = Object.entries(REFUSALS).map(
    ([status, description]) =>
      [status, { description, ...json({ $ref: '#/components/schemas/Refusal' }) }] as const,
  );
  return {
    operationId: route.name,
    summary: route.summary,
    parameters: parametersOf(route),
    requestBody: takesBody(route)
      ? { required: true, ...json(schemaOf(route.input, 'input')) }
      : undefined,
    responses: {
      200: { description: 'Done.', ...json(schemaOf(route.answer, 'output')) },
      ...Object.fromEntries(refusals),
    },
  };
}

export function describeApi(routes: readonly Route[], publicUrl: string | undefined) {
  const paths: Record<string, Record<string, object>> = {};
  for (const route of routes) {
    const path = route.path.replace(/:(\w+)/g, '{$1}');
    paths[path] = { ...paths[path], [route.method]: operationOf(route) };
  }
  return {
    openapi: '3.1.0',
    info: {
      title: 'Hoststand',
      version: '1',
      description: "One restaurant's book. Times are in UTC unless a request has `timezone`.",
    },
    servers: [{ url: publicUrl ?? '/' }],
    security: [{ key: [] }],
    paths,
    components: {
      securitySchemes: {
        key: { type: 'http', scheme: 'bearer', description: 'From `/restaurant key` in Slack.' },
      },
      schemas: { Refusal: schemaOf(refusalSchema, 'output') },
    },
  };
}
