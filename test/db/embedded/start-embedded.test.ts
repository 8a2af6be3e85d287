import { spawn } from 'node:child_process';
import { once } from 'node:events';
import * as fs from 'node:fs';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { folderIn } from '../../../src/db/embedded/folder.js';
import { findPostmaster } from '../../../src/db/embedded/postmaster.js';
import { birthmarkOf, HAS_PROC } from '../../../src/db/embedded/processes.js';
import { startEmbedded } from '../../../src/db/embedded/start-embedded.js';
import { query } from '../../support/database.js';
import { privateFolder } from '../fixtures.js';

const pidFile = (dataDir) => join(folderIn(dataDir).cluster, 'postmaster.pid');
const serverPid = (dataDir) => parseInt(fs.readFileSync(pidFile(dataDir), 'utf8'));
const isRunning = (dataDir) => findPostmaster(folderIn(dataDir).cluster) !== undefined;
const write = (url) => query(url, `CREATE TABLE kept AS SELECT 'Ana' AS name`);
const read = (url) => query(url, 'SELECT name FROM kept').catch((error) => error.message);
const KEPT = [{ name: 'Ana' }];

async function start(dataDir) {
  const server = await startEmbedded({ dataDir });
  onTestFinished(() => server.release());
  return server;
}

/** Another process, in a group of its own as a shell's job is. */
function command(dataDir) {
  const script = join(import.meta.dirname, 'hold-server.ts');
  const child = spawn(process.execPath, ['--import', 'tsx', script, dataDir], {
    detached: true,
    stdio: ['pipe', 'pipe', 'inherit'],
  });
  const exited = once(child, 'exit');
  const finish = () => (child.stdin.end(), exited);
  onTestFinished(finish);
  const url = once(child.stdout, 'data').then(([line]) => line.toString().trim());
  return { pid: child.pid, url, exited, finish };
}

async function kill(pid) {
  process.kill(pid, 'SIGKILL');
  await expect.poll(() => birthmarkOf(pid)).toBeUndefined();
}

test('keeps a private, durable book inside a closed folder', async () => {
  const home = privateFolder();
  const dataDir = join(home, `Ana's "book" $HOME`);
  const { url, release } = await start(dataDir);
  await write(url);

  const [settings] = await query(
    url,
    `SELECT current_setting('fsync') AS fsync, current_setting('listen_addresses') AS listen,
       current_setting('unix_socket_directories') AS sockets`,
  );
  expect(settings).toEqual({ fsync: 'on', listen: '127.0.0.1', sockets: '' });
  expect(await query(url, `SELECT lower('Ж') AS lower`)).toEqual([{ lower: 'ж' }]);
  expect(await read(url.replace(/:\w+@/, ':wrong@'))).toContain('authentication failed');
  expect(fs.statSync(folderIn(dataDir).password).mode & 0o777).toBe(0o600);
  expect(fs.statSync(home).mode & 0o777).toBe(0o700);

  await release();
  expect(isRunning(dataDir)).toBe(false);
  expect((await start(dataDir)).url).toBe(url);
  expect(await read(url)).toEqual(KEPT);
});

test('commands that start at once share a server, and the last one out stops it', async () => {
  const dataDir = privateFolder();
  const [first, second, bot] = [command(dataDir), command(dataDir), command(dataDir)];
  const urls = await Promise.all([first.url, second.url, bot.url]);
  expect(new Set(urls).size).toBe(1);
  const pid = serverPid(dataDir);

  expect(await first.finish()).toEqual([7, null]);
  await kill(second.pid);
  await expect.poll(() => fs.readdirSync(folderIn(dataDir).users)).toHaveLength(1);
  await write(urls[0]);
  expect(serverPid(dataDir)).toBe(pid);

  await bot.finish();
  expect(isRunning(dataDir)).toBe(false);
});

test('Ctrl-C and kill -9 leave no server behind, and lose nothing', async () => {
  const dataDir = privateFolder();
  for (const signal of ['SIGINT', 'SIGKILL']) {
    const bot = command(dataDir);
    if (signal === 'SIGINT') await write(await bot.url);
    expect(await read(await bot.url)).toEqual(KEPT);
    process.kill(-bot.pid, signal);
    expect(await bot.exited).toEqual([null, signal]);
    await expect.poll(() => isRunning(dataDir)).toBe(false);
  }
});

test('a server that is killed comes back on the same URL', async () => {
  const dataDir = privateFolder();
  const { url } = await start(dataDir);
  await write(url);
  await kill(serverPid(dataDir));
  await expect.poll(() => read(url)).toEqual(KEPT);
});

test('recovers when both are killed, even if another process now has the pid', async () => {
  const dataDir = privateFolder();
  const bot = command(dataDir);
  await write(await bot.url);
  process.kill(bot.pid, 'SIGSTOP');
  await kill(serverPid(dataDir));
  const stale = fs.readFileSync(pidFile(dataDir), 'utf8');
  // The janitor, which a power cut would take too, is left nothing to act on.
  fs.rmSync(pidFile(dataDir));
  fs.writeFileSync(join(folderIn(dataDir).users, `${bot.pid}-0-stale`), '');
  await kill(bot.pid);
  fs.writeFileSync(pidFile(dataDir), HAS_PROC ? stale.replace(/^\d+/, process.pid) : stale);

  const server = await start(dataDir);
  expect(await read(server.url)).toEqual(KEPT);
  await server.release();
  expect(fs.existsSync(pidFile(dataDir))).toBe(false);
});

test('recovers from a kill while the cluster is being made', async () => {
  const dataDir = privateFolder();
  const { root } = folderIn(dataDir);
  const drafts = () => fs.readdirSync(root).filter((name) => name.startsWith('draft-'));
  const bot = command(dataDir);
  await expect
    .poll(() => drafts().some((name) => fs.existsSync(join(root, name, 'PG_VERSION'))), {
      interval: 5,
    })
    .toBe(true);
  process.kill(-bot.pid, 'SIGKILL');
  await bot.exited;

  const { url } = await start(dataDir);
  await write(url);
  expect(await read(url)).toEqual(KEPT);
  expect(drafts()).toEqual([]);
});

test('a copied folder is a book of its own, even with its port taken and its password lost', async () => {
  const [original, copy] = [privateFolder(), privateFolder()];
  const first = await start(original);
  await write(first.url);
  await first.release();
  fs.cpSync(original, copy, { recursive: true });
  fs.rmSync(folderIn(copy).password);
  await start(original);

  const second = await start(copy);
  await query(first.url, 'DELETE FROM kept');
  expect(await read(second.url)).toEqual(KEPT);
});

test('names DATA_DIR when the folder cannot be made', async () => {
  const file = join(privateFolder(), 'file');
  fs.writeFileSync(file, '');
  await expect(startEmbedded({ dataDir: file })).rejects.toThrow(/Set DATA_DIR to a writable/);
});
