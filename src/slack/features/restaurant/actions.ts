import { z } from 'zod';
import { defineAction, type ButtonLook } from '../../views/action.js';
import { runCommand } from '../../views/actions/general.js';
import { defineForm } from '../../views/form.js';

export const openSettings = defineAction('settings-form', z.null());
/** `shown` is what each field was drawn with, so that only what this manager changed is saved. */
export const settingsForm = defineForm(
  'settings',
  z.object({ shown: z.record(z.string(), z.string()) }),
);

/** A button that types `/restaurant TEXT`. */
export function restaurantButton(label: string, text: string, look?: ButtonLook) {
  return runCommand.button(label, { command: '/restaurant', text }, look);
}
