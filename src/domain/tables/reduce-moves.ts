import { adopt, inTheWay, planOf, sendHome, sit, stand } from './assignment.js';
import type { Layout, Plan, Sitter } from './assignment.js';
import { losesWish, searchPlans, type Limits } from './backtrack.js';
import { freeSeat } from './choose-tables.js';
import { bump, bumpParties } from './ejection-chain.js';
import { loadedDice, pick, type Budget } from './search-budget.js';

const EXACT_STEPS = 20_000;
const SHAKE_STEPS = 60_000;
const STEPS_PER_SHAKE = 1_500;
const WISH_STEPS = 5_000;
/** The share of shakes that start again from everyone at their own tables. */
const FRESH_STARTS = 0.2;
/** Turns credited to the party that was put back, so that it is not the first to be bumped. */
const STAYING_POWER = 3;

interface Best extends Limits {
  plan: Plan;
}

const movedIn = ({ sitters }: Layout) => sitters.filter(({ seat, home }) => home && seat !== home);

function bestOf(layout: Layout): Best {
  const lost = layout.sitters.filter((sitter) => sitter.seat && losesWish(sitter, sitter.seat));
  return { plan: planOf(layout), moves: movedIn(layout).length, lostWishes: lost.length };
}

/** Sends back whoever can go back, and returns those who can't. */
function sendBack(layout: Layout): Sitter[] {
  const moved = movedIn(layout);
  const away = moved.filter((sitter) => {
    if (!sitter.home || inTheWay(sitter, sitter.home).length > 0) return true;
    stand(sitter);
    sit(sitter, sitter.home);
    return false;
  });
  return away.length < moved.length ? sendBack(layout) : away;
}

/** A search takes any table that works. Those who move anyway get the best one that is free. */
function tidy(layout: Layout): void {
  for (const sitter of layout.sitters.filter(({ seat, home }) => seat !== home)) {
    const seat = freeSeat(layout.spots, sitter);
    if (!seat) continue;
    stand(sitter);
    sit(sitter, seat);
  }
  sendBack(layout);
}

/** Puts one moved party back by force and mends the plan, again and again, keeping what is no worse. */
function shake(layout: Layout, newcomers: readonly Sitter[], fewest: number): void {
  const dice = loadedDice();
  let moved = sendBack(layout);
  let plan = planOf(layout);
  for (let steps = SHAKE_STEPS; steps > 0 && moved.length > fewest;) {
    const budget = { steps: STEPS_PER_SHAKE };
    const sitter = pick(moved, dice);
    let standing = newcomers;
    if (sitter?.home && dice() > FRESH_STARTS) {
      stand(sitter);
      standing = bump(sitter, sitter.home);
      sitter.turns = STAYING_POWER;
    } else sendHome(layout);
    const now = bumpParties(layout, standing, budget, dice) && sendBack(layout);
    if (now && now.length <= moved.length) [moved, plan] = [now, planOf(layout)];
    adopt(layout, plan);
    steps -= STEPS_PER_SHAKE - budget.steps + layout.sitters.length / 4;
  }
}

/** Turns a plan into one that seats the same parties with fewer moves, then fewer lost wishes. */
export function reduceMoves(layout: Layout): void {
  if (movedIn(layout).length === 0) return;
  const newcomers = layout.sitters.filter(({ seat, home }) => seat && !home);
  sendBack(layout);
  let best = bestOf(layout);
  const improve = (limits: Limits, budget: Budget) => {
    if (!searchPlans(layout, newcomers, limits, budget)) return false;
    tidy(layout);
    best = bestOf(layout);
    return true;
  };
  const budget = { steps: EXACT_STEPS };
  // No plan has fewer moves than this.
  let fewest = 0;
  while (fewest < best.moves && !improve({ moves: fewest, lostWishes: Infinity }, budget)) {
    if (budget.steps <= 0) break;
    fewest++;
  }
  adopt(layout, best.plan);
  shake(layout, newcomers, fewest);
  tidy(layout);
  best = bestOf(layout);

  const forWishes = { steps: WISH_STEPS };
  while (best.lostWishes > 0 && improve({ ...best, lostWishes: best.lostWishes - 1 }, forWishes));
  adopt(layout, best.plan);
}
