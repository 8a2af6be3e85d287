import { z } from 'zod';
import { draftSchema, type Draft } from '../../domain/draft.js';
import type { Refusal } from '../../domain/refusal.js';
import { defineAction } from './action.js';
import { openEditForm } from './actions/bookings.js';
import { actions } from './blocks.js';
import { refusalReply, type Reply } from './reply.js';

/** Makes the edit, and leaves the party at the table that it has outgrown. */
export const addChair = defineAction('add-chair', z.object({ id: z.guid(), edit: draftSchema }));

/** The one question for an `outgrownTable` refusal. `edit` holds the new size itself. */
export function askAboutChair(refusal: Refusal, id: string, edit: Draft): Reply {
  return refusalReply(
    refusal,
    actions(
      addChair.button('Yes, keep them there', { id, edit }, { style: 'primary' }),
      openEditForm.button('Open the form', { id, edit }),
    ),
  );
}
