import { App } from '@slack/bolt';
import { features } from './features/all.js';
import { publishHome } from './features/home/publish-home.js';
import { libraryLogger } from './transport/create-client.js';
import type { SlackConnection } from './transport/create-connection.js';
import { requireWorkspace } from './transport/find-workspace.js';
import { hearHome, hearPresses, hearSubmissions } from './transport/hear-interactions.js';
import { hearCommands, hearMessages, hearShortcut } from './transport/hear-typing.js';
import type { SharedServices } from './transport/slack-request.js';
import type { Workspaces } from './workspaces/workspace.js';

const HEARERS = [hearCommands, hearMessages, hearShortcut, hearPresses, hearSubmissions, hearHome];

export interface Bot {
  /** Resolves once no listener is running. */
  idle(): Promise<void>;
}

/** Registers every listener. */
export function createBot(
  needs: Omit<SharedServices, 'features' | 'publishHome'>,
  workspaces: Workspaces,
  { receiver }: SlackConnection,
): Bot {
  const { log } = needs;
  // Bolt is given no token. It would keep a client for each, and tell nobody when one is missing.
  const app = new App({
    receiver,
    logger: libraryLogger(log),
    convoStore: false,
    ignoreSelf: false,
    authorize: () => Promise.resolve({}),
  });

  const running = new Set<Promise<unknown>>();
  app.use(async ({ next }) => {
    const listeners = next();
    running.add(listeners);
    await listeners.finally(() => running.delete(listeners));
  });
  app.error((err) => Promise.resolve(log.error({ err }, 'delivery not understood')));
  requireWorkspace(app, { ...needs, features, publishHome }, workspaces);
  for (const hear of HEARERS) hear(app, features);

  return {
    async idle() {
      while (running.size > 0) await Promise.allSettled(running);
    },
  };
}
