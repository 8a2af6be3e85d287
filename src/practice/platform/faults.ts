export type Fault =
  | { status: 429; retryAfter?: number }
  | { status: number }
  | { error: string }
  /** The call has no effect, and its connection is left hanging. */
  | 'no-answer'
  /** The call takes effect, and then its connection is cut. */
  | 'lost-answer';

/** What the stand-in has been asked to get wrong. */
export class Faults {
  /** While set, every new request and socket is cut off. */
  refuseConnections = false;
  /** While set, the workspace does not allow uploads. */
  forbidUploads = false;
  /** While set, a download gives the sign-in page, whatever its token. */
  signInPage = false;
  readonly #queued = new Map<string, { fault: Fault; left: number }[]>();

  /** `method` is a Web API method, or `response_url`, `upload` or `download`. */
  failNext(method: string, fault: Fault, times = 1): void {
    if (times < 1) return;
    this.#queued.set(method, [...(this.#queued.get(method) ?? []), { fault, left: times }]);
  }

  take(method: string): Fault | undefined {
    const queue = this.#queued.get(method);
    const next = queue?.[0];
    if (next && --next.left <= 0) queue.shift();
    return next?.fault;
  }

  clear(): void {
    this.#queued.clear();
    this.refuseConnections = this.forbidUploads = this.signInPage = false;
  }
}
