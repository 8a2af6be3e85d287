import { App } from '@slack/bolt';
import { features } from './features/all.js';
import { publishHome } from './features/home/publish-home.js';
import { libraryLogger } from './transport/create-client.js';
import type { SlackConnection } from './transport/create-connection.js';
import { hearHome, hearPresses, hearSubmissions } from './transport/hear-interactions.js';
import { hearCommands, hearMessages, hearShortcut } from './transport/hear-typing.js';
import { People } from './transport/people.js';
import type { Services } from './transport/slack-request.js';
import { clip } from './views/blocks.js';

type Needs = Pick<Services, 'deps' | 'client' | 'log' | 'publicUrl' | 'withdrawReceipt'>;

export interface Bot {
  /** Resolves once no listener is running. */
  idle(): Promise<void>;
}

/** Checks the token, and registers every listener. */
export async function createBot(needs: Needs, { receiver }: SlackConnection): Promise<Bot> {
  const { deps, client, log } = needs;
  const identity = await client.auth.test();
  const services: Services = {
    ...needs,
    features,
    publishHome,
    people: new People(client, deps.clock),
    workspaceName: clip(identity.team?.trim() || 'Restaurant', 60),
  };
  const app = new App({
    receiver,
    logger: libraryLogger(log),
    convoStore: false,
    clientOptions: { slackApiUrl: client.slackApiUrl },
    authorize: () =>
      Promise.resolve({
        botToken: client.token,
        botId: identity.bot_id,
        botUserId: identity.user_id,
      }),
  });

  const running = new Set<Promise<unknown>>();
  app.use(async ({ next }) => {
    const listeners = next();
    running.add(listeners);
    await listeners.finally(() => running.delete(listeners));
  });
  app.error((err) => Promise.resolve(log.error({ err }, 'delivery not understood')));
  for (const hear of [
    hearCommands,
    hearMessages,
    hearShortcut,
    hearPresses,
    hearSubmissions,
    hearHome,
  ]) {
    hear(app, services);
  }

  return {
    async idle() {
      while (running.size > 0) await Promise.allSettled(running);
    },
  };
}
