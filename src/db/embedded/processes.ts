import { existsSync, statSync } from 'node:fs';
import { uptime } from 'node:os';
import { codeOf } from '../database-error.js';
import { readIfPresent } from './folder.js';

export const HAS_PROC = existsSync('/proc/self/stat');

/**
 * A mark that tells a live process from an earlier one with the same pid, as is usual after a
 * container restarts. Undefined for a dead one, also when no parent has reaped it.
 */
export function birthmarkOf(pid: number): string | undefined {
  if (!HAS_PROC) return answersSignals(pid) ? 'live' : undefined;
  const stat = readIfPresent(`/proc/${pid}/stat`);
  const fields = stat.slice(stat.lastIndexOf(')') + 2).split(' ');
  const [state, startedAt] = [fields[0], fields[19]];
  return state === 'Z' ? undefined : startedAt;
}

/** Without /proc, this is the only sign that the pid in a file is no longer its writer's. */
export function predatesBoot(path: string): boolean {
  if (HAS_PROC) return false;
  const written = statSync(path, { throwIfNoEntry: false })?.mtimeMs ?? 0;
  return written < Date.now() - uptime() * 1000;
}

function answersSignals(pid: number): boolean {
  try {
    return process.kill(pid, 0);
  } catch (error) {
    return codeOf(error) === 'EPERM';
  }
}
