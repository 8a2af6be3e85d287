import { createHmac } from 'node:crypto';
import { Agent, request, type IncomingMessage } from 'node:http';
import { text } from 'node:stream/consumers';
import type { DeliveryRecord } from '../types.js';
import { Sockets } from './sockets.js';
import { newId } from './new-id.js';
import type { Workspace } from './workspace.js';

export type Ack =
  | { status: 'ok'; body: unknown }
  /** `failed`: the app could not be reached, or answered with an HTTP error. */
  | { status: 'timeout' | 'failed' };

const LOOPBACK = new Set(['127.0.0.1', 'localhost', '[::1]']);

export function requireLoopback(address: string): URL {
  const url = new URL(address);
  if (LOOPBACK.has(url.hostname)) return url;
  throw new Error(`The stand-in delivers on loopback only, not to ${url.host}.`);
}

/** Carries deliveries to the app: by socket while one is open, or else by signed HTTP. */
export class Transport {
  readonly signingSecret = newId('');
  readonly sockets: Sockets;
  // With a timeout, the agent drops an idle connection before the app's server does.
  readonly #agent = new Agent({ keepAlive: true, timeout: 4000 });
  readonly #workspace: Workspace;
  readonly #ackTimeoutMs: number;
  #urls: URL[] = [];
  #turn = 0;

  constructor(workspace: Workspace, ackTimeoutMs: number) {
    this.#workspace = workspace;
    this.#ackTimeoutMs = ackTimeoutMs;
    this.sockets = new Sockets(workspace);
  }

  deliverTo(addresses: string[]): void {
    const urls = addresses.map(requireLoopback);
    for (const url of urls) if (url.pathname === '/') url.pathname = '/slack/events';
    this.#urls = urls;
  }

  async send(delivery: DeliveryRecord, retryNum: number): Promise<Ack> {
    const deadline = new AbortController();
    const timer = setTimeout(() => deadline.abort(), this.#ackTimeoutMs);
    try {
      const body = await (this.sockets.count > 0
        ? this.sockets.send(delivery, retryNum, deadline.signal)
        : this.#post(delivery, retryNum, deadline.signal));
      return { status: 'ok', body };
    } catch {
      if (!deadline.signal.aborted) return { status: 'failed' };
      this.#workspace.violations.push(`${describe(delivery)}: no ack in ${this.#ackTimeoutMs} ms`);
      return { status: 'timeout' };
    } finally {
      clearTimeout(timer);
    }
  }

  close(): void {
    this.sockets.drop();
    this.#agent.destroy();
  }

  async #post(delivery: DeliveryRecord, retryNum: number, signal: AbortSignal): Promise<unknown> {
    const url = this.#urls[this.#turn++ % this.#urls.length];
    if (!url) throw new Error('No app is connected.');
    const body = encode(delivery);
    const timestamp = Math.floor(Date.now() / 1000);
    const hmac = createHmac('sha256', this.signingSecret).update(`v0:${timestamp}:${body}`);
    const headers = {
      'content-type':
        delivery.type === 'events_api' ? 'application/json' : 'application/x-www-form-urlencoded',
      'x-slack-request-timestamp': timestamp,
      'x-slack-signature': `v0=${hmac.digest('hex')}`,
      ...(retryNum > 0 && {
        'x-slack-retry-num': retryNum,
        'x-slack-retry-reason': 'http_timeout',
      }),
    };
    const response = await new Promise<IncomingMessage>((resolve, reject) => {
      request(url, { method: 'POST', agent: this.#agent, headers, signal }, resolve)
        .on('error', reject)
        .end(body);
    });
    const answer = await text(response);
    if (response.statusCode !== 200) {
      this.#workspace.violations.push(`${describe(delivery)}: HTTP ${response.statusCode}`);
      throw new Error(`HTTP ${response.statusCode}`);
    }
    if (!answer) return undefined;
    return response.headers['content-type']?.includes('json')
      ? JSON.parse(answer)
      : { text: answer };
  }
}

export function describe({ type, payload }: DeliveryRecord): string {
  const name = payload['command'] ?? payload['type'];
  return `ack of ${typeof name === 'string' ? name : type}`;
}

function encode({ type, payload }: DeliveryRecord): string {
  if (type === 'events_api') return JSON.stringify(payload);
  const fields = type === 'interactive' ? { payload: JSON.stringify(payload) } : payload;
  const form = new URLSearchParams();
  for (const [key, value] of Object.entries(fields)) form.set(key, String(value));
  return form.toString();
}
