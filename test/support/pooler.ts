import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:net';
import { tmpdir } from 'node:os';
import { delimiter, join } from 'node:path';
import { createInterface } from 'node:readline';

const MISSING = 'no pgbouncer was found. Install it, or put it on PATH.';

function findPgBouncer() {
  const folders = [...(process.env.PATH ?? '').split(delimiter), '/usr/sbin'];
  return folders.map((folder) => join(folder, 'pgbouncer')).find((path) => existsSync(path));
}

/** For `describe.skipIf`. Says so when there is no PgBouncer, and fails under REQUIRE_POOLER=1. */
export function lacksPooler(): boolean {
  if (findPgBouncer()) return false;
  if (process.env.REQUIRE_POOLER === '1') throw new Error(`REQUIRE_POOLER is set, but ${MISSING}`);
  process.stderr.write(`Pooler tests skipped: ${MISSING}\n`);
  return true;
}

export async function freePort(): Promise<number> {
  const server = createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  const { port } = server.address();
  await once(server.close(), 'close');
  return port;
}

/**
 * PgBouncer on loopback, in front of the server of `databaseUrl`. It has fewer sessions than the
 * app has connections, and hands them out in turn, so that whatever is left in one goes astray.
 */
export async function startPooler(databaseUrl: string, mode = 'transaction', ownPort?: number) {
  const { hostname, port, username, password } = new URL(databaseUrl);
  const url = new URL(databaseUrl);
  url.port = String(ownPort ?? (await freePort()));
  const folder = mkdtempSync(join(tmpdir(), 'hoststand-pooler-'));
  const file = join(folder, 'pgbouncer.ini');
  const settings = `[databases]
* = host=${hostname} port=${port} user=${username} password=${password}
[pgbouncer]
listen_addr = 127.0.0.1
listen_port = ${url.port}
unix_socket_dir =
auth_type = any
pool_mode = ${mode}
default_pool_size = 4
server_round_robin = 1
server_login_retry = 1
`;
  writeFileSync(file, settings);
  // It refuses to run as root.
  const user = process.getuid?.() === 0 ? ['-u', 'nobody'] : [];
  const child = spawn(findPgBouncer()!, [...user, file], { stdio: ['ignore', 'ignore', 'pipe'] });
  const exited = once(child, 'exit');
  await new Promise((resolve, reject) => {
    const lines: string[] = [];
    createInterface({ input: child.stderr })
      .on('line', (line) => (line.includes('process up') ? resolve(line) : lines.push(line)))
      .on('close', () => reject(new Error(`PgBouncer did not start:\n${lines.join('\n')}`)));
  }).finally(() => rmSync(folder, { recursive: true }));
  return {
    url: url.href,
    async stop() {
      child.kill('SIGKILL');
      await exited;
    },
  };
}
