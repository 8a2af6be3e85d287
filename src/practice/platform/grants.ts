import { Malformed } from './rejection.js';
import { newId } from './new-id.js';
import type { Workspace } from './workspace.js';

const TRIGGER_MS = 3000;
const RESPONSE_URL_MS = 30 * 60_000;
const RESPONSE_URL_POSTS = 5;

export interface ResponseTarget {
  delivery: string;
  user: string;
  channel: string;
  /** The message whose button was pressed. */
  ts?: string;
}

/** The short-lived rights that come with a delivery: its trigger and its response URL. */
export class Grants {
  readonly #triggers = new Map<string, { user: string; issued: number; used: boolean }>();
  readonly #urls = new Map<string, { target: ResponseTarget; issued: number; posts: number }>();
  readonly #workspace: Workspace;

  constructor(workspace: Workspace) {
    this.#workspace = workspace;
  }

  trigger(user: string): string {
    const id = newId('trigger.');
    this.#triggers.set(id, { user, issued: this.#workspace.clock(), used: false });
    return id;
  }

  /** Returns the person for whom the trigger opens a modal. */
  spendTrigger(id: string): string {
    const trigger = this.#triggers.get(id);
    if (!trigger) throw new Malformed('invalid_trigger_id');
    if (trigger.used) throw new Malformed('exchanged_trigger_id');
    if (this.#workspace.clock() - trigger.issued > TRIGGER_MS) {
      throw new Malformed('expired_trigger_id');
    }
    trigger.used = true;
    return trigger.user;
  }

  /** A delivery that comes again may be served again, which is then no fault of the app's. */
  renew(triggerId: unknown, deliveryId: string): void {
    const issued = this.#workspace.clock();
    const trigger = this.#triggers.get(String(triggerId));
    if (trigger) Object.assign(trigger, { issued, used: false });
    const url = this.#urls.get(deliveryId);
    if (url) Object.assign(url, { issued, posts: 0 });
  }

  responseUrl(target: ResponseTarget): string {
    this.#urls.set(target.delivery, { target, issued: this.#workspace.clock(), posts: 0 });
    return `${this.#workspace.origin}/response_url/${target.delivery}`;
  }

  spendResponseUrl(id: string): ResponseTarget {
    const url = this.#urls.get(id);
    if (!url) throw new Malformed('invalid_url');
    if (this.#workspace.clock() - url.issued > RESPONSE_URL_MS) throw new Malformed('expired_url');
    if (++url.posts > RESPONSE_URL_POSTS) throw new Malformed('used_url');
    return url.target;
  }
}
