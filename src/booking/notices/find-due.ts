import { clientOf } from '../../db/client.js';
import { isLate, LATE_MINUTES, type Booking } from '../../domain/booking.js';
import { DAY_MINUTES, MINUTE_MS } from '../../domain/calendar.js';
import { LIMITS } from '../../domain/limits.js';
import { bookingBehind, isOverstaying } from '../../domain/room.js';
import type { Instant } from '../../domain/zone.js';
import type { Deps } from '../deps.js';
import type { ReadContext } from '../read-context.js';
import { loadDayState } from '../store/load-bookings.js';

/** A party later than this gets no nudge. */
const STALE_MINUTES = 120;
/** An overstay matters once the next party is this near. */
const SQUEEZE_MINUTES = 60;
/** A guest who heard from us this shortly before a reminder's time needs none. */
const QUIET_MINUTES = 180;
const LAST_REMINDER_MINUTES = 120;

export interface Due {
  kind: 'lapse' | 'late' | 'overstay' | 'reminder';
  restaurantId: string;
  bookingId: string;
}

/** What the clock has made due, in every restaurant. Each job checks again before it acts. */
export function findDue({ store, clock }: Deps, withReminders: boolean): Promise<Due[]> {
  const now = clock();
  const at = (minutes: number) => new Date(now + minutes * MINUTE_MS);
  return clientOf(store).$queryRaw<Due[]>`
    WITH due AS (
      SELECT 'lapse' AS kind, restaurant_id, id, NULL AS occasion FROM bookings
      WHERE status = 'pending' AND lapses_at <= ${at(0)}
    UNION ALL
      SELECT 'late', restaurant_id, id,
        concat_ws(':', day, minute, (extract(epoch FROM expected_at) * 1000)::bigint) FROM bookings
      WHERE status = 'confirmed'
        AND starts_at > ${at(-STALE_MINUTES)} AND starts_at <= ${at(-LATE_MINUTES)}
        AND coalesce(expected_at, starts_at) <= ${at(-LATE_MINUTES)}
        AND created_at < starts_at + ${LATE_MINUTES}::int * interval '1 minute'
    UNION ALL
      SELECT 'overstay', restaurant_id, id, (extract(epoch FROM ends_at) * 1000)::bigint::text
      FROM bookings b
      WHERE status = 'seated' AND ends_at <= ${at(0)}
        AND starts_at > ${at(-DAY_MINUTES - LIMITS.stayMinutes)}
        AND EXISTS (
          SELECT FROM table_holds h
          WHERE h.table_id = ANY(b.table_ids) AND h.starts_at >= b.ends_at
            AND tstzrange(h.starts_at, h.ends_at) && tstzrange(${at(0)}, ${at(SQUEEZE_MINUTES)}, '[]'))
    UNION ALL
      SELECT 'reminder', restaurant_id, id, day || ':' || minute FROM bookings b
      WHERE ${withReminders}::boolean AND status = 'confirmed' AND email IS NOT NULL
        AND starts_at > ${at(LAST_REMINDER_MINUTES)} AND starts_at <= ${at(DAY_MINUTES)}
        AND NOT EXISTS (
          SELECT FROM history_entries h
          WHERE h.booking_id = b.id AND (h.action = 'imported' OR (
            h.made_at > b.starts_at - ${DAY_MINUTES + QUIET_MINUTES}::int * interval '1 minute'
            AND h.action <> 'restamped'
            AND (h.version = 1 OR h.after->'status' IS NOT NULL
              OR h.after->'startsAt' <> h.before->'startsAt'))))
    )
    SELECT kind, restaurant_id AS "restaurantId", due.id AS "bookingId"
    FROM due JOIN restaurants r ON r.id = restaurant_id
    WHERE (kind IN ('lapse', 'reminder') OR feed_channel_id IS NOT NULL)
      AND NOT EXISTS (
        SELECT FROM notices n
        WHERE n.restaurant_id = r.id AND n.key = kind || ':' || due.id || ':' || occasion)`;
}

/**
 * Restaurants whose waitlist can change with no booking giving way: an entry lapses, a table comes
 * free for a party at the door, or a new booking takes the room that was offered.
 */
export async function findWatchedWaitlists({ store, clock }: Deps): Promise<string[]> {
  const rows = await clientOf(store).$queryRaw<{ id: string }[]>`
    SELECT DISTINCT restaurant_id AS id FROM waitlist_entries
    WHERE status = 'waiting'
      AND (walk_in OR offered_at IS NOT NULL OR lapses_at <= ${new Date(clock())})`;
  return rows.map(({ id }) => id);
}

export function needsNudge(booking: Booking, now: Instant): boolean {
  return isLate(booking, now) && now < booking.startsAt + STALE_MINUTES * MINUTE_MS;
}

export function needsReminder({ status, startsAt }: Booking, now: Instant): boolean {
  const minutesLeft = (startsAt - now) / MINUTE_MS;
  return (
    status === 'confirmed' && minutesLeft > LAST_REMINDER_MINUTES && minutesLeft <= DAY_MINUTES
  );
}

/** The booking that will soon need the table of a party that is overstaying. */
export async function findSqueezed(ctx: ReadContext, party: Booking): Promise<Booking | undefined> {
  if (!isOverstaying(ctx, party)) return undefined;
  const { bookings } = await loadDayState(ctx, party.day);
  const soon = ctx.now + SQUEEZE_MINUTES * MINUTE_MS;
  const near = bookings.filter(({ startsAt, endsAt }) => startsAt <= soon && endsAt > ctx.now);
  return bookingBehind(near, party);
}
