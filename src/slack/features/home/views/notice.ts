import { undo } from '../../../views/actions/bookings.js';
import { restoreEntry } from '../../../views/actions/waitlist.js';
import {
  clip,
  context,
  divider,
  present,
  section,
  textOfBlock,
  type Block,
} from '../../../views/blocks.js';
import type { Reply } from '../../../views/reply.js';

const UNDOING = new Set([undo.id, restoreEntry.id]);
const MOST_NOTICE_BLOCKS = 5;

/** An outcome in brief: its sentence, its Undo, and in small print its warnings and remarks. */
export function noticeBlocks({ text, blocks, shared }: Reply): Block[] {
  // Anything else is a question or a refusal that no modal could show, and needs its buttons.
  if (!shared) return [...blocks.slice(0, MOST_NOTICE_BLOCKS - 1), divider];
  const undoButton = blocks
    .flatMap((block) => (block.type === 'actions' ? block.elements : []))
    .find((element) => element.type === 'button' && UNDOING.has(element.action_id ?? ''));
  // The first phrase is the time, which `text` gives too.
  const remarks = blocks
    .filter(({ type }) => type === 'section' || type === 'rich_text')
    .flatMap((block) => textOfBlock(block).split(/\n| · /))
    .slice(1);
  return present([
    section(`✓ ${text}`, undoButton?.type === 'button' && undoButton),
    context(clip(remarks.join(' · '), 2000)),
    divider,
  ]);
}
