import { GRID_MINUTES } from '../../domain/calendar.js';
import { Refusal } from '../../domain/refusal.js';
import { sayDate, sayTime } from '../../domain/wording.js';
import { clockOf, findDayPart } from '../dates/clock.js';
import type { InventoryRequest } from '../inventory-request.js';
import { resolveWhen } from '../dates/when.js';
import { cues, rule, type Phrase } from '../scan/phrase.js';
import { is, spanOf } from '../scan/token.js';
import { extractRangeDays } from './days.js';
import {
  checkGrid,
  extractHours,
  refuseBrokenHours,
  refuseTime,
  writeClock,
  writeHours,
  type HoursFind,
} from './hours.js';
import { refuseLeftovers } from './leftovers.js';
import { extractMoments, extractOneDay, askWhich } from './moment.js';
import { checkCount, extractPlaces, signed } from './places.js';

const ADD = 'add 17:00-22:00 size 4 parties 3';
const STEPS = [GRID_MINUTES, 30, 60];
const EVERY = [
  rule('every|each n=#number|#decimal #hours', (m) => ({ every: m.value('n') * 60 })),
  rule('every|each n=#number|#decimal #minutes?', (m) => ({ every: m.value('n') })),
  rule('every|each half -? an? hour', () => ({ every: 30 })),
  rule('every|each quarter -|of? an? hour', () => ({ every: 15 })),
  rule('every|each hour', () => ({ every: 60 })),
  rule('half -? hourly', () => ({ every: 30 })),
  rule('hourly', () => ({ every: 60 })),
];
const PER_SLOT = cues('per|a|each slot|seating');

function missing(what: string, example: string): never {
  throw new Refusal('missingField', `${what} Try: /inventory ${example}`);
}

/** The question to ask if the hours can be read two ways. Two sets of hours are refused. */
export function askAboutHours(phrase: Phrase, finds: HoursFind[]): InventoryRequest | undefined {
  const [find, another] = finds;
  if (another) throw new Refusal('badRange', 'That has two sets of hours. Send one at a time.');
  if (!find || find.options.length < 2) return undefined;
  const say = (minute: number) => sayTime(minute, phrase.context);
  const options = find.options.map((hours) => ({
    label: `${say(hours.start)} to ${say(hours.end)}`,
    words: writeHours(hours),
  }));
  return askWhich(phrase, find, `Which hours are “${phrase.typed(find)}”?`, options);
}

export function readAdd(phrase: Phrase): InventoryRequest {
  if (phrase.tokens.length === 1) missing('The times and the party size are missing.', ADD);
  const steps = phrase.extract('other', EVERY);
  const every = steps[0]?.every ?? GRID_MINUTES;
  phrase.extract('other', PER_SLOT);
  const finds = extractHours(phrase);
  const counts = extractPlaces(phrase);
  const hours = finds[0]?.options[0];
  if (!hours) {
    refuseBrokenHours(phrase);
    const word = phrase.free(1);
    if (word && is(word, '#unknown')) refuseTime(word.text);
    missing('The start and end times are missing.', ADD);
  }
  if (counts.length === 0 || counts.some(({ maxSize }) => maxSize === undefined))
    missing('The party size is missing.', ADD);
  const places = counts.map(({ maxSize, maxParties }) => ({
    maxSize: checkCount('maxSize', maxSize),
    maxParties: checkCount('maxParties', maxParties),
  }));
  if (!STEPS.includes(every) || steps.length > 1) {
    throw new Refusal(
      'offGrid',
      'Seatings can be every 15, 30 or 60 minutes. Choose one of those.',
      { field: 'every' },
    );
  }
  if (hours.start === hours.end)
    throw new Refusal('badRange', 'That starts and ends at the same time. Give a later end.');
  const days = extractRangeDays(phrase);
  refuseLeftovers(phrase, `${ADD} fri,sat`);
  return askAboutHours(phrase, finds) ?? { kind: 'add', ...hours, every, places, ...days };
}

export function readRemoveOrEdit(phrase: Phrase, kind: 'remove' | 'edit'): InventoryRequest {
  const finds = extractHours(phrase);
  const [{ maxSize, maxParties } = {}, another] = extractPlaces(phrase);
  if (another)
    throw new Refusal(
      'badRange',
      `That has two party sizes. ${kind === 'edit' ? 'Edit' : 'Remove'} one at a time.`,
    );
  const days = extractRangeDays(phrase);
  phrase.extract('other', cues('to'));
  refuseBrokenHours(phrase);
  refuseLeftovers(phrase, `${kind} 17:00-22:00 size 4`);
  const hours = finds[0]?.options[0];
  return (
    askAboutHours(phrase, finds) ?? {
      kind,
      ...(hours && { hours }),
      ...(maxSize !== undefined && { maxSize: checkCount('maxSize', maxSize) }),
      ...(maxParties !== undefined && { maxParties: checkCount('maxParties', maxParties) }),
      ...days,
    }
  );
}

const CAP = [
  rule('off|none|unlimited|remove|clear', () => ({ covers: null })),
  rule('no limit|cap', () => ({ covers: null })),
  rule<{ covers: number | null }>('cap|max|limit? to|at? -? n=#number|#decimal #people?', (m) => ({
    covers: signed(m, 'n'),
  })),
];

export function readCovers(phrase: Phrase): InventoryRequest {
  const example = 'covers 12 19:00-20:00';
  const finds = extractHours(phrase);
  phrase.extract('other', PER_SLOT);
  const [cap, another] = phrase.extract<{ covers: number | null }>('size', CAP);
  if (!cap && phrase.unclaimed().length === 0)
    missing('The number of guests per slot is missing.', example);
  if (
    !cap ||
    another ||
    (cap.covers !== null &&
      !(Number.isInteger(cap.covers) && cap.covers >= 1 && cap.covers <= 100_000))
  ) {
    refuseBrokenHours(phrase);
    throw new Refusal(
      'badSetting',
      `Covers are one whole number above 0, or “off”. Try: /inventory ${example}`,
      { field: 'covers' },
    );
  }
  refuseBrokenHours(phrase);
  refuseLeftovers(phrase, example, [',', 'at', 'for']);
  const hours = finds[0]?.options[0];
  return (
    askAboutHours(phrase, finds) ?? { kind: 'covers', covers: cap.covers, ...(hours && { hours }) }
  );
}

export function readExtra(phrase: Phrase): InventoryRequest {
  const example = 'extra 7:30pm friday size 4';
  const times = extractMoments(phrase);
  const [counts, another] = extractPlaces(phrase);
  const day = extractOneDay(phrase);
  const [hour] = times.length === 0 ? phrase.unclaimed('#hour') : [];
  if (hour) times.push({ ...spanOf(hour), ...clockOf(hour) });
  if (hour) hour.role = 'time';
  const [time] = times;
  if (!time || counts?.maxSize === undefined)
    missing('The time or the party size is missing.', example);
  if (another || times.length > 1)
    throw new Refusal('badRange', 'That has two times or sizes. Send one at a time.');
  checkGrid(time.minute);
  const places = {
    maxSize: checkCount('maxSize', counts.maxSize),
    maxParties: checkCount('maxParties', counts.maxParties ?? 1),
  };
  phrase.extract('other', cues('place|table|party'));
  refuseLeftovers(phrase, example);

  const { context } = phrase;
  const when = resolveWhen({ day, time, part: findDayPart(phrase), purpose: 'new' }, context);
  const walls = when.readings.flatMap(({ date, time: minute }) =>
    date && minute !== undefined ? [{ date, time: minute }] : [],
  );
  const [only] = walls;
  if (only && walls.length === 1 && !when.dateOpen) return { kind: 'extra', ...only, ...places };
  const choices = walls.map((wall) => ({
    label: `${sayDate(wall.date, { ...context, today: context.now.date }, 'short')} at ${sayTime(wall.time, context)}`,
    phrase: `extra ${wall.date} ${writeClock(wall.time)} size ${places.maxSize} parties ${places.maxParties}`,
  }));
  return { kind: 'ask', question: `${when.doubt ?? ''} When is the extra place?`.trim(), choices };
}
