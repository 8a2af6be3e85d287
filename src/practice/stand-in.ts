import { once } from 'node:events';
import { createServer, type Server } from 'node:http';
import { installApp, type InstallChoices } from './driver/install-app.js';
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

export type StandIn = Awaited<ReturnType<typeof startStandIn>>;

/** Starts a strict local Slack on loopback, which a real Bolt app talks to over the real protocol. */
export async function startStandIn(options: PlatformOptions = {}) {
  // Left open for good, or the app could reuse a connection just as it is being closed.
  const server = createServer({ keepAliveTimeout: 0 }).listen(0, '127.0.0.1');
  await once(server, 'listening');
  const platform = createPlatform(`http://127.0.0.1:${portOf(server)}`, options);
  const { workspace, faults, app } = platform;
  const platforms: [Platform, ...Platform[]] = [platform];

  server.on('request', (request, response) => {
    if (faults.refuseConnections) return void response.destroy();
    serve(platforms, request, response).catch((error: unknown) => {
      if (request.complete) workspace.violations.push(`${request.url}: ${String(error)}`);
      response.destroy();
    });
  });
  server.on('upgrade', (request, stream, head) => {
    if (faults.refuseConnections) stream.destroy();
    else app.transport.sockets.upgrade(request, stream, head);
  });
  return Object.assign(controlPanel(platform, server), {
    /** Another workspace on the same Slack, with its own people, token, faults and record of calls. */
    addWorkspace(own: PlatformOptions & { teamId: string }) {
      const origin = `${workspace.origin}/team/${own.teamId}`;
      const other = createPlatform(origin, { clock: options.clock, ...own }, app);
      platforms.push(other);
      return controlPanel(other, server);
    },
  });
}

function controlPanel(platform: Platform, server: Server) {
  const { app, workspace, messages, views, files } = platform;
  const { transport } = app;

  const onChange = (listener: () => void) => {
    workspace.events.on('change', listener);
    return () => void workspace.events.off('change', listener);
  };

  return {
    apiUrl: new URL('/api/', workspace.origin).href,
    get botToken() {
      return workspace.installation.botToken;
    },
    appToken: app.appToken,
    clientId: app.clientId,
    clientSecret: app.clientSecret,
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

    /** The person adds the app from its "Add to Slack" page. Gives the page that they end on. */
    install: (user: User, appUrl: string, choices?: InstallChoices) =>
      installApp(platform, user, appUrl, choices),
    /** Revokes the bot's token. The app is told only if the test then sends it the event. */
    revokeToken: () => workspace.installation.revoke(),

    /** Several addresses take turns. One without a path gets `/slack/events`. */
    deliverTo: (...urls: (string | string[])[]) => transport.deliverTo(urls.flat()),
    dropSockets: () => transport.sockets.drop(),
    /** Each step of a person's waits for this after the ack. */
    settleWith(settle: () => Promise<unknown>): void {
      app.settle = settle;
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
