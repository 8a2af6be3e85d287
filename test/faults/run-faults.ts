import { checkAll } from './checks/check-all.js';
import { findBlindChecks } from './checks/tamper.js';
import { Ledger, tally } from './load/ledger.js';
import { openRig, type Rig, type RigOptions } from './rig/open-rig.js';
import { lookFor } from './rig/wait.js';
import { drillsFor } from './run-drills.js';
import { runStorm, type Storm } from './run-storm.js';

/** A killed process's jobs are taken over within a minute; the rest allows for a backlog. */
const SETTLE_MS = 240_000;

export async function runFaults(options: Storm & RigOptions) {
  const rig = await openRig(options);
  try {
    return await runOn(rig, options);
  } finally {
    rig.close();
  }
}

async function runOn(rig: Rig, storm: Storm) {
  const ledger = new Ledger();
  const drills = drillsFor(rig, ledger);
  const [{ fsync }] = await rig.postgres.query('SHOW fsync');
  if (fsync !== 'on') throw new Error('Postgres must run with fsync on');

  const faults = await runStorm(rig, ledger, storm);
  await drills.takesBookings();
  storm.log?.('Drills');
  const secondsToTell = {
    killed: await drills.databaseKilled(),
    frozen: await drills.databaseFrozen(),
  };
  await drills.sigterm();
  await drills.socketDown();
  await drills.takesBookings();

  async function isClean() {
    const open = Object.entries((await checkAll(rig, ledger)).found).filter(([, list]) => list[0]);
    for (const [check, list] of open) {
      const party = [...ledger.parties, ...ledger.adjusted].find(({ name }) => name === list[0]);
      const told = party?.steps.map((step) => [step.wanted, ...step.answers()]);
      storm.log?.(`${check}: ${list.length}, such as ${list[0]} ${JSON.stringify(told ?? '')}`);
    }
    return open.length === 0;
  }
  await lookFor(isClean, SETTLE_MS, 5000);
  const { found, counts } = await checkAll(rig, ledger);
  storm.log?.(`Checked ${JSON.stringify(counts)}`);

  const spoiledCalls: Record<string, number> = {};
  for (const { error } of rig.slack.calls()) if (error) tally(spoiledCalls, error);
  return {
    pooler: rig.pooler !== undefined,
    operations: ledger.operations,
    done: ledger.done,
    faults,
    spoiledCalls,
    counts,
    secondsToTell,
    found: {
      ...found,
      exitedByItself: rig.bots.flatMap((bot) => bot.crashes),
      blindChecks: await findBlindChecks(rig, ledger),
    },
  };
}
