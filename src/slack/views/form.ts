import type { types } from '@slack/bolt';
import { z } from 'zod';
import { Refusal } from '../../domain/refusal.js';
import { plain, present, type Block } from './blocks.js';
import { pack } from './pack.js';
import type { Reply } from './reply.js';
import { newNonce, tagControls } from './tag-controls.js';

/** A modal, before it is tied to a restaurant and to where it was opened from. */
export interface Modal {
  title: string;
  blocks: Block[];
  submit?: string;
  formId?: string;
  data?: unknown;
}

interface Layout {
  title: string;
  submit: string;
  blocks: (Block | false | null | undefined | '' | 0)[];
}

/** A kind of modal that is submitted. `data` comes back with the submission. */
export interface Form<S extends z.ZodType = z.ZodType> {
  id: string;
  schema: S;
  modal(data: z.input<S>, layout: Layout): Modal;
}

export function defineForm<S extends z.ZodType>(id: string, schema: S): Form<S> {
  return {
    id,
    schema,
    modal: (data, layout) => ({ ...layout, blocks: present(layout.blocks), formId: id, data }),
  };
}

export function asModal({ blocks }: Reply): Modal {
  return { title: 'Hoststand', blocks };
}

/** Where a modal was opened from, which is where its outcome is shown. */
const originSchema = z
  .object({
    channelId: z.string(),
    threadTs: z.string(),
    responseUrl: z.string(),
    /** The response URL belongs to a private message that the outcome may replace. */
    replaces: z.boolean(),
    /** What App Home was showing. */
    home: z.unknown(),
  })
  .partial();
export type ModalOrigin = z.infer<typeof originSchema>;

export const metadataSchema = z.object({
  restaurantId: z.string().optional(),
  nonce: z.string().default(''),
  origin: originSchema.default({}),
  data: z.unknown().optional(),
});

export function toMetadata(
  restaurantId: string | undefined,
  origin: ModalOrigin,
  data?: unknown,
): string {
  const packed = pack({ restaurantId, nonce: newNonce(), origin, data }, 3000);
  if (packed) return packed;
  throw new Refusal('tooLong', 'That is too long for a form. Shorten it, and try again.');
}

export function toView(
  modal: Modal,
  restaurantId: string | undefined,
  origin: ModalOrigin,
): types.ModalView {
  return {
    type: 'modal',
    title: plain(modal.title, 24),
    close: plain('Close'),
    blocks: tagControls(modal.blocks, restaurantId),
    private_metadata: toMetadata(restaurantId, origin, modal.data),
    ...(modal.formId ? { callback_id: modal.formId } : {}),
    ...(modal.submit ? { submit: plain(modal.submit, 24) } : {}),
  };
}
