import { randomUUID } from 'node:crypto';
import { describe, expect, it, onTestFinished } from 'vitest';
import { bookParty } from '../../src/booking/reservations/book-party.js';
import { importBookings } from '../../src/booking/transfer/import-bookings.js';
import { openDatabase } from '../../src/db/open-database.js';
import { textOf } from '../../src/practice/stand-in.js';
import { query } from '../support/database.js';
import { startSmtp } from '../support/smtp.js';
import { DINNER, MINUTE, openFeed } from './open-feed.js';

const DAY = 24 * 60 * MINUTE;
const restaurantOf = async (w) => (await w.prisma.restaurant.findFirstOrThrow()).id;

describe('a receipt', () => {
  it('reaches the host after 30 s if the confirmation never did', async () => {
    const w = await openFeed({ setUp: [DINNER] });
    const actor = {
      restaurantId: await restaurantOf(w),
      by: w.host.user.id,
      receiptId: randomUUID(),
    };
    const party = { name: 'Ana', size: 2, day: '2026-12-19', minute: 19 * 60 };
    const { booking } = await bookParty(w.app.deps, actor, party, { source: 'slack' });
    await w.runAfter(29_999);
    expect(w.host.dms).toEqual([]);
    await w.runAfter(1);
    await w.runAfter(MINUTE);
    expect(w.host.dms.map(textOf)).toEqual([expect.stringContaining(booking.code)]);
  });

  it('is withdrawn once the host is answered, also by a process that then stops', async () => {
    const w = await openFeed({ setUp: [DINNER] });
    await w.book('2 for Ana at 7pm tomorrow');
    await w.restart();
    await w.book('2 for Bo at 7pm tomorrow');
    await w.runAfter(MINUTE);
    expect(w.host.dms).toEqual([]);
  });
});

describe('the queue', () => {
  it('posts one card, in its newest state, when two processes run its jobs at once', async () => {
    const w = await openFeed();
    const other = await w.otherJobs();
    const codes: string[] = [];
    for (const name of ['Ana', 'Bo', 'Cy']) {
      codes.push(await w.book(`2 for ${name} at 7pm tomorrow`));
      for (const size of [3, 4]) await w.reserve(`change ${codes.at(-1)} to ${size} people`);
    }
    await Promise.all([w.runJobs(), other.runDue(), other.runDue()]);
    expect(w.feed()).toHaveLength(3);
    for (const code of codes) expect(w.feed(code)[0].text).toContain('party of 4');
  });

  it('takes back the job of a process that died', async () => {
    const w = await openFeed();
    await w.book('2 for Ana at 7pm tomorrow');
    const { id } = await w.prisma.booking.findFirstOrThrow();
    // Both go by Postgres's clock.
    const diedAgo = (seconds) =>
      w.database.pool.query(`
        UPDATE public_jobs.job SET state = 'active', started_on = now() - interval '${seconds} s'
        WHERE data->>'kind' = 'card';
        INSERT INTO job_locks VALUES ('card:${id}', gen_random_uuid(), now()) ON CONFLICT DO NOTHING`);
    await diedAgo(0);
    await w.runJobs();
    expect(w.feed()).toEqual([]);
    await diedAgo(46);
    await w.runJobs();
    expect(w.feed()).toHaveLength(1);
  });

  it('works in the background past a stalled mail server and lost connections', async () => {
    const smtp = await startSmtp();
    let resume;
    smtp.stall = new Promise((resolve) => (resume = resolve));
    const w = await openFeed({ config: smtp.config });
    await query(
      w.databaseUrl,
      `SELECT pg_terminate_backend(pid, 5000) FROM pg_stat_activity
       WHERE datname = current_database() AND pid <> pg_backend_pid()`,
    );
    w.app.jobs.work();
    for (const [index, name] of ['Ana', 'Bo', 'Cy', 'Di', 'Ed'].entries()) {
      await w.book(`2 for ${name} at ${5 + index}pm sunday guest@example.com`);
    }
    await w.slack.waitFor(() => w.feed().length === 5, 60_000);
    expect(smtp.mails).toEqual([]);
    resume();
    await expect.poll(() => smtp.mails.length).toBe(5);
  });

  it('runs a job that release 0.1.0 had postponed, and logs a fetch that fails', async () => {
    const w = await openFeed();
    await w.book('2 for Ana at 7pm tomorrow');
    const { id: bookingId, restaurantId } = await w.prisma.booking.findFirstOrThrow();
    const { pool } = w.database;
    await pool.query(`DELETE FROM public_jobs.job;
      CREATE INDEX job_order ON public_jobs.job (name, priority DESC, created_on, id)`);
    await pool.query(
      `INSERT INTO public_jobs.job (name, data, state, retry_count, started_on)
       VALUES ('slack', $1, 'retry', 3, now())`,
      [{ kind: 'card', restaurantId, bookingId, due: w.clock() - MINUTE }],
    );
    await w.restart();
    await pool.query('ALTER TABLE public_jobs.job RENAME TO gone');
    w.app.jobs.work();
    await expect.poll(() => w.logs.join()).toMatch(/42P01.*jobs not fetched/);
    await pool.query('ALTER TABLE public_jobs.gone RENAME TO job');
    await w.slack.waitFor(() => w.feed().length === 1, 60_000);
  });

  it('installs once when two start together, apart from other schemas', async () => {
    const w = await openFeed();
    await w.book('2 for Ana at 7pm tomorrow');
    const database = await openDatabase({ url: w.databaseUrl, schema: 'Other-Book' });
    onTestFinished(() => database.close());
    const [other] = await Promise.all([w.otherJobs(database), w.otherJobs(database)]);
    await other.runDue();
    expect(w.feed()).toEqual([]);
    await w.runJobs();
    expect(w.feed()).toHaveLength(1);
  });

  it('gets no card or mail from an import, whose bookings are still briefed and nudged', async () => {
    const smtp = await startSmtp();
    const w = await openFeed({ config: smtp.config });
    const blanks =
      'phone code notes occasion area stayMinutes cancelledBy cancelReason allergies guestNotes';
    const row = {
      ...Object.fromEntries(blanks.split(' ').map((field) => [field, null])),
      row: 2,
      name: 'Ana',
      email: 'ana@example.com',
      size: 2,
      day: '2026-12-20',
      minute: 1140,
      status: 'confirmed',
      source: 'import',
      tables: [],
      tags: [],
      pinned: false,
    };
    await importBookings(w.app.deps, { restaurantId: await restaurantOf(w), by: 'import' }, [
      row as never,
    ]);
    for (const wall of ['18T15:00', '19T19:30', '20T16:00', '20T19:15']) {
      await w.runAt(`2026-12-${wall}`);
    }
    expect(w.feed().map(({ text }) => text)).toEqual([
      expect.stringContaining('Briefing'),
      expect.stringContaining('late'),
    ]);
    expect(smtp.attempts).toBe(0);
  });
});

it('prunes request keys, rate limits and notices, and keeps who set the feed', async () => {
  const w = await openFeed();
  await w.book('2 for Ana at 5pm today');
  await w.prisma.rateLimit.create({ data: { key: 'k', hits: 1, resetAt: new Date(w.clock()) } });
  await w.runAt('2026-12-18T17:20');
  expect(await w.prisma.rateLimit.count()).toBe(0);
  expect(await w.prisma.notice.count()).toBe(3);
  await w.runAfter(6 * DAY);
  expect(await w.prisma.requestKey.count()).toBeGreaterThan(0);
  await w.runAfter(DAY);
  expect(await w.prisma.requestKey.count()).toBe(0);
  await w.runAfter(30 * DAY);
  expect(await w.prisma.notice.findMany()).toMatchObject([
    { key: `feed-set:${w.manager.user.id}` },
  ]);
  expect(await w.queued()).toEqual([]);
});
