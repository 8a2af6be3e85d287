import { Prisma, type Tx } from '../../db/client.js';
import { isLate, LATE_MINUTES, type Booking } from '../../domain/booking.js';
import { DAY_MINUTES, MINUTE_MS, utcDate, type LocalDate } from '../../domain/calendar.js';
import { ASKING_MINUTES } from '../../domain/rating.js';
import { bookingBehind, isOverstaying } from '../../domain/room.js';
import type { Instant } from '../../domain/zone.js';
import type { ReadContext } from '../read-context.js';
import { loadDayState } from '../store/load-bookings.js';

/** A party later than this gets no nudge. */
const STALE_MINUTES = 120;
/** An overstay matters once the next party is this near. */
const SQUEEZE_MINUTES = 60;
/** A guest who heard from us this shortly before a reminder's time needs none. */
export const QUIET_MINUTES = 180;
const LAST_REMINDER_MINUTES = 120;

/**
 * Rules see the bookings of these service days, counted from today in UTC. In any zone that takes
 * in a booking from 26 hours before it starts until the end of the next day.
 */
const DAYS_SEEN = { before: 3, after: 2, hoursAhead: 26 };

const { sql } = Prisma;
const minutes = (count: number) => Prisma.raw(`interval '${count} minutes'`);

/** SQL over the booking `b`, its restaurant `r` and the time `clock.now`. */
interface DueRule {
  where: Prisma.Sql;
  /** The job is due from this instant, or never if it is null. */
  from: Prisma.Sql;
  until: Prisma.Sql;
  /** The job is not due once the notice `kind:bookingId:occasion` is recorded. */
  occasion: Prisma.Sql;
}

const BY_MAIL = sql`b.email IS NOT NULL`;
const BY_TEXT = sql`b.text_consent_by IS NOT NULL AND r.settings->>'texts' = 'true'`;

const reminderRule = (isReached: Prisma.Sql): DueRule => ({
  where: sql`b.status = 'confirmed' AND ${isReached} AND NOT EXISTS (
      SELECT FROM history_entries h
      WHERE h.booking_id = b.id AND CASE WHEN h.action = 'imported' THEN NOT b.import_reminder ELSE
        h.made_at > b.starts_at - ${minutes(DAY_MINUTES + QUIET_MINUTES)}
        AND h.action <> 'restamped'
        AND (h.version = 1 OR h.after->'status' IS NOT NULL
          OR h.after->'startsAt' <> h.before->'startsAt') END OFFSET 0)`,
  from: sql`b.starts_at - ${minutes(DAY_MINUTES)}`,
  until: sql`b.starts_at - ${minutes(LAST_REMINDER_MINUTES)}`,
  occasion: sql`b.day || ':' || b.minute`,
});

const ratingRule = (isReached: Prisma.Sql): DueRule => ({
  where: sql`b.status IN ('seated', 'completed') AND r.settings->>'ratings' = 'true'
      AND ${isReached} AND b.guest_token IS NOT NULL AND b.source <> 'import'`,
  from: sql`b.starts_at + ${minutes(ASKING_MINUTES.from)} - b.minute * ${minutes(1)}`,
  until: sql`b.starts_at + ${minutes(ASKING_MINUTES.until)} - b.minute * ${minutes(1)}`,
  occasion: sql`b.day::text`,
});

/**
 * The jobs about a booking that fall due by the clock, by kind. A rule is applied again whenever the
 * restaurant's bookings, waitlist or set-up change. Each job checks again before it acts.
 */
const DUE_RULES = {
  late: {
    where: sql`b.status = 'confirmed' AND r.feed_channel_id IS NOT NULL
      AND b.created_at < b.starts_at + ${minutes(LATE_MINUTES)}`,
    from: sql`greatest(b.expected_at, b.starts_at) + ${minutes(LATE_MINUTES)}`,
    until: sql`b.starts_at + ${minutes(STALE_MINUTES)}`,
    occasion: sql`concat_ws(':', b.day, b.minute, (extract(epoch FROM b.expected_at) * 1000)::bigint)`,
  },
  overstay: {
    where: sql`b.status = 'seated' AND r.feed_channel_id IS NOT NULL`,
    from: sql`(
      SELECT min(greatest(b.ends_at, h.starts_at - ${minutes(SQUEEZE_MINUTES)})) FROM table_holds h
      WHERE h.table_id = ANY(b.table_ids) AND h.starts_at >= b.ends_at
        AND tstzrange(h.starts_at, h.ends_at) && tstzrange(clock.now, clock.now + interval '2 days'))`,
    until: sql`b.ends_at + ${minutes(DAY_MINUTES)}`,
    occasion: sql`(extract(epoch FROM b.ends_at) * 1000)::bigint::text`,
  },
  reminder: reminderRule(BY_MAIL),
  'text-reminder': reminderRule(BY_TEXT),
  'rating-request': ratingRule(BY_MAIL),
  // One message asks for a rating, and mail costs nothing.
  'text-rating-request': ratingRule(sql`${BY_TEXT} AND b.email IS NULL`),
} satisfies Record<string, DueRule>;

const SELECT_BY_RULES = Prisma.join(
  Object.entries<DueRule>(DUE_RULES).map(
    ([kind, rule]) => sql`
      SELECT ${kind}::text AS kind, b.id, ${rule.from} AS due_at, ${rule.occasion} AS occasion
      FROM near b WHERE ${rule.until} > clock.now AND ${rule.where}`,
  ),
  ' UNION ALL ',
);

/** What is due in a restaurant, and when something next will be. */
export interface Outlook {
  id: string;
  revision: string;
  due: { kind: keyof typeof DUE_RULES | 'lapse'; bookingId: string }[];
  nextAt: Date | null;
  /** An entry has lapsed, waits at the door, or was offered room that may since have gone. */
  waitlistIsDue: boolean;
  /** A table can come free for a party at the door with no booking changing. */
  hasDoorParty: boolean;
  /** With a feed, the days near now that have open bookings. */
  daysToBrief: LocalDate[];
}

/** Reads only these restaurants' rows, each by an index. `OFFSET 0` keeps the planner to that. */
export function findOutlooks(db: Tx, restaurantIds: string[], now: Instant): Promise<Outlook[]> {
  const lastDay = sql`${utcDate(now)}::date + ${DAYS_SEEN.after}::int`;
  const isOpen = sql`status IN ('pending', 'confirmed', 'seated')`;
  return db.$queryRaw<Outlook[]>`
    SELECT r.id, r.revision, work.due, work.days AS "daysToBrief",
      least(work.next_at, waitlist.next_at, (
        SELECT starts_at - ${minutes(DAYS_SEEN.hoursAhead * 60)} FROM bookings
        WHERE restaurant_id = r.id AND day > ${lastDay} AND ${isOpen} ORDER BY day, minute LIMIT 1
      )) AS "nextAt",
      waitlist.is_due AS "waitlistIsDue", waitlist.at_door AS "hasDoorParty"
    FROM restaurants r, (SELECT ${new Date(now)}::timestamptz AS now) clock,
    LATERAL (
      WITH near AS MATERIALIZED (
        SELECT * FROM bookings WHERE restaurant_id = r.id
          AND day BETWEEN ${utcDate(now)}::date - ${DAYS_SEEN.before}::int AND ${lastDay}
      ), timed AS (
        ${SELECT_BY_RULES}
        UNION ALL
        SELECT 'lapse', id, lapses_at, NULL FROM bookings
        WHERE restaurant_id = r.id AND status = 'pending'
      )
      SELECT min(due_at) FILTER (WHERE due_at > clock.now) AS next_at,
        coalesce(json_agg(json_build_object('kind', kind, 'bookingId', id)) FILTER (
          WHERE due_at <= clock.now AND NOT EXISTS (
            SELECT FROM notices n
            WHERE n.restaurant_id = r.id AND n.key = kind || ':' || timed.id || ':' || occasion
            OFFSET 0)), '[]') AS due,
        ARRAY(SELECT DISTINCT day::text FROM near WHERE r.feed_channel_id IS NOT NULL AND ${isOpen}
          AND starts_at >= clock.now - interval '1 hour' ORDER BY 1) AS days
      FROM timed
    ) work,
    LATERAL (
      SELECT min(lapses_at) FILTER (WHERE lapses_at > clock.now) AS next_at,
        coalesce(bool_or(walk_in OR offered_at IS NOT NULL OR lapses_at <= clock.now), false) AS is_due,
        coalesce(bool_or(walk_in AND lapses_at > clock.now), false) AS at_door
      FROM waitlist_entries WHERE restaurant_id = r.id AND status = 'waiting'
    ) waitlist
    WHERE r.id = ANY(${restaurantIds}::uuid[])`;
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
