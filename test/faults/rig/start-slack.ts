import { once } from 'node:events';
import { createServer } from 'node:http';
import { installApp } from '../../../src/practice/driver/install-app.js';
import { SimulatedUser } from '../../../src/practice/driver/person.js';
import { createPlatform, type Platform } from '../../../src/practice/platform/platform.js';
import { serve } from '../../../src/practice/platform/serve.js';
import { portOf } from '../../../src/practice/port-of.js';
import type { Channel, Message, UserRole } from '../../../src/practice/types.js';

/** One workspace, with an inbox for each person that keeps even a message which is later replaced. */
function withInboxes(platform: Platform) {
  const { workspace, messages } = platform;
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
    install: (appUrl: string) =>
      installApp(platform, workspace.addUser({ name: 'owner', role: 'admin' }), appUrl),
    /** Someone new each time, so that whatever reaches them, however late, has one cause. */
    newHost(channel: Channel, role: UserRole = 'member') {
      const user = workspace.addUser({ name: `host${inboxes.size}`, role, tz: 'UTC' });
      const inbox: Message[] = [];
      inboxes.set(user.id, inbox);
      /** Where in the inbox each of their requests began. */
      const turns: number[] = [];
      return { person: new SimulatedUser(platform, user, channel), inbox, turns };
    },
  };
}

/** The stand-in. Its workspaces use the same ids for people and channels, so a mix-up shows. */
export async function startSlack(ackTimeoutMs: number, workspaces: number) {
  const server = createServer({ keepAliveTimeout: 0 }).listen(0, '127.0.0.1');
  await once(server, 'listening');
  const origin = `http://127.0.0.1:${portOf(server)}`;
  const first = createPlatform(origin, { ackTimeoutMs });
  const { app, faults } = first;
  const { transport } = app;
  const platforms: [Platform, ...Platform[]] = [first];
  while (platforms.length < workspaces) {
    const teamId = `T${platforms.length}SAMPLE`;
    platforms.push(createPlatform(`${origin}/team/${teamId}`, { teamId }, app));
  }
  server.on('request', (request, response) => {
    serve(platforms, request, response).catch(() => response.destroy());
  });
  server.on('upgrade', (request, stream, head) => {
    if (faults.refuseConnections) stream.destroy();
    else transport.sockets.upgrade(request, stream, head);
  });

  return {
    app,
    /** Those of the socket, which the workspaces share. */
    faults,
    transport,
    teams: platforms.map(withInboxes),
    calls: () => platforms.flatMap(({ workspace }) => workspace.calls),
    apiUrl: `${origin}/api/`,
    botToken: first.workspace.installation.botToken,
    signingSecret: transport.signingSecret,
    close() {
      transport.close();
      server.close();
      server.closeAllConnections();
    },
  };
}

export type Host = ReturnType<ReturnType<typeof withInboxes>['newHost']>;
