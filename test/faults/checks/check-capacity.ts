import type { Rig } from '../rig/open-rig.js';
import { ADJUSTED } from './check-adjustments.js';

const OPEN = `
  WITH open AS (
    SELECT b.* FROM bookings b JOIN restaurants r ON r.id = restaurant_id
    WHERE r.name = $1 AND status <> 'cancelled')`;

/** For some size, more parties of at least that size than places that take it. An added place takes any. */
const SLOTS_OVER = `${OPEN}
  SELECT DISTINCT starts_at::text AS what
  FROM open LEFT JOIN (SELECT DISTINCT * FROM (${ADJUSTED}) every_one WHERE restaurant = $1) adjusted
    ON adjusted.day::date = open.day AND adjusted.minute = open.minute,
    generate_series(1, size) AS least_size
  GROUP BY starts_at, least_size, kind
  HAVING kind = 'close' OR count(*) > (kind IS NOT NULL)::int +
    (SELECT coalesce(sum(value::int), 0) FROM json_each_text($2) WHERE key::int >= least_size)`;

/** Read from the bookings, not from the holds that the database's own constraint guards. */
const TABLES_OVER = `${OPEN}
  SELECT a.code AS what FROM open a JOIN open b ON a.day = b.day AND a.id < b.id
  WHERE a.table_ids && b.table_ids AND a.starts_at < b.ends_at AND b.starts_at < a.ends_at
  UNION
  SELECT code FROM open
  WHERE size > (SELECT coalesce(sum(seats), 0) FROM dining_tables t WHERE t.id = ANY(table_ids))`;

export async function checkCapacity({ postgres, restaurants }: Rig) {
  const find = async (sql: string, values: unknown[]): Promise<string[]> =>
    (await postgres.query(sql, values)).map(({ what }) => what);
  const found = { slotsOverCapacity: [] as string[], tablesOverCapacity: [] as string[] };
  for (const { name, places, tables } of restaurants) {
    found.slotsOverCapacity.push(...(await find(SLOTS_OVER, [name, JSON.stringify(places)])));
    if (tables.length > 0) found.tablesOverCapacity.push(...(await find(TABLES_OVER, [name])));
  }
  return found;
}
