import { count } from '../../domain/wording.js';
import { richText, type Block } from './blocks.js';

/** Slack does not document its limit. Posts have been refused from about 11,000 characters of text. */
const MOST_CHARACTERS = 10_000;
const ROOM_FOR_REMARK = 60;

/** The length of every `text` in a value, the labels of controls included. */
function charactersIn(value: unknown): number {
  if (typeof value !== 'object' || value === null) return 0;
  return Object.entries(value).reduce(
    (sum, [key, inner]) =>
      sum + (key === 'text' && typeof inner === 'string' ? inner.length : charactersIn(inner)),
    0,
  );
}

/** Drops whole lines from the end, never the first, until `excess` characters are gone. */
function shorten(block: Block, excess: number): Block {
  const [part] = block.type === 'rich_text' ? block.elements : [];
  if (part?.type !== 'rich_text_section') return block;
  const runs = part.elements.flatMap((run) => (run.type === 'text' ? run : []));
  const words = runs.map(({ text }) => text).join('');
  const end = Math.max(
    words.lastIndexOf('\n', words.length - excess - ROOM_FOR_REMARK),
    words.indexOf('\n'),
  );
  if (end < 0 || words.length - end <= ROOM_FOR_REMARK) return block;

  let left = end;
  const kept = runs.flatMap((run) => {
    const text = run.text.slice(0, Math.max(0, left));
    left -= run.text.length;
    return text ? { ...run, text } : [];
  });
  const dropped = words.slice(end).split('\n').filter(Boolean).length;
  const remark = richText(`And ${count(dropped, 'more line')}, too many for one message.`);
  return { type: 'rich_text', elements: [{ ...part, elements: kept }, ...remark.elements] };
}

/** Shortens a message that Slack would refuse, and says so. What comes first is kept longest. */
export function fitMessage(blocks: readonly Block[], most = MOST_CHARACTERS): Block[] {
  const fitted = [...blocks];
  let excess = charactersIn(blocks) - most;
  for (const [index, block] of [...blocks.entries()].toReversed()) {
    if (excess <= 0) break;
    fitted[index] = shorten(block, excess);
    excess -= charactersIn(block) - charactersIn(fitted[index]);
  }
  return fitted;
}
