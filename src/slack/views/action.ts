import type { types } from '@slack/bolt';
import type { z } from 'zod';
import { plain } from './blocks.js';
import { pack } from './pack.js';

export interface ButtonLook {
  style?: 'primary' | 'danger';
  /** Asks first. `yes` labels the button that goes ahead. */
  confirm?: { title: string; text: string; yes: string };
  /** For a button that acts in another restaurant than the reply's. */
  restaurantId?: string;
}

/** A kind of button or menu. Views make them, and one listener hears them. */
export interface Action<S extends z.ZodType = z.ZodType> {
  id: string;
  schema: S;
  /** Undefined if the value is too long for Slack to carry. */
  button(label: string, value: z.input<S>, look?: ButtonLook): types.Button | undefined;
  /** The schema reads the chosen option's value, a string. */
  menu(placeholder: string, options: types.PlainTextOption[]): types.StaticSelect | undefined;
}

export function defineAction<S extends z.ZodType>(id: string, schema: S): Action<S> {
  return {
    id,
    schema,
    button(label, value, { style, confirm, restaurantId } = {}) {
      const packed = pack(value, 2000);
      if (packed === undefined) return undefined;
      return {
        type: 'button',
        action_id: restaurantId ? `${id}/${restaurantId}` : id,
        text: plain(label, 75),
        value: packed,
        ...(style ? { style } : {}),
        ...(confirm ? { confirm: dialog(confirm) } : {}),
      };
    },
    menu(placeholder, options) {
      if (options.length === 0) return undefined;
      return {
        type: 'static_select',
        action_id: id,
        placeholder: plain(placeholder, 150),
        options,
      };
    },
  };
}

function dialog({
  title,
  text,
  yes,
}: NonNullable<ButtonLook['confirm']>): types.ConfirmationDialog {
  return {
    title: plain(title, 100),
    text: plain(text, 300),
    confirm: plain(yes, 30),
    deny: plain('Go back'),
    style: 'danger',
  };
}
