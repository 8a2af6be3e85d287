import { fold } from '../../../domain/fold.js';
import { Refusal } from '../../../domain/refusal.js';
import { tidyCell } from '../cells/read-values.js';
import { ALL_SHEETS, quote, type Question } from '../choices.js';
import { countFields, essentialOf, meaningOf } from '../fields.js';
import type { Opened } from '../open-sheets.js';
import { TOP_LINES, type Sheet } from '../sheet.js';
import { readHeading, type Heading } from './read-heading.js';

const SHEETS_NAMED = 12;
/** A second copy of bookings that are on another sheet, or no bookings at all. */
const SPARE = /\b(copy|old|backup|draft|template|example|sample)\b|\(\d+\)$/i;

function sayNames(sheets: Sheet[]): string {
  const names = sheets.slice(0, SHEETS_NAMED).map(({ name }) => quote(name));
  return [...names, ...(sheets.length > SHEETS_NAMED ? ['…'] : [])].join(', ');
}

/** What a sheet's name says. A name can't hold a slash, so "19 03" and "19_03_27" are dates. */
export function headingOfSheet({ name }: Sheet): Heading | undefined {
  if (/^\d\d?$/.test(name)) return { date: name };
  const [, year, month] = /^(20\d\d)[-_. ](\d\d)$/.exec(name) ?? [];
  if (year) return { year: Number(year), month: month && `/${month}` };
  // "Mar 27" is a month as often as a day; rows that have their own dates keep them.
  return readHeading(
    name.replaceAll('_', ' ').replace(/(?<=\p{L})(?=\d)|(?<=\d)(?=\p{L}{3})/gu, ' '),
  );
}

function holdsBookings({ lines }: Sheet): boolean {
  const at = lines.slice(0, TOP_LINES).findIndex(({ cells }) => {
    const essentials = new Set(cells.map((cell) => essentialOf(meaningOf(tidyCell(cell))?.field)));
    const isList = essentials.has('name') && (essentials.has('size') || essentials.has('time'));
    return (
      isList || (countFields(cells) >= 3 && (essentials.has('time') || countFields(cells) > 3))
    );
  });
  return at >= 0 && at < lines.length - 1;
}

/** It is named or titled for a day, week, month, year, service or status. */
function isPartOfBook(sheet: Sheet): boolean {
  if (SPARE.test(sheet.name)) return false;
  if (headingOfSheet(sheet) || /^(week|wk|w|kw|q) ?\d+$/i.test(sheet.name)) return true;
  const titles = sheet.lines.slice(0, 3).filter(({ cells }) => cells.filter(Boolean).length <= 2);
  return titles.some(({ cells }) => readHeading(cells.join(' '))?.date);
}

/** The sheets that make up the book: the only one with bookings, or all if each is a part of it. */
export function chooseSheets(sheets: Sheet[], wanted: string | undefined): Opened {
  const likely = sheets.filter(holdsBookings);
  // A later day's sheet may do without the header.
  const isDated = likely.some(isPartOfBook);
  const listing = sheets.filter(
    (sheet) =>
      likely.includes(sheet) ||
      (isDated &&
        isPartOfBook(sheet) &&
        headingOfSheet(sheet)?.section !== 'booked' &&
        sheet.lines.some(({ cells }) => cells.length >= 3)),
  );
  const candidates = listing.length > 0 ? listing : sheets;
  const question: Question = {
    about: 'sheet',
    message: 'Which sheet holds the bookings?',
    options: [
      ...(candidates.length > 1 ? [{ value: ALL_SHEETS, label: 'All that list bookings' }] : []),
      ...sheets.map(({ name }) => ({ value: name, label: name })),
    ],
  };
  let chosen = candidates;
  if (wanted === undefined) {
    const parts = candidates.filter(isPartOfBook);
    const others = candidates.filter((sheet) => !parts.includes(sheet));
    // One book and its list of cancellations, or parts and a blank for the next one.
    const isBookWithLists =
      others.length === 1 &&
      parts.every((sheet) => headingOfSheet(sheet)?.section) &&
      !others.some(({ name }) => SPARE.test(name));
    if (parts.length > 0 && others.every(({ name }) => /template|blank/i.test(name)))
      chosen = parts;
    else if (candidates.length > 1 && !isBookWithLists) return { question };
  } else if (wanted !== ALL_SHEETS) {
    const sheet =
      sheets.find(({ name }) => fold(name) === fold(wanted)) ?? sheets[Number(wanted) - 1];
    if (!sheet) {
      throw new Refusal(
        'badInput',
        `No sheet is called ${quote(wanted)}. There is ${sayNames(sheets)}.`,
      );
    }
    chosen = [sheet];
  }
  if (sheets.length === 1) return { sheets, notices: [], settled: [] };
  const unread = sheets.filter((sheet) => !chosen.includes(sheet));
  const notice = `I read the ${chosen.length > 1 ? 'sheets' : 'sheet'} ${sayNames(chosen)}${unread.length > 0 ? `, and not ${sayNames(unread)}` : ''}.`;
  return { sheets: chosen, notices: [notice], settled: [question] };
}
