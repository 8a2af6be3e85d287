import { writeFileSync } from 'node:fs';
import { setTimeout as sleep } from 'node:timers/promises';
import { handOver } from './account.js';
import { choosePort, HOST } from './choose-port.js';
import { createCluster, removeDrafts, resetPassword, ROLE } from './create-cluster.js';
import { hasCluster, readIfPresent, type Folder } from './folder.js';
import { settlePostmaster, startPostmaster, stopPostmaster } from './postmaster.js';
import { countLive } from './roster.js';
import type { Programs } from './run-program.js';

/** After a kill, the old server's backends take a moment to notice and let go of the cluster. */
const RETRY_DELAYS_MS = [100, 400, 1000, 3000];

/** Makes whatever is missing of cluster, password and server. The caller holds the lock. */
export async function ensureRunning(folder: Folder, programs: Programs): Promise<string> {
  if (!hasCluster(folder)) await createCluster(folder, programs);
  await removeDrafts(folder);
  if (!readIfPresent(folder.password)) {
    if (await settlePostmaster(folder.cluster)) await stopPostmaster(folder.cluster, programs);
    handOver(folder.cluster, programs.account);
    await resetPassword(folder, programs);
  }
  const port = await ensurePostmaster(folder, programs);
  return `postgresql://${ROLE}:${readIfPresent(folder.password).trim()}@${HOST}:${port}/postgres`;
}

/** Gives the server's port. The caller holds the lock. */
export async function ensurePostmaster(folder: Folder, programs: Programs, fixedPort?: number) {
  for (let attempt = 0; ; attempt += 1) {
    const running = await settlePostmaster(folder.cluster);
    if (running) return running.port;
    const usual = Number(readIfPresent(folder.port));
    // Other processes hold the URL, so the port may change only when there are none.
    const shared = usual > 0 && countLive(folder.users) > 1;
    const port = fixedPort ?? (shared ? usual : await choosePort(usual));
    writeFileSync(folder.port, String(port));
    try {
      await startPostmaster(folder.cluster, programs, port);
      return port;
    } catch (error) {
      const delay = RETRY_DELAYS_MS[attempt];
      if (delay === undefined) throw error;
      await sleep(delay);
    }
  }
}
