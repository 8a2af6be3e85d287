import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { get } from 'node:http';
import { expect, onTestFinished, test } from 'vitest';
import { parse } from 'yaml';
import { openRoom } from '../../src/cli/run-room.js';
import { startPractice } from '../../src/cli/start-practice.js';
import { databaseUrl } from '../db/fixtures.js';

const file = readFileSync(new URL('../../compose.yml', import.meta.url), 'utf8');

test("with nothing set, compose publishes one port, on the host's loopback", () => {
  const withDefaults = file.replace(/\$\{\w+:-(\w+)\}/g, '$1');
  const { hoststand, postgres } = parse(withDefaults).services;
  expect(withDefaults).not.toContain('${');
  expect(hoststand).toMatchObject({
    env_file: [{ required: false }],
    environment: { PRACTICE_HOST: '0.0.0.0', PORT: 3000 },
    ports: ['127.0.0.1:3000:3000'],
  });
  expect(postgres.ports).toBeUndefined();
});

// 127.0.0.2 stands for the container's own address. Only Linux has it unasked.
test.runIf(process.platform === 'linux')('the room answers through a forwarded port', async () => {
  const practice = await startPractice({ DATABASE_URL: await databaseUrl() });
  onTestFinished(practice.stop);
  const room = await openRoom(practice, 0, '127.0.0.2');
  onTestFinished(room.close);
  const { port } = new URL(room.url);
  async function statusFor(name) {
    const headers = { host: `${name}:${port}` };
    const [response] = await once(get(`http://127.0.0.2:${port}/healthz`, { headers }), 'response');
    return response.resume().statusCode;
  }
  expect(await statusFor('localhost')).toBe(200);
  expect(await statusFor('127.0.0.2')).toBe(403);
});
