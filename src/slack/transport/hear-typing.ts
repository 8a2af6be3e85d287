import type { App, Context } from '@slack/bolt';
import QuickLRU from 'quick-lru';
import { say } from '../views/reply.js';
import type { SlackWorkspace } from '../workspaces/workspace.js';
import { CommandResponder } from './command-responder.js';
import type { Feature, SlashCommand } from './feature.js';
import { servicesOf } from './find-workspace.js';
import { MessageResponder } from './message-responder.js';
import { commandSchema, isDm, readMessage, shortcutSchema, threadOf } from './payloads.js';
import { runRequest } from './run-request.js';
import { ShortcutResponder } from './shortcut-responder.js';
import type { Services } from './slack-request.js';

/** Hosts type `/reserve` all evening; everything else asks Slack afresh who they are. */
const RESERVE_MAX_AGE_MS = 30_000;
const MOST_EDITS_KEPT = 1000;
const EDIT_IGNORED = "I don't act on edits to that command. Send it as a new message.";

const BOOK_SHORTCUT = 'book-from-message';

export function commandsOf({ features }: Pick<Services, 'features'>): Map<string, SlashCommand> {
  return new Map(features.flatMap((feature) => Object.entries(feature.commands ?? {})));
}

function typedDelivery(services: Services, command: string, text: string) {
  const spans = commandsOf(services).get(command)?.spansRestaurants;
  return {
    anyRestaurant: spans?.(text),
    listener: command,
    workspaceId: services.workspace.id,
    origin: 'typed' as const,
    typed: { command, text },
    code: /\b[a-z]{4}-\d{5}\b/i.exec(text)?.[0].toUpperCase(),
    maxAgeMs: command === '/reserve' ? RESERVE_MAX_AGE_MS : 0,
    mayCreate: true,
  };
}

export function hearCommands(app: App, features: readonly Feature[]): void {
  for (const [name, command] of commandsOf({ features })) {
    app.command(name, async ({ body, ack, context }) => {
      const services = servicesOf(context);
      const payload = commandSchema.parse(body);
      const text = payload.text.trim();
      const responder = new CommandResponder(services, payload, ack);
      if (command.opensModal)
        responder.trigger?.hold(() => command.opensModal?.(text, services.features) === true);
      const delivery = {
        ...typedDelivery(services, name, text),
        userId: payload.user_id,
        channelId: payload.channel_id,
        inDm: isDm(payload.channel_id),
        needs: command.role,
        key: { id: `command:${payload.trigger_id}`, keepsRefusal: true },
        responder,
      };
      await runRequest(services, delivery, (request) => command.run(request, text));
    });
  }
}

function withoutMention(text: string, { botUserId }: SlackWorkspace): string {
  return text.replaceAll(new RegExp(`<@${botUserId}(?:\\|[^>]*)?>[:,]?`, 'g'), ' ').trim();
}

export function hearMessages(app: App, features: readonly Feature[]): void {
  const commands = commandsOf({ features });
  const files = features.find((feature) => feature.files)?.files;
  const heardEdits = new QuickLRU<string, true>({ maxSize: MOST_EDITS_KEPT });

  /** Slack sends an edited mention again when a link in it unfurls. */
  function isNewEdit(key: string): boolean {
    if (heardEdits.has(key)) return false;
    heardEdits.set(key, true);
    return true;
  }

  async function hear({ event, context }: { event: unknown; context: Context }) {
    const services = servicesOf(context);
    const { retryNum = 0 } = context;
    const message = readMessage(event);
    if (!message) return;
    const inDm = message.channel_type === 'im' || isDm(message.channel);
    // Some messages arrive as both events: a DM is heard as a message, a channel as a mention.
    if (inDm !== (message.type === 'message')) return;

    const said = withoutMention(message.text, services.workspace);
    const [, word = '', rest = ''] = /^\/?(\w+)\s*(.*)$/s.exec(said) ?? [];
    const named =
      word.toLowerCase() === 'inventory' || said.startsWith('/') ? `/${word.toLowerCase()}` : '';
    const [name, text] = commands.has(named) ? [named, rest] : ['/reserve', said || 'help'];
    const upload = inDm && message.files.length > 0 ? files : undefined;
    const command = commands.get(name);
    if (!command) return;
    const delivery = {
      ...typedDelivery(services, name, text),
      ...(upload ? { listener: 'files', typed: undefined, maxAgeMs: 0 } : {}),
      userId: message.user,
      channelId: message.channel,
      inDm,
      threadTs: threadOf(message),
      messageTs: message.ts,
      needs: (upload ?? command).role,
      key: { id: `message:${message.channel}:${message.ts}`, keepsRefusal: true },
      isRetry: retryNum > 0,
      responder: new MessageResponder(services, message, inDm),
    };
    if (!message.edited) {
      return runRequest(
        services,
        delivery,
        (request) => upload?.run(request, message.files) ?? command.run(request, text),
      );
    }

    const editOf = delivery.key.id;
    const key = { id: `${editOf}:edit:${message.edited.ts}`, keepsRefusal: true };
    if (upload || !isNewEdit(`${services.workspace.id}:${key.id}`)) return;
    // Without `typed`, asking which restaurant is meant does not then run the edit as a new line.
    const edit = { origin: 'edited', editOf, key, typed: undefined, mayCreate: false } as const;
    await runRequest(services, { ...delivery, ...edit }, (request) =>
      name === '/reserve' ? command.run(request, text) : request.reply(say(EDIT_IGNORED)),
    );
  }

  app.event('app_mention', hear);
  app.event('message', hear);
}

/** "Book from this message", in the menu of any message. */
export function hearShortcut(app: App, features: readonly Feature[]): void {
  const command = commandsOf({ features }).get('/reserve');
  if (!command) return;

  app.shortcut(BOOK_SHORTCUT, async ({ body, ack, context }) => {
    await ack().catch(() => undefined);
    const services = servicesOf(context);
    const shortcut = shortcutSchema.parse(body);
    const { message, channel } = shortcut;
    // Other apps put their words in attachments, and an email sent to a channel is a file.
    const parts = [
      message.text,
      ...message.attachments.map((one) => one.text ?? one.fallback),
      ...message.files.map((file) => file.plain_text),
    ];
    const text = withoutMention(parts.filter(Boolean).join('\n'), services.workspace);
    const responder = new ShortcutResponder(services, shortcut);
    responder.trigger?.hold(() => command.opensModal?.(text, services.features) === true);
    const delivery = {
      ...typedDelivery(services, '/reserve', text),
      listener: BOOK_SHORTCUT,
      origin: 'forwarded' as const,
      typed: undefined,
      userId: shortcut.user.id,
      channelId: channel.id,
      inDm: isDm(channel.id),
      threadTs: threadOf(message),
      needs: command.role,
      key: { id: `shortcut:${shortcut.trigger_id}`, keepsRefusal: true },
      responder,
    };
    await runRequest(services, delivery, (request) => command.run(request, text));
  });
}
