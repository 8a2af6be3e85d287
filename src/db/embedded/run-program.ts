import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { join } from 'node:path';
import type { Account } from './account.js';
import { HAS_PROC } from './processes.js';

export interface Programs {
  bin: string;
  account: Account;
}

/** Runs initdb, pg_ctl or postgres on a cluster, and throws what it printed if it fails. */
export async function runProgram(
  { bin, account }: Programs,
  cluster: string,
  [program, ...args]: [string, ...string[]],
  input = '',
): Promise<void> {
  const child = spawn(join(bin, program), args, {
    ...account,
    cwd: cluster,
    windowsHide: true,
    env: {
      // Postgres has no use for our tokens, and PG* variables would redirect it.
      PATH: process.env.PATH,
      SystemRoot: process.env.SystemRoot,
      COMSPEC: process.env.COMSPEC,
      LC_ALL: 'C',
      TZ: 'UTC',
      // The child enters the cluster before it gives up root. By this name it then reaches the
      // cluster without passing through the folders above, which stay closed to it.
      PGDATA: account.uid !== undefined && HAS_PROC ? '/proc/self/cwd' : cluster,
    },
    stdio: ['pipe', 'ignore', 'pipe'],
  });
  let complaint = '';
  child.stderr.on('data', (chunk: Buffer) => (complaint += chunk.toString()));
  // A program that fails early closes its input; its exit code tells the story.
  child.stdin.on('error', () => {}).end(input);
  // On Windows the server inherits pg_ctl's pipes, so they never close.
  await once(child, process.platform === 'win32' ? 'exit' : 'close');
  child.stderr.destroy();
  if (child.exitCode !== 0) throw new Error(complaint.trim() || `${program} was interrupted`);
}
