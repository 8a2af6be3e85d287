import { z } from 'zod';
import { defineAction } from '../action.js';
import { entryRefSchema } from './waitlist.js';

const id = z.guid();

export const showTexts = defineAction('texts', z.object({ id }));
export const answerTextConsent = defineAction(
  'text-consent',
  z.object({ id, accepts: z.boolean() }),
);
/** Tells a waiting party that there is room. */
export const textEntry = defineAction('waitlist-text', entryRefSchema);
