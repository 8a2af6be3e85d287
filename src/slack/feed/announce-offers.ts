import type { ReadContext } from '../../booking/read-context.js';
import { listWaiting } from '../../booking/waitlist/load-entries.js';
import { markOffered, offersAmong } from '../../booking/waitlist/offers.js';
import { lapseEntries } from '../../booking/waitlist/settle-entry.js';
import { addDays, type LocalDate } from '../../domain/calendar.js';
import type { WaitlistEntry } from '../../domain/waitlist.js';
import { recordSent, withJobLock, type JobContext } from '../../jobs/job-context.js';
import type { JobOf } from '../../jobs/job.js';
import type { Messenger } from './messenger.js';
import { isPerson, postToFeed, sendDm } from './post-to-feed.js';
import { roomMade } from './views/room-made.js';

/** Says which waiting parties fit now, leaving out those whose offer still stands. */
export function announceOffers(jobContext: JobContext, messenger: Messenger, job: JobOf<'offers'>) {
  const { restaurantId, day } = job;
  return withJobLock(jobContext, restaurantId, `offers:${restaurantId}`, async (ctx) => {
    if (!day) await lapseEntries(jobContext.deps, restaurantId);
    const waiting = await listWaiting(ctx, day ?? addDays(ctx.voice.today, -1), day);
    for (const each of new Set(waiting.map((entry) => entry.day))) {
      const ofDay = waiting.filter((entry) => entry.day === each);
      await announceDay(jobContext, messenger, ctx, each, ofDay);
    }
  });
}

async function announceDay(
  jobContext: JobContext,
  messenger: Messenger,
  ctx: ReadContext,
  day: LocalDate,
  waiting: WaitlistEntry[],
): Promise<void> {
  const offers = await offersAmong(ctx, waiting);
  if (offers.length === 0 && waiting.every((entry) => entry.offeredAt === null)) return;
  const { id, feedChannelId: channelId } = ctx.restaurant;
  const told = offers.flatMap((entry) => (entry.offeredAt === null ? [] : entry.id));
  const fresh = offers.filter((entry) => entry.offeredAt === null);
  const mark = (entries: WaitlistEntry[]) => {
    told.push(...entries.map((entry) => entry.id));
    return markOffered(jobContext.deps, id, day, told);
  };
  await mark([]);
  if (fresh.length === 0) return;
  if (channelId) {
    const post = { channelId, reply: roomMade(ctx, fresh), fallback: fresh[0]?.createdBy };
    return postToFeed(jobContext, messenger, ctx, { ...post, record: () => mark(fresh) });
  }
  for (const taker of new Set(fresh.map((entry) => entry.createdBy).filter(isPerson))) {
    const theirs = fresh.filter((entry) => entry.createdBy === taker);
    await sendDm(messenger, ctx, taker, roomMade(ctx, theirs));
    await recordSent(() => mark(theirs));
  }
}
