import { z } from 'zod';
import { PROFILE_FIELDS } from '../../../domain/profile.js';
import { defineAction } from '../action.js';
import { defineForm } from '../form.js';

const id = z.guid();
const guest = z.object({ id });

export const showGuest = defineAction('guest', guest);
export const turnProfilePage = defineAction('guest-page', z.object({ id, from: id }));
export const openProfileForm = defineAction('guest-form', guest);
export const chooseTwin = defineAction('guest-twins', guest);
export const openTwinSearch = defineAction('guest-twin-form', guest);
export const merge = defineAction('guest-merge', z.object({ keptId: id, otherId: id }));
export const askToErase = defineAction('guest-ask-erase', guest);
export const erase = defineAction('guest-erase', guest);

export const MOST_RESULTS = 2000;
/** `passed` is how many results came before `from` when the button was drawn. */
export const searchSchema = z.object({
  text: z.string(),
  from: id.optional(),
  passed: z.int().min(0).max(MOST_RESULTS).optional(),
});
export const turnSearchPage = defineAction('find-page', searchSchema);

export const profileForm = defineForm(
  'guest',
  z.object({ id, seen: z.record(z.enum(PROFILE_FIELDS), z.string()) }),
);
export const twinSearchForm = defineForm('guest-twin', guest);
