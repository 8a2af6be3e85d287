import type { types } from '@slack/bolt';
import { clip, plain, type Block } from './blocks.js';

/**
 * `id` is the field's name, as a refusal gives it. Slack keeps what was typed while an id stays the
 * same, so to show a new value add a suffix: "time:2026-12-19" is still the field `time`.
 */
export interface InputField {
  id: string;
  label: string;
  hint?: string;
  optional?: boolean;
  /** Makes a change of value a press of this action, for a form that redraws itself. */
  onChange?: { id: string };
}

export function input(field: InputField, element: types.InputBlockElement): Block {
  const { id, label, hint, optional = false, onChange } = field;
  return {
    type: 'input',
    block_id: id,
    label: plain(label, 2000),
    optional,
    element: { ...element, action_id: onChange?.id ?? 'value' },
    ...(hint ? { hint: plain(hint, 2000) } : {}),
    ...(onChange ? { dispatch_action: true } : {}),
  };
}

export function textInput(
  field: InputField & { multiline?: boolean },
  initial?: string | null,
): Block {
  return input(field, {
    type: 'plain_text_input',
    multiline: field.multiline ?? false,
    ...(initial ? { initial_value: clip(initial, 3000) } : {}),
  });
}

export function numberInput(field: InputField, initial?: number | null): Block {
  return input(field, {
    type: 'number_input',
    is_decimal_allowed: false,
    ...(typeof initial === 'number' ? { initial_value: String(initial) } : {}),
  });
}

export function dateInput(field: InputField, initial?: string): Block {
  return input(field, { type: 'datepicker', ...(initial ? { initial_date: initial } : {}) });
}

export function selectInput(
  field: InputField,
  options: types.PlainTextOption[],
  initial?: string,
): Block {
  const chosen = options.find(({ value }) => value === initial);
  return input(field, {
    type: 'static_select',
    placeholder: plain('Choose'),
    options,
    ...(chosen ? { initial_option: chosen } : {}),
  });
}

export function checkboxInput(
  field: InputField,
  options: types.PlainTextOption[],
  initial: string[] = [],
) {
  const chosen = options.filter(({ value = '' }) => initial.includes(value));
  return input(field, {
    type: 'checkboxes',
    options,
    ...(chosen.length > 0 ? { initial_options: chosen } : {}),
  });
}
