import { inTheWay, isHeld, sit, stand, type Sitter, type Spot } from './assignment.js';
import type { Claim, Pool } from './pool-tables.js';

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
