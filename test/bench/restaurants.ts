// One process for 10,000 restaurants in 1,000 workspaces: replies from the moment it is ready, then
// its cost when idle. `npm run bench -- restaurants [RESTAURANTS [SECONDS]]`.
import { setTimeout as sleep } from 'node:timers/promises';
import { reportLatency } from './latency.js';
import { fillWorkspaces, PER_WORKSPACE } from './rig/fill-workspaces.js';
import { query } from './rig/postgres.js';
import { report } from './rig/report.js';
import { runService } from './rig/run-service.js';
import { startBot } from './rig/start-process.js';

const GIVE_UP_MS = 10 * 60_000;

export async function measureRestaurants({ postgres, slack }, [count = '10000', time = '60']) {
  const [restaurants, seconds] = [Number(count), Number(time)];
  const url = await postgres.migratedDatabase('restaurants');
  const { env, workspaceOf } = await fillWorkspaces(url, restaurants);
  const bot = await startBot(slack, { DATABASE_URL: url, ...env });
  report(
    `${restaurants} restaurants in ${Math.ceil(restaurants / PER_WORKSPACE)}`,
    `ready in ${(bot.readyMs / 1000).toFixed(2)} s`,
  );

  // No restaurant has been swept yet, as after an upgrade, so the replies compete with that.
  const started = performance.now();
  const swept = untilNone(url, `SELECT FROM sweeps WHERE id::text LIKE '00000000-%' LIMIT 1`).then(
    () => performance.now() - started,
  );
  const [times, sweptMs] = await Promise.all([
    runService(slack, bot, seconds, { restaurants, workspaceOf }),
    swept,
  ]);
  reportLatency(times);
  report('all swept once', `${(sweptMs / 1000).toFixed(0)} s after ready`);

  await untilNone(
    url,
    `SELECT FROM sweeps WHERE due_at <= now()
     UNION ALL SELECT FROM public_jobs.job WHERE start_after <= now() LIMIT 1`,
  );
  const [cpuBefore, idleSince] = [bot.cpuSeconds(), performance.now()];
  await sleep(seconds * 1000);
  const idle = ((bot.cpuSeconds() - cpuBefore) * 100_000) / (performance.now() - idleSince);
  report('idle', `${idle.toFixed(1)}% of a core`, 'under 3%', idle < 3);
  const { peak } = bot.memory();
  report('peak memory', `${peak.toFixed(0)} MB`, 'under 300 MB', peak < 300);
}

/** Waits until a query gives no rows. */
async function untilNone(url: string, sql: string): Promise<void> {
  const started = performance.now();
  while ((await query(url, sql)).length > 0) {
    if (performance.now() - started > GIVE_UP_MS) throw new Error(`Still has rows: ${sql}`);
    await sleep(2000);
  }
}
