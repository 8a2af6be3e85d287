import { freeSeat } from './choose-tables.js';
import { adopt, inTheWay, planOf, sit, stand, type Layout } from './lay-out.js';
import { losesWish, searchPlans, type Limits } from './search-plans.js';

const EXACT_STEPS = 100_000;

const movedIn = ({ sitters }: Layout) => sitters.filter(({ seat, home }) => seat !== home);

function costOf(layout: Layout): Limits {
  const moved = movedIn(layout);
  return {
    moves: moved.filter(({ home }) => home).length,
    lostWishes: moved.filter((sitter) => sitter.seat && losesWish(sitter, sitter.seat)).length,
  };
}

/** Sends back whoever can go back, and gives the other moved parties the best free table. */
function tidy(layout: Layout): void {
  for (let before = Infinity, moved = movedIn(layout); moved.length < before;) {
    for (const sitter of moved) {
      const { home } = sitter;
      const seat =
        home && inTheWay(sitter, home).length === 0 ? home : freeSeat(layout.spots, sitter);
      if (!seat) continue;
      stand(sitter);
      sit(sitter, seat);
    }
    before = moved.length;
    moved = movedIn(layout);
  }
}

/** Turns a plan into one that seats the same parties with fewer moves, then fewer lost wishes. */
export function reduceMoves(layout: Layout): void {
  if (costOf(layout).moves === 0) return;
  tidy(layout);
  const newcomers = movedIn(layout).filter(({ home }) => !home);
  let best = { plan: planOf(layout), ...costOf(layout) };
  const budget = { steps: EXACT_STEPS };
  const improve = (limits: Limits) => {
    if (!searchPlans(layout, newcomers, limits, budget)) return false;
    tidy(layout);
    best = { plan: planOf(layout), ...costOf(layout) };
    return true;
  };
  for (let moves = 0; moves < best.moves; moves++) improve({ moves, lostWishes: Infinity });
  while (best.lostWishes > 0 && improve({ ...best, lostWishes: best.lostWishes - 1 }));
  adopt(layout, best.plan);
}
