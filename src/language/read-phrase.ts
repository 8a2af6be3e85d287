import { toSeating } from '../domain/calendar.js';
import { LIMITS } from '../domain/limits.js';
import { Refusal } from '../domain/refusal.js';
import { extractAll, isEdit, type Extracted } from './extract/extract-all.js';
import { splitLabelled, type Labelled } from './extract/labelled.js';
import { findLeftovers } from './extract/leftovers.js';
import type { Field, Intent, Reading, ReadingContext } from './reading.js';
import { decideIntent } from './resolve/decide-intent.js';
import { splitOldAndNew } from './resolve/old-and-new.js';
import { settle } from './resolve/settle.js';
import { resolveSlots } from './resolve/slots.js';
import { Phrase } from './scan/phrase.js';
import { refuseIfTooLong, tidyText } from './scan/tidy-text.js';

const CREATES: Intent[] = ['book', 'waitlist', 'walk-in'];
const LOOKS_AHEAD: Intent[] = [...CREATES, 'move', 'change', 'availability', 'none', 'unknown'];
const SHOWS_A_DAY: Intent[] = ['list', 'availability', 'floor'];

function requiredFields(intent: Intent, { names, numbers }: Extracted): Field[] {
  if (intent === 'walk-in') return ['size'];
  const adds = names.length > 0 || numbers.ways.some(({ sizes }) => sizes.length > 0);
  return intent === 'book' || (intent === 'waitlist' && adds)
    ? ['name', 'size', 'date', 'time']
    : [];
}

/** The name, size, date and time, and the questions about them. */
function readSlots(
  phrase: Phrase,
  found: Extracted,
  intent: Intent,
  unsure: boolean,
): Omit<Reading, 'intent'> {
  const { numbers, codes } = found;
  const names = codes.length > 0 ? [] : found.names;
  const identified = codes.length + names.length > 0;
  const ways = numbers.ways.map((way) =>
    isEdit(intent) ? splitOldAndNew(phrase, way, identified) : { old: undefined, fresh: way },
  );
  const resolved = ways.map(({ fresh }) =>
    resolveSlots(phrase, fresh, LOOKS_AHEAD.includes(intent) ? 'new' : 'old'),
  );
  const [first] = resolved;
  const required = requiredFields(intent, found);
  const dated = ways.some(
    ({ fresh }) =>
      fresh.days.length > 0 || fresh.times.some((time) => time.daysAhead !== undefined),
  );
  const assumes =
    !dated &&
    (required.includes('date') ||
      SHOWS_A_DAY.includes(intent) ||
      phrase.context.anchorDay !== undefined);

  let open = [...numbers.open, ...resolved.flatMap((each) => each.open)];
  let readings = resolved.flatMap((each) => each.readings);
  if (!dated && !assumes) {
    readings = readings.map(({ size, time }) => ({ size, time }));
    if (
      !isEdit(intent) ||
      phrase.unclaimed('#ordinal', '#month', '#unit', '#weekdays').length === 0
    )
      open = open.filter((field) => field !== 'date');
  }
  if (SHOWS_A_DAY.includes(intent)) {
    const today = toSeating(phrase.context.now, phrase.context.dayStart).day;
    readings = readings.map((reading) => ({ ...reading, date: reading.date ?? today }));
    // Looking costs nothing, so "after 7" and "about 4" need no question.
    if (!first?.problem) open = open.filter((field) => field === 'size');
  } else if (first?.through && LOOKS_AHEAD.includes(intent)) open.push('date');
  if (names.length > 0)
    readings = names.slice(0, 4).flatMap((name) => readings.map((each) => ({ ...each, name })));
  if (unsure) open.push('intent');

  const slots = settle(readings, open, required);
  const old = ways.length === 1 && ways[0]?.old;
  const was = old
    ? settle(resolveSlots(phrase, old, 'old').readings, old.days.length > 0 ? [] : ['date'], [])
    : undefined;
  const doubts = [
    numbers.doubt,
    ...resolved.flatMap((each) => each.doubts),
    names.length > 1 ? 'It is not clear which name is the guest’s.' : undefined,
  ];
  return {
    ...slots,
    doubt: slots.ask.length > 0 ? doubts.find(Boolean) : undefined,
    problem: first?.problem,
    was:
      was && (was.size ?? was.date ?? was.time) !== undefined
        ? withoutBlanks({ size: was.size, date: was.date, time: was.time })
        : undefined,
    dateAssumed: assumes && slots.date ? true : undefined,
    through: slots.date && first?.through,
    maybeMeantDate: slots.date && first?.maybeMeantDate,
  };
}

/** What goes with the booking besides its slots. */
function readDetails(
  phrase: Phrase,
  found: Extracted,
  intent: Intent,
  labelled: Labelled,
): Partial<Reading> {
  const { contact, wishes, command } = found;
  const leftovers = findLeftovers(phrase);
  const join = (...parts: (string | undefined)[]) => parts.filter(Boolean).join(', ') || undefined;
  const searched = phrase.typed({ from: command?.to ?? 0, to: phrase.tokens.length });
  const query =
    found.codes[0] ??
    contact.phone ??
    contact.email ??
    (command && phrase.unclaimed('#filler').length === 0
      ? searched.replace(/^["“](.*)["”]$/, '$1')
      : (found.names[0] ?? (command && searched)));
  return {
    code: found.codes.length === 1 ? found.codes[0] : undefined,
    newName: found.newName,
    sizeChange: found.sizeChange,
    phone: contact.phone,
    email: contact.email,
    notes: join(
      labelled.notes,
      ...wishes.notes,
      ...contact.spare,
      ...(CREATES.includes(intent) ? leftovers : []),
    ),
    allergies: join(labelled.allergies, wishes.allergies),
    occasion: join(labelled.occasion, wishes.occasion),
    tables: found.tables.length > 0 ? found.tables : undefined,
    area: wishes.area,
    stayMinutes: found.stayMinutes,
    reason:
      intent === 'cancel' ? join(labelled.reason, found.reason ?? join(...leftovers)) : undefined,
    query: intent === 'find' || intent === 'guest' ? query || undefined : undefined,
  };
}

function findExcess(reading: Reading): Refusal | undefined {
  const limits = [
    ['notes', 'A note', LIMITS.notes],
    ['allergies', 'An allergy note', LIMITS.notes],
    ['occasion', 'An occasion', LIMITS.notes],
    ['reason', 'A reason', LIMITS.reason],
    ['name', 'A name', LIMITS.name],
    ['newName', 'A name', LIMITS.name],
  ] as const;
  const excess = limits.find(([field, , limit]) => Array.from(reading[field] ?? '').length > limit);
  if (!excess) return undefined;
  const [field, what, limit] = excess;
  return new Refusal(
    'tooLong',
    `${what} can have up to ${limit} characters. Shorten it and send it again.`,
    { field },
  );
}

function withoutBlanks<T extends object>(record: T): T {
  for (const key in record) if (record[key] === undefined) delete record[key];
  return record;
}

/** Reads what follows `/reserve`. It never throws: what it can't read, it asks about. */
export function readPhrase(text: string, context: ReadingContext): Reading {
  const tooLong = refuseIfTooLong(text);
  if (tooLong) return { intent: 'unknown', ask: [], choices: [], problem: tooLong };

  const tidy = tidyText(text);
  const { rest, labelled } = splitLabelled(tidy);
  const phrase = new Phrase(rest, context);
  const found = extractAll(phrase);
  const { intent, doubt } = decideIntent(phrase, found, Object.keys(labelled).length > 0);
  const slots = readSlots(phrase, found, intent, doubt !== undefined);
  const reading: Reading = { intent, ...slots, ...readDetails(phrase, found, intent, labelled) };
  reading.doubt = doubt ?? reading.doubt;
  reading.problem ??= findExcess(reading);
  if (found.command?.suggestion)
    reading.suggestion = found.command.suggestion + tidy.slice(rest.length);
  // A word by itself is more likely a command that we don't have than a guest.
  if (intent === 'unknown' && phrase.tokens.length === 1) reading.name = undefined;
  return withoutBlanks(reading);
}

/** Pays for the first use of chrono, the phone metadata and the patterns before a host is waiting. */
export function warmUp(): void {
  const context = { now: { date: '2026-01-01', minute: 0 }, locale: 'en-US', dayStart: 300 };
  for (const date of ['Dec 24', '12/24', 'in 9 days']) {
    readPhrase(`book 4 for Ana at 7:15 ${date} 202-555-0143`, context);
  }
}
