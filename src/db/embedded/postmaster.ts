import { rmSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { messageOf } from '../database-error.js';
import { handOver } from './account.js';
import { HOST } from './choose-port.js';
import { readIfPresent } from './folder.js';
import { birthmarkOf, HAS_PROC, predatesBoot } from './processes.js';
import { runProgram, type Programs } from './run-program.js';

const LOG = 'server.log';
const MAX_LOG_BYTES = 5_000_000;
const WAIT_SECONDS = 120;

export interface Postmaster {
  port: number;
  ready: boolean;
}

/** The server that is running on this cluster, if one is. Its pid file outlives a kill. */
export function findPostmaster(cluster: string): Postmaster | undefined {
  const file = join(cluster, 'postmaster.pid');
  const lines = readIfPresent(file).split('\n');
  // A backend in single-user mode writes its pid negated.
  const pid = Number(lines[0]);
  if (!pid || birthmarkOf(Math.abs(pid)) === undefined || predatesBoot(file)) return undefined;
  if (HAS_PROC) {
    const command = readIfPresent(`/proc/${Math.abs(pid)}/cmdline`);
    if (!command.includes(pid > 0 ? clusterName(cluster) : '--single')) return undefined;
  }
  return { port: Number(lines[3]), ready: lines[7]?.trim() === 'ready' };
}

/** Waits out a server that is on its way up or down, and gives it if it stays. */
export async function settlePostmaster(cluster: string): Promise<Postmaster | undefined> {
  const deadline = performance.now() + WAIT_SECONDS * 1000;
  while (performance.now() < deadline) {
    const found = findPostmaster(cluster);
    if (!found) {
      // Postgres would trust a pid that is reused or unreaped, and refuse to start. It still
      // notices the old server's surviving backends, by their shared memory.
      if (HAS_PROC) rmSync(join(cluster, 'postmaster.pid'), { force: true });
      return undefined;
    }
    if (found.ready) return found;
    await sleep(25);
  }
  throw new Error(`it neither starts nor stops; see ${join(cluster, LOG)}`);
}

export async function startPostmaster(cluster: string, programs: Programs, port: number) {
  const log = join(cluster, LOG);
  const logged = () => statSync(log, { throwIfNoEntry: false })?.size ?? 0;
  if (logged() > MAX_LOG_BYTES) rmSync(log);
  const before = readIfPresent(log).length;
  const settings = [
    `--cluster_name=${clusterName(cluster)}`,
    `--listen_addresses=${HOST}`,
    `--port=${port}`,
    '--unix_socket_directories=',
    '--max_connections=200',
    // Failed statements and their details would put guests' names in the log.
    '--log_min_error_statement=panic',
    '--log_error_verbosity=terse',
  ];
  handOver(cluster, programs.account);
  try {
    await runProgram(programs, cluster, [
      'pg_ctl',
      'start',
      `--timeout=${WAIT_SECONDS}`,
      `--log=${LOG}`,
      `--options=${settings.join(' ')}`,
    ]);
  } catch (error) {
    const reason = /(?:FATAL|PANIC): +(.*)/.exec(readIfPresent(log).slice(before))?.[1];
    throw new Error(`${reason ?? messageOf(error)} (see ${log})`, { cause: error });
  }
}

export async function stopPostmaster(cluster: string, programs: Programs): Promise<void> {
  if (!findPostmaster(cluster)) return;
  try {
    await runProgram(programs, cluster, ['pg_ctl', 'stop', '--mode=fast']);
  } catch (error) {
    if (findPostmaster(cluster)) throw error;
  }
}

/** Differs for a copy of the folder, whose pid file names the original's server. */
function clusterName(cluster: string): string {
  const folder = statSync(cluster, { bigint: true });
  return `hoststand-${folder.dev}-${folder.ino}-book`;
}
