import { randomInt } from 'node:crypto';
import { parseMrkdwn, pingsIn } from '../block-kit/mrkdwn.js';
import { textsOf } from '../block-kit/walk.js';
import type { Message } from '../types.js';
import { Rejection } from './rejection.js';
import type { Workspace } from './workspace.js';

type Draft = Pick<Message, 'channel' | 'text'> & Partial<Message>;

export class Messages {
  readonly #byTs = new Map<string, Message>();
  readonly #workspace: Workspace;
  // Two stand-ins on one frozen clock must not hand out the same timestamps.
  readonly #offset = randomInt(500_000);
  #lastMicros = 0;

  constructor(workspace: Workspace) {
    this.#workspace = workspace;
  }

  all(): Message[] {
    return [...this.#byTs.values()];
  }

  get(ts: string): Message | undefined {
    return this.#byTs.get(ts);
  }

  /** A message that the Web API lets the bot change: its own, and not ephemeral. */
  editable(channel: string, ts: string): Message {
    const message = this.#byTs.get(ts);
    if (!this.#workspace.channels.has(channel)) throw new Rejection('channel_not_found');
    if (message?.channel !== channel || message.visibleTo) throw new Rejection('message_not_found');
    if (message.user !== this.#workspace.bot.id) throw new Rejection('cant_update_message');
    return message;
  }

  isVisible(message: Message, userId: string): boolean {
    const only = message.visibleTo ?? this.#workspace.channels.get(message.channel)?.imWith;
    return only === undefined || only === userId;
  }

  post(draft: Draft): Message {
    const user = this.#workspace.bot.id;
    const ts = this.nextTs();
    return this.save({ type: 'message', user, blocks: [], files: [], names: {}, ...draft, ts });
  }

  save(edited: Message): Message {
    const workspace = this.#workspace;
    const message = { ...edited, names: workspace.namesIn([edited.text, edited.blocks]) };
    const { ts, channel } = message;
    this.#byTs.set(ts, message);
    if (message.user === workspace.bot.id) {
      for (const who of pingsOf(message)) workspace.pings.push({ who, channel, ts });
    }
    workspace.events.emit('message', message);
    workspace.changed();
    return message;
  }

  delete(ts: string): void {
    this.#byTs.delete(ts);
    this.#workspace.changed();
  }

  clear(): void {
    this.#byTs.clear();
  }

  nextTs(): string {
    const now = Math.floor(this.#workspace.clock() / 1000) * 1e6 + this.#offset;
    this.#lastMicros = Math.max(this.#lastMicros + 1, now);
    return String(this.#lastMicros)
      .padStart(7, '0')
      .replace(/\d{6}$/, '.$&');
  }
}

/** Errs toward a ping: the fallback text counts even when there are blocks. */
function pingsOf({ text, blocks }: Message): Set<string> {
  const texts = blocks.flatMap(textsOf).filter((part) => part.type === 'mrkdwn');
  return new Set(
    [{ text, verbatim: true }, ...texts].flatMap((part) => pingsIn(parseMrkdwn(part.text, part))),
  );
}
