import { suits } from './choose-tables.js';
import { inTheWay, isHeld, type Layout, type Sitter, type Spot } from './lay-out.js';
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
  /** In order of arrival. */
  readonly claims: readonly Claim[];
  /** False if some party may stay where the rules would not put it, which pools can't express. */
  readonly isExact: boolean;
}

/** A party in an old conflict can't be counted, so here it stays where it is. */
function isStuck(sitter: Sitter): boolean {
  const seat = sitter.seat ?? [];
  return seat.some((spot) => isHeld(spot, sitter)) || inTheWay(sitter, [...seat]).length > 0;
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

/**
 * Forgets which of several alike tables a party has. Stays are intervals, so claims that never
 * exceed a pool can be dealt out to its tables again, and a search has far fewer states to visit.
 * Time shrinks to the moments at which a stay or a hold starts: only then can a pool run out.
 */
export function poolTables({ spots, sitters }: Layout, newcomer: Sitter): Pooling {
  const stuck = new Set(sitters.filter(isStuck));
  const movable = serviceOf(
    sitters.filter((sitter) => sitter === newcomer || (sitter.seat && !stuck.has(sitter))),
    newcomer,
  );
  const ends = movable.map(({ end }) => end);
  const [firstEnd, lastEnd] = [Math.min(...ends), Math.max(...ends)];
  const holdsOf = (spot: Spot): Span[] =>
    [...spot.holds, ...spot.sitters.filter((sitter) => stuck.has(sitter))].filter(
      ({ start }) => start < lastEnd,
    );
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
    stuck.size === 0 &&
    movable.every(({ home, seat, party }) => !home || (seat === home && suits(home, party)));
  return { pools: [...poolsByKind.values()], claims, isExact };
}
