import { Socket } from 'node:net';
import pg from 'pg';

/** Time is counted in ticks, so that a busy event loop is not taken for a silent server. */
const TICK_MS = 250;
const TICKS_BEFORE_PROBE = 6;
const TICKS_FOR_PROBE = 14;

/** Longer than any statement may run, or any connection stay idle. */
const DEAD_AFTER_MS = 90_000;

const silence = () => new Error('Postgres is not answering');

/**
 * A frozen server or a cut network closes no connection, and no time limit of Postgres's own can
 * fire. So when the pool's work stalls, a new connection asks whether anyone is there. If not, all
 * work fails at once until the server is back. A slow query or a wait for a lock is left alone.
 */
export class ServerWatch {
  readonly #sockets = new Set<Socket>();
  #timer: NodeJS.Timeout | undefined;
  #stalledTicks = 0;
  #probe: { socket: Socket; ticks: number } | undefined;
  #isSilent = false;

  constructor(private readonly settings: pg.ClientConfig) {}

  /** The pool's `stream`. */
  readonly openSocket = (): Socket => {
    const socket = new Socket();
    this.#sockets.add(socket.once('close', () => this.#sockets.delete(socket)));
    // After a failover, one connection can be dead while the server answers on others.
    socket.setTimeout(DEAD_AFTER_MS, () => socket.destroy(silence()));
    // Not before pg has connected it, which would bring it back to life.
    if (this.#isSilent) setImmediate(() => socket.destroy(silence()));
    return socket;
  };

  start(pool: pg.Pool): void {
    pool.on('release', (error) => {
      if (!error) this.#stalledTicks = 0;
    });
    this.#timer = setInterval(() => this.#tick(pool.totalCount > pool.idleCount), TICK_MS).unref();
  }

  stop(): void {
    clearInterval(this.#timer);
    this.#timer = undefined;
    this.#probe?.socket.destroy();
  }

  #tick(isBusy: boolean): void {
    this.#stalledTicks = isBusy ? this.#stalledTicks + 1 : 0;
    if (!this.#probe) {
      if (this.#isSilent || this.#stalledTicks >= TICKS_BEFORE_PROBE) void this.#ask();
    } else if (++this.#probe.ticks >= TICKS_FOR_PROBE && this.#stalledTicks >= TICKS_FOR_PROBE) {
      this.#failAll();
    }
  }

  #failAll(): void {
    this.#isSilent = true;
    for (const socket of this.#sockets) socket.destroy(silence());
  }

  async #ask(): Promise<void> {
    const probe = (this.#probe = { socket: new Socket(), ticks: 0 });
    const client = new pg.Client({ ...this.settings, stream: () => probe.socket });
    client.on('error', () => {});
    const answered = await client.connect().then(
      // A pooler answers a login by itself, so only a query shows that Postgres is there. It may
      // refuse this one at once, and yet keep earlier ones waiting for minutes.
      () =>
        client.query('SELECT 1').then(
          () => true,
          () => {
            if (this.#timer) this.#failAll();
            return false;
          },
        ),
      // A prompt refusal is an answer too, and the pool's own connections will get the same.
      () => probe.ticks < TICKS_FOR_PROBE,
    );
    void client.end();
    if (answered) {
      this.#isSilent = false;
      this.#stalledTicks = 0;
    }
    this.#probe = undefined;
  }
}
