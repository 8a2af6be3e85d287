import { spawn } from 'node:child_process';
import { Socket } from 'node:net';
import { join } from 'node:path';
import type { Folder } from './folder.js';

/**
 * Waits for its input to close, strikes out our entry, and stops Postgres if that empties the
 * roster (only then does rmdir succeed). It looks more than once, for a server that was just being
 * launched, and stands down as soon as a newcomer makes the roster again.
 */
const SCRIPT = `
  is_server() {
    if [ -d /proc/self ]; then cat "/proc/$1/cmdline"; else ps -ww -o args= -p "$1"; fi |
      grep -q cluster_name=hoststand
  }
  read -r _
  rm -f "$1"
  rmdir "$2" || exit
  for _ in 1 2 3 4; do
    [ -d "$2" ] && exit
    read -r pid < "$3" && is_server "$pid" && kill -INT "$pid" && exit
    sleep 1
  done`;

/**
 * Leaves on our behalf if this process ends without releasing the server: by a crash, Ctrl-C or
 * SIGKILL. A shell outside our process group needs no signal handlers, so exit codes stay as they
 * are. Returns the way to dismiss it.
 */
export function startJanitor(folder: Folder, entry: string): () => void {
  const args = [entry, folder.users, join(folder.cluster, 'postmaster.pid')];
  const janitor = spawn('/bin/sh', ['-c', SCRIPT, 'hoststand-janitor', ...args], {
    detached: true,
    stdio: ['pipe', 'ignore', 'ignore'],
    env: { PATH: '/usr/bin:/bin' },
  });
  // Windows has no such shell: there, the next command finds the server and stops it in its turn.
  janitor.on('error', () => {});
  janitor.unref();
  if (janitor.stdin instanceof Socket) janitor.stdin.unref();
  return () => janitor.kill('SIGKILL');
}
