import type { BookEvent, Changes } from '../booking/deps.js';
import { letterFor } from '../booking/notices/letters.js';
import { isCounted, type Booking } from '../domain/booking.js';
import { MAIL, TEXTS, type GuestChannel } from '../domain/guest-channel.js';
import { isDeliberate } from '../domain/history.js';
import { homeRedrawing } from './home-redrawing.js';
import type { Job, ScheduledJob } from './job.js';
import { planGuestJobs } from './plan-guest-jobs.js';
import { planTextJobs } from './texts/plan-text-jobs.js';

/** Longer than every way of answering a request takes to succeed or fail. */
const RECEIPT_AFTER_MS = 30_000;

type Change = Extract<BookEvent, { type: 'booking-changed' }>;

/**
 * The jobs that one unit of work calls for. What falls due by the clock alone is not planned here,
 * but found by `sweep`, so an import needs no jobs at all.
 */
export function planJobs(
  committed: Changes,
  sends: { mail: boolean; texts: boolean },
): ScheduledJob[] {
  const changes = committed.events.flatMap((event) =>
    event.type === 'booking-changed' && event.action !== 'imported' ? [event] : [],
  );
  const jobs = [
    ...feedJobs(committed, changes),
    ...waitlistJobs(committed, changes),
    ...(sends.mail ? mailJobs(committed, changes) : []),
    ...(sends.texts ? textLetterJobs(committed, changes) : []),
  ];
  return [
    ...jobs.map((job) => ({ job, due: committed.now })),
    ...receipts(committed, changes),
    ...planGuestJobs(committed),
    ...planTextJobs(committed),
    ...homeJobs(committed),
  ];
}

function homeJobs({ restaurant: { id, homeViewedUntil }, now }: Changes): ScheduledJob[] {
  return homeViewedUntil && now < homeViewedUntil ? [homeRedrawing(id, now)] : [];
}

function* feedJobs({ restaurant, actor, events }: Changes, changes: Change[]): Iterable<Job> {
  const { id: restaurantId, feedChannelId: channelId } = restaurant;
  const bookingIds: string[] = [];
  const guestIds: string[] = [];
  for (const change of changes) {
    const bookingId = change.after.id;
    if (!isDeliberate(change)) bookingIds.push(bookingId);
    else if (channelId) yield { kind: 'card', restaurantId, bookingId };
  }
  for (const event of events) {
    if (event.type === 'guest-changed') guestIds.push(event.guestId);
    if (event.type === 'inventory-changed' && channelId) {
      yield { kind: 'inventory-change', restaurantId, changeId: event.changeId };
    }
    if (event.type === 'booking-deleted') {
      yield { kind: 'card', restaurantId, bookingId: event.booking.id };
    }
    if (event.type === 'setup-changed' && channelId && event.before.feedChannelId !== channelId) {
      yield { kind: 'feed-set', restaurantId, channelId, by: actor.by };
    }
  }
  // Also with the feed off: an erased name must leave the cards that were posted while it was on.
  if (bookingIds.length + guestIds.length > 0) {
    yield { kind: 'redraw', restaurantId, bookingIds, guestIds };
  }
}

function waitlistJobs({ restaurant, events }: Changes, changes: Change[]): Job[] {
  const offers = { kind: 'offers', restaurantId: restaurant.id } as const;
  if (events.some(({ type }) => type === 'setup-changed')) return [offers];
  const days = new Set([
    ...changes.flatMap(({ before, after }) => (before && mayFree(before, after) ? before.day : [])),
    ...events.flatMap((event) => (event.type === 'booking-deleted' ? event.booking.day : [])),
    ...events.flatMap((event) => (event.type === 'waitlisted' ? event.day : [])),
  ]);
  return [...days].map((day) => ({ ...offers, day }));
}

function mayFree(before: Booking, after: Booking): boolean {
  const room = (b: Booking) =>
    [b.status, b.size, b.startsAt, b.endsAt, b.pinned, b.tableIds].join();
  return isCounted(before) && room(before) !== room(after);
}

function* mailJobs({ restaurant, events }: Changes, changes: Change[]): Iterable<Job> {
  const restaurantId = restaurant.id;
  for (const { after } of changes.filter((change) => mayNeedLetter(MAIL, change))) {
    yield { kind: 'letter', restaurantId, bookingId: after.id, version: after.version };
  }
  for (const event of events) {
    if (event.type !== 'resend-asked') continue;
    yield { kind: 'resend', restaurantId, bookingId: event.bookingId };
  }
}

function* textLetterJobs({ restaurant, events, now }: Changes, changes: Change[]): Iterable<Job> {
  const restaurantId = restaurant.id;
  for (const change of changes) {
    const { before, after } = change;
    if (!TEXTS.reaches(restaurant, after)) continue;
    if (before?.textConsentBy !== null && !mayNeedLetter(TEXTS, change)) continue;
    yield { kind: 'text-letter', restaurantId, bookingId: after.id, version: after.version };
  }
  for (const event of events) {
    if (event.type !== 'resend-asked' || !restaurant.settings.texts) continue;
    yield { kind: 'text-resend', restaurantId, bookingId: event.bookingId, askedAt: now };
  }
}

function mayNeedLetter(channel: GuestChannel, change: Change): boolean {
  if (!isDeliberate(change) || !change.after[channel.contact]) return false;
  return change.action === 'change-declined' || !!letterFor(channel, change.before, change.after);
}

function receipts({ restaurant, actor, now }: Changes, changes: Change[]): ScheduledJob[] {
  const bookingId = changes.find(({ before }) => !before)?.after.id;
  if (!bookingId || !actor.receiptId) return [];
  const job: Job = { kind: 'receipt', restaurantId: restaurant.id, bookingId, to: actor.by };
  return [{ job, id: actor.receiptId, due: now + RECEIPT_AFTER_MS }];
}
