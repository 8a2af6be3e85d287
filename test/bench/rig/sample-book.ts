import { addDays, toClock, utcDate } from '../../../src/domain/calendar.js';
import { query } from './postgres.js';
import { TEAM } from './slack.js';

export const FIRST_NAMES =
  'Ana Bo Carla David Elena Femi Grace Hugo Ines José Kim Liam Maria Mario Noor Omar Priya Rosa Sam Tom'.split(
    ' ',
  );
export const SYLLABLES =
  'sil va ber ton mar ko len di ros ha nu gar pe wick son ta mi lo chen fa'.split(' ');

/** 17:00 to 22:00, every 15 minutes. */
const SEATINGS = 20;

export const daysFromNow = (days: number) => addDays(utcDate(Date.now()), days);

/** A sample guest. The first 160,000 all differ. */
export function nameOf(n: number): string {
  const surname = [20, 400, 8000].map((unit) => SYLLABLES[Math.floor(n / unit) % 20]).join('');
  return `${FIRST_NAMES[n % 20]} ${surname[0].toUpperCase()}${surname.slice(1)}`;
}

export const phoneOf = (n: number) =>
  `202-${300 + Math.floor(n / 10_000)}-${String(n % 10_000).padStart(4, '0')}`;

/** The `n`th booking of a restaurant that fills up day by day, `perSeating` parties at each time. */
export function booking(n: number, { perSeating = 5, phone = false, firstDay = 2 } = {}) {
  const day = daysFromNow(firstDay + Math.floor(n / (SEATINGS * perSeating)));
  const time = toClock(17 * 60 + 15 * (n % SEATINGS));
  const party = `${2 + (n % 3)} for ${nameOf(n)}${phone ? ` ${phoneOf(n)}` : ''}`;
  return { text: `book ${party} at ${time} on ${day}`, expect: /Booked:/ };
}

/** Adds restaurants, tied to the channels C0, C1 and so on, each with 10 places at each seating. */
export async function addRestaurants(
  url: string,
  { count = 1, first = 0, feed = false, tables = 0 } = {},
) {
  await query(
    url,
    `WITH added AS (
       INSERT INTO restaurants (workspace_id, name, settings, slug, channel_ids, feed_channel_id, created_at)
       SELECT $1, 'Sample ' || n, '{"timezone":"America/New_York"}', 'sample' || n, ARRAY['C' || n],
         CASE WHEN $3 THEN 'C' || n END, now()
       FROM generate_series($5::int, $5 + $2 - 1) n RETURNING id
     ), ranges AS (
       INSERT INTO inventory_ranges (restaurant_id, start_minute, end_minute, every_minutes, max_size, max_parties)
       SELECT id, 17 * 60, 22 * 60, 15, 6, 10 FROM added
     )
     INSERT INTO dining_tables (restaurant_id, name, seats)
     SELECT id, 'T' || n, (ARRAY[2, 4, 4, 4, 6])[1 + n % 5] FROM added, generate_series(1, $4) n`,
    [TEAM, count, feed, tables, first],
  );
}
