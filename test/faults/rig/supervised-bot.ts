import { botSettings, spawnCli } from '../../support/run-cli.js';
import { insist } from './wait.js';

export type Mode = 'socket' | 'http';

/** One process of the built program, on a port that it keeps across restarts. */
export class SupervisedBot {
  readonly url: string;
  mode: Mode = 'socket';
  /** Exits that nobody asked for. */
  readonly crashes: string[] = [];
  #running: ReturnType<typeof spawnCli> | undefined;
  readonly #settings: (mode: Mode) => Record<string, string | undefined>;

  constructor(slack, databaseUrl: string, port: number) {
    this.url = `http://127.0.0.1:${port}`;
    const socket = { SLACK_SIGNING_SECRET: undefined, SLACK_APP_TOKEN: slack.app.appToken };
    const oauth = {
      SLACK_BOT_TOKEN: undefined,
      SLACK_CLIENT_ID: slack.app.clientId,
      SLACK_CLIENT_SECRET: slack.app.clientSecret,
      ENCRYPTION_KEY: 'a sample key, which is long enough for tests',
    };
    this.#settings = (mode) => ({
      ...botSettings(slack, databaseUrl),
      ...(mode === 'socket' && socket),
      ...(slack.teams.length > 1 && oauth),
      PORT: String(port),
      // So that each sample guest has a rate limit of their own.
      TRUST_PROXY: '1',
    });
  }

  async start(mode = this.mode): Promise<void> {
    this.mode = mode;
    const running = (this.#running = spawnCli([], this.#settings(mode)));
    void running.ended.then(({ status, stderr }) => {
      if (this.#running === running) this.crashes.push(`exit ${status}: ${stderr.slice(-2000)}`);
    });
    await running.printed(/"ready"/);
  }

  /** Gives the exit status. */
  async stop(signal: NodeJS.Signals): Promise<number | null> {
    const running = this.#running;
    this.#running = undefined;
    running?.child.kill(signal);
    return (await running?.ended)?.status;
  }

  async health() {
    try {
      const response = await fetch(`${this.url}/healthz`, { signal: AbortSignal.timeout(30_000) });
      return { status: response.status, ...JSON.parse(await response.text()) };
    } catch {
      return { status: 0 };
    }
  }

  async untilHealth(status: number, parts: Record<string, string> = {}): Promise<void> {
    const wanted = Object.entries({ status, ...parts });
    await insist(`/healthz to answer ${JSON.stringify(wanted)}`, async () => {
      if (this.crashes.length > 0) throw new Error(`A process ended: ${this.crashes[0]}`);
      const health = await this.health();
      return wanted.every(([key, value]) => health[key] === value);
    });
  }
}
