import { randomBytes } from 'node:crypto';
import { isDeepStrictEqual } from 'node:util';
import { Malformed, parseOrReject } from '../platform/rejection.js';
import { messageSchema, viewSchema, type CheckedBlock, type ViewSpec } from './blocks.js';
import type { Interactive } from './elements.js';
import { elementsOf, initialOptionsOf, optionsOf, textsOf } from './walk.js';

const MAX_VIEW_BYTES = 250_000;
/** Not documented: the least at which Slack has been reported to refuse a message. */
const MAX_MESSAGE_CHARACTERS = 11_000;
const MODAL_ONLY = new Set(['number_input', 'email_text_input', 'file_input']);

export interface Content {
  text: string;
  blocks: CheckedBlock[];
}

export function checkMessage(input: unknown): Content {
  const { text = '', blocks = [] } = parseOrReject(messageSchema, input, 'invalid_blocks');
  if (!text && blocks.length === 0) throw new Malformed('no_text', 'no text and no blocks');
  rejectIfAny('invalid_blocks', faultsOfBlocks(blocks, 'message'));
  const characters = blocks.flatMap(textsOf).reduce((sum, part) => sum + part.text.length, 0);
  if (characters > MAX_MESSAGE_CHARACTERS) {
    throw new Malformed('msg_blocks_too_long', `the blocks hold ${characters} characters`);
  }
  return { text, blocks: withIds(blocks) };
}

export function checkView(input: unknown, expected: ViewSpec['type']): ViewSpec {
  const view = parseOrReject(viewSchema, input, 'invalid_arguments');
  const faults = faultsOfBlocks(view.blocks, view.type);
  if (view.type !== expected) faults.push(`expected a ${expected} view`);
  if (view.type === 'modal' && !view.submit && view.blocks.some(({ type }) => type === 'input')) {
    faults.push('a modal with an input block needs submit');
  }
  rejectIfAny('invalid_arguments', faults);
  if (Buffer.byteLength(JSON.stringify(view)) > MAX_VIEW_BYTES) {
    throw new Malformed('view_too_large', 'the view is over 250 kB');
  }
  return { ...view, blocks: withIds(view.blocks) };
}

function rejectIfAny(code: string, faults: string[]): void {
  if (faults.length > 0) throw new Malformed(code, faults.join('; '));
}

function faultsOfBlocks(blocks: CheckedBlock[], surface: string): string[] {
  const faults = repeats(
    'block_id',
    blocks.map((block) => block.block_id),
  );
  const focused = blocks.flatMap(elementsOf).filter((e) => 'focus_on_load' in e && e.focus_on_load);
  if (focused.length > 1) faults.push('only one element may have focus_on_load');
  blocks.forEach((block, index) => {
    faults.push(...faultsOfBlock(block, surface).map((fault) => `blocks.${index}: ${fault}`));
  });
  return faults;
}

function faultsOfBlock(block: CheckedBlock, surface: string): string[] {
  const elements = elementsOf(block);
  const faults = repeats(
    'action_id',
    elements.map((element) => element.action_id),
  );
  if (block.type === 'section' && !block.text && !block.fields) {
    faults.push('a section needs text or fields');
  }
  if (block.type === 'image' && !block.image_url === !block.slack_file) {
    faults.push('an image needs either image_url or slack_file');
  }
  return [...faults, ...elements.flatMap((element) => faultsOfElement(element, surface))];
}

function faultsOfElement(element: Interactive, surface: string): string[] {
  const options = optionsOf(element);
  const faults = repeats(
    'option value',
    options.map((option) => option.value),
  );
  if (MODAL_ONLY.has(element.type) && surface !== 'modal') {
    faults.push(`${element.type} works only in a modal`);
  }
  if (element.type === 'static_select' || element.type === 'multi_static_select') {
    if (!element.options === !element.option_groups) {
      faults.push('a select needs either options or option_groups');
    }
  }
  for (const initial of initialOptionsOf(element)) {
    if (!options.some((option) => isDeepStrictEqual(option, initial))) {
      faults.push(`initial option "${initial.value}" is not exactly one of the options`);
    }
  }
  return faults;
}

function repeats(what: string, values: (string | undefined)[]): string[] {
  return values
    .filter((value, index) => value !== undefined && values.indexOf(value) < index)
    .map((value) => `${what} "${value}" is repeated`);
}

/** Slack makes up the ids that an app leaves out. */
function withIds(blocks: CheckedBlock[]): CheckedBlock[] {
  for (const block of blocks) {
    block.block_id ??= randomBytes(6).toString('base64url');
    for (const element of elementsOf(block)) {
      element.action_id ??= randomBytes(6).toString('base64url');
    }
  }
  return blocks;
}
