import { toSeating } from '../../domain/calendar.js';
import { isEdit } from '../commands.js';
import type { Extracted } from '../extract/extract-all.js';
import type { Field, Reading, Slots } from '../reading.js';
import type { Phrase } from '../scan/phrase.js';
import type { Finds } from './numbers.js';
import { splitOldAndNew } from './old-and-new.js';
import { settle } from './settle.js';
import { resolveSlots } from './slots.js';

const LOOKS_AHEAD = [
  'late',
  'book',
  'waitlist',
  'walk-in',
  'move',
  'change',
  'availability',
  'none',
  'unknown',
];
const SHOWS_A_DAY: string[] = ['list', 'availability', 'floor'];
const NOTHING: Finds = { sizes: [], times: [], days: [] };

function requiredFields(intent: string, { names, numbers }: Extracted): Field[] {
  if (intent === 'walk-in') return ['size'];
  const adds = names.length > 0 || numbers.ways.some(({ sizes }) => sizes.length > 0);
  return intent === 'book' || (intent === 'waitlist' && adds)
    ? ['name', 'size', 'date', 'time']
    : [];
}

function withNames(readings: Slots[], names: string[], finds: Finds | undefined): Slots[] {
  if (names.length === 0) return readings;
  const firstName = finds?.days[0]?.firstName;
  return names.slice(0, 4).flatMap((name) =>
    readings.map((reading) => ({
      ...reading,
      name: firstName && reading.date === firstName.date ? `${firstName.word} ${name}` : name,
    })),
  );
}

/** What picks out the booking that an edit is about. */
function readWas(phrase: Phrase, old: Finds): Reading['was'] {
  const { readings, open } = resolveSlots(phrase, old, 'old');
  const {
    ask: _ask,
    choices: _choices,
    ...was
  } = settle(readings, old.days.length > 0 ? open : [...open, 'date'], []);
  return Object.keys(was).length > 0 ? was : undefined;
}

/** The name, size, date and time, and the questions about them. */
export function readSlots(
  phrase: Phrase,
  found: Extracted,
  intent: string,
  asked: Field[],
  onlyNotes = false,
): Omit<Reading, 'intent'> {
  const { numbers, codes } = found;
  const { now, dayStart, anchorDay } = phrase.context;
  const names = codes.length > 0 ? [] : found.names;
  const splits =
    isEdit(intent) && (!found.subject || onlyNotes)
      ? numbers.ways.map((way) =>
          onlyNotes
            ? { old: way, fresh: NOTHING }
            : splitOldAndNew(phrase, way, codes.length + names.length > 0),
        )
      : undefined;
  const ways = splits?.map(({ fresh }) => fresh) ?? numbers.ways;
  const resolved = ways.map((way) =>
    resolveSlots(phrase, way, LOOKS_AHEAD.includes(intent) ? 'new' : 'old'),
  );
  const [first] = resolved;
  const required = requiredFields(intent, found);
  const dated = ways.some(
    ({ days, times }) => days.length > 0 || times.some((time) => time.daysAhead !== undefined),
  );
  const assumes =
    !dated &&
    (required.includes('date') || SHOWS_A_DAY.includes(intent) || anchorDay !== undefined);

  let open = [...numbers.open, ...resolved.flatMap((each) => each.open)];
  let readings = resolved.flatMap((each) => each.readings);
  if (!dated && !assumes) readings = readings.map(({ size, time }) => ({ size, time }));
  if (SHOWS_A_DAY.includes(intent)) {
    const today = toSeating(now, dayStart).day;
    readings = readings.map((reading) => ({ ...reading, date: reading.date ?? today }));
    // Looking costs nothing, so "after 7" needs no question.
    if (!first?.problem) open = open.filter((field) => field === 'size');
  } else if (
    (first?.through && LOOKS_AHEAD.includes(intent)) ||
    (assumes && resolved.some((each) => each.passed))
  ) {
    open.push('date');
  }

  const slots = settle(withNames(readings, names, ways[0]), [...open, ...asked], required);
  const several =
    names.length > 1 && ways.some(({ sizes, times }) => sizes.length > 1 || times.length > 1);
  const doubts = [
    several ? 'That looks like more than one booking. Send one at a time.' : numbers.doubt,
    ...resolved.flatMap((each) => each.doubts),
    names.length > 1 ? 'It is not clear which name is the guest’s.' : undefined,
  ];
  return {
    ...slots,
    choices: several ? [] : slots.choices,
    doubt: slots.ask.length > 0 ? doubts.find(Boolean) : undefined,
    problem: first?.problem,
    was: splits?.length === 1 && splits[0] ? readWas(phrase, splits[0].old) : undefined,
    dateAssumed: assumes && slots.date ? true : undefined,
    through: slots.date && first?.through,
    maybeMeantDate: slots.date && first?.maybeMeantDate,
  };
}
