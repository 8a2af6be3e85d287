import type { App, Context } from '@slack/bolt';
import { CommandResponder } from './command-responder.js';
import type { SlashCommand } from './feature.js';
import { MessageResponder } from './message-responder.js';
import { commandSchema, isDm, messageSchema } from './payloads.js';
import { runRequest } from './run-request.js';
import type { Services } from './slack-request.js';

/** Hosts type `/reserve` all evening; everything else asks Slack afresh who they are. */
const RESERVE_MAX_AGE_MS = 30_000;

export function commandsOf({ features }: Pick<Services, 'features'>): Map<string, SlashCommand> {
  return new Map(features.flatMap((feature) => Object.entries(feature.commands ?? {})));
}

function typedDelivery(services: Services, command: string, text: string) {
  const spans = commandsOf(services).get(command)?.spansRestaurants;
  return {
    anyRestaurant: spans?.(text),
    listener: command,
    typed: { command, text },
    code: /\b[a-z]{4}-\d{5}\b/i.exec(text)?.[0].toUpperCase(),
    maxAgeMs: command === '/reserve' ? RESERVE_MAX_AGE_MS : 0,
    mayCreate: true,
  };
}

export function hearCommands(app: App, services: Services): void {
  for (const [name, command] of commandsOf(services)) {
    app.command(name, async ({ body, ack }) => {
      const payload = commandSchema.parse(body);
      const text = payload.text.trim();
      const responder = new CommandResponder(services, payload, ack);
      if (command.opensModal)
        responder.trigger?.hold(() => command.opensModal?.(text, services.features) === true);
      const delivery = {
        ...typedDelivery(services, name, text),
        workspaceId: payload.team_id,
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

export function hearMessages(app: App, services: Services): void {
  const commands = commandsOf(services);
  const files = services.features.find((feature) => feature.files)?.files;

  async function hear({ event, context }: { event: unknown; context: Context }) {
    const { teamId: workspaceId, botUserId = '', retryNum = 0 } = context;
    const message = messageSchema.safeParse(event).data;
    if (!message || !workspaceId) return;
    const inDm = message.channel_type === 'im' || isDm(message.channel);
    // Some messages arrive as both events: a DM is heard as a message, a channel as a mention.
    if (inDm !== (message.type === 'message')) return;

    const said = message.text
      .replaceAll(new RegExp(`<@${botUserId}(?:\\|[^>]*)?>[:,]?`, 'g'), ' ')
      .trim();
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
      workspaceId,
      userId: message.user,
      channelId: message.channel,
      inDm,
      needs: (upload ?? command).role,
      key: { id: `message:${message.channel}:${message.ts}`, keepsRefusal: true },
      isRetry: retryNum > 0,
      responder: new MessageResponder(services, message, inDm),
    };
    await runRequest(
      services,
      delivery,
      (request) => upload?.run(request, message.files) ?? command.run(request, text),
    );
  }

  app.event('app_mention', hear);
  app.event('message', hear);
}
