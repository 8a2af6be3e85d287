import type { Party, Table } from '../../../src/domain/tables/types.js';

const MINUTE = 60_000;
const MIDNIGHT = Date.UTC(2030, 0, 5);

export function seeded(seed: number): () => number {
  let state = seed;
  return () => {
    state = (state + 0x6d2b79f5) | 0;
    let mixed = Math.imul(state ^ (state >>> 15), state | 1);
    mixed ^= mixed + Math.imul(mixed ^ (mixed >>> 7), mixed | 61);
    return ((mixed ^ (mixed >>> 14)) >>> 0) / 2 ** 32;
  };
}

type Run = [count: number, seats: number, area: string, rest?: Partial<Table>];

function tablesOf(runs: Run[]): Table[] {
  return runs
    .flatMap(([count, seats, area, rest]) =>
      Array.from({ length: count }, () => ({ seats, area, ...rest })),
    )
    .map((table, index) => ({
      id: `T${index + 1}`,
      name: `T${index + 1}`,
      minParty: 1,
      group: null,
      walkInOnly: false,
      ...table,
    }));
}

export const SMALL_ROOM = tablesOf([
  [2, 2, 'window'],
  [4, 2, 'indoor', { group: 'banquette' }],
  [3, 4, 'indoor'],
  [2, 6, 'indoor', { minParty: 3 }],
  [1, 2, 'patio', { group: 'patio' }],
  [3, 4, 'patio', { group: 'patio' }],
]);

export const LARGE_ROOM = tablesOf([
  [8, 2, 'window'],
  [6, 2, 'indoor', { group: 'north' }],
  [6, 2, 'indoor', { group: 'south' }],
  [12, 4, 'indoor'],
  [6, 4, 'indoor', { group: 'centre' }],
  [6, 6, 'indoor', { minParty: 3 }],
  [2, 8, 'indoor', { minParty: 5 }],
  [2, 2, 'indoor', { walkInOnly: true }],
  [6, 2, 'patio', { group: 'patio' }],
  [6, 4, 'patio', { group: 'patio' }],
]);

/** Percent of parties by size. */
const SIZES = { 1: 4, 2: 42, 3: 12, 4: 21, 5: 6, 6: 7, 7: 2, 8: 3, 10: 2, 12: 1 };
const SIZE_DRAW = Object.entries(SIZES).flatMap(([size, share]) => Array(share).fill(+size));

export function spanAt(minute: number, minutes: number) {
  return { start: MIDNIGHT + minute * MINUTE, end: MIDNIGHT + (minute + minutes) * MINUTE };
}

export const usualStay = (size: number) => (size < 6 ? 60 : 120);

export type Request = { party: Party; pinned: boolean } | { cancel: number };

/**
 * Requests in the order they come in, for `opens` to 22:00 and most for the middle of that time.
 * A pinned party stays at the tables it first gets. `cancel` is a fraction that picks a request.
 */
export function requestStream(seed: number, bookings: number, opens = 17): Request[] {
  const random = seeded(seed);
  const seatings = (22 - opens) * 4 + 1;
  return Array.from({ length: bookings }, (_, index): Request[] => {
    const size = SIZE_DRAW[Math.floor(random() * SIZE_DRAW.length)];
    const quarter = seatings * (random() < 0.5 ? random() : (random() + random()) / 2);
    const stay = usualStay(size) + (random() < 0.25 ? 30 : 0);
    const party: Party = {
      id: `P${index}`,
      size,
      ...spanAt(opens * 60 + Math.floor(quarter) * 15, stay),
      tableIds: [],
      fixed: false,
      areaWish: random() < 0.15 ? (random() < 0.5 ? 'patio' : 'window') : null,
      walkIn: false,
    };
    const request = { party, pinned: random() < 0.05 };
    return random() < 0.12 ? [request, { cancel: random() }] : [request];
  }).flat();
}
