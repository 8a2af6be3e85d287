import { PRACTICE_SCHEMA } from '../db/open-database.js';
import type { Instant } from '../domain/zone.js';
import { createLog } from '../log.js';
import { openGuestInbox } from '../practice/guest-inbox.js';
import { startStandIn } from '../practice/stand-in.js';
import type { Config } from './config.js';
import { openStorage } from './open-storage.js';
import { ensureSampleRestaurant, PRACTICE_WORKSPACE } from './sample-restaurant.js';
import { startApp } from './start-app.js';

export type Practice = Awaited<ReturnType<typeof startPractice>>;

/**
 * The real app, talking to the stand-in about the sample restaurant. Of the operator's settings it
 * takes only where the database is, so it can reach neither Slack, Twilio nor a mail server.
 */
export async function startPractice(config: Config, clock: () => Instant = Date.now) {
  const log = createLog(config.LOG_LEVEL ?? 'error', process.stderr);
  const closers: (() => Promise<void>)[] = [];
  const stop = async () => {
    for (const close of closers.splice(0).toReversed()) await close();
  };
  try {
    const storage = await openStorage(config, log, PRACTICE_SCHEMA);
    closers.push(() => storage.close());
    const standIn = await startStandIn({ teamId: PRACTICE_WORKSPACE, clock });
    closers.push(() => standIn.close());
    const inbox = await openGuestInbox(clock);
    closers.push(() => inbox.twilio.close());
    const app = await startApp({
      config: {
        SLACK_BOT_TOKEN: standIn.botToken,
        SLACK_SIGNING_SECRET: standIn.signingSecret,
        SLACK_API_URL: standIn.apiUrl,
        ...inbox.twilio.config,
        // Never called: the inbox takes the mail.
        SMTP_URL: 'smtp://127.0.0.1',
        MAIL_FROM: 'bookings@example.com',
        HOST: '127.0.0.1',
        PORT: 0,
      },
      database: storage.database,
      log,
      clock,
      sendMail: (_settings, mail) => Promise.resolve(inbox.takeMail(mail)),
    });
    closers.push(() => app.stop());
    standIn.deliverTo(app.url);
    inbox.twilio.deliverTo(app.url);
    standIn.settleWith(() => app.idle());
    return {
      app,
      standIn,
      inbox,
      restaurantId: await ensureSampleRestaurant(app.deps),
      channel: standIn.addChannel({ id: 'CFRONTDESK', name: 'front-desk', botIsMember: true }),
      host: standIn.addUser({ id: 'UHOST', name: 'host', role: 'member' }),
      manager: standIn.addUser({ id: 'UMANAGER', name: 'manager', role: 'admin' }),
      stop,
    };
  } catch (error) {
    await stop();
    throw error;
  }
}
