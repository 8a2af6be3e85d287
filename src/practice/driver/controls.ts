import type { CheckedBlock } from '../block-kit/blocks.js';
import type { Interactive, Text } from '../block-kit/elements.js';
import { flatten, parseMrkdwn } from '../block-kit/mrkdwn.js';
import { elementsOf, textsOf } from '../block-kit/walk.js';
import type { MessageOrView } from '../types.js';

/** A button, menu or field, with where it is. */
export interface Control {
  /** A button's text, a field's label or a menu's placeholder. */
  label: string;
  /** The text of the row that it belongs to: its own section, or else the one above. */
  row: string;
  actionId: string;
  blockId: string;
  value?: string | undefined;
  element: Interactive;
  block: CheckedBlock;
  surface: MessageOrView;
}

/** A label (whole, or else a part), an action_id or a block_id; a pattern for the label; or a test. */
export type Which = string | RegExp | ((control: Control) => boolean);

export function read(text: Text, names?: MessageOrView['names']): string {
  return text.type === 'mrkdwn' ? flatten(parseMrkdwn(text.text, { names })) : text.text;
}

export function controlsOf(surface: MessageOrView): Control[] {
  let row = '';
  return surface.blocks.flatMap((block) => {
    if (block.type === 'section' || block.type === 'rich_text') {
      row = textsOf(block)
        .map((text) => read(text, surface.names))
        .join('\n');
    }
    return elementsOf(block).map((element) => ({
      label: block.type === 'input' ? block.label.text : labelOf(element),
      row,
      actionId: element.action_id ?? '',
      blockId: block.block_id ?? '',
      value: element.type === 'button' ? element.value : undefined,
      element,
      block,
      surface,
    }));
  });
}

export function labelOf(element: Interactive): string {
  if (element.type === 'button') return element.text.text;
  return ('placeholder' in element && element.placeholder?.text) || '…';
}

export function findControl<T extends Control>(controls: T[], which: Which, what: string): T {
  const found = matching(controls, which);
  if (found) return found;
  const labels = controls.map(({ label }) => `[${label}]`).join(' ') || 'none';
  throw new Error(`No ${what} matches ${String(which)}. There are: ${labels}`);
}

function matching<T extends Control>(controls: T[], which: Which): T | undefined {
  if (typeof which === 'function') return controls.find(which);
  if (which instanceof RegExp) return controls.find(({ label }) => which.test(label));
  return (
    controls.find(({ label }) => label === which) ??
    controls.find(({ actionId, blockId }) => blockId === which || actionId === which) ??
    controls.find(({ label }) => label.toLowerCase().includes(which.toLowerCase()))
  );
}
