import { FAULTS, SLACK_FAULT_NAMES, upsetSlack } from './cause-faults.js';
import { randomFor } from './load/random.js';
import { tally, type Ledger } from './load/ledger.js';
import { operate } from './load/operate.js';
import type { Rig } from './rig/open-rig.js';
import { lookFor } from './rig/wait.js';

export interface Storm {
  seed: number;
  operations: number;
  /** Each round has one fault of a process, the database or the socket, and one of Slack's. */
  rounds: number;
  log?: (line: string) => void;
}

const AT_ONCE = 12;

/** Runs the operations with a fault a third of the way into each round, and counts the faults. */
export async function runStorm(rig: Rig, ledger: Ledger, storm: Storm) {
  const { seed, operations, rounds, log } = storm;
  const faults: Record<string, number> = {};
  const roundEnd = (round: number) => Math.round((operations * (round + 1)) / rounds);
  let begun = 0;
  let isOver = false;
  // A round's operations wait for the last round's fault, so every fault meets work in hand.
  let allowed = roundEnd(0);

  async function work() {
    while (begun < operations) {
      await lookFor(() => begun < allowed || begun >= operations, Infinity);
      if (begun >= allowed) continue;
      const index = begun++;
      await operate({ rig, ledger, index, random: randomFor(seed, `operation ${index}`) });
    }
  }

  async function cause() {
    for (let round = 0; round < rounds; round++) {
      if (isOver) return;
      const random = randomFor(seed, `round ${round}`);
      const mark = roundEnd(round - 2 / 3);
      await lookFor(() => begun >= mark, Infinity, 5);
      const slackFault = SLACK_FAULT_NAMES[round % SLACK_FAULT_NAMES.length];
      const names = Object.keys(FAULTS).filter((name) => rig.pooler || name !== 'PgBouncer killed');
      const next = names[round % names.length];
      const hasSocket = rig.bots[0].mode === 'socket';
      const fault = next === 'socket dropped' && !hasSocket ? 'process killed' : next;
      log?.(`${begun} operations, ${rig.bots[0].mode}: ${fault}; ${slackFault}`);
      upsetSlack(rig, slackFault, random);
      await FAULTS[fault](rig, random);
      for (const bot of rig.bots) await bot.untilHealth(200);
      tally(faults, fault);
      tally(faults, slackFault);
      allowed = roundEnd(Math.min(round + 1, rounds - 1));
    }
  }

  await Promise.all([cause(), ...Array.from({ length: AT_ONCE }, work)]).finally(() => {
    begun = operations;
    isOver = true;
  });
  for (const team of rig.slack.teams) team.faults.clear();
  return faults;
}
