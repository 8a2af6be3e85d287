import { once } from 'node:events';
import { createServer } from 'node:http';
import { SimulatedUser } from '../../../src/practice/driver/person.js';
import { createPlatform } from '../../../src/practice/platform/platform.js';
import { serve } from '../../../src/practice/platform/serve.js';
import { portOf } from '../../../src/practice/port-of.js';
import type { Channel, Message, UserRole } from '../../../src/practice/types.js';

/** The stand-in, with an inbox for each person that keeps even a message which is later replaced. */
export async function startSlack(ackTimeoutMs: number) {
  const server = createServer({ keepAliveTimeout: 0 }).listen(0, '127.0.0.1');
  await once(server, 'listening');
  const platform = createPlatform(`http://127.0.0.1:${portOf(server)}`, { ackTimeoutMs });
  const { workspace, messages, faults } = platform;
  const { transport } = platform.app;
  server.on('request', (request, response) => {
    serve([platform], request, response).catch(() => response.destroy());
  });
  server.on('upgrade', (request, stream, head) => {
    if (faults.refuseConnections) stream.destroy();
    else transport.sockets.upgrade(request, stream, head);
  });

  const inboxes = new Map<string, Message[]>();
  workspace.events.on('message', (message) => {
    if (message.user !== workspace.bot.id) return;
    const reader =
      message.visibleTo ??
      workspace.channels.get(message.channel)?.imWith ??
      messages.get(message.threadTs ?? '')?.user;
    inboxes.get(reader ?? '')?.push(message);
  });

  return {
    ...platform,
    transport,
    apiUrl: `${workspace.origin}/api/`,
    botToken: workspace.installation.botToken,
    signingSecret: transport.signingSecret,
    /** Someone new each time, so that whatever reaches them, however late, has one cause. */
    newHost(channel: Channel, role: UserRole = 'member') {
      const user = workspace.addUser({ name: `host${inboxes.size}`, role, tz: 'UTC' });
      const inbox: Message[] = [];
      inboxes.set(user.id, inbox);
      /** Where in the inbox each of their requests began. */
      const turns: number[] = [];
      return { person: new SimulatedUser(platform, user, channel), inbox, turns };
    },
    close() {
      transport.close();
      server.close();
      server.closeAllConnections();
    },
  };
}

export type Host = ReturnType<Awaited<ReturnType<typeof startSlack>>['newHost']>;
