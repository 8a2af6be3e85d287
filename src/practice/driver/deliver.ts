import { deliver } from '../platform/deliver.js';
import type { Platform } from '../platform/platform.js';
import type { Ack } from '../platform/transport.js';
import type { DeliveryRecord, Message, User, View } from '../types.js';
import { buttonsOf, textOf } from './text-of.js';

/** What a person newly sees after doing one thing. */
export class SeenReply {
  /** `unsent`: Slack had nothing to tell the app, as when a required field is empty. */
  ack: Ack['status'] | 'unsent' = 'unsent';
  ackBody: unknown;
  delivery: DeliveryRecord | undefined;
  /** New and changed messages, leaving out those that answer another delivery. */
  messages: Message[] = [];
  /** Set if it opened or changed. */
  modal: View | undefined;
  /** Set if it changed. */
  home: View | undefined;
  /** Field errors, by block_id. */
  errors: Record<string, string> = {};

  /** The last direct answer, or else the last message. */
  get message(): Message | undefined {
    return this.messages.findLast(({ answers }) => answers) ?? this.messages.at(-1);
  }

  get surfaces(): (Message | View)[] {
    return [...this.messages, this.modal, this.home].filter((surface) => surface !== undefined);
  }

  get text(): string {
    return this.surfaces.map(textOf).join('\n\n');
  }

  get buttons(): string[] {
    return this.surfaces.flatMap(buttonsOf);
  }
}

/** Delivers, waits for the app to settle, and gathers what changed for that person meanwhile. */
export async function deliverAndWatch(
  platform: Platform,
  user: User,
  delivery: DeliveryRecord,
  retryNum = 0,
): Promise<SeenReply> {
  const { workspace, messages, views } = platform;
  const reply = new SeenReply();
  const before = { modal: views.stackOf(user.id).at(-1), home: views.homeOf(user.id) };
  const seen = new Map<string, Message>();
  const watch = (message: Message) => {
    if (message.user === user.id || !messages.isVisible(message, user.id)) return;
    if (!answersAnother(platform, message, delivery)) seen.set(message.ts, message);
  };
  workspace.events.on('message', watch);
  try {
    const ack = await deliver(platform, user, delivery, retryNum);
    reply.ack = ack.status;
    if (ack.status === 'ok')
      Object.assign(reply, { ackBody: ack.body, errors: errorsIn(ack.body) });
    else if (delivery.type !== 'events_api') tellOfFailure(platform, user, delivery, ack);
    await platform.app.settle();
  } finally {
    workspace.events.off('message', watch);
  }
  const modal = views.stackOf(user.id).at(-1);
  const home = views.homeOf(user.id);
  reply.delivery = delivery;
  reply.messages = [...seen.values()].filter(({ ts }) => messages.get(ts));
  reply.modal = modal === before.modal ? undefined : modal;
  reply.home = home === before.home ? undefined : home;
  return reply;
}

function answersAnother(
  { messages }: Platform,
  message: Message,
  delivery: DeliveryRecord,
): boolean {
  // A submission has no response URL of its own, and is answered through the one that opened it.
  if (message.answers) return message.answers !== delivery.id && !delivery.submits;
  if (!delivery.ts || !message.threadTs) return false;
  return message.threadTs !== (messages.get(delivery.ts)?.threadTs ?? delivery.ts);
}

function errorsIn(body: unknown): Record<string, string> {
  const errors = body instanceof Object && 'errors' in body ? body.errors : undefined;
  return Object.fromEntries(Object.entries(errors ?? {}).map(([id, text]) => [id, String(text)]));
}

function tellOfFailure(platform: Platform, user: User, delivery: DeliveryRecord, ack: Ack): void {
  const reason = ack.status === 'timeout' ? 'operation_timeout' : 'dispatch_failed';
  platform.messages.post({
    channel: delivery.channel ?? platform.workspace.dmWith(user).id,
    text: `The app did not answer properly (${reason}).`,
    visibleTo: user.id,
    answers: delivery.id,
  });
}
