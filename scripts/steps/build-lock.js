import { mkdirSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { ROOT } from './run-tool.js';

const QUEUE = join(ROOT, '.build-lock');

/** Keeps two commands in one checkout from installing or building over each other. */
export async function withBuildLock(work) {
  const mine = join(QUEUE, String(process.pid));
  for (;;) {
    mkdirSync(QUEUE, { recursive: true });
    writeFileSync(mine, '');
    try {
      if (readdirSync(QUEUE).filter(isAlive).length === 1) return work();
    } finally {
      rmSync(mine, { force: true });
    }
    await sleep(100 + Math.random() * 200);
  }
}

function isAlive(pid) {
  try {
    return process.kill(Number(pid), 0);
  } catch {
    rmSync(join(QUEUE, pid), { force: true });
    return false;
  }
}
