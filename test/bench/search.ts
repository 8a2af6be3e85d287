// How search time grows with the book: npx tsx test/bench/search.ts [SMALL] [LARGE] [RESTAURANTS]
// Two books are filled with sample bookings over the same four years, and searched turn about.
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { loadCards } from '../../src/booking/guests/load-guest-facts.js';
import { findBookings } from '../../src/booking/search/find-bookings.js';
import { loadRestaurant } from '../../src/booking/store/load-restaurant.js';
import { connect } from '../../src/db/connect.js';
import { startEmbedded } from '../../src/db/embedded/start-embedded.js';
import { openDatabase } from '../../src/db/open-database.js';
import { readSearch } from '../../src/domain/search-query.js';
import { RESULTS_PER_PAGE } from '../../src/slack/guests/views/search-results.js';

const [small = 100_000, large = 1_000_000, restaurants = 1] = process.argv.slice(2).map(Number);
const NOW = Date.parse('2026-12-18T20:00Z');
const ROUNDS = 101;
const FIRST =
  'Ana Bo Carla David Elena Femi Grace Hugo Ines José Kim Liam Maria Mario Noor Omar Priya Rosa Sam Tom';
const SYLLABLES = 'sil va ber ton mar ko len di ros ha nu gar pe wick son ta mi lo chen fa';
const SEARCHES = {
  'common first name': 'ana',
  'start of a name': 'mari',
  'rare name': 'quillfeather',
  'common and rare': 'ana quillfeather',
  'two common words': 'silva ana',
  typo: 'quilfeather',
  'no match': 'zzyzx',
  'whole phone': '+12020000007',
  'last four digits': '0007',
  email: 'guest7@example.com',
  code: 'AAAA-00007',
};

async function fill(url, schema, rows) {
  const database = await openDatabase({ url, schema });
  const client = await connect(url);
  await client.query(`SET search_path = ${schema}, public; SET maintenance_work_mem = '256MB'`);
  const indexes = await client.query(`
    SELECT indexrelid::regclass AS name, pg_get_indexdef(indexrelid) AS definition FROM pg_index
    WHERE indrelid IN ('bookings'::regclass, 'guests'::regclass) AND NOT indisprimary`);
  for (const { name } of indexes.rows) await client.query(`DROP INDEX ${name}`);
  // One name in twenty is each first name, one in a hundred is Silva, and five are Quillfeather.
  await client.query(`
    SET session_replication_role = replica;
    INSERT INTO restaurants (id, workspace_id, name, settings, slug, created_at)
    SELECT md5('r' || r)::uuid, 'T1', 'Sample ' || r, '{"timezone":"UTC"}', 's' || r, now()
    FROM generate_series(0, ${restaurants - 1}) r;
    SELECT setseed(0.5);
    CREATE TEMP TABLE sample AS SELECT n, md5('r' || CASE WHEN n <= 10 THEN 0 ELSE n % ${restaurants} END)::uuid AS restaurant,
      CASE WHEN n <= 5 THEN 'Ana Quillfeather' ELSE first[1 + floor(random() * 20)] || ' ' ||
        CASE WHEN random() < 0.01 THEN 'Silva' ELSE initcap(part[1 + floor(random() * 20)] ||
          part[1 + floor(random() * 20)] || part[1 + floor(random() * 20)]) END END AS name,
      CASE WHEN n % 2 = 1 THEN '+1202' || lpad(n::text, 7, '0') END AS phone,
      CASE WHEN n % 4 = 3 THEN 'guest' || n || '@example.com' END AS email,
      date '2026-12-18' + 60 - floor(random() * 1460)::int AS day
    FROM generate_series(1, ${rows}) n, string_to_array('${FIRST}', ' ') first,
      string_to_array('${SYLLABLES}', ' ') part;
    INSERT INTO guests (id, restaurant_id, name, search_name, phone, email, created_at)
    SELECT md5('g' || n)::uuid, restaurant, name, lower(name), phone, email, now() FROM sample;
    INSERT INTO bookings (id, workspace_id, restaurant_id, code, guest_id, name, phone, email, size,
      day, minute, starts_at, ends_at, custom_stay, status, source, pinned, version, created_by, created_at)
    SELECT md5('b' || n)::uuid, 'T1', restaurant,
      'AAA' || chr(65 + n / 100000) || '-' || lpad((n % 100000)::text, 5, '0'), md5('g' || n)::uuid,
      name, phone, email, 2, day, 1140, day + time '19:00', day + time '20:00', false, 'confirmed',
      'import', false, 1, 'import', now() FROM sample`);
  for (const { definition } of indexes.rows) await client.query(definition);
  await client.query('VACUUM ANALYZE bookings, guests');
  const { id } = (await client.query(`SELECT md5('r0')::uuid AS id`)).rows[0];
  await client.end();
  const db = database.prisma;
  return { database, desk: { db, restaurant: await loadRestaurant(db, id, NOW), now: NOW } };
}

async function time(desk, text) {
  const started = performance.now();
  const { bookings } = await findBookings(desk, readSearch(text), RESULTS_PER_PAGE + 1);
  const shown = await loadCards(desk, bookings.slice(0, RESULTS_PER_PAGE));
  return { ms: performance.now() - started, rows: shown.length };
}

const median = (runs) => runs.map(({ ms }) => ms).toSorted((a, b) => a - b)[runs.length >> 1];

const dataDir = mkdtempSync(join(tmpdir(), 'hoststand-bench-'));
const server = await startEmbedded({ dataDir });
try {
  const books = [await fill(server.url, 'small', small), await fill(server.url, 'large', large)];
  console.log(`${small} and ${large} bookings in ${restaurants} restaurant(s); median ms (rows)`);
  for (const [kind, text] of Object.entries(SEARCHES)) {
    const runs = books.map(() => [] as { ms: number; rows: number }[]);
    for (let round = 0; round < ROUNDS; round++) {
      for (const [index, { desk }] of books.entries()) runs[index].push(await time(desk, text));
    }
    const cells = runs.map((one) => `${median(one).toFixed(1)} (${one[0].rows})`.padStart(12));
    const growth = Math.round((median(runs[1]) / median(runs[0]) - 1) * 100);
    console.log(kind.padEnd(20), ...cells, `${growth}%`.padStart(7));
  }
  await Promise.all(books.map(({ database }) => database.close()));
} finally {
  await server.release();
  rmSync(dataDir, { recursive: true, force: true });
}
