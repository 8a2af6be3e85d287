import { createHash, randomBytes } from 'node:crypto';
import { clientOf } from '../../db/client.js';
import { Refusal } from '../../domain/refusal.js';
import type { Instant } from '../../domain/zone.js';
import type { Actor, Deps } from '../deps.js';
import type { ReadContext } from '../read-context.js';
import { write } from '../write.js';

export interface ApiKey {
  id: string;
  /** The key's last characters. No two live keys of a restaurant share them. */
  hint: string;
  createdBy: string;
  createdAt: Instant;
}

const MOST_KEYS = 20;
export const HINT_LENGTH = 4;

/** A key is 192 random bits, so a fast hash is enough. */
const hashOf = (secret: string) => createHash('sha256').update(secret).digest('hex');

export async function listKeys({ store, restaurant }: ReadContext): Promise<ApiKey[]> {
  const rows = await clientOf(store).apiKey.findMany({
    where: { restaurantId: restaurant.id, revokedAt: null },
    select: { id: true, hint: true, createdBy: true, createdAt: true },
    orderBy: [{ createdAt: 'asc' }, { hint: 'asc' }],
  });
  return rows.map((row) => ({ ...row, createdAt: row.createdAt.getTime() }));
}

/** A repeated request gets no `secret`: it is stored nowhere, not even with the request key. */
export async function createKey(deps: Deps, actor: Actor) {
  let secret = '';
  const { id, hint, replayed } = await write(deps, actor, async (work) => {
    const live = await listKeys(work);
    if (live.length >= MOST_KEYS) {
      const message = `There are already ${MOST_KEYS} API keys. Revoke one first: see "/restaurant key list".`;
      throw new Refusal('badSetting', message);
    }
    do secret = `hs_${randomBytes(24).toString('hex')}`;
    while (live.some((key) => secret.endsWith(key.hint)));
    return work.db.apiKey.create({
      data: {
        restaurantId: actor.restaurantId,
        hash: hashOf(secret),
        hint: secret.slice(-HINT_LENGTH),
        createdBy: actor.by,
        createdAt: new Date(work.now),
      },
      select: { id: true, hint: true },
    });
  });
  return { id, hint, secret: replayed ? undefined : secret };
}

/** Revoking a key twice changes nothing. */
export function revokeKey(deps: Deps, actor: Actor, id: string): Promise<{ hint: string }> {
  return write(deps, actor, async ({ db, now }) => {
    const key = await db.apiKey.findFirst({ where: { id, restaurantId: actor.restaurantId } });
    if (!key) throw new Refusal('notFound', 'There is no such key. See "/restaurant key list".');
    if (!key.revokedAt) {
      await db.apiKey.update({ where: { id }, data: { revokedAt: new Date(now) } });
    }
    return { hint: key.hint };
  });
}

/** Asked on every request, so a revoked key stops at once in every process. */
export async function findKey({ store }: Deps, secret: string) {
  const key = await clientOf(store).apiKey.findUnique({ where: { hash: hashOf(secret) } });
  return key && !key.revokedAt ? { id: key.id, restaurantId: key.restaurantId } : undefined;
}
