import pg from 'pg';
import { BEGIN, SELECT_FACTS, setStatements, type SessionFacts } from './session-settings.js';

type Callback = (error: unknown, result?: pg.QueryResult) => void;

const NO_ROWS: pg.QueryResult = { command: 'BEGIN', rowCount: null, oid: 0, fields: [], rows: [] };

/**
 * A connection of the pool. It sends BEGIN together with the statement that follows, which saves
 * every transaction a round trip.
 *
 * A pooler may give each transaction another session, so behind one nothing is left in a session:
 * no statement is named, each transaction carries its settings, and a lone statement gets a
 * transaction of its own. All that is pipelined, and costs no round trip.
 */
export class BookClient extends pg.Client {
  /** The process id that the other end gave at login. pg sets it, and its types leave it out. */
  declare readonly processID: number;
  #isPooled = false;
  #begin = BEGIN;
  #transaction: 'none' | 'asked' | 'open' = 'none';

  constructor(config?: pg.ClientConfig) {
    super({ ...config, pipeline: true });
  }

  /** Call once connected. Unqualified names then resolve in `schema`. */
  async prepare(schema: string): Promise<void> {
    const [facts] = (await super.query<SessionFacts>(SELECT_FACTS)).rows;
    if (!facts) return;
    // A pooler makes up the id that it gives at login, since no one process will serve the client.
    this.#isPooled = facts.backendPid !== this.processID;
    if (this.#isPooled) this.#begin = `${BEGIN}; ${setStatements('LOCAL', schema, facts)}`;
    else await super.query(setStatements('SESSION', schema, facts));
  }

  // oxlint-disable-next-line typescript/no-explicit-any -- No other type fits all of pg's overloads.
  override query(...args: any[]): any;
  override query(query: string | pg.QueryConfig, values?: unknown[], callback?: Callback) {
    const config = typeof query === 'string' ? { text: query } : query;
    const result = this.#run(values ? { ...config, values } : config);
    if (!callback) return result;
    void result.then((rows) => callback(undefined, rows), callback);
    return undefined;
  }

  #run(config: pg.QueryConfig): Promise<pg.QueryResult> {
    if (config.text === 'BEGIN') {
      this.#transaction = 'asked';
      return Promise.resolve(NO_ROWS);
    }
    const before = this.#transaction;
    if (config.text === 'COMMIT' || config.text === 'ROLLBACK') this.#transaction = 'none';
    else if (before === 'asked') this.#transaction = 'open';

    const statement = this.#isPooled ? { ...config, name: undefined } : config;
    if (before === 'asked') return this.#afterBegin(statement, false);
    // A script that opens with BEGIN, as pg-boss sends, is a whole transaction already.
    const needsTransaction = this.#isPooled && before === 'none' && !/^\s*BEGIN;/.test(config.text);
    return needsTransaction ? this.#afterBegin(statement, true) : super.query(statement);
  }

  async #afterBegin(statement: pg.QueryConfig, thenCommit: boolean): Promise<pg.QueryResult> {
    const { stream } = this.connection;
    stream.cork();
    const begun = super.query(this.#begin);
    const result = super.query(statement);
    // After a failed statement, COMMIT rolls back.
    const sent = thenCommit ? [begun, result, super.query('COMMIT')] : [begun, result];
    stream.uncork();
    for (const outcome of await Promise.allSettled(sent)) {
      if (outcome.status === 'rejected') throw outcome.reason;
    }
    return result;
  }
}
