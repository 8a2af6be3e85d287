import type { Deps } from '../booking/deps.js';
import { loadContext } from '../booking/read-context.js';
import { bookParty } from '../booking/reservations/book-party.js';
import { listDays } from '../booking/reservations/list-bookings.js';
import { setStatus } from '../booking/reservations/set-status.js';
import {
  createFirstRestaurant,
  deleteWorkspace,
} from '../booking/restaurants/create-restaurant.js';
import { forgetAllOptOuts } from '../booking/texts/opt-outs.js';
import type { Booking } from '../domain/booking.js';
import { addDays } from '../domain/calendar.js';
import type { PartyInput } from '../domain/party-input.js';
import { Refusal } from '../domain/refusal.js';
import { seatingAt } from '../domain/restaurant.js';
import { canonicalZone, wallTimeAt } from '../domain/zone.js';
import { addSamplePlans } from './sample-plans.js';

export const PRACTICE_WORKSPACE = 'TPRACTICE';

const at = (hour: number, minute = 0) => hour * 60 + minute;
const PLACES = [
  { maxSize: 2, maxParties: 2 },
  { maxSize: 4, maxParties: 2 },
  { maxSize: 8, maxParties: 1 },
];
const SERVICES = [
  { start: at(11, 30), end: at(14, 30) },
  { start: at(17), end: at(22, 30) },
];
const TABLES = [
  { count: 4, seats: 2, area: 'window', group: null },
  { count: 6, seats: 4, area: 'indoor', group: 'main' },
  { count: 4, seats: 4, area: 'patio', group: 'patio' },
  { count: 2, seats: 8, area: 'indoor', group: null },
];

/** 7:30 is full for more than two, so there is a full slot to practise on. */
const EVENING: Omit<PartyInput, 'day'>[] = [
  { name: 'Ida Berg', size: 2, minute: at(17, 30) },
  { name: 'Okafor', size: 4, minute: at(18), notes: 'High chair' },
  { name: 'Mei Tanaka', size: 2, minute: at(18, 30), area: 'window', phone: '+12025550112' },
  { name: 'Rossi', size: 6, minute: at(19), occasion: 'Birthday' },
  { name: 'José Núñez', size: 3, minute: at(19), allergies: 'Shellfish', phone: '+12025550178' },
  { name: 'Haddad', size: 7, minute: at(19, 30) },
  { name: 'Priya Nair', size: 4, minute: at(19, 30) },
  { name: 'Kowalski', size: 4, minute: at(19, 30), area: 'patio' },
  { name: 'Tom Reed', size: 2, minute: at(20), occasion: 'Anniversary' },
  { name: 'Lindqvist', size: 4, minute: at(20, 30), allergies: 'Nuts' },
  { name: 'Sam Cole', size: 2, minute: at(21, 15) },
];

/** The practice restaurant's id. It is created on first use: open daily, in this machine's zone. */
export async function ensureSampleRestaurant(deps: Deps): Promise<string> {
  const { restaurant, created } = await createFirstRestaurant(
    deps,
    {
      workspaceId: PRACTICE_WORKSPACE,
      name: 'Sample Bistro',
      settings: {
        timezone: canonicalZone(Intl.DateTimeFormat().resolvedOptions().timeZone ?? '') ?? 'UTC',
      },
    },
    {
      ranges: SERVICES.flatMap((hours) =>
        PLACES.map((places) => ({ every: 15, ...hours, ...places })),
      ),
      tables: TABLES.flatMap(({ count, ...table }) =>
        Array.from({ length: count }, () => table),
      ).map((table, index) => ({ name: `T${index + 1}`, ...table })),
    },
  );
  if (created) await addSamplePlans(deps, restaurant);
  return restaurant.id;
}

/** Books sample guests for today and tomorrow, on whichever of those days is still empty. */
export async function fillEvenings(deps: Deps, restaurantId: string): Promise<void> {
  const ctx = await loadContext(deps, restaurantId);
  const today = seatingAt(ctx.restaurant, ctx.now).day;
  // In the small hours the service day is still last night's, and "tomorrow" is two days on from it.
  const { date } = wallTimeAt(ctx.now, ctx.restaurant.settings.timezone);
  for (const day of new Set([today, date, addDays(date, 1)])) {
    if ((await listDays(ctx, day)).length > 0) continue;
    // Booked as of the day before, so that an evening under way has its earlier parties too.
    const earlier = { ...deps, clock: () => ctx.now - 24 * 60 * 60_000 };
    for (const party of EVENING) {
      const sample = { ...party, day, name: `${party.name} (sample)` };
      await bookParty(earlier, { restaurantId, by: 'system' }, sample, { source: 'slack' })
        .then(({ booking }) => playUpToNow(deps, restaurantId, booking))
        .catch((error: unknown) => {
          // Whoever practises may have changed the inventory.
          if (!(error instanceof Refusal)) throw error;
        });
    }
  }
}

async function playUpToNow(deps: Deps, restaurantId: string, { id, startsAt, endsAt }: Booking) {
  for (const [step, when] of [
    ['seat', startsAt],
    ['finish', endsAt],
  ] as const) {
    if (when > deps.clock()) return;
    await setStatus({ ...deps, clock: () => when }, { restaurantId, by: 'system' }, { id }, step);
  }
}

export async function resetSampleRestaurant(deps: Deps): Promise<void> {
  await deleteWorkspace(deps, PRACTICE_WORKSPACE);
  await forgetAllOptOuts(deps.store);
  await fillEvenings(deps, await ensureSampleRestaurant(deps));
}
