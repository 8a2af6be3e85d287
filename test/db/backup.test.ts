import { existsSync, readdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { gunzipSync, gzipSync } from 'node:zlib';
import { afterEach, expect, test, vi } from 'vitest';
import { runBackup, runRestore } from '../../src/cli/backup.js';
import { verifyBackup } from '../../src/db/backup/backup-file.js';
import { restoreBackup } from '../../src/db/backup/restore-backup.js';
import { connect } from '../../src/db/connect.js';
import { startEmbedded } from '../../src/db/embedded/start-embedded.js';
import { Prisma } from '../../src/db/client.js';
import { openDatabase } from '../../src/db/open-database.js';
import { readMigrations } from '../../src/db/read-migrations.js';
import { query } from '../support/database.js';
import { databaseUrl, open, privateFolder } from './fixtures.js';
import { addRestaurant, bookingRow } from './sample-rows.js';

afterEach(() => {
  vi.unstubAllEnvs();
  vi.restoreAllMocks();
});

async function run(command, args, { DATABASE_URL = '', DATA_DIR = '' }) {
  vi.stubEnv('DATABASE_URL', DATABASE_URL).stubEnv('DATA_DIR', DATA_DIR);
  const said = [];
  for (const level of ['log', 'error']) {
    vi.spyOn(console, level).mockImplementation((line) => said.push(line));
  }
  return { code: await command(args), said: said.join('\n') };
}

async function fill(url, { schema = 'public', bookings = 1 } = {}) {
  const database = await openDatabase({ url, schema });
  const { prisma } = database;
  const restaurant = await addRestaurant(prisma, 'Café "Проба", (sample)\\');
  const restaurantId = restaurant.id;
  const table = await prisma.diningTable.create({ data: { restaurantId, name: 'T1', seats: 2 } });
  const picture = { picture: Uint8Array.of(0, 92, 34, 255), pictureHash: 'a' };
  const spots = { create: { tableId: table.id, x: 0.1, y: 1 / 3 } };
  await prisma.floorPlan.create({
    data: {
      restaurantId,
      position: 1,
      name: 'Hall',
      aspect: 1.5,
      tableSize: 16,
      ...picture,
      spots,
    },
  });
  const first = bookingRow(restaurant, 0, {
    tableIds: [table.id],
    notes: 'a\nb\t\u2028🎂',
    phone: '',
    changeRequest: { day: '2027-03-06', minute: 1200, size: 3, wishes: 'Cake', askedAt: 1 },
  });
  const others = Array.from({ length: bookings - 1 }, (_, i) => bookingRow(restaurant, i + 1));
  await prisma.booking.createMany({ data: [first, ...others] });
  const at = new Date(0);
  await prisma.rating.create({
    data: { bookingId: first.id, restaurantId, overall: 4, createdAt: at },
  });
  await prisma.ratingOptOut.create({
    data: { restaurantId, contact: 'a@example.com', createdAt: at },
  });
  const text = { key: 'reply:SM1', kind: 'reply', phone: '+12025550143', body: 'Late 🎂' };
  await prisma.text.create({
    data: { ...text, restaurantId, bookingId: first.id, status: 'received', createdAt: at },
  });
  await prisma.textOptOut.create({ data: { phoneHash: 'ab12', createdAt: at } });
  await prisma.historyEntry.create({
    data: {
      bookingId: first.id,
      version: 1,
      action: 'booked',
      by: 'U1',
      at,
      before: Prisma.JsonNull,
      after: { a: [1] },
    },
  });
  await prisma.turnaway.create({
    data: { restaurantId, day: at, minute: 0, size: 2, code: 1101, createdAt: at },
  });
  await database.close();
  return { restaurant, table };
}

async function everything(url) {
  const tables = await query(
    url,
    `SELECT format('%I.%I', schemaname, tablename) AS name FROM pg_tables
     WHERE schemaname IN ('public', 'practice') AND tablename <> '_prisma_migrations'`,
  );
  const selects = tables.map(
    ({ name }) => `SELECT '${name}' || to_json(t.*) AS row FROM ${name} t`,
  );
  return query(url, `${selects.join(' UNION ALL ')} ORDER BY 1`);
}

async function backedUp() {
  const DATABASE_URL = await databaseUrl();
  await fill(DATABASE_URL);
  const folder = privateFolder();
  const file = join(folder, 'book.backup');
  expect((await run(runBackup, [file], { DATABASE_URL })).code).toBe(0);
  return { DATABASE_URL, folder, file };
}

test('a backup taken beside the bot restores to the same rows in a new data folder', async () => {
  const [from, to] = [privateFolder(), privateFolder()];
  const file = join(privateFolder(), 'book.backup');
  const bot = await startEmbedded({ dataDir: from });
  const { restaurant, table } = await fill(bot.url, { bookings: 2500 });
  await fill(bot.url, { schema: 'practice' });

  const backup = await run(runBackup, [file], { DATA_DIR: from });
  const original = await everything(bot.url);
  await bot.release();
  expect(backup).toEqual({ code: 0, said: expect.stringMatching(/2,?500 bookings/) });
  expect(statSync(file).mode & 0o777).toBe(0o600);

  expect((await run(runRestore, [file], { DATA_DIR: to })).code).toBe(0);
  const restored = await startEmbedded({ dataDir: to });
  const { prisma } = await open({ url: restored.url });
  try {
    expect(await everything(restored.url)).toEqual(original);
    const data = bookingRow(restaurant, 9999, { tableIds: [table.id] });
    await expect(prisma.booking.create({ data })).rejects.toThrow(/one_party_per_table/);
    const turnaway = await prisma.turnaway.findFirst({ omit: { id: true } });
    expect((await prisma.turnaway.create({ data: turnaway })).id).toBe(2n);
    await prisma.restaurant.deleteMany();
    expect(await prisma.booking.count()).toBe(0);
  } finally {
    await restored.release();
  }
});

test('a backup into a missing folder says so', async () => {
  const file = join(privateFolder(), 'missing', 'book.backup');
  expect(await run(runBackup, [file], { DATABASE_URL: await databaseUrl() })).toEqual({
    code: 1,
    said: expect.stringContaining(`Can't write ${file}: there is no such file or folder`),
  });
});

test('a backup is of one instant, though a booking commits halfway through it', async () => {
  const DATABASE_URL = await databaseUrl();
  const { restaurant } = await fill(DATABASE_URL);
  const file = join(privateFolder(), 'book.backup');
  const before = await everything(DATABASE_URL);
  const { prisma } = await open({ url: DATABASE_URL });

  let backup;
  await prisma.$transaction(async (tx) => {
    await tx.$executeRaw`LOCK history_entries`;
    backup = run(runBackup, [file], { DATABASE_URL });
    const waiting = `SELECT FROM pg_locks WHERE NOT granted AND relation = 'history_entries'::regclass`;
    await expect.poll(() => query(DATABASE_URL, waiting)).toHaveLength(1);
    const { id } = await tx.booking.create({ data: bookingRow(restaurant, 7) });
    await tx.$executeRaw`INSERT INTO history_entries VALUES (${id}::uuid, 1, 'booked', 'U1', now(), '{}', '{}')`;
  });
  await backup;

  const target = await databaseUrl({ empty: true });
  expect((await run(runRestore, [file], { DATABASE_URL: target })).code).toBe(0);
  expect(await everything(target)).toEqual(before);
});

test('restoring over a book takes --replace, and keeps a backup of it', async () => {
  const source = await backedUp();
  const DATABASE_URL = await databaseUrl();
  await fill(DATABASE_URL, { bookings: 3 });
  const old = await everything(DATABASE_URL);

  const refused = await run(runRestore, [source.file], { DATABASE_URL });
  expect(refused).toEqual({ code: 1, said: expect.stringMatching(/3 bookings[^]*--replace/) });
  expect(await everything(DATABASE_URL)).toEqual(old);

  expect((await run(runRestore, [source.file, '--replace'], { DATABASE_URL })).code).toBe(0);
  expect(await everything(DATABASE_URL)).toEqual(await everything(source.DATABASE_URL));

  const kept = readdirSync(source.folder).find((name) => name.includes('.replaced-'));
  await run(runRestore, ['--replace', join(source.folder, kept)], { DATABASE_URL });
  expect(await everything(DATABASE_URL)).toEqual(old);
});

test('restoring is refused while the bot runs', async () => {
  const { DATABASE_URL, file } = await backedUp();
  await (await open({ url: DATABASE_URL })).prisma.booking.count();
  const result = await run(runRestore, [file, '--replace'], { DATABASE_URL });
  expect(result).toEqual({ code: 1, said: expect.stringContaining('Stop it') });
});

const edit = (change) => (bytes) => gzipSync(change(gunzipSync(bytes).toString()));

test.each([
  ['cut short', (bytes) => bytes.subarray(0, -20), /Can't read/],
  ['without its last line', edit((text) => text.replace('{"kind":"end"}\n', '')), /cut short/],
  ['empty', () => '', /Can't read/],
  ['a spreadsheet', () => 'name,size\nAna,4\n', /Can't read/],
  ['from a newer release', edit((text) => text.replace('0001_init', '9999_x')), /newer release/],
  ['against the rules', edit((text) => text.replace(',confirmed,', ',maybe,')), /check constraint/],
])('a file that is %s changes nothing', async (_, spoil, message) => {
  const { DATABASE_URL, file } = await backedUp();
  const before = await everything(DATABASE_URL);
  writeFileSync(file, spoil(readFileSync(file)));

  const result = await run(runRestore, [file, '--replace'], { DATABASE_URL });
  expect(result).toEqual({ code: 1, said: expect.stringMatching(message) });
  expect(await everything(DATABASE_URL)).toEqual(before);
});

test("an earlier release's backup is migrated on the way in", async () => {
  const { file } = await backedUp();
  const url = await databaseUrl();
  const sql = 'ALTER TABLE bookings ADD doubled int; UPDATE bookings SET doubled = size * 2';
  const migrations = [...(await readMigrations()), { name: '9999_x', checksum: 'x', sql }];
  const client = await connect(url);
  const schemas = { book: 'public', practice: 'practice' };
  await restoreBackup(client, { file, header: await verifyBackup(file), schemas, migrations });
  await client.end();

  expect(await query(url, 'SELECT doubled FROM bookings')).toEqual([{ doubled: 4 }]);
});

test('backing up overwrites no file and makes no empty book', async () => {
  const { DATABASE_URL, folder, file } = await backedUp();
  expect((await run(runBackup, [file], { DATABASE_URL })).said).toContain('exists already');
  expect((await run(runBackup, [], { DATABASE_URL })).code).toBe(2);

  const DATA_DIR = join(folder, 'mistyped');
  expect((await run(runBackup, [`${file}2`], { DATA_DIR })).said).toContain('Check DATA_DIR');
  expect((await run(runRestore, [`${file}2`], { DATA_DIR })).said).toContain('no such file');
  expect(existsSync(DATA_DIR)).toBe(false);
});
