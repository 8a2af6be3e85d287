import { randomBytes } from 'node:crypto';
import { mkdtemp, readdir, rename, rm, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { handOver } from './account.js';
import type { Folder } from './folder.js';
import { runProgram, type Programs } from './run-program.js';

export const ROLE = 'hoststand';
const DRAFT = 'draft-';

/** The plain C locale knows no letter outside ASCII, and a cluster's locale can't be changed. */
const CHARACTER_LOCALES: Partial<Record<NodeJS.Platform, string[]>> = {
  darwin: ['en_US.UTF-8'],
  win32: ['en-US'],
};

/** Builds the cluster aside and renames it, so a kill halfway leaves no half-made book. */
export async function createCluster(folder: Folder, programs: Programs): Promise<void> {
  await rm(folder.password, { force: true });
  let failure: unknown;
  for (const locale of CHARACTER_LOCALES[process.platform] ?? ['C.UTF-8', 'en_US.UTF-8']) {
    const draft = await mkdtemp(join(folder.root, DRAFT));
    try {
      handOver(draft, programs.account);
      await runProgram(programs, draft, [
        'initdb',
        `--username=${ROLE}`,
        '--auth=reject',
        '--encoding=UTF8',
        // Byte order for sorting, so that no system upgrade can invalidate an index.
        '--locale=C',
        `--lc-ctype=${locale}`,
      ]);
      await writeFile(join(draft, 'pg_hba.conf'), 'host all all 127.0.0.1/32 scram-sha-256\n');
      return await rename(draft, folder.cluster);
    } catch (error) {
      failure ??= error;
      await removeDrafts(folder);
    }
  }
  throw failure;
}

export async function removeDrafts(folder: Folder): Promise<void> {
  const drafts = (await readdir(folder.root)).filter((name) => name.startsWith(DRAFT));
  for (const name of drafts) {
    // A killed process's initdb may still be writing there; the next start tries again.
    await rm(join(folder.root, name), { recursive: true, force: true }).catch(() => {});
  }
}

/** Needs the server stopped. It serves a new cluster and one whose password file is lost. */
export async function resetPassword(folder: Folder, programs: Programs): Promise<void> {
  const password = randomBytes(24).toString('hex');
  await runProgram(
    programs,
    folder.cluster,
    ['postgres', '--single', '--exit_on_error=on', '--log_min_error_statement=panic', 'postgres'],
    `ALTER ROLE ${ROLE} PASSWORD '${password}'\n`,
  );
  await writeFile(folder.password, password, { mode: 0o600, flush: true });
}
