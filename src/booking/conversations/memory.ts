import { clientOf, Prisma } from '../../db/client.js';
import { PREPARED } from '../../db/prepared.js';
import { MINUTE_MS } from '../../domain/calendar.js';
import { MEMORY_MINUTES, type Memory } from '../../domain/command.js';
import type { Instant } from '../../domain/zone.js';
import type { ReadContext } from '../read-context.js';

/** Where a person's memory is kept, and the request that is adding to it. */
export interface Conversation {
  key: string;
  requestId: string;
}

export const forgottenBefore = (now: Instant) => new Date(now - MEMORY_MINUTES * MINUTE_MS);

/** What a write leaves in its writer's memory. */
export interface RememberedWrite {
  conversation: Conversation;
  done: Memory['done'];
}

/**
 * A statement that stores each write in its writer's memory. The writes of one request add up, so
 * that one "undo" takes them all back.
 */
export function rememberWrites(
  restaurantId: string,
  now: Instant,
  writes: RememberedWrite[],
): Prisma.Sql {
  // One statement may change a row only once, so a conversation's writes are added up here first.
  const memories = new Map<
    string,
    Pick<Memory, 'done' | 'seen'> & { request: string; doneAt: Instant }
  >();
  for (const { conversation, done: own } of writes) {
    const { key, requestId: request } = conversation;
    const earlier = memories.get(key);
    const done = earlier?.request === request ? [...earlier.done, ...own] : own;
    memories.set(key, { request, done, doneAt: now, seen: done.map(({ id }) => id) });
  }
  return Prisma.sql`
    INSERT INTO conversations AS known (restaurant_id, key, memory, updated_at)
    SELECT ${restaurantId}::uuid, key, value, ${new Date(now)}
    FROM jsonb_each(${JSON.stringify(Object.fromEntries(memories))}::jsonb)
    ON CONFLICT (restaurant_id, key) DO UPDATE SET updated_at = excluded.updated_at, memory =
      CASE WHEN known.memory -> 'request' = excluded.memory -> 'request'
        THEN excluded.memory || jsonb_build_object(
          'done', (known.memory -> 'done') || (excluded.memory -> 'done'),
          'seen', (known.memory -> 'seen') || (excluded.memory -> 'seen'))
        ELSE excluded.memory END`;
}

/** Stores what a reply showed or asked. What the person last did stays, for "undo". */
export async function rememberReply(
  { store, restaurant, now }: ReadContext,
  { key }: Conversation,
  { seen = [], question = null }: Partial<Pick<Memory, 'seen' | 'question'>>,
): Promise<void> {
  await clientOf(store).$executeRaw`${PREPARED}
    INSERT INTO conversations AS known (restaurant_id, key, memory, updated_at)
    VALUES (${restaurant.id}::uuid, ${key}, ${JSON.stringify({ seen, question })}::jsonb, ${new Date(now)})
    ON CONFLICT (restaurant_id, key) DO UPDATE
    SET updated_at = excluded.updated_at, memory = known.memory || excluded.memory`;
}
