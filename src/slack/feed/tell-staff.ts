import { findCardLocation } from '../../booking/notices/feed-cards.js';
import { hasNotice, recordNotice } from '../../booking/notices/notices.js';
import type { ReadContext } from '../../booking/read-context.js';
import { recordSent, type JobContext } from '../../jobs/job-context.js';
import type { Reply } from '../views/reply.js';
import type { Messenger } from './messenger.js';
import { isPerson, postToFeed, sendDm } from './post-to-feed.js';

interface StaffNotice {
  key: string;
  reply: Reply;
  /** Without a feed, the first of these who can be reached gets a DM. */
  people: string[];
  /** The booking in whose card's thread it belongs. */
  threadOf?: string | null;
}

/** Tells the feed, or else one person, unless it has been said. The caller holds a lock for the key. */
export async function tellStaff(
  jobContext: JobContext,
  messenger: Messenger,
  ctx: ReadContext,
  { key, reply, threadOf, ...notice }: StaffNotice,
): Promise<void> {
  if (await hasNotice(ctx, key)) return;
  const record = () => recordNotice(ctx, key);
  const people = notice.people.filter(isPerson);
  const { feedChannelId: channelId } = ctx.restaurant;
  if (channelId) {
    const card = threadOf ? await findCardLocation(ctx, threadOf) : null;
    const threadTs = card?.channelId === channelId ? card.ts : undefined;
    const post = { channelId, threadTs, reply, record, fallback: people[0] };
    return postToFeed(jobContext, messenger, ctx, post);
  }
  for (const person of people) {
    if (await sendDm(messenger, ctx, person, reply)) return recordSent(record);
  }
}
