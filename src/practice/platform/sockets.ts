import { randomUUID } from 'node:crypto';
import type { IncomingMessage } from 'node:http';
import type { Duplex } from 'node:stream';
import { WebSocketServer, type WebSocket } from 'ws';
import { z } from 'zod';
import type { DeliveryRecord } from '../types.js';
import { parseJson, parseOrReject } from './rejection.js';
import { newId } from './new-id.js';
import { APP_ID, type Workspace } from './workspace.js';

const ackSchema = z.object({ envelope_id: z.string(), payload: z.unknown().optional() });

interface Waiting {
  socket: WebSocket;
  resolve: (body: unknown) => void;
  reject: (error: Error) => void;
}

/** Slack's end of Socket Mode. */
export class Sockets {
  readonly #server = new WebSocketServer({ noServer: true });
  readonly #open = new Set<WebSocket>();
  readonly #tickets = new Set<string>();
  readonly #waiting = new Map<string, Waiting>();
  readonly #workspace: Workspace;
  #turn = 0;

  constructor(workspace: Workspace) {
    this.#workspace = workspace;
  }

  get count(): number {
    return this.#open.size;
  }

  newUrl(): string {
    const path = `/socket/${newId('')}`;
    this.#tickets.add(path);
    return this.#workspace.origin.replace('http', 'ws') + path;
  }

  upgrade(request: IncomingMessage, stream: Duplex, head: Buffer): void {
    if (!this.#tickets.delete(request.url?.split('?')[0] ?? '')) {
      stream.destroy();
      return;
    }
    this.#server.handleUpgrade(request, stream, head, (socket) => {
      this.#open.add(socket);
      socket.on('message', (data: Buffer) => this.#receive(data.toString()));
      socket.on('error', () => socket.terminate());
      socket.on('close', () => this.#forget(socket));
      const hello = { num_connections: this.count, connection_info: { app_id: APP_ID } };
      socket.send(JSON.stringify({ type: 'hello', ...hello }));
      this.#workspace.changed();
    });
  }

  async send(
    { type, payload }: DeliveryRecord,
    retryNum: number,
    signal: AbortSignal,
  ): Promise<unknown> {
    const socket = [...this.#open][this.#turn++ % this.count];
    if (!socket) throw new Error('No socket is open.');
    const id = randomUUID();
    const retry = { retry_attempt: retryNum, retry_reason: retryNum > 0 ? 'timeout' : '' };
    const extra = type === 'events_api' ? retry : { accepts_response_payload: true };
    try {
      return await new Promise((resolve, reject) => {
        this.#waiting.set(id, { socket, resolve, reject });
        signal.addEventListener('abort', () => reject(new Error('No ack came.')));
        socket.send(JSON.stringify({ envelope_id: id, type, payload, ...extra }));
      });
    } finally {
      this.#waiting.delete(id);
    }
  }

  drop(): void {
    for (const socket of this.#open) {
      socket.terminate();
      this.#forget(socket);
    }
  }

  #receive(frame: string): void {
    try {
      const { envelope_id, payload } = parseOrReject(ackSchema, parseJson(frame));
      this.#waiting.get(envelope_id)?.resolve(payload);
    } catch (error) {
      this.#workspace.noteRejection('socket', error);
    }
  }

  #forget(socket: WebSocket): void {
    this.#open.delete(socket);
    for (const waiting of this.#waiting.values()) {
      if (waiting.socket === socket) waiting.reject(new Error('The socket closed.'));
    }
    this.#workspace.changed();
  }
}
