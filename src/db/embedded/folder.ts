import { existsSync, readFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import envPaths from 'env-paths';
import { codeOf } from '../database-error.js';

/** Everything the embedded Postgres keeps. `root` is private, whatever DATA_DIR's own mode is. */
export interface Folder {
  root: string;
  cluster: string;
  password: string;
  port: string;
  /** One file for each process that is using the server. */
  users: string;
  /** One file for each process that wants to start or stop it. */
  lock: string;
}

export function resolveDataDir(dataDir?: string): string {
  return resolve(dataDir || envPaths('hoststand', { suffix: '' }).data);
}

export function folderIn(dataDir: string): Folder {
  const root = join(dataDir, 'postgres');
  return {
    root,
    cluster: join(root, 'cluster'),
    password: join(root, 'password'),
    port: join(root, 'port'),
    users: join(root, 'users'),
    lock: join(root, 'lock'),
  };
}

/** A file's text, or '' when it is not there. A file in /proc vanishes with ESRCH. */
export function readIfPresent(path: string): string {
  try {
    return readFileSync(path, 'utf8');
  } catch (error) {
    if (codeOf(error) === 'ENOENT' || codeOf(error) === 'ESRCH') return '';
    throw error;
  }
}

export function hasCluster(folder: Folder): boolean {
  return existsSync(join(folder.cluster, 'PG_VERSION'));
}
