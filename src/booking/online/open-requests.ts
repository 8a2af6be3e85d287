import { DAY_MINUTES, MINUTE_MS } from '../../domain/calendar.js';
import type { Contact } from '../../domain/guest.js';
import type { OpenRequests } from '../../domain/online-rules.js';
import { seatingAt } from '../../domain/restaurant.js';
import type { UnitOfWork } from '../unit-of-work.js';

/** One network address passes from person to person, so a request counts against it for a day at most. */
const VISITOR_MEMORY_MS = DAY_MINUTES * MINUTE_MS;
/** ana+1@example.com and ana+2@example.com are one mailbox. */
const ALIAS = '[+][^@]*@';

const prefixOf = (visitor: string) => `request:${visitor}:`;

/**
 * The upcoming bookings from the page that staff have not answered: pending, or confirmed
 * automatically. Those from other sources are left out, so the cap can't be used to ask about them.
 */
export async function countOpenRequests(
  { db, restaurant, now }: UnitOfWork,
  { phone, email }: Contact,
  visitor: string,
): Promise<OpenRequests> {
  const [open] = await db.$queryRaw<OpenRequests[]>`
    SELECT
      count(*) FILTER (
        WHERE phone = ${phone}
           OR regexp_replace(email, ${ALIAS}, '@') = regexp_replace(${email}, ${ALIAS}, '@')
      )::int AS contact,
      count(mark.key)::int AS visitor
    FROM bookings
    LEFT JOIN rate_limits mark
      ON mark.key = ${prefixOf(visitor)} || id::text AND mark.reset_at > ${new Date(now)}
    WHERE restaurant_id = ${restaurant.id}::uuid AND day >= ${seatingAt(restaurant, now).day}::date
      AND source = 'web' AND starts_at >= ${new Date(now)}
      AND (status = 'pending' OR status = 'confirmed' AND NOT EXISTS (
        SELECT FROM history_entries WHERE booking_id = bookings.id AND action = 'confirm'))`;
  return open ?? { contact: 0, visitor: 0 };
}

/** Kept with the rate counts and not on the booking, so that it expires with them. */
export async function markVisitor({ db, now }: UnitOfWork, bookingId: string, visitor: string) {
  const resetAt = new Date(now + VISITOR_MEMORY_MS);
  await db.rateLimit.createMany({ data: { key: prefixOf(visitor) + bookingId, hits: 1, resetAt } });
}
