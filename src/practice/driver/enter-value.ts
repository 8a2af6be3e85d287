import { z } from 'zod';
import type { Interactive, Option } from '../block-kit/elements.js';
import { optionsOf } from '../block-kit/walk.js';
import type { UploadedFile } from '../platform/files.js';
import type { Platform } from '../platform/platform.js';
import type { FieldState, View } from '../types.js';
import { read, type Control } from './controls.js';
import { shownIn } from './text-of.js';

/** Text, a date or a time; an option's label or value; a person; or a file. */
type Single = string | number | { value: string } | { id: string } | UploadedFile;
export type EnteredValue = Single | Single[] | null;

const MAX_FILE_BYTES = 10 * 1024 * 1024;

/** What a control holds after the entry. Throws on what Slack's client would not let in. */
export function enterValue(
  { files }: Platform,
  { element, label }: Control,
  entry: EnteredValue,
): FieldState {
  const { type } = element;
  const all = entry === null || entry === '' ? [] : [entry].flat();
  const texts = all.map(textOfEntry);
  const first = texts[0] ?? null;
  const options = () => all.map((one) => findOption(element, label, one));
  const checked = (format: z.ZodType, form: string) => {
    if (first === null || format.safeParse(first).success) return first;
    throw new Error(`"${label}" takes ${form}, not "${first}".`);
  };
  switch (type) {
    case 'static_select':
    case 'radio_buttons':
    case 'overflow':
      return { type, selected_option: options()[0] ?? null };
    case 'multi_static_select':
    case 'checkboxes':
      return { type, selected_options: options() };
    case 'multi_users_select':
      return { type, selected_users: texts };
    case 'datepicker':
      return { type, selected_date: checked(z.iso.date(), 'YYYY-MM-DD') };
    case 'timepicker':
      return { type, selected_time: checked(z.iso.time({ precision: -1 }), 'HH:MM') };
    case 'file_input': {
      const uploads = all.filter((one) => typeof one === 'object' && 'content' in one);
      if (uploads.length < all.length) throw new Error(`"${label}" takes { name, content }.`);
      return { type, files: uploads.map((upload) => files.add(upload)) };
    }
    default:
      return { type, value: first };
  }
}

/** The errors that Slack's client shows by itself, without sending the form. */
export function checkForm(view: View): View['errors'] {
  const errors: View['errors'] = {};
  for (const block of view.blocks) {
    if (block.type !== 'input') continue;
    const { block_id = '', element, optional } = block;
    const state = view.values[block_id]?.[element.action_id ?? ''];
    const missing = optional ? undefined : 'Please complete this required field.';
    const error = state && shownIn(state) ? faultOf(element, state) : missing;
    if (error) errors[block_id] = error;
  }
  return errors;
}

function faultOf(element: Interactive, state: FieldState): string | undefined {
  const value = state.value ?? '';
  if (element.type === 'plain_text_input') {
    const { min_length = 0, max_length = 3000 } = element;
    if (value.length < min_length) return `Enter at least ${min_length} characters.`;
    if (value.length > max_length) return `Enter no more than ${max_length} characters.`;
  } else if (element.type === 'number_input') {
    const { min_value, max_value, is_decimal_allowed } = element;
    if (!/^-?\d+(\.\d+)?$/.test(value)) return 'Enter a number.';
    if (!is_decimal_allowed && value.includes('.')) return 'Enter a whole number.';
    if (Number(value) < Number(min_value)) return `Enter ${min_value} or more.`;
    if (Number(value) > Number(max_value)) return `Enter ${max_value} or less.`;
  } else if (element.type === 'email_text_input') {
    if (!/^[^\s@]+@[^\s@]+\.[^\s@]+$/.test(value)) return 'Enter an email address.';
  } else if (element.type === 'file_input') {
    const { files = [] } = state;
    const { max_files = 10 } = element;
    if (files.length > max_files) return `Choose no more than ${max_files}.`;
    if (files.some(({ size }) => size > MAX_FILE_BYTES)) return 'A file can be 10 MB at most.';
  } else if ('max_selected_items' in element && element.max_selected_items) {
    const count = (state.selected_options ?? state.selected_users ?? []).length;
    if (count > element.max_selected_items) {
      return `Choose no more than ${element.max_selected_items}.`;
    }
  }
  return undefined;
}

function textOfEntry(entry: Single): string {
  if (typeof entry !== 'object') return String(entry);
  if ('value' in entry) return entry.value;
  return 'id' in entry ? entry.id : entry.name;
}

function findOption(element: Interactive, label: string, entry: Single): Option {
  const options = optionsOf(element);
  const wanted = textOfEntry(entry);
  const byLabel = typeof entry === 'object' ? [] : options;
  const option =
    byLabel.find(({ text }) => read(text) === wanted) ??
    options.find(({ value }) => value === wanted) ??
    byLabel.find(({ text }) => read(text).startsWith(wanted));
  if (option) return option;
  const labels = options.map(({ text }) => read(text)).join(', ');
  throw new Error(`"${label}" does not offer "${wanted}". It offers: ${labels}`);
}
