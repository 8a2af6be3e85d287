import type { RecordedChange } from '../../../../booking/setup/inventory-history.js';
import { seatingAt, type ViewContext } from '../../../../domain/restaurant.js';
import { sayWhen } from '../../../../domain/wording.js';
import {
  actions,
  context,
  dotted,
  header,
  lines,
  markup,
  sayWho,
  section,
} from '../../../views/blocks.js';
import { changeLines } from '../../../views/inventory-change.js';
import { reply, say, type Reply } from '../../../views/reply.js';
import { inventoryButton, turnHistoryPage, undoButton } from '../actions.js';
import type { Viewer } from './inventory-list.js';

export const CHANGES_PER_PAGE = 15;

function byline({ restaurant, voice }: ViewContext, { by, at, isUndo, undone }: RecordedChange) {
  const when = sayWhen(seatingAt(restaurant, at), voice, 'short');
  return context(markup(dotted(sayWho(by), when, isUndo && 'an undo', undone && 'since undone')));
}

/** Newest first. `changes` holds one more than a page if there are older ones. */
export function historyView(
  viewer: Viewer,
  changes: readonly RecordedChange[],
  isOlder: boolean,
): Reply {
  if (changes.length === 0) return say('No change of inventory is on record yet.');
  const shown = changes.slice(0, CHANGES_PER_PAGE);
  const rows = shown.flatMap((change) => {
    const canUndo = viewer.role === 'manager' && !change.undone && !change.isUndo;
    return [
      section(changeLines(viewer, change.diff).join('\n'), canUndo && undoButton(change.id)),
      byline(viewer, change),
    ];
  });
  const older = changes.length > shown.length && shown.at(-1)?.position;
  const title = 'Changes of inventory, newest first';
  const buttons = actions(
    isOlder && inventoryButton('Newest', 'history'),
    older && turnHistoryPage.button('Older', { before: older }),
  );
  return { ...reply(title, header(title), ...rows, buttons), stays: true };
}

export function askBeforeUndo(ctx: ViewContext, change: RecordedChange): Reply {
  return say(
    'Undo the last change? Nothing has changed yet.',
    ...lines(changeLines(ctx, change.diff)),
    byline(ctx, change),
    actions(
      undoButton(change.id, { style: 'primary' }),
      inventoryButton('See the history', 'history'),
    ),
  );
}
