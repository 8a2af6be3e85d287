import { z } from 'zod';
import { controlSchema, fileSchema, stateSchema } from './form-values.js';

export const commandSchema = z.object({
  command: z.string(),
  text: z.string().default(''),
  user_id: z.string(),
  channel_id: z.string(),
  trigger_id: z.string(),
  response_url: z.string().optional(),
});
export type CommandPayload = z.infer<typeof commandSchema>;

/** A person's own message. Bots and every other subtype fail to parse. */
const messageSchema = z.object({
  type: z.string(),
  subtype: z.enum(['file_share', 'thread_broadcast', 'me_message']).optional(),
  bot_id: z.null().optional(),
  edited: z.object({ ts: z.string() }).optional(),
  user: z.string(),
  channel: z.string(),
  channel_type: z.string().optional(),
  ts: z.string(),
  thread_ts: z.string().optional(),
  text: z.string().default(''),
  files: z.array(fileSchema).default([]),
});
export type MessagePayload = z.infer<typeof messageSchema>;

const changeSchema = z.object({
  subtype: z.literal('message_changed'),
  channel: z.string(),
  channel_type: z.string().optional(),
  ts: z.string(),
  message: z.looseObject({ text: z.string(), edited: z.unknown().optional() }),
  previous_message: z.object({ text: z.string() }).optional(),
});

/** The message in an event, with `edited` set if the event is its author's edit. */
export function readMessage(event: unknown): MessagePayload | undefined {
  const change = changeSchema.safeParse(event).data;
  if (!change) return messageSchema.safeParse(event).data;
  const { message, previous_message: before, channel, channel_type, ts } = change;
  // Slack also reports a change when a link unfurls or a thread gets a reply.
  if (before ? before.text === message.text : !message.edited) return undefined;
  return messageSchema.safeParse({ edited: { ts }, ...message, channel, channel_type }).data;
}

/** Slack gives a thread's first message a `thread_ts` too, though it stands in the channel. */
export function threadOf(message: { ts?: string; thread_ts?: string }): string | undefined {
  return message.thread_ts === message.ts ? undefined : message.thread_ts;
}

const label = z.object({ text: z.string() }).nullish();

export const blocksSchema = z.array(
  z.looseObject({ type: z.string(), block_id: z.string().optional() }),
);

const viewSchema = z.object({
  id: z.string(),
  type: z.string().default('modal'),

  callback_id: z.string().default(''),
  private_metadata: z.string().default(''),
  app_installed_team_id: z.string().optional(),
  title: label,
  submit: label,
  blocks: blocksSchema.default([]),
  state: stateSchema.optional(),
});
export type ViewPayload = z.infer<typeof viewSchema>;

const interaction = z.object({
  user: z.object({ id: z.string() }),
  trigger_id: z.string().default(''),
});

export const pressSchema = interaction.extend({
  actions: z.tuple(
    [controlSchema.extend({ action_id: z.string(), type: z.string().default('button') })],
    z.unknown(),
  ),
  channel: z.object({ id: z.string() }).nullish(),
  container: z
    .object({ is_ephemeral: z.boolean(), message_ts: z.string(), thread_ts: z.string() })
    .partial()
    .optional(),
  message: z.object({ thread_ts: z.string().optional() }).nullish(),
  response_url: z.string().optional(),
  view: viewSchema.optional(),
});
export type PressPayload = z.infer<typeof pressSchema>;

export function threadOfPress({ container, message }: PressPayload): string | undefined {
  const thread_ts = container?.thread_ts ?? message?.thread_ts;
  return threadOf({ ts: container?.message_ts, thread_ts });
}

export const shortcutSchema = interaction.extend({
  channel: z.object({ id: z.string() }),
  response_url: z.string().optional(),
  message: z.object({
    ts: z.string(),
    thread_ts: z.string().optional(),
    text: z.string().default(''),
    attachments: z
      .array(z.object({ text: z.string(), fallback: z.string() }).partial())
      .default([]),
    files: z.array(z.object({ plain_text: z.string().nullish() })).default([]),
  }),
});
export type ShortcutPayload = z.infer<typeof shortcutSchema>;

export const submissionSchema = interaction.extend({ view: viewSchema });

export function isDm(channelId: string | undefined): boolean {
  return channelId?.startsWith('D') ?? false;
}
