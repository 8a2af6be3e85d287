import { once } from 'node:events';
import { createServer, type Server } from 'node:http';
import { SimulatedUser } from './driver/person.js';
import { createPlatform, type Platform, type PlatformOptions } from './platform/platform.js';
import { serve } from './platform/serve.js';
import type { NewChannel, NewUser } from './platform/workspace.js';
import { portOf } from './port-of.js';
import type { Channel, User } from './types.js';

export { controlsOf, type Control } from './driver/controls.js';
export type { SimulatedUser } from './driver/person.js';
export type { SeenReply } from './driver/deliver.js';
export { buttonsOf, textOf } from './driver/text-of.js';
export type { Fault } from './platform/faults.js';
export type * from './types.js';

export type StandIn = ReturnType<typeof controlPanel>;

/** Starts a strict local Slack on loopback, which a real Bolt app talks to over the real protocol. */
export async function startStandIn(options: PlatformOptions = {}): Promise<StandIn> {
  // Left open for good, or the app could reuse a connection just as it is being closed.
  const server = createServer({ keepAliveTimeout: 0 }).listen(0, '127.0.0.1');
  await once(server, 'listening');
  const platform = createPlatform(`http://127.0.0.1:${portOf(server)}`, options);
  const { workspace, faults, transport } = platform;

  server.on('request', (request, response) => {
    if (faults.refuseConnections) return void response.destroy();
    serve(platform, request, response).catch((error: unknown) => {
      if (request.complete) workspace.violations.push(`${request.url}: ${String(error)}`);
      response.destroy();
    });
  });
  server.on('upgrade', (request, stream, head) => {
    if (faults.refuseConnections) stream.destroy();
    else transport.sockets.upgrade(request, stream, head);
  });
  return controlPanel(platform, server);
}

function controlPanel(platform: Platform, server: Server) {
  const { workspace, transport, messages, views, files } = platform;

  const onChange = (listener: () => void) => {
    workspace.events.on('change', listener);
    return () => void workspace.events.off('change', listener);
  };

  return {
    apiUrl: `${workspace.origin}/api/`,
    botToken: workspace.botToken,
    appToken: workspace.appToken,
    signingSecret: transport.signingSecret,
    teamId: workspace.teamId,
    bot: workspace.bot,

    /** What was rejected through the app's own fault. A test expects this to be empty. */
    violations: workspace.violations,
    calls: workspace.calls,
    pings: workspace.pings,
    faults: platform.faults,

    /** Every message in every conversation, ephemeral ones too, oldest first. */
    get messages() {
      return messages.all();
    },
    get users() {
      return [...workspace.users.values()];
    },
    get openSockets() {
      return transport.sockets.count;
    },

    addUser: (user: NewUser) => workspace.addUser(user),
    addChannel: (channel: NewChannel) => workspace.addChannel(channel),
    dmWith: (user: User) => workspace.dmWith(user),
    /** With no channel, the person is in their DM with the bot. */
    as: (user: User, channel: Channel = workspace.dmWith(user)) =>
      new SimulatedUser(platform, user, channel),
    /** What everyone in the channel sees. */
    messagesIn: ({ id }: Channel) =>
      messages.all().filter(({ channel, visibleTo }) => channel === id && !visibleTo),
    file: (id: string) => files.find(id),

    /** Several addresses take turns. One without a path gets `/slack/events`. */
    deliverTo: (...urls: (string | string[])[]) => transport.deliverTo(urls.flat()),
    dropSockets: () => transport.sockets.drop(),
    /** Each step of a person's waits for this after the ack. */
    settleWith(settle: () => Promise<unknown>): void {
      platform.settle = settle;
    },

    onChange,
    /** Resolves with the first truthy result, looking again at every change. */
    async waitFor<T>(look: () => T, timeoutMs = 15_000): Promise<NonNullable<T>> {
      const signal = AbortSignal.timeout(timeoutMs);
      for (;;) {
        const found = look();
        if (found) return found;
        if (signal.aborted) throw new Error(`Waited ${timeoutMs} ms in vain for ${String(look)}`);
        await once(workspace.events, 'change', { signal }).catch(() => undefined);
      }
    },

    /** Forgets messages, views, files, calls and pings. People, channels and violations stay. */
    clear(): void {
      for (const store of [messages, views, files]) store.clear();
      workspace.calls.length = workspace.pings.length = 0;
      workspace.changed();
    },

    async close(): Promise<void> {
      transport.close();
      const closed = new Promise((resolve) => server.close(resolve));
      server.closeAllConnections();
      await closed;
    },
  };
}
