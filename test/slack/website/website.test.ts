import { createHash } from 'node:crypto';
import { expect, test } from 'vitest';
import { apiClient, KEY } from '../../http/website.js';
import { openWorkspace } from '../../support/workspace.js';

const setUp = ['/inventory add 17:00-22:00 size 4 parties 2'];

async function open() {
  const workspace = await openWorkspace({ setUp });
  const statusWith = async (key) =>
    (await apiClient(() => workspace.app.url, key)('GET', '/tables')).status;
  const newKey = async () => KEY.exec((await workspace.manager.command('/restaurant key')).text)[0];
  return { ...workspace, statusWith, newKey };
}

test('a key is shown once to its manager, and only its hash is kept', async () => {
  const { manager, host, prisma, logs, statusWith } = await open();
  const made = await manager.command('/restaurant key');
  const [key] = KEY.exec(made.text);
  expect(await statusWith(key)).toBe(200);
  const again = await manager.redeliver(made);
  expect(again.text).toContain('already made');

  const rows = await prisma.apiKey.findMany();
  expect(rows).toMatchObject([{ hash: createHash('sha256').update(key).digest('hex') }]);
  const list = await manager.command('/restaurant key list');
  expect(list.text).toContain(key.slice(-4));
  const mentioned = await manager.mention('/restaurant key');
  expect(mentioned.text).toMatch(KEY);
  const elsewhere = [rows, await prisma.requestKey.findMany(), logs, list.text, again.text];
  expect(JSON.stringify([elsewhere, host.messages])).not.toMatch(KEY);
});

test('a key is revoked by button or by its ending, and the others go on working', async () => {
  const { manager, statusWith, newKey } = await open();
  const first = await newKey();
  const list = await manager.command('/restaurant key revoke');
  const [second, third] = [await newKey(), await newKey()];
  expect((await manager.press(list, 'Revoke')).text).toContain('2 API keys in use');
  await manager.command(`/restaurant key revoke ${second.slice(-4).toUpperCase()}`);
  expect(await Promise.all([first, second, third].map(statusWith))).toEqual([401, 401, 200]);
  expect((await manager.command('/restaurant key revoke zzzz')).text).toContain('code 1200');
  expect((await manager.command('/restaurant key revok')).text).toContain('code 1303');
});

test('staff can neither make nor revoke a key, nor open the page', async () => {
  const { host, prisma, statusWith, newKey } = await open();
  const key = await newKey();
  for (const text of ['key', 'key list', `key revoke ${key}`, 'page open']) {
    expect((await host.command(`/restaurant ${text}`)).text).toContain('code 1401');
  }
  const value = JSON.stringify({ id: (await prisma.apiKey.findFirst()).id });
  expect((await host.forgeAction({ action_id: 'revoke-key', value })).text).toContain('code 1401');
  expect(await statusWith(key)).toBe(200);
});

test('the page opens once someone will see its requests, and closes again', async () => {
  const { manager, app, prisma } = await open();
  const address = `${app.url}/r/${(await prisma.restaurant.findFirst()).slug}`;
  const closed = await manager.command('/restaurant page');
  expect(closed.text).toContain(address);
  expect((await manager.press(closed, 'Open the page')).text).toContain('/restaurant feed');
  expect((await fetch(address)).status).toBe(404);

  await manager.command('/restaurant feed');
  const opened = await manager.press(closed, 'Open the page');
  expect(opened.text).toContain('is open');
  expect((await fetch(address)).status).toBe(200);
  await manager.press(opened, 'Close the page');
  expect((await fetch(address)).status).toBe(404);
});

test('with automatic confirmation the page needs no feed', async () => {
  const { manager } = await open();
  await manager.command('/restaurant set auto-confirm on');
  expect((await manager.command('/restaurant page open')).text).toContain('is open');
});
