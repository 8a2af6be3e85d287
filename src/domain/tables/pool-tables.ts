import { suits } from './choose-tables.js';
import { inTheWay, overlap, type Layout, type Sitter, type Spot } from './assignment.js';
import type { Span, Table } from './types.js';

/** Tables that no party can tell apart. */
export interface Pool {
  /** Any one of them. */
  readonly table: Table;
  readonly spots: Spot[];
  /** How many of them are open at each moment. */
  readonly open: Int32Array;
}

/** A party's stay as moments `first` up to but not including `last`, and its tables as pools. */
export interface Claim {
  readonly sitter: Sitter;
  readonly first: number;
  readonly last: number;
  readonly pools: readonly Pool[];
}

export interface Pooling {
  readonly pools: readonly Pool[];
  readonly moments: readonly number[];
  /** In order of arrival. */
  readonly claims: readonly Claim[];
  /** False if a party had to stay put, or has left tables that pools might not offer it again. */
  readonly isExact: boolean;
}

/** Pools can't express an old conflict or a table against the rules, so such a party stays put. */
function isStuck(sitter: Sitter): boolean {
  const seat = sitter.seat ?? [];
  return !suits(seat, sitter.party) || inTheWay(sitter, [...seat]).length > 0;
}

/** The parties that reach the newcomer through overlapping stays. No other has to move. */
function serviceOf(sitters: readonly Sitter[], newcomer: Sitter): Sitter[] {
  let service: Sitter[] = [];
  let end = -Infinity;
  for (const sitter of sitters) {
    if (sitter.start >= end) {
      if (service.includes(newcomer)) break;
      service = [];
    }
    service.push(sitter);
    end = Math.max(end, sitter.end);
  }
  return service;
}

/** Who may move to make room for the newcomer, in order of arrival and with the newcomer. */
export function movableFor({ sitters }: Layout, newcomer: Sitter): Sitter[] {
  return serviceOf(
    sitters.filter((sitter) => sitter === newcomer || (sitter.seat && !isStuck(sitter))),
    newcomer,
  );
}

/**
 * Forgets which of several alike tables a party has. Stays are intervals, so claims that never
 * exceed a pool can be dealt out to its tables again, and a search has far fewer states to visit.
 * Time shrinks to the moments at which a stay or a hold starts: only then can a pool run out.
 */
export function poolTables(spots: readonly Spot[], movable: readonly Sitter[]): Pooling {
  const members = new Set(movable);
  const firstStart = movable[0]?.start ?? 0;
  const ends = movable.map(({ end }) => end);
  const [firstEnd, lastEnd] = [Math.min(...ends), Math.max(...ends)];
  const isInService = (span: Span) => overlap(span, { start: firstStart, end: lastEnd });
  const stuckAt = (spot: Spot) =>
    spot.sitters.filter((one) => !members.has(one) && isInService(one));
  const holdsOf = (spot: Spot): Span[] => [...spot.holds.filter(isInService), ...stuckAt(spot)];
  // No stay fits before an early hold, such as a seated party's: it only makes a table open late,
  // and that table can still be pooled with the others.
  const isLate = ({ start }: Span) => start >= firstEnd;
  const starts = [...movable, ...spots.flatMap(holdsOf).filter(isLate)].map(({ start }) => start);
  const moments = [...new Set(starts)].toSorted((a, b) => a - b);

  const poolsByKind = new Map<string, Pool>();
  const poolOf = new Map<Spot, Pool>();
  for (const spot of spots) {
    const { table } = spot;
    const holds = holdsOf(spot);
    const late = holds.filter(isLate);
    const times = late.map(({ start, end }) => `${start}-${end}`).toSorted();
    const kind = JSON.stringify([
      table.seats,
      table.minParty,
      table.walkInOnly,
      table.group,
      times,
    ]);
    const pool = poolsByKind.get(kind) ?? {
      table,
      spots: [],
      open: new Int32Array(moments.length),
    };
    poolsByKind.set(kind, pool);
    poolOf.set(spot, pool);
    pool.spots.push(spot);
    moments.forEach((moment, index) => {
      const held = holds.some(
        (hold) => moment < hold.end && (!isLate(hold) || hold.start <= moment),
      );
      if (!held) pool.open[index] = (pool.open[index] ?? 0) + 1;
    });
  }
  const claims = movable.map((sitter) => ({
    sitter,
    first: moments.indexOf(sitter.start),
    last: moments.findLastIndex((moment) => moment < sitter.end) + 1,
    pools: (sitter.seat ?? []).map((spot) => poolOf.get(spot)).filter((pool) => pool !== undefined),
  }));
  const isExact =
    spots.every((spot) => stuckAt(spot).length === 0) &&
    movable.every(({ home, seat }) => !home || seat === home);
  return { pools: [...poolsByKind.values()], moments, claims, isExact };
}
