import { request } from 'node:http';
import { expect, test } from 'vitest';
import { startRoom } from '../../src/practice/room/start-room.js';
import { startRoomApp } from './room-app.js';

function post(room, step, headers = {}) {
  return new Promise((resolve, reject) => {
    const options = { method: 'POST', headers: { 'content-type': 'application/json', ...headers } };
    request(`${room.url}/steps/host`, options, (response) => resolve(response.resume().statusCode))
      .on('error', reject)
      .end(JSON.stringify(step));
  });
}

test('a foreign Host or Origin is refused', async () => {
  const { room, seen } = await startRoomApp();
  const { hostname, port } = new URL(room.url);
  const reset = { kind: 'reset' };
  expect(hostname).toBe('127.0.0.1');
  expect(await post(room, reset, { host: `elsewhere.example:${port}` })).toBe(403);
  for (const origin of ['https://elsewhere.example', 'http://127.0.0.1:1', 'null']) {
    expect(await post(room, reset, { origin })).toBe(403);
  }
  expect(seen.resets).toBe(0);
  expect(await post(room, reset, { origin: room.url })).toBe(204);
  expect(await post(room, reset, { host: `localhost:${port}` })).toBe(204);
  expect(seen.resets).toBe(2);
});

test('a bad step is refused, and the room goes on', async () => {
  const { room } = await startRoomApp();
  const typed = { kind: 'type', inDm: false, text: 'hello', files: [] };
  expect(await post(room, { kind: 'dance' })).toBe(400);
  expect(await post(room, { kind: 'press', surface: '1', blockId: 'a', actionId: 'b' })).toBe(400);
  expect(await post(room, typed, { 'content-type': 'text/plain' })).toBe(400);
  expect(await post(room, typed)).toBe(204);
});

test('a taken port names the setting to change', async () => {
  const { room, settings } = await startRoomApp();
  const port = Number(new URL(room.url).port);
  await expect(startRoom({ ...settings, port })).rejects.toThrow(
    `Port ${port} is already in use. Set PORT`,
  );
});
