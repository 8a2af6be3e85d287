import type { RequestListener } from 'node:http';
import type { Deps } from '../booking/deps.js';
import { storeOf } from '../db/client.js';
import { codeOf } from '../db/database-error.js';
import type { Database } from '../db/open-database.js';
import type { Instant } from '../domain/zone.js';
import { createWeb } from '../http/create-web.js';
import { startServer } from '../http/start-server.js';
import { startJobs, type JobNeeds, type Jobs } from '../jobs/start-jobs.js';
import { warmUp } from '../language/read-phrase.js';
import type { Log } from '../log.js';
import { createBot } from '../slack/create-bot.js';
import { redrawHomes } from '../slack/features/home/redraw-homes.js';
import { feedHandlers } from '../slack/feed/feed-handlers.js';
import { createConnection } from '../slack/transport/create-connection.js';
import { createInstaller } from '../slack/workspaces/create-installer.js';
import { mailSettings, SetupError, slackCredentials, type Config } from './config.js';
import { openWorkspaces, refusedBySlack } from './open-workspaces.js';
import { textSettings } from './text-settings.js';

export interface AppNeeds {
  config: Config;
  database: Database;
  log: Log;
  clock?: () => Instant;
  /** Takes mail in place of the server at SMTP_URL. */
  sendMail?: JobNeeds['sendMail'];
}

export interface App {
  /** Where this process can be reached from its own machine. */
  url: string;
  /** Answers for the API and the pages, as the server at `url` does. */
  web: RequestListener;
  deps: Deps;
  /** Not yet working: the caller starts them, or runs them by hand. */
  jobs: Jobs;
  idle(): Promise<void>;
  /** Finishes the work in hand. The database stays open. */
  stop(): Promise<void>;
}

export const DEFAULT_PORT = 3000;

/** Wires the whole product together, and returns once it takes bookings. */
export async function startApp({
  config,
  database,
  log,
  clock = Date.now,
  sendMail,
}: AppNeeds): Promise<App> {
  const slack = slackCredentials(config);
  if (!slack) throw new SetupError('SLACK_BOT_TOKEN is missing.');
  const mail = mailSettings(config);
  // In Socket Mode nothing needs to reach us from outside, unless the API or the guest pages are in use.
  const isPrivate = 'appToken' in slack.transport && !config.PUBLIC_URL;
  const host = config.HOST ?? (isPrivate ? '127.0.0.1' : undefined);
  const port = config.PORT ?? DEFAULT_PORT;

  const closers: (() => Promise<unknown>)[] = [];
  const stop = async () => {
    for (const close of closers.splice(0).toReversed()) await close();
  };
  try {
    const server = await startServer(port, host).catch((error: unknown) => {
      throw cannotListen(error, port);
    });
    closers.push(() => server.close());
    const url = `http://${host === '127.0.0.1' ? host : 'localhost'}:${server.port}`;
    const publicUrl = config.PUBLIC_URL ?? (host === '127.0.0.1' ? url : undefined);
    const texts = textSettings(config, url);

    const store = storeOf(database.prisma);
    const { workspaces, installing } = await openWorkspaces(slack, { store, clock }, log);
    const jobs = await startJobs({
      database,
      clock,
      log,
      slackHandlers: {
        ...feedHandlers(workspaces),
        home: (context, job) => redrawHomes(context, { workspaces, log }, job),
      },
      isStopped:
        installing && ((restaurantId) => installing.workspaces.hasUninstalled(restaurantId)),
      mail,
      sendMail,
      texts,
      publicUrl: sendMail ? publicUrl : config.PUBLIC_URL,
    });
    closers.push(() => jobs.stop());
    const deps: Deps = { store, clock, outbox: jobs.outbox, log };

    const connection = createConnection(slack.transport, slack.apiUrl, log);
    const withdrawReceipt = (id: string) => connection.whenHeard(() => jobs.withdrawReceipt(id));
    const bot = createBot({ deps, log, publicUrl, withdrawReceipt }, workspaces, connection);
    const installer =
      installing &&
      ((drawOffer: (slackUrl: string) => string) =>
        createInstaller({ ...installing, deps, log, publicUrl: config.PUBLIC_URL, drawOffer }));
    const web = createWeb({
      deps,
      log,
      publicUrl,
      trustProxy: config.TRUST_PROXY,
      installer,
      texts,
    });
    closers.push(async () => {
      await Promise.all([server.close(), bot.idle()]);
      // An ack needs the socket, so that closes late; what slipped in meanwhile is then finished.
      await connection.close();
      await bot.idle();
    });

    warmUp();
    await connection.open().catch((error: unknown) => {
      throw refusedBySlack(error, 'SLACK_APP_TOKEN');
    });
    const checks = {
      database: () => database.pool.query('SELECT 1').then(() => true),
      slack: () => connection.isUp(),
    };
    server.serve({ checks, slack: connection.requestListener, web });
    return { url, web, deps, jobs, idle: () => bot.idle(), stop };
  } catch (error) {
    await stop();
    throw error;
  }
}

function cannotListen(error: unknown, port: number): SetupError {
  return new SetupError(
    codeOf(error) === 'EADDRINUSE'
      ? `Port ${port} is in use. Stop what is using it, or set PORT to another.`
      : `Can't listen on port ${port} (${codeOf(error)}). Check HOST and PORT.`,
  );
}
