import type { Deps } from '../booking/deps.js';
import { loadContext, type ReadContext } from '../booking/read-context.js';
import { findForOperator } from '../booking/restaurants/find-for-operator.js';
import { storeOf } from '../db/client.js';
import { PRACTICE_SCHEMA } from '../db/open-database.js';
import { Refusal } from '../domain/refusal.js';
import { startJobs } from '../jobs/start-jobs.js';
import { createLog } from '../log.js';
import { mailSettings, readConfig, SetupError } from './config.js';
import { openStorage } from './open-storage.js';
import { ensureSampleRestaurant } from './sample-restaurant.js';

export const RESTAURANT_OPTIONS = {
  restaurant: { type: 'string' },
  practice: { type: 'boolean' },
  help: { type: 'boolean', short: 'h' },
} as const;

export const RESTAURANT_USAGE = `  --restaurant NAME|ID   Needed where there are several
  --practice             The practice restaurant; also used when there is no other and no Slack`;

interface Wanted {
  restaurant?: string | undefined;
  practice?: boolean | undefined;
}

/** Runs a command on the restaurant that its options mean, and closes the database after it. */
export async function withRestaurant<T>(
  wanted: Wanted,
  run: (deps: Deps, ctx: ReadContext) => Promise<T>,
) {
  if (wanted.practice && wanted.restaurant !== undefined) {
    throw new SetupError('Give --practice or --restaurant, not both.');
  }
  const config = readConfig(process.env);
  const log = createLog(config.LOG_LEVEL ?? 'error', process.stderr);
  const closers: (() => Promise<void>)[] = [];
  const open = async (schema?: string) => {
    const storage = await openStorage(config, log, schema);
    closers.push(() => storage.close());
    return storage.database;
  };
  try {
    const real = wanted.practice ? undefined : await open();
    const realId = real && (await findForOperator(storeOf(real.prisma), wanted.restaurant));
    if (
      real &&
      !realId &&
      (config.SLACK_BOT_TOKEN || config.SLACK_APP_TOKEN || config.SLACK_SIGNING_SECRET)
    ) {
      const message =
        'There is no restaurant yet. Type "/restaurant settings" in Slack to create it, or use --practice.';
      throw new Refusal('noRestaurant', message);
    }
    const database = real && realId ? real : await open(PRACTICE_SCHEMA);
    const mail = realId ? mailSettings(config) : undefined;
    const clock = Date.now;
    const jobs = await startJobs({ database, clock, log, mail, publicUrl: config.PUBLIC_URL });
    closers.push(() => jobs.stop());
    const deps = { store: storeOf(database.prisma), clock, outbox: jobs.outbox, log };
    const ctx = await loadContext(deps, realId ?? (await ensureSampleRestaurant(deps)));
    const { name, settings } = ctx.restaurant;
    const which = realId ? name : `the practice restaurant, ${name}`;
    process.stderr.write(`Using ${which} (${settings.timezone}).\n`);
    return await run(deps, ctx);
  } finally {
    for (const close of closers.toReversed()) await close();
  }
}
