import { expect, it } from 'vitest';
import { instant } from '../support/workspace.js';
import { DINNER, FEED, MINUTE, openFeed } from './open-feed.js';

it('looks at a restaurant only when it has changed, or something in it falls due', async () => {
  const w = await openFeed({ setUp: [DINNER] });
  const planned = async () =>
    (await w.database.pool.query('SELECT due_at FROM sweeps')).rows.map(({ due_at }) => +due_at);
  await w.runJobs();
  expect(await planned()).toEqual([]);

  await w.book('2 for Ana at 7pm on Jan 15');
  await w.runJobs();
  expect(await planned()).toEqual([instant('2027-01-14T17:00')]);
  await w.runAt('2027-01-14T17:00');
  expect(await planned()).toEqual([]);

  await w.manager.command(FEED);
  await w.runJobs();
  expect(await planned()).toEqual([instant('2027-01-15T16:00')]);
  await w.runAt('2027-01-15T16:00');
  expect(w.feed('Briefing')).toHaveLength(1);
  await w.runAfter(60 * MINUTE);
  expect(await planned()).toEqual([instant('2027-01-15T19:15')]);
  await w.runAt('2027-01-15T19:15');
  expect(w.feed('⏰')).toHaveLength(1);
  await w.runAfter(60 * MINUTE);
  expect(await planned()).toEqual([]);
});

it("goes on past a restaurant whose set-up can't be read, and comes back to it", async () => {
  const w = await openFeed();
  await w.book('2 for Ana at 7pm today');
  await w.runJobs();
  const { settings } = await w.prisma.restaurant.findFirstOrThrow();
  await w.prisma.restaurant.updateMany({ data: { settings: { timezone: 7 } } });
  await w.runAt('2026-12-18T16:00');
  expect(w.logs.join()).toContain('restaurant not swept');
  expect(await w.prisma.sweep.findMany()).toMatchObject([{ dueAt: new Date(w.clock() + MINUTE) }]);
  await w.prisma.restaurant.updateMany({ data: { settings } });
  await w.runAfter(MINUTE);
  expect(w.feed('Briefing')).toHaveLength(1);
});
