import { z } from 'zod';
import { commandSchema } from '../../../domain/command.js';
import { daySchema, draftSchema } from '../../../domain/draft.js';
import { STEPS } from '../../../domain/status.js';
import { defineAction } from '../action.js';
import { defineForm } from '../form.js';

const id = z.guid();
const booking = z.object({ id });
const typed = z.string().optional();

/** Books the draft if it is complete, and otherwise opens the form with it. */
export const bookDraft = defineAction(
  'book',
  draftSchema.extend({ twice: z.boolean().optional() }),
);
export const openBookingForm = defineAction(
  'booking-form',
  z.object({ draft: draftSchema, typed, why: z.string().optional() }),
);
export const redrawForm = defineAction('redraw-booking-form', z.unknown());
export const seatAtDoor = defineAction('walk-in', draftSchema);
export const showFreeTimes = defineAction('free-times', draftSchema);

export const showBooking = defineAction('show', booking);
export const pickBooking = defineAction('pick', id);
/** Carries out what a typed line was read as. */
export const runCommands = defineAction('commands', z.array(commandSchema).min(1));

/** No longer drawn, but still on messages of the first release: runs its text on that booking. */
export const actOnBooking = defineAction('act-on', z.object({ id, text: z.string() }));
export const stepAction = defineAction('step', z.object({ id, step: z.enum(STEPS) }));
export const extend = defineAction('extend', booking);
export const undo = defineAction('undo', z.object({ id, seenVersion: z.int().optional() }));
export const applyEditAction = defineAction('apply-edit', z.object({ id, edit: draftSchema }));
export const openEditForm = defineAction(
  'edit-form',
  z.object({ id, edit: draftSchema.optional() }),
);
export const openCancelForm = defineAction('cancel-form', booking);
export const deleteForGood = defineAction('delete', booking);

export const listSchema = z.object({
  /** The first and last service day, or `mine`. */
  of: z.union([z.tuple([daySchema, daySchema]), z.literal('mine')]),
  cancelled: z.boolean().optional(),
  from: id.optional(),
});
export const turnPage = defineAction('list', listSchema);

/** `draft` is what the form was drawn with. `editing.base` is the booking as the editor first saw it. */
export const bookingForm = defineForm(
  'booking',
  z.object({
    draft: draftSchema,
    typed,
    editing: z.object({ id, version: z.int(), base: draftSchema }).optional(),
  }),
);
export const cancelForm = defineForm('cancel', booking);
