import { createLog } from '../log.js';
import { mailSettings, type Config } from './config.js';
import { openStorage } from './open-storage.js';
import { stopSignal } from './stop-signal.js';

const WARM_CONNECTIONS = 5;

export async function runBot(config: Config): Promise<number> {
  mailSettings(config);
  const stopped = stopSignal();
  const log = createLog(config.LOG_LEVEL ?? 'info');
  // Most of the program loads while Postgres starts and migrates.
  const [storage, { startApp }] = await Promise.all([
    openStorage(config, log),
    import('./start-app.js'),
  ]);
  try {
    // The first query loads Prisma's compiler, and each of these opens a connection: not a host's wait.
    const { prisma } = storage.database;
    await Promise.all(
      Array.from({ length: WARM_CONNECTIONS }, () => prisma.restaurant.findFirst()),
    );
    const app = await startApp({ config, database: storage.database, log });
    app.jobs.work();
    log.info({ url: app.url, mode: config.SLACK_APP_TOKEN ? 'socket' : 'http' }, 'ready');
    log.info({ signal: await stopped }, 'stopping');
    await app.stop();
  } finally {
    await storage.close();
  }
  return 0;
}
