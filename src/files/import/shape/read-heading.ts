import { fold } from '../../../domain/fold.js';
import type { DayPart } from '../../../language/dates/clock.js';
import { monthNamed, readDate, weekdayNamed } from '../cells/read-date.js';

export type Section = 'booked' | 'pending' | 'cancelled' | 'no-show' | 'waitlist';

/** What a title, a sheet's name or a line between the bookings says of the rows under it. */
export interface Heading {
  /** As written, for the reader of dates. */
  date?: string;
  /** The first day of a week, as written. */
  week?: string;
  weekday?: number;
  month?: string;
  year?: number;
  part?: DayPart;
  section?: Section;
  /** It speaks of dates, and gives no single day. */
  isVague?: boolean;
  /** It has other words too, as "Ring Ann about 26 March" has, and may be only a note. */
  isWordy?: boolean;
}

const PARTS: [DayPart, RegExp][] = [
  ['morning', /\b(breakfast|morning|fruhstuck|desayuno)\b/],
  ['midday', /\b(lunch|lunchtime|brunch|afternoon|midi|dejeuner|mittag|almuerzo|comida|pranzo)\b/],
  ['evening', /\b(dinner|evening|supper|soir|abend|cena)\b/],
];
const SECTIONS: [Section, RegExp][] = [
  [
    'cancelled',
    /\b(cancell?ations|cancels|cxls|annulations|cancelaciones|stornierungen|absagen|disdette)\b/,
  ],
  // "Cancelled: Smith" is a note about one party.
  [
    'cancelled',
    /^(following )?(have )?(cancell?(ed|ation)?|cxl\w*|canx|annule\w*|(cancel|anul)ad[oa]s|storn\w+|not coming)( (do|not|seat|call|set|by|this|week|month|line|list|ones|and|or|no|shows?|moved|postponed|keep|kept|records?|reference|only|\d+))*$/,
  ],
  ['no-show', /^(no ?shows\b|(no ?show|did not (show|come|arrive))$)/],
  [
    'waitlist',
    /^(wait(ing)? ?list\w*|waiting$|standby|stand by|liste dattente|lista de espera|warteliste|enquiries|inquiries)\b/,
  ],
  ['pending', /^(provisional|tentative|pending|requests|tbc|to confirm)$/],
  ['booked', /^(confirmed|active|current|new|upcoming|more|other|)$/],
];
/** "Bookings and cancellations" heads both, and "Cancellations are in red" is a key. */
const NOT_A_LIST =
  /\b(policy|fees?|rate|must|need|require\w*|incl\w*|excl\w*|without|any|are|in red|marked|please|no cancel\w*|(bookings|reservations) (and |with )?cancellations)\b/;
const PADDING =
  /\b(bookings?|reservations?|list of|the|these|all|late|recent|todays|this weeks?|below|tables|parties|guests|for)\b/g;
/** A date in such a line is when the sheet was made. */
const ABOUT_THE_SHEET =
  /\b(printed|exported|generated|updated|created|as of|as at|revised|saved|downloaded|run on)\b/;
const WEEK = /\b(week|wk|w c|wc|w b|semaine|woche|semana)\b/;
const HEADING_WORDS =
  /\b(date|day|on|of|service|sitting|seating|first|second|early|diary|book|sheet|week|wk|wc|commencing|beginning|starting|from|du|le|am|pm|\w)\b/g;
const CLAUSE_END = /[:|–—(]|\s-\s/;
const LONGEST = 120;

/** Undefined for text that says nothing of the rows under it. */
export function readHeading(text: string): Heading | undefined {
  const folded = fold(text);
  if (text.length > LONGEST || !folded || ABOUT_THE_SHEET.test(folded)) return undefined;
  const words = text
    .replace(/[^\p{L}\d/.-]+/gu, ' ')
    .split(' ')
    .map((word) => word.replace(/^[/.-]+|[/.-]+$/g, ''))
    .filter(Boolean);
  const { date, rest } = findDate(words);
  const others = fold(rest.join(' '));
  const heading: Heading = {};
  const parts = PARTS.filter(([, pattern]) => pattern.test(others));
  if (parts.length === 1) heading.part = parts[0]?.[0];
  const label = fold(others.replace(PADDING, '').replace(/\b(lunch|dinner)\b/, ''));
  const isList = !/: *\d+$/.test(text) && !NOT_A_LIST.test(others);
  const [section] = SECTIONS.find(([, pattern]) => pattern.test(label)) ?? [];
  if (section && isList && others) heading.section = section;

  const calendar = readCalendarWords(others.split(' '), date !== undefined);
  const isSpan =
    findDate(rest).date !== undefined ||
    /\d(?:st|nd|rd|th)? ?(?:[-–]|to) ?\d\d?(?:st|nd|rd|th)? \p{L}/iu.test(text);
  if (date && WEEK.test(others) && !/\b(ending|week \d+|wk \d+)\b/.test(others) && !isSpan)
    heading.week = date;
  else if (date && !isSpan && !/\b(ending|from|since|until)\b/.test(others)) heading.date = date;
  else if (date || /^\W*\d\d?[-/.]\d\d?\b/.test(text)) heading.isVague = true;
  const years = new Set(text.match(/\b20\d\d\b/g));
  if (years.size === 1 && !/20\d\d ?[-/–] ?\d\d$/.test(text)) heading.year = Number([...years][0]);
  const all = { ...calendar, ...heading };
  if (Object.keys(all).length === 0) return undefined;
  return {
    ...all,
    isWordy:
      !heading.section && !text.split(CLAUSE_END).some((clause) => isOnlyHeading(clause, date)),
  };
}

/** Whether a clause says nothing but when. With a date, words after the date do no harm. */
function isOnlyHeading(clause: string, date: string | undefined): boolean {
  const words = fold(clause);
  const at = date === undefined ? words.length : words.indexOf(/\d+/.exec(date)?.[0] ?? '');
  if (at < 0 || !words || (date !== undefined && !/\d/.test(words))) return false;
  const rest = PARTS.reduce((left, [, part]) => left.replace(part, ''), words.slice(0, at));
  return rest
    .replace(PADDING, '')
    .replace(HEADING_WORDS, '')
    .split(' ')
    .every((word) => !word || /^\d/.test(word) || isWeekday(word) || monthNamed(word));
}

/** The longest run of words that is a date. */
function findDate(words: string[]): { date?: string; rest: string[] } {
  for (let length = Math.min(words.length, 6); length > 0; length--) {
    for (let from = 0; from + length <= words.length; from++) {
      const date = words.slice(from, from + length).join(' ');
      // Among other words, a few bare numbers are more likely counts, hours or a phone.
      const isLoose = length < words.length && /^(?:[\d ]+|\d\d?[-.]\d\d?)$/.test(date);
      if (isLoose || !/\d/.test(date) || typeof readDate(date, false) === 'string') continue;
      const rest = words.toSpliced(from, length);
      // A weekday or a year that was left over is one that the date does not agree with.
      const [before = '', after = ''] = [words[from - 1], words[from + length]];
      const whole = [isWeekday(before) && before, date, /^20\d\d$/.test(after) && after];
      return { date: whole.filter(Boolean).join(' '), rest };
    }
  }
  return { rest: words };
}

const isWeekday = (word: string) =>
  word.length > 2 && weekdayNamed(word) !== undefined && !monthNamed(word);

/** A month, a weekday or a day of the month, where they make no whole date. */
function readCalendarWords(words: string[], hasDate: boolean): Heading {
  if (hasDate) return {};
  const months = words.filter((word) => monthNamed(word));
  const weekday = words.find(isWeekday);
  const day = words.find((word) => /^\d\d?(?:st|nd|rd|th)?$/.test(word));
  const isDayAlone = words.every(
    (word) =>
      word === day ||
      word === weekday ||
      word === 'the' ||
      PARTS.some(([, part]) => part.test(word)),
  );
  if (day && isDayAlone && (weekday || (/^\d+\D+$/.test(words.join('')) && words.length === 1))) {
    return { date: [weekday, day].join(' ').trim() };
  }
  if (day && (months.length > 0 || (weekday && /\D/.test(day)))) return { isVague: true };
  if (weekday) return { weekday: weekdayNamed(weekday) };
  return months.length === 1 && words.length <= 6 ? { month: months[0] } : {};
}
