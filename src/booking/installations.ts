import { clientOf } from '../db/client.js';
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

export async function findWorkspaceId({ store }: Storage, restaurantId: string) {
  const row = await clientOf(store).restaurant.findUnique({
    where: { id: restaurantId },
    select: { workspaceId: true },
  });
  return row?.workspaceId;
}

/** Whether the restaurant's workspace has uninstalled the app. */
export async function isUninstalled({ store }: Storage, restaurantId: string): Promise<boolean> {
  const rows = await clientOf(store).$queryRaw<unknown[]>`
    SELECT 1 FROM restaurants JOIN installations USING (workspace_id)
    WHERE id = ${restaurantId}::uuid AND token IS NULL`;
  return rows.length > 0;
}
