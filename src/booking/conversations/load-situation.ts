import { z } from 'zod';
import { clientOf, Prisma } from '../../db/client.js';
import { PREPARED } from '../../db/prepared.js';
import { addDays, type LocalDate } from '../../domain/calendar.js';
import { memorySchema } from '../../domain/command.js';
import { instantAt } from '../../domain/restaurant.js';
import type { KnownBooking, LookUps, Situation } from '../../language/reading.js';
import type { ReadContext } from '../read-context.js';
import { SELECT_BOOKING } from '../store/booking-columns.js';
import { forgottenBefore } from './memory.js';

/** Where a line was typed. Each key is that of a request, whose result may be a booking. */
export interface LineSource {
  origin: Situation['origin'];
  conversationKey: string | undefined;
  channelId: string | undefined;
  threadTs: string | undefined;
  /** Of this very request. It has a result only if Slack has delivered the line before. */
  ownKey: string | undefined;
  editedKey: string | undefined;
}

/** More namesakes than this are never told apart by a typed line, so the nearest will do. */
const MOST_BY_NAME = Prisma.raw('100');

const rowSchema = z.object({
  memory: memorySchema
    .extend({ doneAt: z.number().default(0) })
    .nullable()
    .catch(null),
  threadId: z.string().nullable(),
  editedId: z.string().nullable(),
  isRepeat: z.boolean(),
  bookings: z.array(z.custom<KnownBooking>()),
});

/**
 * Reads, in one statement, all that can bear on a line. Names are found through the word indexes,
 * from yesterday on, so the cost does not grow with the book's past. The phone and the email are
 * looked up apart: joined by OR, a plan made while the book is empty reads all of it.
 */
export async function loadSituation(ctx: ReadContext, lookUps: LookUps, source: LineSource) {
  const { store, restaurant, now, voice } = ctx;
  const { id, workspaceId, settings } = restaurant;
  const {
    conversationKey = '',
    channelId = '',
    threadTs = '',
    ownKey = '',
    editedKey = '',
  } = source;
  const days: LocalDate[] = [...new Set([voice.today, ...lookUps.days])];
  const since = new Date(
    instantAt(restaurant, { day: addDays(voice.today, -1), minute: settings.dayStart }),
  );
  const phone = lookUps.phone ? Array.from(lookUps.phone).toReversed().join('') : '';
  const [found] = await clientOf(store).$queryRaw<{ json: string }[]>`${PREPARED}
    WITH remembered AS (
      SELECT memory FROM conversations
      WHERE restaurant_id = ${id}::uuid AND key = ${conversationKey} AND updated_at > ${forgottenBefore(now)}
    ), earlier AS (
      SELECT key, (outcome #>> '{result,booking,id}')::uuid AS id
      FROM request_keys WHERE restaurant_id = ${id}::uuid
        AND key = ANY(${[ownKey, editedKey, `message:${channelId}:${threadTs}`]}::text[])
    ), thread AS (
      SELECT booking_id AS id FROM feed_cards WHERE channel_id = ${channelId} AND ts = ${threadTs}
      UNION ALL SELECT id FROM earlier WHERE key = ${`message:${channelId}:${threadTs}`}
    ), wanted AS MATERIALIZED (
      SELECT id FROM thread UNION SELECT id FROM earlier
      UNION SELECT jsonb_array_elements_text(memory -> 'seen')::uuid FROM remembered
      UNION SELECT (jsonb_array_elements(memory -> 'done') ->> 'id')::uuid FROM remembered
      UNION SELECT hit.id FROM unnest(${days}::date[]) one, LATERAL (
        SELECT id FROM bookings WHERE restaurant_id = ${id}::uuid AND day = one ORDER BY minute) hit
      UNION SELECT hit.id FROM unnest(${lookUps.codes}::text[]) one, LATERAL (
        SELECT id FROM bookings WHERE workspace_id = ${workspaceId} AND code = one LIMIT 1) hit
      UNION SELECT id FROM bookings WHERE restaurant_id = ${id}::uuid AND starts_at + interval '0' >= ${since}
        AND reverse(phone) COLLATE "C" = ${phone} AND phone IS NOT NULL
      UNION SELECT id FROM bookings WHERE restaurant_id = ${id}::uuid AND starts_at + interval '0' >= ${since}
        AND email COLLATE "C" = ${lookUps.email ?? ''} AND email IS NOT NULL
      UNION SELECT hit.id FROM unnest(${lookUps.words}::text[]) word, LATERAL (
        (SELECT id FROM bookings WHERE restaurant_id = ${id}::uuid AND starts_at >= ${since}
          AND split_part(name_key(name), ' ', 1) COLLATE "C" = word ORDER BY starts_at LIMIT ${MOST_BY_NAME})
        UNION ALL (SELECT id FROM bookings WHERE restaurant_id = ${id}::uuid AND starts_at >= ${since}
          AND split_part(name_key(name), ' ', 2) <> ''
          AND split_part(name_key(name), ' ', 2) COLLATE "C" = word ORDER BY starts_at LIMIT ${MOST_BY_NAME})
        UNION ALL (SELECT id FROM bookings WHERE restaurant_id = ${id}::uuid AND starts_at >= ${since}
          AND split_part(name_key(name), ' ', 3) <> ''
          AND split_part(name_key(name), ' ', 3) COLLATE "C" = word ORDER BY starts_at LIMIT ${MOST_BY_NAME})) hit
    )
    SELECT json_build_object(
      'memory', (SELECT memory FROM remembered),
      'threadId', (SELECT id FROM thread LIMIT 1),
      'editedId', (SELECT id FROM earlier WHERE key = ${editedKey}),
      'isRepeat', EXISTS (SELECT FROM earlier WHERE key = ${ownKey}),
      'bookings', (SELECT coalesce(json_agg(booking ORDER BY day, minute, "createdAt", code), '[]')
        FROM wanted, LATERAL (
          SELECT ${SELECT_BOOKING}, (SELECT allergies FROM guests WHERE guests.id = guest_id)
          FROM bookings WHERE id = wanted.id AND restaurant_id::text = ${id} LIMIT 1) booking)
    )::text AS json`;
  const { memory, threadId, editedId, isRepeat, bookings } = rowSchema.parse(
    JSON.parse(found?.json ?? ''),
  );
  const { seen = [], done = [], doneAt = 0, question } = memory ?? {};
  const isFresh = doneAt > forgottenBefore(now).getTime();
  const ofThread = ({ id: bookingId }: { id?: string | undefined }) =>
    !threadId || bookingId === threadId;
  const situation: Situation = {
    restaurant,
    now,
    bookings,
    origin: source.origin,
    editedId: editedId ?? undefined,
    // In a booking's own thread, a line is about that booking, whatever was said elsewhere.
    memory: {
      seen: threadId ? [threadId] : seen,
      done: isFresh ? done.filter(ofThread) : [],
      question: question?.options.every(ofThread) ? question : undefined,
    },
    isInThread: threadId !== null,
  };
  return { situation, isRepeat };
}
