import { randomBytes } from 'node:crypto';
import { mkdirSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { codeOf, DatabaseSetupError } from '../database-error.js';
import { birthmarkOf, predatesBoot } from './processes.js';

const LOCK_WAIT_MS = 180_000;

/** Signs a roster: a folder of empty files, each named after the process that made it. */
export function sign(roster: string): string {
  const name = [process.pid, birthmarkOf(process.pid), randomBytes(4).toString('hex')].join('-');
  const entry = join(roster, name);
  for (;;) {
    mkdirSync(roster, { recursive: true });
    try {
      writeFileSync(entry, '');
      return entry;
    } catch (error) {
      // A janitor removed the empty roster between the two steps.
      if (codeOf(error) !== 'ENOENT') throw error;
    }
  }
}

/** Counts a roster's entries, and strikes out those of dead processes. */
export function countLive(roster: string): number {
  let live = 0;
  for (const name of list(roster)) {
    const [, pid, birthmark] = /^(\d+)-(\w+)-/.exec(name) ?? [];
    const entry = join(roster, name);
    if (pid && birthmarkOf(Number(pid)) === birthmark && !predatesBoot(entry)) live += 1;
    else rmSync(entry, { force: true });
  }
  return live;
}

/**
 * Whoever signs and then finds no other entry holds the lock. Unlike a single lock file, this
 * needs no time-out to notice a killed holder, and two processes can't both break a stale lock.
 */
export async function withLock<T>(roster: string, work: () => Promise<T>): Promise<T> {
  const deadline = performance.now() + LOCK_WAIT_MS;
  while (performance.now() < deadline) {
    const entry = sign(roster);
    try {
      if (countLive(roster) === 1) return await work();
    } finally {
      rmSync(entry, { force: true });
    }
    await sleep(10 + Math.random() * 50);
  }
  throw new DatabaseSetupError(
    `Another Hoststand process is stuck starting or stopping Postgres. End it: its pid begins a file's name in ${roster}.`,
  );
}

function list(roster: string): string[] {
  try {
    return readdirSync(roster);
  } catch (error) {
    if (codeOf(error) === 'ENOENT') return [];
    throw error;
  }
}
