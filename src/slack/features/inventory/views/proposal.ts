import type { ViewContext } from '../../../../domain/restaurant.js';
import type { InventoryStep } from '../../../../domain/setup/inventory-change.js';
import type { ChangePreview } from '../../../../domain/setup/preview-change.js';
import { sayDates } from '../../../../domain/setup/say-setup.js';
import { actions, context, lines, type Element } from '../../../views/blocks.js';
import { changeLines } from '../../../views/inventory-change.js';
import { bold, quiet } from '../../../views/line.js';
import { reply, say, type Reply } from '../../../views/reply.js';
import { changeButton } from '../actions.js';
import { sayNoChange } from './change-outcome.js';

const MOST_KINDS_OF_DAY = 4;

export interface ProposalExtras {
  /** What is in doubt, as a sentence. */
  doubt?: string;
  /** Of the button that makes the change. */
  label?: string;
  /** The other readings, and the form. */
  buttons?: (Element | false | undefined)[];
}

/** A change that has not been made: its exact effect, and the button that makes it. */
export function proposal(
  ctx: ViewContext,
  steps: InventoryStep[],
  { restaurant, diff, changes }: ChangePreview,
  { doubt, label = 'Make this change', buttons = [] }: ProposalExtras,
): Reply {
  const said = changeLines({ ...ctx, restaurant }, diff);
  if (said.length === 0) return say(sayNoChange(ctx, steps), actions(...buttons));
  const days = changes
    .slice(0, MOST_KINDS_OF_DAY)
    .flatMap((change) =>
      lines([
        bold(sayDates(change.days, ctx.voice)),
        quiet('Before'),
        ...change.before,
        quiet('After'),
        ...change.after,
      ]),
    );
  return reply(
    `Make this change? ${said[0]}`,
    ...lines([doubt, bold('Make this change?'), ...said]),
    ...days,
    actions(changeButton.button(label, steps, { style: 'primary' }), ...buttons),
    context('Nothing has changed yet.'),
  );
}
