import { ACK_BY_MS } from './responder.js';

/** Slack is reported to close a socket that sends it a frame of over 20 kB. */
export const fitsAck = (body: unknown) => Buffer.byteLength(JSON.stringify(body ?? '')) <= 18_000;

/** An ack that carries the answer if that comes in time, and goes out without it if not. */
export class PromptAck<Body> {
  readonly #timer: NodeJS.Timeout;
  #sent: Promise<boolean> | undefined;

  constructor(
    private readonly ack: (body?: Body) => Promise<void>,
    private readonly whenLate?: () => Body,
  ) {
    this.#timer = setTimeout(() => void this.#sendLate(), ACK_BY_MS);
  }

  /** False if the ack has gone already, or could not carry this. */
  async send(body?: Body): Promise<boolean> {
    if (this.#sent) return this.#sent.then(() => false);
    if (!fitsAck(body)) return this.#sendLate().then(() => false);
    clearTimeout(this.#timer);
    this.#sent = this.ack(body).then(
      () => true,
      () => false,
    );
    return this.#sent;
  }

  #sendLate(): Promise<boolean> {
    const body = this.whenLate?.();
    return this.send(fitsAck(body) ? body : undefined);
  }
}
