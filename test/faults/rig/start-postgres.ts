import { execFileSync } from 'node:child_process';
import { mkdirSync } from 'node:fs';
import { join } from 'node:path';
import pg from 'pg';
import { chooseAccount } from '../../../src/db/embedded/account.js';
import { ensurePostmaster, ensureRunning } from '../../../src/db/embedded/ensure-running.js';
import { findBinaries } from '../../../src/db/embedded/find-binaries.js';
import { folderIn, readIfPresent } from '../../../src/db/embedded/folder.js';
import { findPostmaster } from '../../../src/db/embedded/postmaster.js';
import { runProgram } from '../../../src/db/embedded/run-program.js';
import { insist } from './wait.js';

/** A Postgres on loopback with its default durability, which nothing restarts but the script. */
export async function startPostgres(dataDir: string) {
  const folder = folderIn(dataDir);
  mkdirSync(folder.root, { recursive: true, mode: 0o700 });
  const account = chooseAccount(folder.cluster);
  const programs = { account, bin: findBinaries(account, folder.root) };
  const url = await ensureRunning(folder, programs);

  /** Each backend leads a process group of its own, so each is signalled by its pid. */
  function signal(name: NodeJS.Signals) {
    if (!findPostmaster(folder.cluster)) return;
    const postmaster = parseInt(readIfPresent(join(folder.cluster, 'postmaster.pid')));
    process.kill(postmaster, 'SIGSTOP');
    const children = execFileSync('ps', ['-A', '-o', 'pid=,ppid='], { encoding: 'utf8' })
      .split('\n')
      .map((line) => line.trim().split(/\s+/).map(Number))
      .filter(([, parent]) => parent === postmaster);
    for (const [pid] of [...children, [postmaster]]) process.kill(pid, name);
  }

  async function connect() {
    const client = new pg.Client(url).on('error', () => {});
    await client.connect();
    return client;
  }

  return {
    url,
    connect,
    async query(sql: string, values: unknown[] = []) {
      const client = await connect();
      return (await client.query(sql, values).finally(() => client.end())).rows;
    },
    start: () => ensurePostmaster(folder, programs, Number(new URL(url).port)),
    stop: (mode: 'fast' | 'immediate') =>
      runProgram(programs, folder.cluster, ['pg_ctl', 'stop', `--mode=${mode}`]),
    freeze: () => signal('SIGSTOP'),
    thaw: () => signal('SIGCONT'),
    killNow: () => signal('SIGKILL'),
    async kill() {
      signal('SIGKILL');
      await insist('Postgres to die', () => !findPostmaster(folder.cluster));
    },
  };
}
