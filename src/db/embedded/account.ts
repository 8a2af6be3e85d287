import { chmodSync, lchownSync, readdirSync, statSync } from 'node:fs';
import { join } from 'node:path';

/** Who Postgres runs as. Empty means as we do. */
export interface Account {
  uid?: number;
  gid?: number;
}

const NOBODY = { uid: 65_534, gid: 65_534 };

/** Postgres refuses to run as root, so root lends it the cluster's owner, or `nobody`. */
export function chooseAccount(cluster: string): Account {
  if (process.getuid?.() !== 0) return {};
  const owner = statSync(cluster, { throwIfNoEntry: false });
  return owner?.uid ? { uid: owner.uid, gid: owner.gid } : NOBODY;
}

/** Gives a new or copied cluster the owner and mode that Postgres insists on. */
export function handOver(cluster: string, { uid, gid }: Account): void {
  chmodSync(cluster, 0o700);
  if (uid === undefined || gid === undefined || statSync(cluster).uid === uid) return;
  for (const name of readdirSync(cluster, { recursive: true, encoding: 'utf8' })) {
    lchownSync(join(cluster, name), uid, gid);
  }
  // Last, so that an interrupted handover is done again.
  lchownSync(cluster, uid, gid);
}
