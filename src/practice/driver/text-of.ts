import type { CheckedBlock } from '../block-kit/blocks.js';
import type { Interactive } from '../block-kit/elements.js';
import { elementsOf, initialState, optionsOf, textsOf } from '../block-kit/walk.js';
import type { FieldState, MessageOrView } from '../types.js';
import { controlsOf, labelOf, read } from './controls.js';

/** A message or view as a person would read it, with buttons as `[Label]`. */
export function textOf(surface: MessageOrView | undefined): string {
  if (!surface) return '';
  const lines = surface.blocks.flatMap((block) => linesOf(block, surface));
  if (surface.type === 'message') {
    // With blocks, Slack shows the text in notifications only.
    if (lines.length === 0) lines.push(read({ type: 'mrkdwn', text: surface.text }, surface.names));
    lines.push(...surface.files.map(({ name }) => `(file: ${name})`));
  } else if (surface.type === 'modal') {
    const buttons = [
      surface.close?.text ?? 'Close',
      ...(surface.submit ? [surface.submit.text] : []),
    ];
    lines.unshift(surface.title.text);
    lines.push(buttons.map((label) => `[${label}]`).join(' '));
  }
  return lines.filter(Boolean).join('\n');
}

/** The labels of the buttons in a message or view, in order. */
export function buttonsOf(surface: MessageOrView | undefined): string[] {
  const controls = surface ? controlsOf(surface) : [];
  return controls.filter(({ element }) => element.type === 'button').map(({ label }) => label);
}

/** What a field holds, as it is shown. */
export function shownIn(state: FieldState | undefined): string {
  if (!state) return '';
  const options = state.selected_option ? [state.selected_option] : state.selected_options;
  const many =
    options?.map(({ text }) => read(text)) ??
    state.selected_users?.map((id) => `@${id}`) ??
    state.files?.map(({ name }) => name);
  return many?.join(', ') ?? state.value ?? state.selected_date ?? state.selected_time ?? '';
}

function linesOf(block: CheckedBlock, surface: MessageOrView): string[] {
  const blockId = block.block_id ?? '';
  const view = surface.type === 'message' ? undefined : surface;
  const held = (element: Interactive) =>
    shownIn(view?.values[blockId]?.[element.action_id ?? ''] ?? initialState(element));

  if (block.type === 'divider') return ['---'];
  if (block.type === 'image') return [`(picture: ${block.alt_text})`];
  if (block.type === 'input') {
    const error = view?.errors[blockId];
    return [
      `${block.label.text}${block.optional ? ' (optional)' : ''}: ${held(block.element) || '____'}`,
      block.hint ? `  ${block.hint.text}` : '',
      error ? `  ! ${error}` : '',
    ];
  }
  const texts = textsOf(block).map((text) => read(text, surface.names));
  const controls = elementsOf(block).map((element) => {
    if (element.type === 'button') return `[${element.text.text}]`;
    if (element.type !== 'overflow') return `[${held(element) || labelOf(element)} ▾]`;
    const choices = optionsOf(element).map(({ text }) => text.text);
    return `[… ${choices.join(' | ')}]`;
  });
  return [
    [texts.join(block.type === 'context' ? '  ' : '\n'), ...controls].filter(Boolean).join(' '),
  ];
}
