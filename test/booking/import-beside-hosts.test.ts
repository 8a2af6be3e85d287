import { expect, onTestFinished, test } from 'vitest';
import { importBookings } from '../../src/booking/transfer/import-bookings.js';
import { write } from '../../src/booking/write.js';
import { connect } from '../../src/db/connect.js';
import { codeIn, openWorkspace } from '../support/workspace.js';

const row = (fields) => ({
  row: 2,
  name: 'Li Wu',
  phone: null,
  email: null,
  size: 2,
  day: '2026-06-05',
  minute: 19 * 60,
  status: 'completed',
  source: 'import',
  code: null,
  notes: null,
  occasion: null,
  area: null,
  tables: [],
  pinned: false,
  stayMinutes: null,
  cancelledBy: null,
  cancelReason: null,
  allergies: null,
  tags: [],
  guestNotes: null,
  ...fields,
});
const tomorrow = (name, hour) =>
  row({ name, day: '2026-12-19', minute: hour * 60, status: 'confirmed' });

async function open() {
  const workspace = await openWorkspace({ setUp: ['/inventory add 17:00-22:00 size 4 parties 1'] });
  const { id: restaurantId } = await workspace.prisma.restaurant.findFirstOrThrow();
  const run = (rows) => importBookings(workspace.app.deps, { restaurantId, by: 'import' }, rows);

  /** Starts an import, and holds it just after it has stored its past rows. */
  async function begin(rows) {
    const gate = await connect(workspace.databaseUrl);
    onTestFinished(() => gate.end());
    await gate.query(`
      SELECT pg_advisory_lock(1);
      CREATE FUNCTION wait() RETURNS trigger LANGUAGE plpgsql AS
        'BEGIN PERFORM pg_advisory_xact_lock(1); RETURN NULL; END';
      CREATE TRIGGER wait AFTER INSERT ON bookings FOR EACH ROW
        WHEN (NEW.source = 'import') EXECUTE FUNCTION wait()`);
    const blocked = `SELECT FROM pg_stat_activity WHERE datname = current_database() AND wait_event_type = 'Lock'`;
    const untilBlocked = (count) =>
      expect
        .poll(async () => (await gate.query(blocked)).rowCount, { timeout: 20_000 })
        .toBe(count);
    const importing = run(rows);
    await untilBlocked(1);
    const finish = () => gate.query('SELECT pg_advisory_unlock(1)').then(() => importing);
    return { finish, untilBlocked };
  }
  return { ...workspace, run, begin };
}

test('hosts book during an import, and its upcoming rows are held against what they booked', async () => {
  const { begin, reserve, prisma } = await open();
  const rows = [row({}), tomorrow('Bo Ek', 18), tomorrow('Al Day', 19), tomorrow('Jo Lind', 20)];
  const { finish } = await begin(rows);
  codeIn(await reserve('book 2 for Bo Ek at 6pm tomorrow'));
  codeIn(await reserve('book 2 for Ana at 7pm tomorrow'));
  expect(await prisma.booking.count()).toBe(2);

  expect((await finish()).tally).toMatchObject({ past: 1, known: 1, misfits: 1, upcoming: 1 });
  expect(await prisma.booking.count()).toBe(4);
});

test('a profile that changes during an import keeps the change, and what the file adds', async () => {
  const { begin, reserve, prisma } = await open();
  await reserve('book 2 for Li Wu 202-555-0101 at 6pm tomorrow');
  const { finish } = await begin([row({ phone: '+12025550101', tags: ['VIP'] })]);
  await reserve('book 2 for Li Wu 202-555-0101 li@example.com at 9pm tomorrow');
  await finish();
  expect(await prisma.guest.findMany()).toMatchObject([{ email: 'li@example.com', tags: ['VIP'] }]);
  expect(await prisma.booking.count()).toBe(3);
});

test('past rows follow a time zone that is set during the import', async () => {
  const { begin, manager, prisma } = await open();
  const { finish } = await begin([row({})]);
  await manager.command('/restaurant set timezone UTC');
  await finish();
  expect(await prisma.booking.findMany()).toMatchObject([
    { startsAt: new Date('2026-06-05T19:00Z') },
  ]);
});

test('a deadlock between an import and a write that holds the lock loses neither', async () => {
  const { begin, reserve, prisma, app } = await open();
  await reserve('book 2 for Li Wu 202-555-0101 at 6pm tomorrow');
  const { id, restaurantId } = await prisma.guest.findFirstOrThrow();
  const { finish, untilBlocked } = await begin([row({ phone: '+12025550101' })]);
  // As deleting the profile would, this waits for the import, whose row refers to it.
  const writing = write(app.deps, { restaurantId, by: 'system' }, async ({ db }) => ({
    rows: await db.$executeRaw`SELECT FROM guests WHERE id = ${id}::uuid FOR UPDATE`,
  }));
  await untilBlocked(2);
  expect((await finish()).tally.past).toBe(1);
  expect((await writing).rows).toBe(1);
  expect(await prisma.booking.count()).toBe(2);
});

test('two imports of one file at once store it once', async () => {
  const { run, prisma } = await open();
  const rows = [row({}), tomorrow('Bo Ek', 18)];
  const outcomes = await Promise.all([run(rows), run(rows)]);
  expect(outcomes.map(({ tally }) => tally.known)).toEqual([0, 2]);
  expect(await prisma.booking.count()).toBe(2);
});
