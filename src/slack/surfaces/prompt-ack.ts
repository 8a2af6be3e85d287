import { ACK_BY_MS } from './surface.js';

/** An ack that carries the answer if that comes in time, and goes out without it if not. */
export class PromptAck<Body> {
  readonly #timer: NodeJS.Timeout;
  #sent: Promise<boolean> | undefined;

  constructor(
    private readonly ack: (body?: Body) => Promise<void>,
    whenLate?: () => Body,
  ) {
    this.#timer = setTimeout(() => void this.send(whenLate?.()), ACK_BY_MS);
  }

  /** False if the ack has gone already, or could not be sent. */
  async send(body?: Body): Promise<boolean> {
    if (this.#sent) return this.#sent.then(() => false);
    clearTimeout(this.#timer);
    this.#sent = this.ack(body).then(
      () => true,
      () => false,
    );
    return this.#sent;
  }
}
