import { recallInventoryLine } from '../../../booking/conversations/inventory-memory.js';
import { findLastChange } from '../../../booking/setup/inventory-history.js';
import type { InventoryStep } from '../../../domain/setup/inventory-change.js';
import { without } from '../../../domain/setup/inventory-diff.js';
import type { InventorySituation } from '../../../language/inventory/command.js';
import type { Terms } from '../../../language/inventory/scan-terms.js';
import type { SlackRequest } from '../../transport/slack-request.js';
import { readingContext } from '../reading-context.js';

/** The restaurant, and what the history says came of this person's last line. */
export async function loadSituation(request: SlackRequest) {
  const { restaurant, voice, conversation, person } = request;
  const situation: InventorySituation = {
    ...readingContext(request),
    restaurant,
    today: voice.today,
  };
  if (!conversation || request.role !== 'manager') return { situation };
  const [line, last] = await Promise.all([
    recallInventoryLine(request, conversation),
    findLastChange(request),
  ]);
  if (!line) return { situation, lastChangeId: last?.id };

  const added = last ? without(last.diff.after.adjustments, last.diff.before.adjustments) : [];
  const effects = line.steps.flatMap((step) =>
    step.kind === 'add-adjustment' ? step.adjustment.effect.kind : [],
  );
  const isOfLine = !line.terms || added.every(({ effect }) => effects.includes(effect.kind));
  const isDone = !!last && last.id !== line.afterChangeId && last.by === person.id && isOfLine;
  // An amendment has removed what came before it, which undoing it would bring back.
  const removals = added.map(({ id }): InventoryStep => ({ kind: 'remove-adjustment', id }));
  const undoing: InventoryStep[] = !isDone
    ? []
    : removals[0]
      ? removals
      : [{ kind: 'undo', changeId: last.id }];
  // Only `readInventory` writes the terms, and they last ten minutes.
  // oxlint-disable-next-line typescript/no-unsafe-type-assertion
  const terms = line.terms as Terms | undefined;
  const pending = line.steps.filter(({ kind }) => kind !== 'add-adjustment');
  situation.earlier = {
    terms,
    isDone,
    proposed: isDone ? [] : line.steps,
    undoing: isDone ? undoing : terms ? pending : [],
  };
  return { situation, lastChangeId: last?.id };
}
