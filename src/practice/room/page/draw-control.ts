import type { CheckedBlock } from '../../block-kit/blocks.js';
import type { Interactive, Option } from '../../block-kit/elements.js';
import { initialState, optionsOf } from '../../block-kit/walk.js';
import type { FieldState, MessageOrView, User } from '../../types.js';
import { ask } from './ask.js';
import { readUploads, send } from './connection.js';
import { el } from './dom.js';
import { drawText, isSafeLink } from './draw-text.js';

type Of<Type> = Extract<Interactive, { type: Type }>;
type Choose = (values: string[]) => void;

export interface ControlLocation {
  surface: MessageOrView;
  block: CheckedBlock;
  users: User[];
}

export function drawControl(
  element: Interactive,
  { surface, block, users }: ControlLocation,
): HTMLElement {
  const at = {
    surface: surface.type === 'message' ? surface.ts : surface.id,
    blockId: block.block_id ?? '',
    actionId: element.action_id ?? '',
  };
  const held = surface.type === 'message' ? undefined : surface.values[at.blockId]?.[at.actionId];
  const state: Partial<FieldState> = held ?? initialState(element) ?? {};
  const choose: Choose = (values) =>
    ask('confirm' in element ? element.confirm : undefined, () => {
      const entry = values.filter(Boolean).map((value) => ({ value }));
      send({ kind: 'choose', ...at, entry });
    });

  switch (element.type) {
    case 'button': {
      const button = el(
        'button',
        { type: 'button', className: element.style ?? '' },
        element.text.text,
      );
      button.addEventListener('click', () =>
        ask(element.confirm, () => {
          if (element.url && isSafeLink(element.url))
            window.open(element.url, '_blank', 'noreferrer');
          send({ kind: 'press', ...at });
        }),
      );
      return button;
    }
    case 'overflow':
    case 'static_select':
      return drawMenu(element, state.selected_option, choose);
    case 'radio_buttons':
    case 'checkboxes':
    case 'multi_static_select': {
      const chosen = state.selected_option
        ? [state.selected_option]
        : (state.selected_options ?? []);
      return drawChoices(
        element,
        optionsOf(element),
        chosen.map(({ value }) => value),
        choose,
      );
    }
    case 'multi_users_select': {
      const people = users.filter(({ role }) => role !== 'bot');
      const options = people.map(({ id, name }): Option => ({
        value: id,
        text: { type: 'plain_text', text: name },
      }));
      return drawChoices(element, options, state.selected_users ?? [], choose);
    }
    case 'datepicker':
    case 'timepicker': {
      const type = element.type === 'datepicker' ? 'date' : 'time';
      const value = state.selected_date ?? state.selected_time ?? '';
      const input = el('input', {
        type,
        value,
        max: type === 'date' ? '9999-12-31' : '',
        ariaLabel: element.placeholder?.text ?? type,
      });
      input.addEventListener('change', () => choose([input.value]));
      return input;
    }
    case 'file_input': {
      const accept = element.filetypes?.map((type) => `.${type}`).join(',') ?? '';
      const input = el('input', { type: 'file', accept, multiple: element.max_files !== 1 });
      input.addEventListener('change', () => {
        send(readUploads(input).then((entry) => ({ kind: 'choose', ...at, entry })));
      });
      return input;
    }
    default:
      return drawTextBox(
        element,
        state.value ?? '',
        block.type === 'input' && block.dispatch_action,
        choose,
      );
  }
}

function drawMenu(
  element: Of<'overflow' | 'static_select'>,
  chosen: Option | null | undefined,
  choose: Choose,
): HTMLElement {
  const isOverflow = element.type === 'overflow';
  const prompt = isOverflow ? '⋯' : (element.placeholder?.text ?? 'Select an item');
  const draw = ({ text, value }: Option) => el('option', { value }, text.text);
  const groups = isOverflow ? undefined : element.option_groups;
  // Like Slack, a menu goes on holding a choice that an update has taken out of its list.
  const dropped = chosen && !optionsOf(element).some(({ value }) => value === chosen.value);
  const select = el(
    'select',
    { className: element.type, ariaLabel: isOverflow ? 'More' : prompt },
    el('option', { value: '', hidden: isOverflow }, prompt),
    dropped ? Object.assign(draw(chosen), { disabled: true }) : undefined,
    ...(groups?.map(({ label, options }) =>
      el('optgroup', { label: label.text }, ...options.map(draw)),
    ) ?? optionsOf(element).map(draw)),
  );
  select.value = chosen?.value ?? '';
  select.addEventListener('change', () => {
    choose([select.value]);
    if (isOverflow) select.value = '';
  });
  return select;
}

function drawChoices(
  element: Interactive,
  options: Option[],
  chosen: string[],
  choose: Choose,
): HTMLElement {
  const type = element.type === 'radio_buttons' ? 'radio' : 'checkbox';
  const name = crypto.randomUUID();
  const labels = options.map(({ text, value, description }) =>
    el(
      'label',
      {},
      el('input', { type, name, value, checked: chosen.includes(value) }),
      el('span', {}, drawText(text), description && el('small', {}, drawText(description))),
    ),
  );
  const group = el('div', { className: `choices ${element.type}`, role: 'group' }, ...labels);
  group.addEventListener('change', () => {
    const boxes = [...group.querySelectorAll('input')];
    choose(boxes.filter(({ checked }) => checked).map(({ value }) => value));
  });
  return group;
}

function drawTextBox(
  element: Of<'plain_text_input' | 'number_input' | 'email_text_input'>,
  value: string,
  dispatches: boolean | undefined,
  choose: Choose,
): HTMLElement {
  const inputMode = {
    plain_text_input: 'text',
    number_input: 'decimal',
    email_text_input: 'email',
  };
  const tag = element.type === 'plain_text_input' && element.multiline ? 'textarea' : 'input';
  const box = el(tag, {
    value,
    placeholder: element.placeholder?.text ?? '',
    inputMode: inputMode[element.type],
  });
  const triggers = element.dispatch_action_config?.trigger_actions_on ?? [];
  const atOnce = !dispatches || triggers.includes('on_character_entered');
  box.addEventListener(atOnce ? 'input' : 'change', () => choose([box.value]));
  if (!atOnce) {
    // Here Enter sends the field, and must not submit the form as well.
    box.addEventListener('keydown', (event) => {
      if (!(event instanceof KeyboardEvent) || event.key !== 'Enter') return;
      event.preventDefault();
      box.blur();
    });
  }
  return box;
}
