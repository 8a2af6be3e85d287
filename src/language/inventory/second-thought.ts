import { daysWithin } from '../../domain/adjustment.js';
import type { InventoryStep } from '../../domain/setup/inventory-change.js';
import { NOON } from '../dates/clock.js';
import { wordSet } from '../words/word-list.js';
import type { InventorySituation } from './command.js';
import { hasFacts, says, type Terms } from './scan-terms.js';

/** A line that builds on the last one: its terms in full, and the steps that go before its own. */
export interface SecondThought {
  terms: Terms;
  before: InventoryStep[];
}

const CONNECTIVES = wordSet(`put bring turn get take taking it its them that thats we were well can
  is are be should ok okay so go ahead now lets back keep do i id like want wait no yes`);

/** Whether a clause has no word that could make it something other than a second thought. */
export const isClear = ({ spare }: Terms) => spare.every((word) => CONNECTIVES.has(word));

/** The earlier line's terms, with whatever the new one names in their place. */
function amend(old: Terms, given: Terms): Terms {
  const { days = old.days, scope = old.scope, amount = old.amount, ranges, isPlain } = given;
  const services = given.services[0] ? given.services : old.services;
  const next = { ...old, days, scope, amount, services };
  const { at, ...times } = given.times;
  const [range] = old.ranges;
  if (ranges[0]) return { ...next, ranges, times: {} };
  if (range) {
    const [start, end] = [times.from ?? range.start, times.until ?? at ?? range.end];
    return { ...next, ranges: [{ start, end }] };
  }
  const [edge = 'at', was = NOON] = Object.entries(old.times).at(-1) ?? [];
  // After "first seating 9am", "make that 10" is in the morning too.
  const moved = at !== undefined && { [edge]: !isPlain && at - was > NOON / 2 ? at - NOON : at };
  return { ...next, times: { ...old.times, ...times, ...moved } };
}

/** "Make that 3pm", "same for Sunday", "open the 10th back up". */
export function readSecondThought(
  said: Terms,
  own: Terms,
  { earlier, today }: InventorySituation,
): SecondThought | undefined {
  if (!earlier?.terms) return undefined;
  const { terms: old, proposed, undoing } = earlier;
  const hasOwnVerb = own.cues.some((cue) => !/^(rather|also|only|undo|weekly|capacity)$/.test(cue));
  if (says(said, 'rather', 'also', 'only', 'undo') && hasFacts(own) && !hasOwnVerb) {
    const isOwnCommand = says(own, 'only') && own.days && hasFacts({ ...own, days: undefined });
    const before = says(said, 'also') ? proposed : undoing;
    return isOwnCommand ? undefined : { terms: amend(old, own), before };
  }
  const isWithin = !own.days || !old.days || daysWithin(own.days, old.days, today);
  // "Actually, just close lunch" has a verb of its own, and the days of the earlier line.
  const isRestated = says(said, 'rather') || (says(own, 'only') && !own.days);
  if (isRestated && isWithin && !says(own, 'reopen', 'resume', 'open') && hasFacts(own))
    return {
      terms: { ...own, days: own.days ?? old.days, scope: own.scope ?? old.scope },
      before: undoing,
    };
  const lifts = says(own, 'reopen', 'resume', 'open') && says(old, 'close', 'no', 'pause');
  if (!lifts || !isWithin) return undefined;
  // "Resume" by itself lifts every pause.
  const days = own.days ?? (says(own, 'resume') ? undefined : old.days);
  const scope = own.scope ?? (own.ranges[0] ? undefined : old.scope);
  return { terms: { ...own, days, scope }, before: proposed };
}
