import type { ViewContext } from '../../../../domain/restaurant.js';
import { capitalise, sayAdjustedDays } from '../../../../domain/setup/say-adjustment.js';
import { sayHours } from '../../../../domain/setup/say-setup.js';
import { sayDate } from '../../../../domain/wording.js';
import type { InventoryCommand } from '../../../../language/inventory/command.js';

/** The label that tells one reading of a line from another, and a line that has only that reading. */
export function labelOf(
  { voice }: ViewContext,
  command: InventoryCommand,
  text: string,
): [label: string, line: string] {
  if (command.kind === 'undo') return ['Undo', 'undo'];
  if (command.kind === 'day' || command.kind === 'week')
    return [sayDate(command.day, voice), `${command.kind === 'week' ? 'week ' : ''}${command.day}`];
  const [step] = command.kind === 'change' ? command.steps.slice(-1) : [];
  if (step?.kind === 'add-ranges')
    return [
      [sayHours(step, voice), ...step.dates.slice(0, 1).map((date) => sayDate(date, voice))].join(
        ', ',
      ),
      text,
    ];
  if (step?.kind === 'block-tables') return [sayDate(step.times.day ?? voice.today, voice), text];
  if (step?.kind !== 'add-adjustment') return [text, text];
  const { days, hours } = step.adjustment;
  const when = capitalise(sayAdjustedDays(days, voice).replace(/^on /, ''));
  return [hours.kind === 'between' ? `${when}, ${sayHours(hours, voice)}` : when, text];
}
