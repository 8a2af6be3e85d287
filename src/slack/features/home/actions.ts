import { z } from 'zod';
import { daySchema } from '../../../domain/draft.js';
import { defineAction } from '../../views/action.js';
import { defineForm } from '../../views/form.js';

/** With no day, App Home follows the clock and always shows the present service day. */
export const homeState = z.object({ day: daySchema.optional(), page: z.int().min(0).optional() });
export type HomeState = z.infer<typeof homeState>;

export const showHome = defineAction('home', homeState);
/** Null when the picker is cleared. */
export const pickHomeDay = defineAction('home-day', daySchema.nullable());
export const openWalkInForm = defineAction('walk-in-form', z.null());
export const walkInForm = defineForm('walk-in', z.null());
