import { webApi, type types } from '@slack/bolt';
import QuickLRU from 'quick-lru';
import type { Instant } from '../../domain/zone.js';
import { NotBefore } from '../../jobs/queue/run-job.js';
import { slackErrorOf } from '../transport/responder.js';
import { fitMessage } from '../views/fit-message.js';
import type { toMessage } from '../views/tag-controls.js';

type Message = ReturnType<typeof toMessage>;
interface Place {
  channelId: string;
  ts: string;
}

const OUT_OF_REACH = [
  'message_not_found',
  'channel_not_found',
  'not_in_channel',
  'is_archived',
  'is_inactive',
  'cant_update_message',
  'cant_delete_message',
  'edit_window_closed',
];
/** Jobs that wait for one limit come back this many a second, and not all at once. */
const RETURNS_PER_SECOND = 20;
const MOST_NAMES = 1000;
/** What a message is cut to if Slack finds it too long all the same. */
const SHORT_MESSAGE_CHARACTERS = 4000;
const NAME_LIFE_MS = 60 * 60_000;

/** One workspace's Slack, for jobs. After a 429 it makes no call under that limit until Retry-After has passed. */
export class Messenger {
  readonly #limits = new Map<string, { until: Instant; waiting: number }>();
  readonly #names = new QuickLRU<string, { name: string | undefined; until: Instant }>({
    maxSize: MOST_NAMES,
  });

  constructor(
    private readonly workspace: { client: webApi.WebClient },
    private readonly clock: () => Instant,
  ) {}

  /** `channel` may be a person. Gives the message's timestamp. */
  async post(channel: string, message: Message, threadTs?: string): Promise<string> {
    // A thread of the bot's has no followers, so a reply is also shown in the channel.
    const thread = threadTs ? { thread_ts: threadTs, reply_broadcast: true } : {};
    const send = (blocks: Message['blocks']) =>
      this.#call(`post ${channel}`, () =>
        this.workspace.client.chat.postMessage({ ...message, ...thread, blocks, channel }),
      );
    const { ts } = await send(message.blocks).catch((error: unknown) => {
      if (slackErrorOf(error) !== 'msg_blocks_too_long') throw error;
      return send(fitMessage(message.blocks, SHORT_MESSAGE_CHARACTERS));
    });
    if (!ts) throw new Error('Slack gave no timestamp');
    return ts;
  }

  /** False if the message is gone, or can no longer be changed. */
  update({ channelId: channel, ts }: Place, { text, blocks }: Message): Promise<boolean> {
    return this.#change('update', () =>
      this.workspace.client.chat.update({ channel, ts, text, blocks }),
    );
  }

  async remove({ channelId: channel, ts }: Place): Promise<void> {
    await this.#change('delete', () => this.workspace.client.chat.delete({ channel, ts }));
  }

  /** With a `hash`, it fails if Home was drawn since. Gives the new one. */
  async publishHome(userId: string, view: types.HomeView, hash?: string): Promise<string | null> {
    const published = await this.#call('home', () =>
      this.workspace.client.views.publish({ user_id: userId, view, hash }),
    );
    return published.view?.hash ?? null;
  }

  /** A name, since a mention would notify them of every card. A card can do without it. */
  async nameOf(user: string): Promise<string | undefined> {
    const known = this.#names.get(user);
    if (known && known.until > this.clock()) return known.name;
    const answer = await this.#call('users', () =>
      this.workspace.client.users.info({ user }),
    ).catch(() => undefined);
    if (!answer) return known?.name;
    const name = answer.user?.profile?.display_name || answer.user?.real_name || answer.user?.name;
    this.#names.set(user, { name, until: this.clock() + NAME_LIFE_MS });
    return name;
  }

  async #change(limit: string, call: () => Promise<unknown>): Promise<boolean> {
    try {
      await this.#call(limit, call);
      return true;
    } catch (error) {
      if (OUT_OF_REACH.includes(slackErrorOf(error) ?? '')) return false;
      throw error;
    }
  }

  async #call<T>(name: string, call: () => Promise<T>): Promise<T> {
    const limit = this.#limits.get(name);
    if (limit && limit.until > this.clock()) {
      throw new NotBefore(limit.until + Math.floor(limit.waiting++ / RETURNS_PER_SECOND) * 1000);
    }
    this.#limits.delete(name);
    try {
      return await call();
    } catch (error) {
      if (!(error instanceof webApi.WebAPIRateLimitedError)) throw error;
      const until = this.clock() + Math.max(1, error.retryAfter) * 1000;
      this.#limits.set(name, { until, waiting: 1 });
      throw new NotBefore(until);
    }
  }
}
