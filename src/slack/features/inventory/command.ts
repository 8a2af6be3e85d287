import {
  rememberInventoryLine,
  type InventoryMemory,
} from '../../../booking/conversations/inventory-memory.js';
import { findFreeTimes } from '../../../booking/reservations/find-free-times.js';
import { listDays } from '../../../booking/reservations/list-bookings.js';
import { Refusal } from '../../../domain/refusal.js';
import { requireManager } from '../../../domain/roles.js';
import type { Decision, Instruction, Permit } from '../../../language/decide.js';
import type { InventoryCommand } from '../../../language/inventory/command.js';
import { readInventory } from '../../../language/inventory/read-inventory.js';
import type { SlashCommand } from '../../transport/feature.js';
import type { SlackRequest } from '../../transport/slack-request.js';
import { actions } from '../../views/blocks.js';
import { refusalReply, say } from '../../views/reply.js';
import { changeButton, inventoryButton, openAdjustmentForm } from './actions.js';
import { changeByPhrase, showRangeForm } from './change-ranges.js';
import { showTableForm } from './change-tables.js';
import { loadSituation } from './load-situation.js';
import { makeChange, proposeChange } from './make-change.js';
import { showHistory, undoLast } from './show-history.js';
import { showWeek } from './show-week.js';
import { showAdjustmentForm } from './submit-adjustment.js';
import { dayView } from './views/day-view.js';
import { inventoryHelp } from './views/help.js';
import { daysAsked, hoursAnswer, sayFreeSpan, sayTablesOpen } from './views/hours-answer.js';
import { inventoryList } from './views/inventory-list.js';
import { labelOf } from './views/option-label.js';
import { tableList } from './views/table-list.js';

const CHANGES =
  /^(?:tables? +)?(?:add|edit|remove|close|open|pause|resume|covers|extra|(?:un)?block)\b/i;

/** Shows what a command asks to see. It changes nothing, whatever the command. */
async function answer(request: SlackRequest, command: InventoryCommand): Promise<void> {
  switch (command.kind) {
    case 'list':
      return request.reply(inventoryList(request));
    case 'tables':
      return request.reply(tableList(request));
    case 'day':
      return request.reply(
        dayView(request, command.day, await listDays(request, command.day, command.day)),
      );
    case 'week':
      return showWeek(request, command.day);
    case 'history':
      return showHistory(request);
    case 'hours': {
      const days = daysAsked(request, command.days);
      const [{ size, scope }, [day = request.voice.today]] = [command, days];
      const lead = size
        ? sayFreeSpan(request, day, size, await findFreeTimes(request, { day, size }))
        : scope && sayTablesOpen(request, day, scope);
      return request.reply(
        hoursAnswer(request, days, await listDays(request, day, days.at(-1) ?? day), lead),
      );
    }
    case 'drop':
      return request.reply(
        say(
          'Nothing stands from your last line, so nothing was undone.',
          actions(inventoryButton('Undo the change before it', 'undo')),
        ),
      );
    case 'form':
      return showRangeForm(request, {});
    case 'table-form':
      return showTableForm(request, {});
    case 'adjustment-form':
      return showAdjustmentForm(request, command.understood);
    default:
      return request.reply(inventoryHelp(request.role));
  }
}

function act(request: SlackRequest, permit: Permit<InventoryCommand>): Promise<void> {
  const { command } = permit;
  if (command.kind === 'change') return makeChange(request, command.steps);
  return command.kind === 'edit' || command.kind === 'remove'
    ? changeByPhrase(request, command)
    : undoLast(request);
}

function propose(
  request: SlackRequest,
  { options, doubt }: Instruction<InventoryCommand>,
  text: string,
) {
  const [first, ...rivals] = options;
  if (first.kind !== 'change') {
    const buttons = options.map((one) => {
      const [label, line] = labelOf(request, one, text);
      return inventoryButton(label, line);
    });
    return request.reply(say(doubt ?? 'Take back the last change?', actions(...buttons)));
  }
  const [step] = first.steps.filter((one) => one.kind === 'add-adjustment');
  const others = rivals.map(
    (one) =>
      one.kind === 'change' && changeButton.button(labelOf(request, one, text)[0], one.steps),
  );
  return proposeChange(request, first.steps, {
    doubt,
    label: rivals[0] && labelOf(request, first, text)[0],
    buttons: [...others, step && openAdjustmentForm.button('Edit it first', step.adjustment)],
  });
}

/** The last resort: the form, filled with whatever was understood. */
function offerForm(request: SlackRequest, command: InventoryCommand, doubt?: string) {
  const understood = command.kind === 'adjustment-form' ? command.understood : {};
  const next = 'Say it like "close lunch friday" or "last seating 9pm sundays", or use the form.';
  const refusal = new Refusal(
    'notUnderstood',
    `${doubt ?? 'That was not understood, so nothing was changed.'} ${next}`,
  );
  const form =
    request.role === 'manager' &&
    openAdjustmentForm.button('Open the form', understood, { style: 'primary' });
  return request.reply(
    refusalReply(refusal, actions(form, inventoryButton('See examples', 'help'))),
  );
}

function commandOf(decision: Decision<InventoryCommand>): InventoryCommand | undefined {
  if (decision.kind === 'act') return decision.permit.command;
  if (decision.kind === 'propose') return decision.instructions[0]?.options[0];
  return decision.kind === 'answer' ? decision.command : undefined;
}

export const inventoryCommand: SlashCommand = {
  role: 'staff',
  opensModal: (text) =>
    /^(?:tables? +add|add +tables?|adjust(?:ment)?|edit\b(?!.*part).*)?$/i.test(text),
  async run(request, text) {
    const { situation, lastChangeId } = await loadSituation(request);
    const remember = async (line?: Omit<InventoryMemory, 'afterChangeId'>) => {
      if (!request.conversation || request.role !== 'manager') return;
      await rememberInventoryLine(
        request,
        request.conversation,
        line && { ...line, afterChangeId: lastChangeId },
      );
    };
    let read;
    try {
      read = readInventory(text, situation);
    } catch (error) {
      // Staff should not be coached through the wording of a change that they may not make.
      if (error instanceof Refusal && CHANGES.test(text)) requireManager(request.role);
      await remember({ terms: undefined, steps: [] });
      throw error;
    }
    const { decision, terms } = read;
    const command = commandOf(decision);
    const isLook = decision.kind === 'answer' && !/form|drop/.test(decision.command.kind);
    const isForAnyone =
      isLook || decision.kind === 'decline' || (decision.kind === 'ask' && !CHANGES.test(text));
    if (
      !isForAnyone &&
      !(
        decision.kind === 'propose' &&
        /day|week|hours|list|tables|help|history/.test(command?.kind ?? '')
      )
    )
      requireManager(request.role);
    if (command?.kind === 'undo' || command?.kind === 'drop') await remember();
    else if (decision.kind !== 'answer')
      await remember({ terms, steps: command?.kind === 'change' ? command.steps : [] });

    switch (decision.kind) {
      case 'act':
        return act(request, decision.permit);
      case 'propose':
        return decision.instructions[0] && propose(request, decision.instructions[0], read.text);
      case 'answer':
        return answer(request, decision.command);
      case 'ask':
        return offerForm(request, decision.instruction.options[0], decision.instruction.doubt);
      case 'decline':
        return request.reply(
          say('That sounds undecided, or like something not to do, so nothing was changed.'),
        );
    }
  },
};
