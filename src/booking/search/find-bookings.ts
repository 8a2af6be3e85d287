import { clientOf, type Prisma } from '../../db/client.js';
import type { Booking } from '../../domain/booking.js';
import { instantAt, seatingAt } from '../../domain/restaurant.js';
import type { SearchQuery } from '../../domain/search-query.js';
import type { ReadContext } from '../read-context.js';
import { toBooking } from '../store/rows.js';
import { lookUpWords, withCorrections } from './look-up-words.js';
import {
  hitsByCode,
  hitsByDigits,
  hitsByEmail,
  hitsByName,
  hitsByText,
  type Reach,
} from './select-hits.js';

export interface FoundBookings {
  /** Today's and later ones, soonest first, then earlier ones, latest first. */
  bookings: Booking[];
  /** `similar`: nothing is spelled as typed. `broad`: too many names begin so to look at all. */
  match: 'exact' | 'similar' | 'broad';
}

/** The first `most` bookings that match. */
export async function findBookings(
  ctx: ReadContext,
  query: SearchQuery,
  most: number,
): Promise<FoundBookings> {
  const { restaurant, now } = ctx;
  const { day } = seatingAt(restaurant, now);
  const today = new Date(instantAt(restaurant, { day, minute: restaurant.settings.dayStart }));
  const reach = { today, most };
  const exactly = async (hits: Prisma.Sql, widen = true): Promise<FoundBookings> => ({
    bookings: await loadHits(ctx, hits, reach, widen),
    match: 'exact',
  });
  const { by, text } = query;
  if (by === 'code') return exactly(hitsByCode(ctx, text), false);
  if (by === 'email') return exactly(hitsByEmail(ctx, text));
  if (by === 'digits') return exactly(hitsByDigits(ctx, text, day));

  const words = await lookUpWords(ctx, text);
  if (words.length === 0) return exactly(hitsByText(ctx, text, day));
  // Other punctuation is ignored, but someone who types these must not get a wildcard's answer.
  const marks = ['%', '_'].filter((mark) => text.includes(mark));
  const found = await exactly(hitsByName(ctx, words, marks, reach));
  if (words.every(({ isCut }) => isCut)) return { ...found, match: 'broad' };
  if (found.bookings.length > 0) return found;

  const corrected = await Promise.all(words.map((word) => withCorrections(ctx, word)));
  if (corrected.every(({ corrections }) => corrections.length === 0)) return found;
  return { ...(await exactly(hitsByName(ctx, corrected, marks, reach))), match: 'similar' };
}

/** `widen` adds the same guests' upcoming bookings, which may give a shorter name or no phone. */
async function loadHits(
  { store }: ReadContext,
  hits: Prisma.Sql,
  { today, most }: Reach,
  widen: boolean,
) {
  const db = clientOf(store);
  const ids = await db.$queryRaw<{ id: string }[]>`
    WITH hits AS MATERIALIZED (
      SELECT id, starts_at FROM (${hits}) found GROUP BY id, starts_at
      ORDER BY starts_at < ${today}::timestamptz,
        greatest(starts_at - ${today}::timestamptz, ${today}::timestamptz - starts_at),
        CASE WHEN starts_at >= ${today}::timestamptz THEN id END, id DESC
      LIMIT ${most}
    ), guests AS MATERIALIZED (
      SELECT DISTINCT (SELECT guest_id FROM bookings WHERE id = hits.id) FROM hits WHERE ${widen}
    )
    SELECT id FROM hits UNION SELECT unnest(ARRAY(
      SELECT id FROM bookings WHERE guest_id = guests.guest_id AND starts_at >= ${today}::timestamptz
      ORDER BY starts_at, id LIMIT ${most})) FROM guests`;
  if (ids.length === 0) return [];
  const rows = await db.booking.findMany({
    where: { id: { in: ids.map(({ id }) => id) } },
    orderBy: [{ startsAt: 'asc' }, { id: 'asc' }],
  });
  const upcoming = rows.filter(({ startsAt }) => startsAt >= today);
  const past = rows.filter(({ startsAt }) => startsAt < today).toReversed();
  return [...upcoming, ...past].slice(0, most).map(toBooking);
}
