import { z } from 'zod';
import { controlSchema, fileSchema, stateSchema } from './form-values.js';

export const commandSchema = z.object({
  command: z.string(),
  text: z.string().default(''),
  team_id: z.string(),
  user_id: z.string(),
  channel_id: z.string(),
  trigger_id: z.string(),
  response_url: z.string().optional(),
});
export type CommandPayload = z.infer<typeof commandSchema>;

/** A person's own new message. Bots, edits and every other subtype fail to parse. */
export const messageSchema = z.object({
  type: z.string(),
  subtype: z.enum(['file_share', 'thread_broadcast', 'me_message']).optional(),
  bot_id: z.null().optional(),
  edited: z.undefined().optional(),
  user: z.string(),
  channel: z.string(),
  channel_type: z.string().optional(),
  ts: z.string(),
  thread_ts: z.string().optional(),
  text: z.string().default(''),
  files: z.array(fileSchema).default([]),
});
export type MessagePayload = z.infer<typeof messageSchema>;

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
  container: z.object({ is_ephemeral: z.boolean().optional() }).optional(),
  response_url: z.string().optional(),
  view: viewSchema.optional(),
});
export type PressPayload = z.infer<typeof pressSchema>;

export const submissionSchema = interaction.extend({ view: viewSchema });

export function isDm(channelId: string | undefined): boolean {
  return channelId?.startsWith('D') ?? false;
}
