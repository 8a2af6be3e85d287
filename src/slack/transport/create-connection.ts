import type { RequestListener } from 'node:http';
import { Socket } from 'node:net';
import { setTimeout as wait } from 'node:timers/promises';
import { HTTPReceiver, SocketModeReceiver, type Receiver } from '@slack/bolt';
import type { Log } from '../../log.js';
import { libraryLogger } from './create-client.js';
import { guardAcks } from './guard-acks.js';

export type ConnectionCredentials = { appToken: string } | { signingSecret: string };

/** How deliveries come in from Slack: by HTTP or by socket. */
export interface SlackConnection {
  receiver: Receiver;
  /** Serves `POST /slack/events`; absent in Socket Mode. */
  requestListener?: RequestListener;
  isUp(): boolean;
  /** Calls back once the acks sent so far are known to have arrived; in doubt, never. */
  whenHeard(then: () => void): void;
  open(): Promise<void>;
  close(): Promise<void>;
}

export function createConnection(
  transport: ConnectionCredentials,
  apiUrl: string | undefined,
  log: Log,
): SlackConnection {
  const logger = libraryLogger(log);
  if ('signingSecret' in transport) {
    const receiver = new HTTPReceiver({
      signingSecret: transport.signingSecret,
      logger,
      customPropertiesExtractor: ({ socket }) => ({ socket }),
    });
    guardAcks(receiver, ({ customProperties }) => {
      const socket: unknown = customProperties?.['socket'];
      return () => socket instanceof Socket && socket.writable;
    });
    const done = () => Promise.resolve();
    return {
      receiver,
      requestListener: receiver.requestListener,
      isUp: () => true,
      whenHeard: (then) => then(),
      open: done,
      close: done,
    };
  }
  // Built by hand, it ignores the app's client options, and would call real Slack without these.
  const clientOptions = {
    slackApiUrl: apiUrl,
    logger,
    timeout: 10_000,
    retryConfig: { retries: 0 },
  };
  const receiver = new SocketModeReceiver({
    appToken: transport.appToken,
    logger,
    installerOptions: { clientOptions },
  });
  guardAcks(receiver, () => {
    const { websocket } = receiver.client;
    return () => websocket?.isActive() ?? false;
  });
  return { receiver, ...keepConnected(receiver.client, log) };
}

const FIRST_RETRY_MS = 250;
const LONGEST_RETRY_MS = 10_000;
/** The library closes a socket whose pings have gone unanswered for 5 s, and looks every 1.7 s. */
const PROVEN_ALIVE_MS = 8000;

/**
 * The library reconnects by calling `start`. If that fails it gives up, with an unhandled rejection,
 * and leaves the bot alive but deaf. So after the first connection `start` never gives up.
 */
function keepConnected(
  socket: SocketModeReceiver['client'],
  log: Log,
): Omit<SlackConnection, 'receiver'> {
  const connect = socket.start.bind(socket);
  const closing = new AbortController();
  let latest = 0;

  async function reconnect(): ReturnType<typeof connect> {
    const own = ++latest;
    const isWanted = () => own === latest && !closing.signal.aborted;
    for (let delay = FIRST_RETRY_MS; isWanted(); delay = Math.min(delay * 2, LONGEST_RETRY_MS)) {
      try {
        return await connect();
      } catch (err) {
        if (isWanted()) log.error({ err }, 'socket not reconnected, trying again');
        await wait(delay, undefined, { signal: closing.signal }).catch(() => undefined);
      }
    }
    return { ok: false };
  }

  const isUp = () => socket.websocket?.isActive() ?? false;
  // Writing to a socket succeeds for a while after it has died.
  const unproven = new Set<() => void>();
  socket.on('close', () => unproven.clear());
  return {
    isUp,
    whenHeard(then) {
      unproven.add(then);
      setTimeout(() => unproven.delete(then) && then(), PROVEN_ALIVE_MS).unref();
    },
    async open() {
      await connect();
      socket.start = reconnect;
    },
    async close() {
      closing.abort();
      const wasUp = isUp();
      if (wasUp) for (const then of unproven) then();
      unproven.clear();
      // A socket that is down already never reports that it has closed.
      const closed = socket.disconnect();
      if (wasUp) await closed;
    },
  };
}
