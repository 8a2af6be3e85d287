import { clientOf, Prisma } from '../../db/client.js';
import { DAY_MINUTES, MINUTE_MS } from '../../domain/calendar.js';
import { forgottenBefore } from '../conversations/memory.js';
import type { Deps } from '../deps.js';
import { KEEPER } from './feed-cards.js';

/** Slack redelivers for up to a day, and a person may press an old button for longer. */
const KEY_DAYS = 7;
const NOTICE_DAYS = 30;
const TEXT_DAYS = 90;
const BATCH = 5000;

/** Deletes what is only kept for a while, in batches that hold no lock for long. */
export async function prune({ store, clock }: Deps, signal: AbortSignal): Promise<void> {
  const ago = (days: number) => new Date(clock() - days * DAY_MINUTES * MINUTE_MS);
  const spent = {
    request_keys: Prisma.sql`created_at < ${ago(KEY_DAYS)}`,
    rate_limits: Prisma.sql`reset_at < ${ago(0)}`,
    conversations: Prisma.sql`updated_at < ${forgottenBefore(clock())}`,
    texts: Prisma.sql`
      created_at < ${ago(TEXT_DAYS)} AND NOT EXISTS (
        SELECT FROM bookings WHERE id = booking_id AND ends_at > ${ago(0)})`,
    // What a guest was last told matters for as long as their booking is to come.
    notices: Prisma.sql`
      created_at < ${ago(NOTICE_DAYS)} AND NOT starts_with(key, ${KEEPER}) AND NOT EXISTS (
        SELECT FROM bookings
        WHERE id = substring(key FROM '^(?:text-)?letter:([^:]+)')::uuid AND ends_at > ${ago(0)})`,
  };
  for (const [name, isSpent] of Object.entries(spent)) {
    const table = Prisma.raw(name);
    for (let deleted = BATCH; deleted === BATCH && !signal.aborted;) {
      deleted = await clientOf(store).$executeRaw`
        DELETE FROM ${table} WHERE ctid = ANY(ARRAY(
          SELECT ctid FROM ${table} WHERE ${isSpent} LIMIT ${BATCH} FOR UPDATE SKIP LOCKED))`;
    }
  }
}
