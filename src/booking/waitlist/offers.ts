import type { LocalDate } from '../../domain/calendar.js';
import { partiesThatFit, type WaitlistEntry } from '../../domain/waitlist.js';
import { loadDayState, type ReadContext } from '../store/load-bookings.js';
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
