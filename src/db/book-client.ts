import pg from 'pg';
import { BEGIN, SELECT_FACTS, setStatements, type SessionFacts } from './session-settings.js';

type Callback = (error: unknown, result?: pg.QueryResult) => void;

const NO_ROWS: pg.QueryResult = { command: 'BEGIN', rowCount: null, oid: 0, fields: [], rows: [] };

/**
 * In a statement of a transaction, this says that nobody reads its result. It is sent together with
 * the statement that follows, which gets its error if it fails.
 */
export const WITH_NEXT = '/* with next */';

/**
 * A connection of the pool. It sends BEGIN, and whatever is marked `WITH_NEXT`, together with the
 * statement that follows, which saves a round trip each.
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
  #inTransaction = false;
  #held: pg.QueryConfig[] = [];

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
    const { text } = config;
    const statement = this.#isPooled ? { ...config, name: undefined } : config;
    if (text === 'BEGIN' || (this.#inTransaction && text.includes(WITH_NEXT))) {
      this.#inTransaction = true;
      this.#held.push(text === 'BEGIN' ? { text: this.#begin } : statement);
      return Promise.resolve(NO_ROWS);
    }
    // A script that opens with BEGIN, as pg-boss sends, is a whole transaction already.
    if (this.#isPooled && !this.#inTransaction && !/^\s*BEGIN;/.test(text)) {
      return this.#sendAfter([{ text: this.#begin }], statement, true);
    }
    if (text === 'COMMIT' || text === 'ROLLBACK') this.#inTransaction = false;
    const held = this.#held.splice(0);
    return held.length > 0 ? this.#sendAfter(held, statement, false) : super.query(statement);
  }

  async #sendAfter(earlier: pg.QueryConfig[], statement: pg.QueryConfig, thenCommit: boolean) {
    const { stream } = this.connection;
    stream.cork();
    const sent = earlier.map((one) => super.query(one));
    const result = super.query(statement);
    sent.push(result);
    // After a failed statement, COMMIT rolls back.
    if (thenCommit) sent.push(super.query('COMMIT'));
    stream.uncork();
    for (const outcome of await Promise.allSettled(sent)) {
      if (outcome.status === 'rejected') throw outcome.reason;
    }
    return result;
  }
}
