import type { LocalDate } from '../../domain/calendar.js';
import { partiesThatFit, type WaitlistEntry } from '../../domain/waitlist.js';
import { loadScene, type Desk } from '../store/load-bookings.js';
import { listWaiting } from './load-entries.js';

/** The waiting parties of a service day that could all come in now, oldest first. */
export async function findOffers(desk: Desk, day: LocalDate): Promise<WaitlistEntry[]> {
  return offersAmong(desk, await listWaiting(desk, day, day));
}

/** The same, among entries that are already loaded, of any days. */
export async function offersAmong(desk: Desk, waiting: readonly WaitlistEntry[]) {
  const offers: WaitlistEntry[] = [];
  for (const day of new Set(waiting.map((entry) => entry.day))) {
    const ofDay = waiting.filter((entry) => entry.day === day);
    offers.push(...partiesThatFit(await loadScene(desk, day), ofDay));
  }
  return offers;
}
