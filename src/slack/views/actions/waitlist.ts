import { z } from 'zod';
import { daySchema, draftSchema, minuteSchema } from '../../../domain/draft.js';
import { defineAction } from '../action.js';
import { defineForm } from '../form.js';

const id = z.guid();

/** Offered with a full slot, and to a walk-in who has to wait. A walk-in's draft has no time. */
export const joinWaitlist = defineAction('join-waitlist', draftSchema);
export const openWaitlistForm = defineAction('waitlist-form', draftSchema);
export const redrawWaitlistForm = defineAction('redraw-waitlist-form', z.unknown());
/** Books or seats a waiting party; `seating` is another time than the one it asked for. */
export const takeEntry = defineAction(
  'waitlist-take',
  z.object({ id, seating: z.object({ day: daySchema, minute: minuteSchema }).optional() }),
);
/** A menu's option carries the id alone. */
export const entryRefSchema = z.union([
  z.object({ id }),
  id.transform((picked) => ({ id: picked })),
]);
export const removeEntry = defineAction('waitlist-remove', entryRefSchema);
export const restoreEntry = defineAction('waitlist-restore', z.object({ id }));

export const waitlistQuery = z.object({ day: daySchema, through: daySchema, from: id }).partial();
export const turnWaitlistPage = defineAction('waitlist-page', waitlistQuery);

export const waitlistForm = defineForm('waitlist', draftSchema);
