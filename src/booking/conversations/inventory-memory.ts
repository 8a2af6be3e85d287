import { z } from 'zod';
import { clientOf } from '../../db/client.js';
import { inventoryChangeSchema } from '../../domain/setup/inventory-change.js';
import type { ReadContext } from '../read-context.js';
import { forgottenBefore, type Conversation } from './memory.js';

const memorySchema = z.object({
  /** What the line named, as its reader gave it. */
  terms: z.unknown(),
  /** What it did or proposed. */
  steps: inventoryChangeSchema,
  /** The newest change in the history when it was typed. */
  afterChangeId: z.string().optional(),
});

/** A person's last `/inventory` line that asked for a change. */
export type InventoryMemory = z.infer<typeof memorySchema>;

const rowOf = ({ restaurant }: ReadContext, { key }: Conversation) => ({
  restaurantId: restaurant.id,
  key: `${key}:inventory`,
});

export async function recallInventoryLine(ctx: ReadContext, conversation: Conversation) {
  const row = await clientOf(ctx.store).conversation.findFirst({
    where: { ...rowOf(ctx, conversation), updatedAt: { gte: forgottenBefore(ctx.now) } },
  });
  return memorySchema.safeParse(row?.memory).data;
}

/** With no `line`, the last one is forgotten. */
export async function rememberInventoryLine(
  ctx: ReadContext,
  conversation: Conversation,
  line?: InventoryMemory,
) {
  const row = rowOf(ctx, conversation);
  const memory = z.record(z.string(), z.json()).parse(JSON.parse(JSON.stringify(line ?? {})));
  const data = { memory, updatedAt: new Date(ctx.now) };
  await clientOf(ctx.store).conversation.upsert({
    where: { restaurantId_key: row },
    create: { ...row, ...data },
    update: data,
  });
}
