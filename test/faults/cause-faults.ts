import { setTimeout as sleep } from 'node:timers/promises';
import type { Fault } from '../../src/practice/stand-in.js';
import type { Random } from './load/random.js';
import type { Rig } from './rig/open-rig.js';

const SLACK_CALLS = ['chat.postMessage', 'chat.update', 'chat.postEphemeral', 'response_url'];
const SLACK_FAULTS: Record<string, Fault> = {
  'Slack answers 429': { status: 429, retryAfter: 1 },
  'Slack answers 500': { status: 500 },
  'Slack does not answer': 'no-answer',
  "Slack's answer is lost": 'lost-answer',
};

export const SLACK_FAULT_NAMES = Object.keys(SLACK_FAULTS);

/** Spoils the next few calls of each kind. A call that hangs holds up a job, so those are fewer. */
export function upsetSlack({ slack }: Rig, name: string, random: Random): void {
  const fault = SLACK_FAULTS[name];
  for (const method of [...SLACK_CALLS, 'views.open', 'views.update', 'users.info']) {
    const isCommon = method === 'chat.postMessage' || method === 'response_url';
    random
      .pick(slack.teams)
      .faults.failNext(method, fault, 1 + random.below(isCommon && fault !== 'no-answer' ? 8 : 1));
  }
}

function outage(stop: (rig: Rig) => unknown, start = (rig: Rig): unknown => rig.postgres.start()) {
  return async (rig: Rig, random: Random) => {
    await stop(rig);
    await sleep(500 + random.below(1500));
    await start(rig);
  };
}

/** Each ends when its cause is gone. Recovering from it is left to the product. */
export const FAULTS: Record<string, (rig: Rig, random: Random) => Promise<void>> = {
  async 'process killed'({ bots }, random) {
    const bot = random.pick(bots);
    await bot.stop('SIGKILL');
    await bot.start();
  },
  'Postgres killed': outage(({ postgres }) => postgres.kill()),
  async 'socket dropped'({ slack }, random) {
    slack.faults.failNext('apps.connections.open', { status: 500 }, random.below(3));
    slack.transport.sockets.drop();
  },
  'Postgres stopped (immediate)': outage(({ postgres }) => postgres.stop('immediate')),
  'Postgres stopped (fast)': outage(({ postgres }) => postgres.stop('fast')),
  async 'Postgres frozen'({ postgres }, random) {
    postgres.freeze();
    await sleep(2000 + random.below(8000));
    postgres.thaw();
  },
  'PgBouncer killed': outage(
    ({ pooler }) => pooler?.kill(),
    ({ pooler }) => pooler?.start(),
  ),
  /** A rolling restart. While a socket is open, the stand-in prefers it to HTTP. */
  async 'SIGTERM and a change of mode'({ bots }) {
    for (const bot of bots) {
      const status = await bot.stop('SIGTERM');
      if (status !== 0) throw new Error(`After SIGTERM a process exited with ${status}`);
      await bot.start(bot.mode === 'socket' ? 'http' : 'socket');
    }
  },
};
