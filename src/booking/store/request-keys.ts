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

/** A statement that stores a row for each claim whose key is not there already. */
export function insertClaims(restaurantId: string, now: Instant, claims: KeyClaim[]): Prisma.Sql {
  const rows = claims.map(({ key, outcome }) => ({ ...key, outcome }));
  return Prisma.sql`
    INSERT INTO request_keys (restaurant_id, key, fingerprint, outcome, created_at)
    SELECT ${restaurantId}::uuid, id, fingerprint, outcome, ${new Date(now)}
    FROM jsonb_to_recordset(${JSON.stringify(rows)}::jsonb) AS (id text, fingerprint text, outcome jsonb)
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
