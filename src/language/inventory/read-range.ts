import { everyDayFrom, oneOffPlaces } from '../../domain/adjustment.js';
import { GRID_MINUTES, toSeating } from '../../domain/calendar.js';
import { checkPlaces } from '../../domain/setup/check-range.js';
import { adjusting } from '../../domain/setup/inventory-change.js';
import { outlineSteps } from '../../domain/setup/outline-steps.js';
import { clockOf, findDayPart } from '../dates/clock.js';
import { combineDays } from '../dates/combine-days.js';
import { extractDays } from '../dates/date.js';
import { extractPeriods, Unclear } from '../dates/periods.js';
import { extractCompactTimes, extractTimes } from '../dates/time.js';
import { resolveWhen } from '../dates/when.js';
import { cues, rule, type Phrase } from '../scan/phrase.js';
import { is } from '../scan/token.js';
import {
  change,
  refuse,
  refuseSpare,
  spareWords,
  type CommandReader,
  type InventorySituation,
} from './command.js';
import { extractAdjustedDays, extractRangeDays } from './days.js';
import { checkTime, extractHours, refuseBrokenHours, refuseTime, writeClock } from './hours.js';
import { extractPlaces } from './places.js';

const ADD = 'add 17:00-22:00 size 4 parties 3';
const EVERY = [
  rule('every|each n=#number|#decimal #hours', (m) => ({ every: m.value('n') * 60 })),
  rule('every|each n=#number|#decimal #minutes?', (m) => ({ every: m.value('n') })),
  rule('every|each? half -? an? hour|hourly', () => ({ every: 30 })),
  rule('every|each quarter -|of? an? hour', () => ({ every: 15 })),
  rule('every|each? hour|hourly', () => ({ every: 60 })),
];
const PER_SLOT = cues('per|a|each slot|seating');
const DAY_PARTS = ['#daypart', 'nights', 'evenings', 'only'];

const missing = (what: string, example: string) =>
  refuse('missingField', `${what} Try: /inventory ${example}`);

function only<T>([one, another]: T[], what: string): T | undefined {
  return another ? refuse('badRange', `That has two ${what}. Send one at a time.`) : one;
}

export const readAdd: CommandReader = (phrase, { today }) => {
  const every = only(phrase.extract('other', EVERY), 'intervals')?.every ?? GRID_MINUTES;
  phrase.extract('other', PER_SLOT);
  const hours = only(extractHours(phrase), 'sets of hours');
  const counts = extractPlaces(phrase);
  if (!hours) refuseBrokenHours(phrase);
  if (!hours && is(phrase.free(1), '#unknown')) refuseTime(phrase.free(1)?.text ?? '');
  if (!hours) return missing('The start and end times are missing.', ADD);
  if (counts.length === 0 || counts.some(({ maxSize }) => maxSize === undefined))
    missing('The party size is missing.', ADD);
  const places = counts.map(({ maxSize, maxParties }) => ({
    maxSize: maxSize || 0,
    maxParties: maxParties || 0,
  }));
  places.forEach((one) => checkPlaces(one));
  const days = extractRangeDays(phrase, today);
  refuseSpare(phrase, `${ADD} fri,sat`, ...DAY_PARTS);
  return change({ kind: 'add-ranges', ...hours, every, places, ...days });
};

export function readRemoveOrEdit(
  phrase: Phrase,
  { today }: InventorySituation,
  kind: 'remove' | 'edit',
) {
  const hours = only(extractHours(phrase), 'sets of hours');
  const places = only(extractPlaces(phrase), 'party sizes');
  checkPlaces({ maxSize: places?.maxSize ?? 1, maxParties: places?.maxParties ?? 1 });
  const days = extractRangeDays(phrase, today);
  if (!phrase.has('#daypart')) refuseBrokenHours(phrase);
  refuseSpare(phrase, `${kind} 17:00-22:00 size 4`, 'to', ...(places ? DAY_PARTS : []));
  return { kind, hours, ...places, ...days };
}

const HOUR = [rule('t=#hour', ({ got }) => clockOf(got.t))];

export const readExtra: CommandReader = (phrase, situation) => {
  const example = 'extra 7:30pm friday size 4';
  const times = [...extractTimes(phrase), ...extractCompactTimes(phrase)];
  const { maxSize, maxParties = 1 } = only(extractPlaces(phrase), 'sizes') ?? {};
  const day = combineDays(extractDays(phrase));
  const time = only(times[0] ? times : phrase.extract('time', HOUR), 'times');
  if (!time || maxSize === undefined)
    return missing('The time or the party size is missing.', example);
  checkTime(time, phrase.typed(time));
  checkPlaces({ maxSize, maxParties });
  refuseSpare(phrase, example, 'place', 'table', 'party', ...DAY_PARTS);
  const when = resolveWhen({ day, time, part: findDayPart(phrase), purpose: 'new' }, situation);
  const walls = when.readings.map(({ date = '', time: minute = 0 }) => ({ date, minute }));
  if (!walls[0] || day?.through) refuse('unreadableDate', 'Give one date, like Dec 24.', 'date');
  const rest = `size ${maxSize} parties ${maxParties}`;
  const readings = walls.map(({ date, minute }) => `extra ${date} ${writeClock(minute)} ${rest}`);
  if (walls[1] || when.dateOpen) throw new Unclear(phrase.text, readings);
  return change(
    adjusting(oneOffPlaces(toSeating(walls[0], situation.dayStart), { maxSize, maxParties })),
  );
};

/** "name 9:00-11:30 brunch sat,sun", "call lunch brunch on sundays". */
export const readServiceName: CommandReader = (phrase, { restaurant, today }) => {
  const [hours] = extractHours(phrase);
  const days = extractAdjustedDays(phrase, today, ['weekly']) ?? everyDayFrom(today);
  const words = spareWords(phrase, 'as', 'service').map(({ text }) => text.replace(/["“”]/g, ''));
  const services = hours ? [] : words.splice(0, 1).map((word) => word.toLowerCase());
  if (!words[0] || words[2]) missing('Give the hours and a name.', 'name 9am-11:30am brunch');
  const effect = { kind: 'name-service', name: words.join(' ') } as const;
  return change(...outlineSteps(restaurant, today, { days, services, ...hours, effect }));
};

/** A day's view, a week's, or with no day the list of ranges. */
export const readDay: CommandReader = (phrase, { today }) => {
  const [day, another] = extractPeriods(phrase, 'future');
  refuseSpare(phrase, 'friday', 'evening', 'night');
  if (another || phrase.has('week')) return { kind: 'week', day: day ?? today };
  return day ? { kind: 'day', day } : { kind: 'list' };
};
