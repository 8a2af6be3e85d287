import { clientOf } from '../db/client.js';
import { PREPARED } from '../db/prepared.js';
import type { Deps } from './deps.js';

type Storage = Pick<Deps, 'store'>;

/** One workspace's installation of the app. */
export interface Installation {
  workspaceId: string;
  name: string;
  enterpriseId: string | null;
  /** The bot token, encrypted. Null once the app is uninstalled. */
  token: string | null;
  botUserId: string;
  scopes: string[];
  installedBy: string;
  installedAt: Date;
}

export async function saveInstallation({ store }: Storage, installation: Installation) {
  const { workspaceId } = installation;
  await clientOf(store).installation.upsert({
    where: { workspaceId },
    create: installation,
    update: installation,
  });
}

export function findInstallation({ store }: Storage, workspaceId: string) {
  return clientOf(store).installation.findUnique({ where: { workspaceId } });
}

/** Those that are still installed, newest first. */
export function listInstallations({ store }: Storage, most?: number): Promise<Installation[]> {
  return clientOf(store).installation.findMany({
    where: { token: { not: null } },
    orderBy: { installedAt: 'desc' },
    take: most,
  });
}

/** Does nothing if the workspace has installed the app again since `old` was read. */
export async function replaceToken({ store }: Storage, old: Installation, token: string | null) {
  await clientOf(store).installation.updateMany({
    where: { workspaceId: old.workspaceId, token: old.token },
    data: { token },
  });
}

/** For a workspace that is now served with a token from the environment. */
export async function forgetUninstall({ store }: Storage, workspaceId: string) {
  await clientOf(store).installation.deleteMany({ where: { workspaceId, token: null } });
}

/** A restaurant's workspace, and whether that has uninstalled the app. */
export async function findWorkspaceOf({ store }: Storage, restaurantId: string) {
  const [row] = await clientOf(store).$queryRaw<
    { workspaceId: string; isUninstalled: boolean }[]
  >`${PREPARED}
    SELECT workspace_id AS "workspaceId", coalesce((SELECT token IS NULL FROM installations
      WHERE workspace_id = restaurants.workspace_id), false) AS "isUninstalled"
    FROM restaurants WHERE id = ${restaurantId}::uuid`;
  return row;
}

export async function isUninstalled(storage: Storage, restaurantId: string): Promise<boolean> {
  return (await findWorkspaceOf(storage, restaurantId))?.isUninstalled ?? false;
}
