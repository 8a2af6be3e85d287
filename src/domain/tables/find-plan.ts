import { adopt, layOut, overlap, planOf, sit, withNewcomer } from './assignment.js';
import type { Layout, Sitter } from './assignment.js';
import { searchPlans } from './backtrack.js';
import { freeSeat, isFree, meetsWish, suits } from './choose-tables.js';
import { bumpParties } from './ejection-chain.js';
import { proveFull } from './prove-full.js';
import { repackRoom, type Appraisals } from './repack-room.js';
import { loadedDice, type Outcome } from './search-budget.js';
import type { Party, Room } from './types.js';

// Small, because a day's availability may spend both on each of its start times.
const BUMP_STEPS = 2_000;
const PROOF_STEPS = 2_000;

/** Finds any plan with one more party seated. Without one, the layout stays as it was. */
export function seatNewcomer(
  layout: Layout,
  newcomer: Sitter,
  appraisals: Appraisals = new Map(),
): Outcome {
  const seat = freeSeat(layout.spots, newcomer);
  if (seat) {
    sit(newcomer, seat);
    return 'seated';
  }
  if (proveFull(layout, newcomer)) return 'impossible';

  const before = planOf(layout);
  adopt(layout, before);
  if (bumpParties(layout, [newcomer], { steps: BUMP_STEPS }, loadedDice())) return 'seated';

  adopt(layout, before);
  const outcome = repackRoom(layout, newcomer, appraisals);
  if (outcome !== 'gave-up') return outcome;

  const newcomers = [newcomer, ...layout.sitters.filter((sitter) => sitter.seat && !sitter.home)];
  const budget = { steps: PROOF_STEPS };
  const unlimited = { moves: Infinity, lostWishes: Infinity };
  if (searchPlans(layout, newcomers, unlimited, budget)) return 'seated';
  adopt(layout, before);
  return budget.steps > 0 ? 'impossible' : 'gave-up';
}

export type Finding = { found: true; layout: Layout } | { found: false; exhaustive: boolean };

const findingOf = (outcome: Outcome, layout: Layout): Finding =>
  outcome === 'seated'
    ? { found: true, layout }
    : { found: false, exhaustive: outcome === 'impossible' };

/** An edited party stays where it is, unless its wished area is elsewhere and has room. */
function keepsTables({ spots }: Layout, sitter: Sitter): boolean {
  const { party } = sitter;
  const seat = spots.filter(({ table }) => party.tableIds.includes(table.id));
  if (!suits(seat, party) || !seat.every((spot) => isFree(spot, sitter))) return false;
  if (!meetsWish(seat, party) && meetsWish(freeSeat(spots, sitter) ?? seat, party)) return false;
  sit(sitter, seat);
  return true;
}

function clearNamedTables(room: Room, party: Party): Finding {
  const named = new Set(party.tableIds);
  const isInTheWay = (other: Party) =>
    overlap(other, party) && other.tableIds.some((id) => named.has(id));
  if (
    room.tables.filter(({ id }) => named.has(id)).length < named.size ||
    room.blocks.some((block) => named.has(block.tableId) && overlap(block, party)) ||
    room.parties.some((other) => other.fixed && isInTheWay(other))
  ) {
    return { found: false, exhaustive: true };
  }
  const layout = layOut({ ...room, parties: [...room.parties, party] }, isInTheWay);
  for (const sitter of layout.sitters.filter(({ home }) => !home)) {
    const outcome = seatNewcomer(layout, sitter);
    if (outcome !== 'seated') return findingOf(outcome, layout);
  }
  return { found: true, layout };
}

/**
 * Prepares a room for questions: can this party be seated, and how? Booking and availability both
 * ask here, which is why they agree. A finding's layout holds until the next question.
 */
export function planFinder(given: Room): (party: Party) => Finding {
  const tableIds = new Set(given.tables.map(({ id }) => id));
  const parties = given.parties.filter((other) => other.tableIds.some((id) => tableIds.has(id)));
  const room = { ...given, parties };
  const appraisals: Appraisals = new Map();
  let prepared: Layout | undefined;
  return (party) => {
    if (party.fixed && party.tableIds.length > 0) return clearNamedTables(room, party);
    prepared ??= layOut(room, () => false);
    const [layout, newcomer] = withNewcomer(prepared, party);
    if (keepsTables(layout, newcomer)) return { found: true, layout };
    return findingOf(seatNewcomer(layout, newcomer, appraisals), layout);
  };
}
