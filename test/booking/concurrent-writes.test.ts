import { expect, test } from 'vitest';
import { CommitUnknown } from '../../src/booking/commit-group.js';
import { bookParty } from '../../src/booking/reservations/book-party.js';
import { openWorkspace } from '../support/workspace.js';

/** Three places at each time. `rush` books its parties in the same tick. */
async function openRush() {
  const workspace = await openWorkspace({
    setUp: ['/inventory add 17:00-22:00 size 4 parties 3', '/restaurant feed'],
  });
  const { id: restaurantId } = await workspace.prisma.restaurant.findFirstOrThrow();
  const rush = (...parties) =>
    Promise.allSettled(
      parties.map(({ key, conversation, ...party }) =>
        bookParty(
          workspace.app.deps,
          { restaurantId, by: 'api', key: key && { id: key }, conversation },
          { size: 2, day: '2026-12-19', minute: 19 * 60, ...party },
          { source: 'api', queryDuplicate: true },
        ),
      ),
    );
  const stored = async () =>
    (await workspace.database.pool.query('SELECT name FROM bookings ORDER BY 1')).rows;
  return { ...workspace, rush, stored };
}

const outcomes = (results) =>
  results.map(({ value, reason }) => value?.booking.name ?? reason.kind ?? 'failed');

test('writes that wait for one restaurant share a commit', async () => {
  const { rush, database } = await openRush();
  expect(outcomes(await rush({ name: 'Ana' }, { name: 'Bo' }))).toEqual(['Ana', 'Bo']);
  const { rows } = await database.pool.query('SELECT DISTINCT xmin::text FROM bookings');
  expect(rows).toHaveLength(1);
});

test('in a rush, each party sees those before it', async () => {
  const { rush, stored, runJobs, slack, channel, prisma, logs } = await openRush();
  await runJobs();
  const posted = slack.messagesIn(channel).length;
  const results = await rush(
    { name: 'Ana', phone: '+12025550112' },
    { name: 'Ana' },
    { name: 'Bo' },
    { name: 'Cy' },
    { name: 'Di' },
    { name: 'Ana', phone: '+12025550112', minute: 21 * 60 },
  );
  expect(outcomes(results)).toEqual(['Ana', 'duplicate', 'Bo', 'Cy', 'full', 'Ana']);
  expect(await stored()).toHaveLength(4);
  expect(logs.join()).not.toContain('shared commit failed');
  expect(await prisma.guest.count()).toBe(3);
  expect(await prisma.turnaway.count()).toBe(1);
  await runJobs();
  expect(slack.messagesIn(channel)).toHaveLength(posted + 4);
});

test('in a rush on one day, each party sees the tables and guests of those before it', async () => {
  const { rush, manager, database, logs } = await openRush();
  await manager.command('/inventory table add T1-T3 seats 2');
  const ana = { name: 'Ana', phone: '+12025550112' };
  await rush({ name: 'Di' }, ana, { name: 'Bo' }, { ...ana, minute: 21 * 60 });
  const { rows } = await database.pool.query(`
    SELECT count(*)::int AS parties, count(DISTINCT xmin::text)::int AS commits,
      count(DISTINCT (table_ids, minute))::int AS tables, count(DISTINCT guest_id)::int AS guests
    FROM bookings`);
  expect(rows).toEqual([{ parties: 4, commits: 1, tables: 4, guests: 3 }]);

  const late = ['Ed', 'Flo', 'Gus'].map((name) => ({ name, minute: 21 * 60 + 15 }));
  expect(outcomes(await rush(...late))).toEqual(['Ed', 'Flo', 'full']);
  expect(logs.join()).not.toContain('shared commit failed');
});

test('a rush over several times counts each time, and what was booked there before', async () => {
  const { rush, stored } = await openRush();
  const at8 = (name) => ({ name, minute: 20 * 60 });
  await rush(at8('Ana'), at8('Bo'));
  expect(outcomes(await rush({ name: 'Cy' }, at8('Di'), at8('Ed')))).toEqual(['Cy', 'Di', 'full']);
  expect(await stored()).toHaveLength(4);
});

test('a guest who books several times in one rush gets one profile, with every allergy', async () => {
  const { rush, prisma, database } = await openRush();
  const [phone, email] = ['+12025550112', 'ana@example.com'];
  await rush(
    { name: 'Ana', phone, allergies: 'nuts' },
    { name: 'Bo' },
    { name: 'Ana', phone, email, minute: 20 * 60, allergies: 'sesame' },
    { name: 'Ana', email, minute: 21 * 60, allergies: 'celery' },
    { name: 'Ana', phone, minute: 18 * 60, allergies: 'soy' },
  );
  const profiles = await prisma.guest.findMany({ where: { name: 'Ana' } });
  expect(profiles).toMatchObject([{ phone, email, allergies: 'nuts; sesame; celery; soy' }]);
  const { rows } = await database.pool.query('SELECT DISTINCT xmin::text FROM bookings');
  expect(rows).toHaveLength(1);
});

test('in a rush, each conversation remembers its own last request', async () => {
  const { rush, prisma } = await openRush();
  const said = (key, requestId, name, hour) => ({
    conversation: { key, requestId },
    name,
    minute: hour * 60,
  });
  const results = await rush(
    said('one', 'a', 'Ana', 18),
    said('two', 'b', 'Bo', 19),
    said('one', 'c', 'Cy', 20),
    said('two', 'b', 'Di', 21),
  );
  const [, bo, cy, di] = results.map(({ value }) => value.booking.id);
  const memories = await prisma.conversation.findMany({
    where: { key: { in: ['one', 'two'] } },
    orderBy: { key: 'asc' },
  });
  expect(memories.map(({ memory }) => memory.done.map(({ id }) => id))).toEqual([[cy], [bo, di]]);
});

test('a job that cannot be stored takes its booking with it', async () => {
  const { rush, stored, database } = await openRush();
  await database.pool.query(`ALTER TABLE public_jobs.job ADD CHECK (data->>'kind' <> 'card')`);
  const [{ reason }] = await rush({ name: 'Ana' });
  expect(reason).not.toBeInstanceOf(CommitUnknown);
  expect(reason.message).toContain('check constraint');
  expect(await stored()).toEqual([]);
});

test('a key repeated within a rush books once, and both get that booking', async () => {
  const { rush, stored } = await openRush();
  const [first, , again] = await rush(
    { name: 'Ana', key: 'k' },
    { name: 'Bo' },
    { name: 'Ana', key: 'k', minute: 20 * 60 },
  );
  expect(again.value).toEqual({ ...first.value, replayed: true });
  expect((await stored()).map(({ name }) => name)).toEqual(['Ana', 'Bo']);
});

test('one party that cannot be stored does not fail the others', async () => {
  const { rush, stored, database, logs } = await openRush();
  await database.pool.query(`ALTER TABLE bookings ADD CHECK (name <> 'Bo')`);
  const results = await rush({ name: 'Ana' }, { name: 'Bo' }, { name: 'Cy' });
  expect(outcomes(results)).toEqual(['Ana', 'failed', 'Cy']);
  expect(logs.join()).toMatch(/"sqlState":"23514".*shared commit failed/);
  expect((await stored()).map(({ name }) => name)).toEqual(['Ana', 'Cy']);
});

test('when a shared commit goes unanswered, nobody is booked again', async () => {
  const { rush, stored, database } = await openRush();
  await database.pool.query(`
    CREATE FUNCTION hang_up() RETURNS trigger LANGUAGE plpgsql AS $$
      BEGIN PERFORM pg_terminate_backend(pg_backend_pid()); RETURN NULL; END $$;
    CREATE CONSTRAINT TRIGGER hang_up AFTER INSERT ON bookings INITIALLY DEFERRED
      FOR EACH ROW WHEN (NEW.name = 'Ana') EXECUTE FUNCTION hang_up()`);
  const results = await rush({ name: 'Ana' }, { name: 'Bo' });
  expect(results.map(({ reason }) => reason instanceof CommitUnknown)).toEqual([true, true]);
  expect(await stored()).toEqual([]);
});
