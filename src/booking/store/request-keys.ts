import { z } from 'zod';
import { Prisma, type Tx } from '../../db/client.js';
import { CODES, Refusal, type RefusalKind } from '../../domain/refusal.js';
import type { Instant } from '../../domain/zone.js';
import type { RequestKey } from '../deps.js';

const refusalSchema = z.object({
  kind: z.custom<RefusalKind>((kind) => typeof kind === 'string' && kind in CODES),
  message: z.string(),
  detail: z.object({ field: z.string(), bookingIds: z.array(z.string()) }).partial(),
});
const outcomeSchema = z.union([
  z.object({ refusal: refusalSchema }),
  z.object({ result: z.unknown() }),
]);

export type StoredAnswer = z.infer<typeof outcomeSchema>;

export function refusalOutcome({ kind, message, detail }: Refusal): StoredAnswer {
  return { refusal: { kind, message, detail } };
}

/** A request's key, with the answer that its repeats get. */
export interface KeyClaim {
  key: RequestKey;
  outcome: StoredAnswer;
}

/** A statement that stores one row, or none if the key is there already or there is no claim. */
export function insertClaim(restaurantId: string, now: Instant, claim?: KeyClaim): Prisma.Sql {
  return Prisma.sql`
    INSERT INTO request_keys (restaurant_id, key, fingerprint, outcome, created_at)
    SELECT ${restaurantId}::uuid, ${claim?.key.id ?? null}, ${claim?.key.fingerprint ?? null},
           ${JSON.stringify(claim?.outcome ?? null)}::jsonb, ${new Date(now)}
    WHERE ${claim !== undefined}
    ON CONFLICT DO NOTHING`;
}

export async function recallKey(db: Tx, restaurantId: string, key: RequestKey) {
  const row = await db.requestKey.findUnique({
    where: { restaurantId_key: { restaurantId, key: key.id } },
  });
  if (!row) return undefined;
  if (row.fingerprint !== (key.fingerprint ?? null)) {
    const message = 'That request key was already used for a different request. Send a new key.';
    return refusalOutcome(new Refusal('keyReused', message));
  }
  return outcomeSchema.parse(row.outcome);
}
