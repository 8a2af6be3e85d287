import { createLog } from '../log.js';
import { mailSettings, type Config } from './config.js';
import { openStorage } from './open-storage.js';
import { startApp } from './start-app.js';
import { stopSignal } from './stop-signal.js';

export async function runBot(config: Config): Promise<number> {
  mailSettings(config);
  const stopped = stopSignal();
  const log = createLog(config.LOG_LEVEL ?? 'info');
  const storage = await openStorage(config, log);
  try {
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
