import { z } from 'zod';
import { Refusal } from '../../domain/refusal.js';
import { refusalOutcome } from '../store/request-keys.js';
import type { UnitOfWork } from '../unit-of-work.js';

export interface Traces {
  /** Of the guest's profiles and bookings. */
  ids: string[];
  /** Names, which a stored refusal may quote with no id. */
  names: string[];
  /** What takes the place of a booking's personal fields. */
  blanks: Record<string, string | null>;
}

const bookingSchema = z.looseObject({ id: z.string(), guestId: z.string().nullable() });
const aboutBooking = z.object({ result: z.object({ booking: bookingSchema }) });

const HANDLED = refusalOutcome(
  new Refusal(
    'keyReused',
    "That request was handled before, and the guest's details have since been erased. Nothing was done twice.",
  ),
);

/**
 * Rewrites the stored answers that mention a guest. Their keys stay, so a repeat still books
 * nothing. An answer about someone else's booking keeps its result, less the guest.
 */
export async function eraseOutcomes(
  { db, restaurant }: UnitOfWork,
  { ids, names, blanks }: Traces,
) {
  const quoted = [...new Set(names)].map((name) => name.replace(/[^\p{L}\p{M}\p{N} ]/gu, escape));
  const rows = await db.$queryRaw<{ key: string; outcome: unknown }[]>`
    SELECT key, outcome FROM request_keys WHERE restaurant_id = ${restaurant.id}::uuid
    AND (outcome::text LIKE ANY (${ids.map((id) => `%${id}%`)}::text[])
         OR outcome #>> '{refusal,message}' ~ ${`(^|\\W)(${quoted.join('|')})(\\W|$)`})`;
  const isErased = ({ id, guestId }: z.infer<typeof bookingSchema>) =>
    ids.includes(id) || ids.includes(guestId ?? '');
  const blankOut = (_key: string, value: unknown) => {
    const booking = bookingSchema.safeParse(value).data;
    return booking && isErased(booking) ? { ...booking, ...blanks } : value;
  };
  const outcomes = rows.map(({ key, outcome }) => {
    const booking = aboutBooking.safeParse(outcome).data?.result.booking;
    return { key, outcome: booking && !isErased(booking) ? outcome : HANDLED };
  });
  await db.$executeRaw`
    UPDATE request_keys SET outcome = erased.outcome
    FROM jsonb_to_recordset(${JSON.stringify(outcomes, blankOut)}::jsonb) erased (key text, outcome jsonb)
    WHERE restaurant_id = ${restaurant.id}::uuid AND request_keys.key = erased.key`;
}

/** A character as Postgres's regular expressions spell it by number. */
function escape(character: string): string {
  return `\\U${(character.codePointAt(0) ?? 0).toString(16).padStart(8, '0')}`;
}
