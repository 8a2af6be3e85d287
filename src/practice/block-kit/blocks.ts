import { z } from 'zod';
import {
  anyText,
  button,
  identifier,
  image,
  inputs,
  mrkdwnText,
  multiSelects,
  overflow,
  pickers,
  plainText,
  richTextSection,
} from './elements.js';

const id = { block_id: identifier.optional() };

const block = z.discriminatedUnion('type', [
  z.strictObject({
    ...id,
    type: z.literal('section'),
    text: anyText(3000).optional(),
    fields: z.array(anyText(2000)).min(1).max(10).optional(),
    accessory: z
      .discriminatedUnion('type', [button, overflow, image, ...pickers, ...multiSelects])
      .optional(),
    expand: z.boolean().optional(),
  }),
  z.strictObject({
    ...id,
    type: z.literal('context'),
    elements: z
      .array(z.discriminatedUnion('type', [plainText(3000), mrkdwnText(3000), image]))
      .min(1)
      .max(10),
  }),
  z.strictObject({ ...id, type: z.literal('header'), text: plainText(150) }),
  z.strictObject({ ...id, type: z.literal('divider') }),
  z.strictObject({
    ...id,
    type: z.literal('rich_text'),
    elements: z.array(richTextSection).min(1),
  }),
  z.strictObject({
    ...id,
    type: z.literal('actions'),
    elements: z
      .array(z.discriminatedUnion('type', [button, overflow, ...pickers]))
      .min(1)
      .max(25),
  }),
  z.strictObject({
    ...id,
    type: z.literal('input'),
    label: plainText(2000),
    hint: plainText(2000).optional(),
    optional: z.boolean().optional(),
    dispatch_action: z.boolean().optional(),
    element: z.discriminatedUnion('type', [...pickers, ...multiSelects, ...inputs]),
  }),
  image.extend({ ...id, title: plainText(2000).optional() }),
]);

export const messageSchema = z.object({
  text: z.string().max(40_000).optional(),
  blocks: z.array(block).max(50).optional(),
});

const view = {
  blocks: z.array(block).max(100),
  callback_id: z.string().max(255).optional(),
  private_metadata: z.string().max(3000).optional(),
  external_id: identifier.optional(),
};

export const viewSchema = z.discriminatedUnion('type', [
  z.strictObject({ ...view, type: z.literal('home') }),
  z.strictObject({
    ...view,
    type: z.literal('modal'),
    title: plainText(24),
    submit: plainText(24).optional(),
    close: plainText(24).optional(),
    clear_on_close: z.boolean().optional(),
    notify_on_close: z.boolean().optional(),
  }),
]);

export type CheckedBlock = z.infer<typeof block>;
export type ViewSpec = z.infer<typeof viewSchema>;
