import { defineAction } from '../core/action.js';
import { draftSchema } from '../reserve/draft.js';

/** Offered with a full slot, and to a walk-in who has to wait. A walk-in's draft has no time. */
export const joinWaitlist = defineAction('join-waitlist', draftSchema);
