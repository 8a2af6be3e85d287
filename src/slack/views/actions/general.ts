import { z } from 'zod';
import { defineAction } from '../action.js';

const typed = z.object({ command: z.string(), text: z.string() });

export type TypedCommand = z.infer<typeof typed>;

/** Acts as if the person had typed this command. */
export const runCommand = defineAction('run', typed);
/** Remembers the button's restaurant for this person, then runs what they had typed. */
export const switchRestaurant = defineAction('choose-restaurant', typed.nullable());
export const dismiss = defineAction('dismiss', z.null());
