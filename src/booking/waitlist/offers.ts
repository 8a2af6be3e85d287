import { clientOf } from '../../db/client.js';
import type { LocalDate } from '../../domain/calendar.js';
import { partiesThatFit, type WaitlistEntry } from '../../domain/waitlist.js';
import type { Deps } from '../deps.js';
import type { ReadContext } from '../read-context.js';
import { loadDayState } from '../store/load-bookings.js';
import { listWaiting } from './load-entries.js';

/** The waiting parties of a service day that could all come in now, oldest first. */
export async function findOffers(ctx: ReadContext, day: LocalDate): Promise<WaitlistEntry[]> {
  return offersAmong(ctx, await listWaiting(ctx, day, day));
}

/** The same, among entries that are already loaded, of any days. */
export async function offersAmong(ctx: ReadContext, waiting: readonly WaitlistEntry[]) {
  const offers: WaitlistEntry[] = [];
  for (const day of new Set(waiting.map((entry) => entry.day))) {
    const ofDay = waiting.filter((entry) => entry.day === day);
    offers.push(...partiesThatFit(await loadDayState(ctx, day), ofDay));
  }
  return offers;
}

/**
 * Records that the channel knows of these entries, and forgets it of the day's others, so that they
 * are announced again when room returns. No decision rests on the mark, so it takes no lock.
 */
export async function markOffered(
  { store, clock }: Deps,
  restaurantId: string,
  day: LocalDate,
  entryIds: readonly string[],
): Promise<void> {
  const { waitlistEntry } = clientOf(store);
  const ofDay = { restaurantId, day: new Date(day) };
  await waitlistEntry.updateMany({
    where: { ...ofDay, id: { in: [...entryIds] }, offeredAt: null },
    data: { offeredAt: new Date(clock()) },
  });
  await waitlistEntry.updateMany({
    where: { ...ofDay, id: { notIn: [...entryIds] }, offeredAt: { not: null } },
    data: { offeredAt: null },
  });
}
