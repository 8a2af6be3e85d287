import { storeOf } from '../db/client.js';
import { findExposure } from '../db/find-exposure.js';
import { createLog } from '../log.js';
import { mailSettings, type Config } from './config.js';
import { openStorage } from './open-storage.js';
import { stopSignal } from './stop-signal.js';

export async function runBot(config: Config): Promise<number> {
  mailSettings(config);
  const stopped = stopSignal();
  const log = createLog(config.LOG_LEVEL ?? 'info');
  // Most of the program loads while Postgres starts and migrates.
  const [storage, { startApp }, { warmUpBook }] = await Promise.all([
    openStorage(config, log),
    import('./start-app.js'),
    import('../booking/warm-up.js'),
  ]);
  try {
    const exposure = await findExposure(storage.database);
    if (exposure) log.warn(exposure);
    // Done before the bot reports ready, so that no host waits for it.
    await warmUpBook({ store: storeOf(storage.database.prisma), clock: Date.now, log });
    // Node loads its HTTP client at the first use.
    await fetch('data:,');
    const app = await startApp({ config, database: storage.database, log });
    let metrics;
    try {
      if (config.METRICS_PORT !== undefined) {
        const { startMetrics } = await import('./start-metrics.js');
        metrics = await startMetrics(app.jobs, config.METRICS_PORT, config.METRICS_HOST);
      }
      app.jobs.work();
      const mode = config.SLACK_APP_TOKEN ? 'socket' : 'http';
      log.info({ url: app.url, mode, metricsPort: metrics?.port }, 'ready');
      log.info({ signal: await stopped }, 'stopping');
    } finally {
      metrics?.close();
      await app.stop();
    }
  } finally {
    await storage.close();
  }
  return 0;
}
