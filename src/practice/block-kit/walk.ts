// The practice room's page loads this file too, so it imports only types.

import type { FieldState } from '../types.js';
import type { CheckedBlock } from './blocks.js';
import type { Interactive, Option, Text } from './elements.js';

export function elementsOf(block: CheckedBlock): Interactive[] {
  if (block.type === 'actions') return block.elements;
  if (block.type === 'input') return [block.element];
  if (block.type === 'section' && block.accessory && block.accessory.type !== 'image') {
    return [block.accessory];
  }
  return [];
}

export function optionsOf(element: Interactive): Option[] {
  if ('option_groups' in element && element.option_groups) {
    return element.option_groups.flatMap((group) => group.options);
  }
  return 'options' in element ? (element.options ?? []) : [];
}

export function initialOptionsOf(element: Interactive): Option[] {
  if ('initial_options' in element) return element.initial_options ?? [];
  return 'initial_option' in element && element.initial_option ? [element.initial_option] : [];
}

/** A block's running text, without the labels of its controls. */
export function textsOf(block: CheckedBlock): Text[] {
  if (block.type === 'header') return [block.text];
  if (block.type === 'context') return block.elements.filter((part) => part.type !== 'image');
  if (block.type === 'rich_text') {
    return block.elements.map(({ elements }) => ({
      type: 'plain_text',
      text: elements.map(({ text }) => text).join(''),
    }));
  }
  if (block.type !== 'section') return [];
  return [...(block.text ? [block.text] : []), ...(block.fields ?? [])];
}

export function initialState(element: Interactive): FieldState | undefined {
  const { type } = element;
  switch (type) {
    case 'static_select':
    case 'radio_buttons':
      return { type, selected_option: element.initial_option ?? null };
    case 'multi_static_select':
    case 'checkboxes':
      return { type, selected_options: element.initial_options ?? [] };
    case 'multi_users_select':
      return { type, selected_users: element.initial_users ?? [] };
    case 'datepicker':
      return { type, selected_date: element.initial_date ?? null };
    case 'timepicker':
      return { type, selected_time: element.initial_time ?? null };
    case 'file_input':
      return { type, files: [] };
    case 'button':
    case 'overflow':
      return undefined;
    default:
      return { type, value: element.initial_value || null };
  }
}
