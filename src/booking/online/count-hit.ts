import { clientOf } from '../../db/client.js';
import type { Instant } from '../../domain/zone.js';
import type { Deps } from '../deps.js';

/** Counts one request in a window that starts with the first, for every process at once. */
export async function countHit(
  { store, clock }: Deps,
  key: string,
  windowMs: number,
): Promise<{ hits: number; resetAt: Instant }> {
  const now = new Date(clock());
  const resetAt = new Date(now.getTime() + windowMs);
  // A burst queues on one row, and a count lost in a crash is harmless: don't wait for the disk.
  const [row] = await clientOf(store).$queryRaw<{ hits: number; reset_at: Date }[]>`
    INSERT INTO rate_limits AS known (key, hits, reset_at) VALUES (${key}, 1, ${resetAt})
    ON CONFLICT (key) DO UPDATE SET
      hits = CASE WHEN known.reset_at <= ${now} THEN 1 ELSE known.hits + 1 END,
      reset_at = CASE WHEN known.reset_at <= ${now} THEN excluded.reset_at ELSE known.reset_at END
    RETURNING hits, reset_at, set_config('synchronous_commit', 'off', true)`;
  return { hits: row?.hits ?? 1, resetAt: (row?.reset_at ?? resetAt).getTime() };
}

export async function takeBackHit({ store }: Deps, key: string): Promise<void> {
  await clientOf(store).rateLimit.updateMany({ where: { key }, data: { hits: { decrement: 1 } } });
}

export async function forgetHits({ store }: Deps, key: string): Promise<void> {
  await clientOf(store).rateLimit.deleteMany({ where: { key } });
}
