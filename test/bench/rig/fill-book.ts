import { connect } from '../../../src/db/connect.js';
import { query } from './postgres.js';
import { addRestaurants, FIRST_NAMES, SYLLABLES } from './sample-book.js';

export const DAYS_AHEAD = 60;

/**
 * One restaurant with 100 sample bookings a day, from 60 days ahead back as far as `rows` takes it.
 * So a larger book has the same diary with a longer past. A guest comes twice, 200 days apart.
 * One name in twenty is each first name, one in a hundred is Silva, and five are Quillfeather.
 */
const fill = (rows: number) => `
  SELECT setseed(0.5);
  CREATE TEMP TABLE people AS SELECT g, gen_random_uuid() AS id,
    CASE WHEN g < 5 THEN 'Ana Quillfeather' ELSE first[1 + floor(random() * 20)] || ' ' ||
      CASE WHEN random() < 0.01 THEN 'Silva' ELSE initcap(part[1 + floor(random() * 20)] ||
        part[1 + floor(random() * 20)] || part[1 + floor(random() * 20)]) END END AS name,
    CASE WHEN g % 2 = 1 THEN '+1212' || 2000000 + g END AS phone,
    CASE WHEN g % 4 = 3 THEN 'guest' || g || '@example.com' END AS email
  FROM generate_series(0, ${rows / 2 + 10_000}) g, string_to_array('${FIRST_NAMES.join()}', ',') first,
    string_to_array('${SYLLABLES.join()}', ',') part;
  INSERT INTO guests (id, restaurant_id, name, search_name, phone, email, created_at)
  SELECT p.id, r.id, p.name, name_key(p.name), phone, email, now() FROM people p, restaurants r;

  INSERT INTO bookings (id, workspace_id, restaurant_id, code, guest_id, name, phone, email, size,
    day, minute, starts_at, ends_at, custom_stay, status, source, pinned, version, created_by, created_at)
  SELECT gen_random_uuid(), workspace_id, r.id,
    'AAA' || chr(65 + n / 100000) || '-' || lpad((n % 100000)::text, 5, '0'), p.id, p.name, phone,
    email, 2 + n % 3, day, minute, starts, starts + interval '1 hour', false,
    CASE WHEN starts > now() THEN 'confirmed' WHEN n % 23 = 0 THEN 'no-show' ELSE 'completed' END,
    'slack', false, 1, 'UC0', starts - interval '3 days'
  FROM restaurants r, generate_series(0, ${rows - 1}) n JOIN people p ON g = n / 40000 * 20000 + n % 20000,
    LATERAL (SELECT current_date + ${DAYS_AHEAD} - n / 100 AS day, 17 * 60 + n % 20 * 15 AS minute) seating,
    LATERAL (SELECT (day + minute * interval '1 minute') AT TIME ZONE 'America/New_York' AS starts) instant
  ORDER BY n DESC;
  INSERT INTO history_entries SELECT id, 1, 'booked', created_by, created_at, '{}', '{}' FROM bookings`;

/** The book of this size: one that was kept today, as it was filled, or else a new one. */
export async function openFilledBook(postgres, rows: number): Promise<string> {
  const name = `scale_${rows}`;
  const url = postgres.urlOf(name);
  const kept = await query(url, 'SELECT FROM filled WHERE day = current_date').catch(() => []);
  if (kept.length === 0) await fillBook(await postgres.migratedDatabase(name), rows);
  await query(
    url,
    `DELETE FROM bookings WHERE day > current_date + ${DAYS_AHEAD};
     DELETE FROM guests WHERE created_at > (SELECT min(created_at) FROM guests);
     DELETE FROM conversations; DELETE FROM request_keys`,
  );
  return url;
}

async function fillBook(url: string, rows: number): Promise<void> {
  await addRestaurants(url);
  await fillQuickly(url, `${fill(rows)}; CREATE TABLE filled AS SELECT current_date AS day`);
}

/** Runs SQL that adds many bookings. No trigger fires. */
export async function fillQuickly(url: string, sql: string): Promise<void> {
  const client = await connect(url);
  // Building the indexes afterwards, and checking no foreign keys, is several times as fast.
  await client.query(`SET maintenance_work_mem = '256MB'; SET session_replication_role = replica`);
  const indexes = await client.query(`
    SELECT indexrelid::regclass AS name, pg_get_indexdef(indexrelid) AS definition FROM pg_index
    WHERE indrelid IN ('bookings'::regclass, 'guests'::regclass) AND NOT indisprimary`);
  for (const { name } of indexes.rows) await client.query(`DROP INDEX ${name}`);
  await client.query(sql);
  for (const { definition } of indexes.rows) await client.query(definition);
  await client.query('VACUUM ANALYZE');
  await client.query('CHECKPOINT');
  await client.end();
}
