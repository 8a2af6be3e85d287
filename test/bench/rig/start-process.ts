import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, readFileSync } from 'node:fs';
import { createServer } from 'node:net';
import { tmpdir } from 'node:os';
import { setTimeout as sleep } from 'node:timers/promises';
import { fileURLToPath } from 'node:url';
import { portOf } from '../../../src/practice/port-of.js';

const BOT = fileURLToPath(new URL('../../../dist/cli/main.js', import.meta.url));
const FLOOR = fileURLToPath(new URL('floor.js', import.meta.url));
const GIVE_UP_MS = 60_000;
/** For profiling: BENCH_NODE_FLAGS='--cpu-prof --cpu-prof-dir=FOLDER'. */
const NODE_FLAGS = process.env.BENCH_NODE_FLAGS?.split(' ') ?? [];

const stoppers: (() => Promise<unknown>)[] = [];

export const stopProcesses = () => Promise.all(stoppers.splice(0).map((stop) => stop()));

/** The built bot, with the settings that it ships with. `storage` is DATABASE_URL or DATA_DIR. */
export const startBot = (slack, storage) => startProcess(BOT, slack, storage);
export const startFloor = (slack, storage) => startProcess(FLOOR, slack, storage);

async function startProcess(program: string, slack, storage) {
  const port = await findFreePort();
  const url = `http://127.0.0.1:${port}`;
  const env = {
    PATH: process.env.PATH,
    HOST: '127.0.0.1',
    PORT: String(port),
    SLACK_BOT_TOKEN: slack.botToken,
    SLACK_SIGNING_SECRET: slack.signingSecret,
    SLACK_API_URL: slack.apiUrl,
    ...storage,
  };
  const started = performance.now();
  const child = spawn(process.execPath, [...NODE_FLAGS, program], {
    cwd: tmpdir(),
    env,
    stdio: ['ignore', 'pipe', 'inherit'],
  });
  child.stdout.resume();
  const ended = once(child, 'close');
  function stop() {
    child.kill('SIGTERM');
    return ended;
  }
  stoppers.push(stop);

  while (!(await isHealthy(url))) {
    if (child.exitCode !== null || performance.now() - started > GIVE_UP_MS) {
      throw new Error(`${program} did not become ready`);
    }
    await sleep(20);
  }
  return {
    url,
    stop,
    readyMs: performance.now() - started,
    memory: () => memoryOf(child.pid),
    cpuSeconds: () => cpuSecondsOf(child.pid),
  };
}

async function isHealthy(url: string) {
  const response = await fetch(`${url}/healthz`).catch(() => undefined);
  await response?.arrayBuffer();
  return response?.status === 200;
}

async function findFreePort() {
  const server = createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  const port = portOf(server);
  await once(server.close(), 'close');
  return port;
}

/** Resident memory in MB of a million bytes. Only Linux records the peak. */
function memoryOf(pid) {
  const file = `/proc/${pid}/status`;
  const toMb = (kib) => (Number(kib) * 1024) / 1e6;
  if (!existsSync(file)) {
    const now = toMb(execFileSync('ps', ['-o', 'rss=', '-p', String(pid)]));
    return { now, peak: now };
  }
  const status = readFileSync(file, 'utf8');
  const read = (field) => toMb(new RegExp(`${field}:\\s+(\\d+)`).exec(status)![1]);
  return { now: read('VmRSS'), peak: read('VmHWM') };
}

/** User and system time so far. On Linux `ps` gives only whole seconds. */
function cpuSecondsOf(pid) {
  const file = `/proc/${pid}/stat`;
  if (!existsSync(file)) {
    const time = String(execFileSync('ps', ['-o', 'time=', '-p', String(pid)]));
    return time.split(':').reduce((seconds, part) => seconds * 60 + Number(part), 0);
  }
  const [user, system] = readFileSync(file, 'utf8').split(') ')[1].split(' ').slice(11, 13);
  return (Number(user) + Number(system)) / 100;
}
