import { DAY_MINUTES, weekdayOf } from '../../domain/calendar.js';
import { fold } from '../../domain/fold.js';
import { matchTables } from '../../domain/name-tables.js';
import { seatingAt } from '../../domain/restaurant.js';
import { NOON } from '../dates/clock.js';
import type { Mention } from '../extract/known-guests.js';
import type { TableFind } from '../extract/tables.js';
import type { KnownBooking, Situation } from '../reading.js';
import { wordList } from '../words/word-list.js';
import { type Phrase } from '../scan/phrase.js';
import { byPlace, is, spanOf, type Span } from '../scan/token.js';
import type { Finds } from './numbers.js';
import { leadOf } from './old-and-new.js';

/** The bookings that a line may be about, and how it picks them out. */
export interface Subject {
  bookings: KnownBooking[];
  by: 'code' | 'name' | 'slip' | 'description' | 'memory';
  /** The values that describe those bookings, and so are not new values for them. */
  clues: Span[];
  /** The tables among them, as typed. */
  tables: string[];
}

interface Clue extends Span {
  table?: string;
  find: Span;
  fits: (booking: KnownBooking) => boolean;
  /** It can pick a booking out of a whole day: "table 5", "the 8:15", "the cake". */
  isDefinite: boolean;
}

const PRONOUNS = wordList(
  'it its that thats them they theyre theyll theyve their he hes him his she shes her those',
);

export const hasPronoun = (phrase: Phrase) => phrase.has(...PRONOUNS);

/** "To 8", "make it 5", "now 6", "9 instead": a value that the booking is to get. */
export function isTarget(phrase: Phrase, span: Span): boolean {
  const lead = phrase.tokens[leadOf(phrase, span)];
  const isMade =
    is(lead, 'it', 'that', 'them') &&
    phrase.has('make') &&
    !phrase.has('cant', 'cannot', 'wont', 'not');
  const next = phrase.after(span);
  return (
    isMade ||
    is(lead, 'to', '>', '→', 'now', 'meant') ||
    (is(next, 'now') && !is(phrase.after(span, 2), '#number', '#clock')) ||
    (is(next, 'instead') && !is(phrase.after(span, 2), 'of'))
  );
}

function cluesIn(phrase: Phrase, finds: Finds, tables: TableFind[], situation: Situation): Clue[] {
  const { restaurant, now } = situation;
  const today = seatingAt(restaurant, now).day;
  const clue = (
    find: Span,
    fits: Clue['fits'],
    isDefinite = is(phrase.before(find), 'the', 'my', 'our'),
  ): Clue => ({ from: find.from, to: find.to, find, fits, isDefinite });
  const standouts = phrase.tokens.filter(
    (token) =>
      is(token, '#wish', '#occasion', '#allergen') ||
      (!token.role && is(token, '#unknown') && is(phrase.tokens[token.index - 1], 'the')),
  );
  return [
    ...finds.sizes.map((size) => clue(size, (one) => size.options.includes(one.size))),
    ...finds.times.map((time) =>
      clue(time, (one) => one.minute % (time.bare ? NOON : DAY_MINUTES) === time.minute),
    ),
    ...finds.days.map((find) =>
      clue(find, ({ day }) => {
        if (phrase.has('both') && finds.days.length > 1) return true;
        if (find.kind === 'today' || find.kind === 'tonight') return day === today;
        if (find.through) return day >= (find.options[0] ?? day) && day <= find.through;
        return find.options.includes(day) || (weekdayOf(day) === find.weekday && day >= today);
      }),
    ),
    ...tables.map((table) => {
      const ids = matchTables(restaurant.tables, table.name).map(({ id }) => id);
      return {
        ...clue(table, (one) => one.tableIds.some((id) => ids.includes(id)), true),
        table: table.name,
      };
    }),
    ...phrase
      .unclaimed('#number')
      .filter((token) => !is(token, 'one'))
      .map((token) =>
        clue(
          spanOf(token),
          (one) => one.size === token.value || one.minute % NOON === (token.value % 12) * 60,
        ),
      ),
    ...standouts.map((token) => {
      const word = token.word.replace(/s$/, '');
      const known = ({ notes, occasion, allergies }: KnownBooking) =>
        fold([notes, occasion, allergies].join(' '))
          .replace('bday', 'birthday')
          .replaceAll(' ', '');
      const isDefinite =
        phrase.has('who', 'whos', 'which', 'whose') ||
        phrase.tokens
          .slice(Math.max(0, token.index - 2), token.index)
          .some((one) => is(one, 'the'));
      return clue(spanOf(token), (one) => isDefinite && known(one).includes(word), isDefinite);
    }),
  ].toSorted(byPlace);
}

/** Each clue in turn narrows the bookings, unless it fits none of them. */
function narrow(
  bookings: KnownBooking[],
  by: Subject['by'],
  clues: Clue[],
): Subject & { isDefinite: boolean } {
  const subject = { bookings, by, clues: [] as Span[], tables: [] as string[], isDefinite: false };
  for (const clue of clues) {
    const fitting = subject.bookings.filter(clue.fits);
    if (fitting.length === 0) continue;
    subject.bookings = fitting;
    subject.clues.push(clue.find);
    if (clue.table) subject.tables.push(clue.table);
    subject.isDefinite ||= clue.isDefinite;
  }
  return subject;
}

interface Given {
  codes: string[];
  mentions: Mention[];
  contact: { phone?: string; email?: string };
  finds: Finds;
  tables: TableFind[];
  /** The line may give new values, besides those that describe the booking. */
  edits: boolean;
  verb: Span | undefined;
}

/** A code, a name or a contact says which booking is meant; failing those, a description or the memory. */
export function findSubject(
  phrase: Phrase,
  situation: Situation,
  given: Given,
): Subject | undefined {
  const { codes, mentions, contact, finds, tables, edits } = given;
  const { bookings, memory, restaurant, now } = situation;
  const clues = cluesIn(phrase, finds, tables, situation).filter(
    (clue) => !(edits && isTarget(phrase, clue)),
  );
  // Of two days, the one by the verb is meant: "keeping tonight, but cancel Saturday".
  const distance = ({ from }: Span) => Math.abs(from - (given.verb?.to ?? 0));
  if (!edits && finds.days.length > 1) clues.sort((a, b) => distance(a) - distance(b));
  if (codes.length > 0)
    return narrow(
      bookings.filter(({ code }) => code === codes[0]),
      'code',
      clues,
    );
  const [mention] = mentions.toSorted((a, b) => Number(a.isSlip) - Number(b.isSlip));
  if (mention) return narrow(mention.bookings, mention.isSlip ? 'slip' : 'name', clues);
  const reached = bookings.filter(
    ({ phone, email }) => phone === contact.phone || email === contact.email?.toLowerCase(),
  );
  const remembered = narrow(
    bookings.filter(({ id }) => memory.seen.includes(id)),
    'memory',
    clues,
  );
  const refersBack = hasPronoun(phrase) && remembered.bookings.length > 0;
  if (reached.length > 0 && !refersBack) return narrow(reached, 'name', clues);

  const days = finds.days.filter((day) => !isTarget(phrase, day)).flatMap(({ options }) => options);
  const today = seatingAt(restaurant, now).day;
  const ofDays = (some: string[]) => bookings.filter(({ day }) => some.includes(day));
  // The surest clues go first, so that in "table 5 is 6 people" the 6 picks nothing.
  const inOrder = clues.toSorted((a, b) => Number(b.isDefinite) - Number(a.isDefinite));
  const described = [
    narrow(ofDays(days), 'description', inOrder),
    narrow(ofDays([today]), 'description', inOrder),
  ].find(({ isDefinite }) => isDefinite);
  const picksFromList = memory.seen.length > 1 && remembered.clues.length > 0;
  const namesTable =
    clues.some(({ find }) => tables.some((table) => table === find)) && !refersBack;
  if (
    described &&
    (namesTable || !picksFromList) &&
    (!refersBack || is(phrase.tokens[0], 'the', 'table', '#digits'))
  )
    return described;
  return remembered.bookings.length > 0 && !(namesTable && !edits) ? remembered : undefined;
}
