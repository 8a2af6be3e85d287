import {
  problemAt,
  type ImportRow,
  type OnProgress,
  type Problem,
} from '../../booking/transfer/import-row.js';
import { seatingAt } from '../../domain/restaurant.js';
import { addTo, eachPaced } from '../../pace.js';
import { entryReader, type ImportContext } from './cells/read-entry.js';
import { WhenReader } from './cells/read-when.js';
import { StatusReader } from './cells/settle-status.js';
import type { ImportChoices, Question } from './choices.js';
import { askForColumns, layOutBlocks, sayDoubts } from './columns/lay-out-blocks.js';
import type { Column, Layout } from './columns/map-columns.js';
import { FileFindings, RowFindings } from './findings.js';
import { FILE_LIMITS, tooLarge, unreadable } from './limits.js';
import { openSheets } from './open-sheets.js';
import { chooseSheets } from './shape/choose-sheets.js';
import { findBlocks, type RowBlock } from './shape/find-blocks.js';
import { listEntries, type Entry } from './shape/list-entries.js';

export interface FileReading {
  /** Without those that hang on a question. */
  rows: ImportRow[];
  problems: Problem[];
  questions: Question[];
  /** Questions that I answered myself, and that a manager may answer otherwise. */
  settled: Question[];
  /** How the file was read, where that took a decision. */
  notices: string[];
  columns: Column[];
  unknownStatuses: string[];
  /** Rows that are no bookings: titles, headers, headings, totals and empty slots. */
  passedOver: number;
  /** Rows that hang on a question. */
  waiting: number;
}

/**
 * Reads a CSV or xlsx file: first its shape, then its columns, then its cells. Each row that is not
 * empty ends up as a booking, left out with a problem, passed over, or waiting on a question.
 */
export async function readBookings(
  bytes: Buffer,
  place: ImportContext,
  choices: ImportChoices = {},
  onProgress?: OnProgress,
): Promise<FileReading> {
  const { restaurant, now } = place;
  const reading: FileReading = {
    rows: [],
    problems: [],
    questions: [],
    settled: [],
    notices: [],
    columns: [],
    unknownStatuses: [],
    passedOver: 0,
    waiting: 0,
  };
  const opened = await openSheets(bytes, restaurant.settings.locale, choices);
  if ('question' in opened) return { ...reading, questions: [opened.question] };
  const chosen = chooseSheets(opened.sheets, opened.sheets[0]?.name ? choices.sheet : undefined);
  if ('question' in chosen) return { ...reading, questions: [chosen.question] };
  reading.notices.push(...opened.notices, ...chosen.notices);
  reading.settled.push(...opened.settled, ...chosen.settled);

  const found: RowBlock[][] = [];
  for (const sheet of chosen.sheets) found.push(await findBlocks(sheet));
  const { blocks, columns } = await layOutBlocks(found.flat(), choices.map);
  reading.columns = columns;
  const findings = new FileFindings();
  const entries = await listEntries(blocks, findings);
  if (entries.length > FILE_LIMITS.rows) throw tooLarge('rows');

  const from1904 = chosen.sheets.some((sheet) => sheet.from1904);
  const when = new WhenReader(restaurant, choices, from1904, seatingAt(restaurant, now).day);
  await when.survey(entries);
  const byLayout = new Map<Layout, Entry[]>();
  for (const entry of entries) addTo(byLayout, entry.layout, entry);
  // With columns unknown, rows may have been taken for headings.
  for (const [{ header, lines }, layout] of blocks) {
    const isUnknown = layout.essentials.name.length === 0 || layout.essentials.size.length === 0;
    if (isUnknown && lines.at(-1)?.row !== header?.row && !byLayout.has(layout))
      byLayout.set(layout, []);
  }
  for (const [layout, own] of byLayout) {
    const [block] = blocks.find(([, one]) => one === layout) ?? [];
    const question = block && askForColumns([block, layout], own, when.datesHaveTimes);
    if (question)
      return {
        ...reading,
        questions: [question],
        passedOver: findings.passedOver,
        waiting: entries.length,
      };
    const at = { row: block?.header?.row ?? 1, sheet: own[0]?.sheet };
    findings.problems.push(...sayDoubts(layout, own).map((doubt) => problemAt(at, false, doubt)));
  }
  if (entries.length === 0)
    throw unreadable('The file has headings but no bookings. Export it again.');

  const statuses = new StatusReader(choices);
  const readEntry = entryReader(place, when, statuses);
  await eachPaced(entries, (entry, index) => {
    if (index % 1000 === 0) onProgress?.('Reading', index, entries.length);
    const own = new RowFindings();
    const read = readEntry(entry, own);
    if (read === undefined) reading.waiting++;
    else if (typeof read === 'string') findings.leaveOut(entry, read);
    else {
      reading.rows.push(read);
      findings.take(entry, own);
    }
  });
  reading.notices.push(...when.notices.values(), ...findings.summarise());
  if (!columns.some(({ field }) => field === 'status')) {
    reading.notices.push(
      'With no status column, past rows count as completed and the rest as confirmed.',
    );
  }
  if (when.yearQuestion) reading.settled.push(when.yearQuestion);
  return {
    ...reading,
    problems: findings.problems,
    questions: [...when.questions.values()],
    unknownStatuses: [...statuses.unknown.values()],
    passedOver: findings.passedOver,
  };
}
