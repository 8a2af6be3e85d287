import type { Party, Table } from '../../../src/domain/tables/types.js';
import { requestStream, seeded } from './rooms.js';
import { runStream, type Planner } from './run-stream.js';

const MINUTE = 60_000;
const OVERSTAYING_SHARE = 0.3;
const LONGEST_OVERSTAY_MINUTES = 30;

/** Minutes beyond its stay, by party. They follow from the seed alone, whatever the planner does. */
function drawOverstays(seed: number, parties: number): Map<string, number> {
  const random = seeded(~seed);
  const draw = () =>
    random() < OVERSTAYING_SHARE ? Math.ceil(random() * LONGEST_OVERSTAY_MINUTES) : 0;
  return new Map(Array.from({ length: parties }, (_, index) => [`P${index}`, draw()]));
}

/**
 * Plays the evening as planned: each party comes on time, waits until its own tables are free, and
 * then has its whole stay. Returns those that waited.
 */
export function playEvening(parties: readonly Party[], overstays: Map<string, number>) {
  const freeAt = new Map<string, number>();
  return parties
    .toSorted((a, b) => a.start - b.start)
    .flatMap(({ id, size, start, end, tableIds }) => {
      const wait = Math.max(0, ...tableIds.map((table) => (freeAt.get(table) ?? 0) - start));
      for (const table of tableIds)
        freeAt.set(table, end + wait + (overstays.get(id) ?? 0) * MINUTE);
      return wait > 0 ? [{ size, minutes: wait / MINUTE }] : [];
    });
}

export function measureOverstays(
  planner: Planner,
  tables: Table[],
  requests: number,
  evenings: number,
) {
  const totals = { covers: 0, 'guests kept waiting': 0, 'guest-minutes': 0, 'parties moved': 0 };
  for (let evening = 0; evening < evenings; evening++) {
    const seed = requests * 1000 + evening;
    const { room, covers, decisions } = runStream(tables, requestStream(seed, requests), planner);
    totals.covers += covers;
    for (const { placement } of decisions) totals['parties moved'] += placement.moves?.length ?? 0;
    for (const { size, minutes } of playEvening(room.parties, drawOverstays(seed, requests))) {
      totals['guests kept waiting'] += size;
      totals['guest-minutes'] += size * minutes;
    }
  }
  return { tables: tables.length, requests: `${evenings} x ${requests}`, ...totals };
}
