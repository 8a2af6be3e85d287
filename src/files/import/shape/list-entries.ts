import type { RowPlace } from '../../../booking/transfer/import-row.js';
import { fold } from '../../../domain/fold.js';
import { eachPaced } from '../../../pace.js';
import { readDate, weekdayNamed } from '../cells/read-date.js';
import { splitMark } from '../cells/read-status.js';
import { readTime } from '../cells/read-time.js';
import { isBlank, isDitto, remembering, tidyCell } from '../cells/read-values.js';
import type { WhenCells } from '../cells/read-when.js';
import type { Layout } from '../columns/map-columns.js';
import { essentialOf } from '../fields.js';
import type { FileFindings } from '../findings.js';
import { MERGED, type SheetRow } from '../sheet.js';
import { headingOfSheet } from './choose-sheets.js';
import { fillGaps } from './fill-gaps.js';
import type { RowBlock } from './find-blocks.js';
import { readHeading, type Heading, type Section } from './read-heading.js';

/** A row that is meant as a booking, with all that the rows above it say of it. */
export interface Entry extends RowPlace, WhenCells {
  line: SheetRow;
  layout: Layout;
  /** Tidied, with ditto marks and merged cells filled in. */
  cells: string[];
  hasDitto: boolean;
  /** It has too little in it to be a booking, and is kept only to be reported. */
  isUnclear: boolean;
  section: Section | undefined;
  isStruck: boolean;
  /** Words such as "CXL" that were taken off its name, size or time. */
  marks: string[];
  /** Its free text, which may say that it is off. */
  remarks: string[];
  /** The date of the heading over it. */
  headed: Pick<WhenCells, 'date' | 'laterWeekday'> | undefined;
  /** The time of the empty slot over it. */
  slot: string | undefined;
  /** Changes at each day's heading, past which no empty cell is filled from above. */
  run: number;
}

const TOTAL =
  /^((grand|sub|day|daily|lunch|dinner|week|weekly) ?)?(totals?|totale|totaux|sum|summe|gesamt|average)\b/;
const ONLY_TOTAL =
  /^(\w+ ?)?(totals?|totale|totaux|sum|summe|gesamt|average)( (covers|guests|pax|lunch|dinner|bookings|for .*))?$/;

/** Walks down each sheet, and tells bookings from the headings, totals and empty slots between them. */
export async function listEntries(
  blocks: [RowBlock, Layout][],
  findings: FileFindings,
): Promise<Entry[]> {
  const entries: Entry[] = [];
  const isNamed = new Set(blocks.map(([{ sheet }]) => sheet)).size > 1;
  let walk: SheetWalk | undefined;
  for (const [block, layout] of blocks) {
    if (walk?.sheet !== block.sheet) walk = new SheetWalk(block.sheet, isNamed);
    const current = walk;
    await eachPaced(block.lines, (line) => {
      const entry = current.step(line, block, layout);
      if (entry) entries.push(entry);
      else findings.passOver({ row: line.row, sheet: isNamed ? block.sheet.name : undefined });
    });
  }
  fillGaps(entries);
  return entries;
}

class SheetWalk {
  #above: string[] = [];
  #aboveLayout: Layout | undefined;
  #headed: Entry['headed'];
  #slot: string | undefined;
  #context: Pick<Heading, 'month' | 'year' | 'part' | 'week'> = {};
  #section: Section | undefined;
  /** A section that starts within a day ends with it. One that starts with a day holds several. */
  #sectionEndsWithDay = false;
  #isUnderHeading = false;
  #run = 0;
  readonly #sheetSection: Section | undefined;
  readonly #headingOf = remembering(readHeading);
  readonly #isTime = remembering((cell) => readTime(splitMark(cell).text) !== undefined);

  constructor(
    readonly sheet: RowBlock['sheet'],
    private readonly isNamed: boolean,
  ) {
    const { section, ...heading } = headingOfSheet(sheet) ?? {};
    this.#sheetSection = section;
    this.#follow(heading);
  }

  /** Undefined for a row that is no booking. */
  step(line: SheetRow, block: RowBlock, layout: Layout): Entry | undefined {
    const written = line.cells.map((cell) => (cell === MERGED ? cell : tidyCell(cell)));
    if (block.headerRows.includes(line.row)) {
      // A day's header may have its date in the corner.
      for (const cell of written.filter((text) => /\d/.test(text)))
        this.#follow({ date: this.#headingOf(cell)?.date });
      return undefined;
    }
    if (layout !== this.#aboveLayout) [this.#above, this.#aboveLayout] = [[], layout];
    const repeats = (cell: string) => cell === MERGED || (cell.length < 15 && isDitto(cell));
    const hasDitto = written.some(repeats);
    const cells = hasDitto
      ? written.map((cell, at) => (repeats(cell) ? (this.#above[at] ?? '') : cell))
      : written;
    // A row whose name is merged with the one above may be only a second line of notes.
    const isOwn = (at: number) => written[at] !== MERGED || layout.essentials.time.includes(at);
    const own = hasDitto ? cells.map((cell, at) => (isOwn(at) ? cell : '')) : cells;
    const isTitle = line.row < (block.header?.row ?? 0);
    const kind = this.#classify(own, layout, isTitle);
    if (kind === 'other') return undefined;

    // A date or a time is repeated from the last row that had one.
    const above = this.#above;
    this.#above = layout.columns.map(
      ({ index, field }) =>
        cells[index] || (field === 'date' || field === 'time' ? (above[index] ?? '') : ''),
    );
    if (kind === 'booking') this.#isUnderHeading = false;
    return kind === 'slot'
      ? undefined
      : this.#toEntry(line, layout, cells, hasDitto, kind === 'unclear');
  }

  #classify(
    cells: string[],
    layout: Layout,
    isTitle: boolean,
  ): 'booking' | 'slot' | 'unclear' | 'other' {
    const [name, size, date, time] = (['name', 'size', 'date', 'time'] as const).map(
      (essential) =>
        layout.essentials[essential].map((at) => cells[at] ?? '').find((cell) => !isBlank(cell)) ??
        '',
    );
    const isTimed = Boolean(time && this.#isTime(time));
    const isDated = Boolean(date && /\d/.test(date));
    if (name && size && (isTimed || (isDated && !isTitle && !ONLY_TOTAL.test(fold(name))))) {
      return isTitle && !/\d/.test(size) ? 'other' : 'booking';
    }
    const filled = cells.filter((cell) => /[\p{L}\d]/u.test(cell));
    if (
      filled.length === 0 ||
      (!isTimed &&
        filled.some((cell, at) => (at === 0 ? TOTAL : ONLY_TOTAL).test(fold(cell))) &&
        !this.#headingOf(filled[0] ?? '')?.date)
    )
      return 'other';
    const isWhen = (cell: string) =>
      cell === date || cell === time || weekdayNamed(cell) !== undefined;
    const isFree = (cell: string, at: number) =>
      isBlank(cell) ||
      isWhen(cell) ||
      layout.columns[at]?.field === 'tables' ||
      /^(?:0|false|free|available)$/i.test(cell);
    // "19.03" in a line by itself may be either, and a seating is at a round minute.
    if (
      isTimed &&
      !isTitle &&
      cells.every(isFree) &&
      !(this.#headingOf(time ?? '')?.date && /[^05]$/.test(time ?? ''))
    ) {
      if (date) this.#follow({ date });
      this.#slot = time;
      return 'slot';
    }
    const isHeadingWord = (text: string) =>
      /^\D+$/.test(text) &&
      (this.#headingOf(text)?.section ??
        this.#headingOf(text)?.part ??
        this.#headingOf(text)?.weekday) !== undefined &&
      text.split(' ').length <= 2;
    const isParty =
      name && size && /\d/.test(size) && !isHeadingWord(name) && !this.#headingOf(name)?.date;
    const isPartial =
      (isTimed && (name || size)) ||
      (isDated && name && !isHeadingWord(name)) ||
      isParty ||
      (filled.length > 3 && filled.some((cell) => /\d:\d\d/.test(cell)));
    if (isPartial && !isTitle) return 'booking';

    const read = this.#readLine(filled);
    const isNote = read?.isWordy && !isTitle;
    if (isNote) {
      // One with a date in it may be a heading after all, so no date is carried past it.
      if (read.date ?? read.isVague) this.#follow({ isVague: true });
      return 'unclear';
    }
    const heading = read?.isWordy ? { ...read, part: undefined } : read;
    if (heading) this.#follow(heading);
    if (heading?.date && layout.essentials.date[0] !== undefined)
      this.#above[layout.essentials.date[0]] = heading.date;
    if (isTitle) return isTimed && filled.length >= 4 ? 'unclear' : 'other';
    return heading && !heading.isVague ? 'other' : 'unclear';
  }

  /** A day's line may have its total beside it, but "Cancelled | 3" is only a count. */
  #readLine(filled: string[]): Heading | undefined {
    const isCount = (cell: string) => /^\d{1,3}$/.test(cell);
    const serial = filled.find(
      (cell) => /^\d{5}(\.\d+)?$/.test(cell) && typeof readDate(cell, false) !== 'string',
    );
    const words = [...new Set(filled)]
      .filter((cell) => cell !== serial && !isCount(cell))
      .join(' | ');
    if (serial && /print|export|generat|updat|creat/i.test(words)) return undefined;
    const heading = this.#headingOf(words.replace(/\| (?:total|covers)\b.*/i, ''));
    if (serial)
      return {
        ...heading,
        isVague: false,
        isWordy: false,
        ...(/\b(week|w\/c)\b/i.test(words) ? { week: serial } : { date: serial }),
      };
    return heading?.section && !heading.date && filled.some(isCount)
      ? { ...heading, section: undefined }
      : heading;
  }

  #follow({ date, week, weekday, month, year, part, section, isVague }: Heading): void {
    const context = this.#context;
    const wasUnderHeading = this.#isUnderHeading;
    const isNewDay = Boolean(date ?? week ?? weekday ?? month ?? isVague);
    if ((isNewDay || part) && this.#sectionEndsWithDay && !wasUnderHeading)
      this.#section = undefined;
    if (isNewDay && wasUnderHeading && !section)
      this.#sectionEndsWithDay &&= this.#headed === undefined && this.#section === undefined;
    if (section) [this.#section, this.#sectionEndsWithDay] = [section, true];

    if (date) this.#headed = { date };
    else if (weekday && context.week) this.#headed = { date: context.week, laterWeekday: weekday };
    else if (isVague || week || (isNewDay && !wasUnderHeading)) this.#headed = undefined;
    this.#context = {
      week: week ?? context.week,
      month: month ?? context.month,
      year: year ?? context.year,
      part: part ?? (isNewDay && !wasUnderHeading ? undefined : context.part),
    };
    if (isNewDay) this.#run++;
    this.#slot = undefined;
    this.#isUnderHeading = true;
  }

  #toEntry(
    line: SheetRow,
    layout: Layout,
    cells: string[],
    hasDitto: boolean,
    isUnclear: boolean,
  ): Entry {
    const marks: string[] = [];
    const remarks: string[] = [];
    let weekday: number | undefined;
    for (const { index, field, isWeekday, isRemark } of layout.columns) {
      const cell = cells[index];
      if (!cell) continue;
      if (isWeekday) weekday = weekdayNamed(cell);
      else if (isRemark) remarks.push(cell);
      if (!essentialOf(field)) continue;
      const { text, mark } = splitMark(cell);
      cells[index] = text;
      if (mark) marks.push(mark.replace(/^[^\p{L}]+|[^\p{L}\d]+$/gu, ''));
    }
    const first = (at: number[]) => cells[at[0] ?? -1] ?? '';
    const { name, size, date, time } = layout.essentials;
    const named = name.filter((at) => cells[at]);
    const isStruck = (some: number[]) =>
      some.length > 0 && some.every((at) => line.struck?.includes(at));
    const { month, year, part } = this.#context;
    return {
      row: line.row,
      sheet: this.isNamed ? this.sheet.name : undefined,
      line,
      layout,
      cells,
      hasDitto,
      isUnclear,
      section: this.#section ?? this.#sheetSection,
      isStruck: isStruck(named) || (time.length > 0 && isStruck([...time, ...size])),
      marks,
      remarks,
      date: first(date),
      time: first(time),
      weekday,
      month,
      year,
      part,
      headed: this.#headed,
      slot: this.#slot,
      run: this.#run,
    };
  }
}
