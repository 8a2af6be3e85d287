import { inTheWay, isHeld, overlap, sit, stand } from './assignment.js';
import type { Layout, Sitter, Spot } from './assignment.js';
import { suits } from './choose-tables.js';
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

const countOf = (pool: Pool, pools: readonly Pool[]) => pools.filter((one) => one === pool).length;
const isSame = (a: readonly Pool[], b: readonly Pool[]) =>
  a.length === b.length && a.every((pool) => countOf(pool, a) === countOf(pool, b));

/**
 * Turns claims on pools into tables. Dealing in order of arrival can't fail: a table that is free
 * when a party arrives is wanted only by later parties, who get their turn.
 */
export function dealTables(claims: readonly Claim[], won: ReadonlyMap<Claim, Pool[]>): void {
  const waiting = new Set<Sitter>(claims.map(({ sitter }) => sitter));
  for (const [claim, pools] of won) if (!isSame(claim.pools, pools)) stand(claim.sitter);
  for (const claim of claims) {
    const { sitter } = claim;
    waiting.delete(sitter);
    if (sitter.seat) continue;
    const seat: Spot[] = [];
    for (const { spots } of won.get(claim) ?? []) {
      const [best] = spots
        .filter((spot) => !seat.includes(spot) && !isHeld(spot, sitter))
        .map((spot) => ({ spot, bumped: inTheWay(sitter, [spot]) }))
        .filter(({ bumped }) => bumped.every((other) => waiting.has(other)))
        .toSorted((a, b) => a.bumped.length - b.bumped.length);
      if (!best) throw new Error('A pool of tables was claimed more often than it has tables.');
      for (const other of best.bumped) stand(other);
      seat.push(best.spot);
    }
    sit(sitter, seat);
  }
}
