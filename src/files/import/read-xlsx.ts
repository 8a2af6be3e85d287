import { posix } from 'node:path';
import { Refusal } from '../../domain/refusal.js';
import { FILE_LIMITS, tooLarge, unreadable } from './limits.js';
import { openPackage, type VisitPart, type XmlVisitor } from './open-package.js';
import { addLine, MERGED, type Sheet, type SheetRow } from './sheet.js';

interface Workbook {
  sheets: Sheet[];
  hiddenNames: string[];
}

/** A workbook's visible sheets. Dates and times stay serial numbers: their column says what they are. */
export async function readXlsx(bytes: Buffer): Promise<Workbook> {
  try {
    return await readWorkbook(await openPackage(bytes));
  } catch (error) {
    if (error instanceof Refusal) throw error;
    throw unreadable('That xlsx file is damaged. Open it, and save it again or as CSV.');
  }
}

async function readWorkbook(visit: VisitPart): Promise<Workbook> {
  const hiddenNames: string[] = [];
  const listed: { name: string; id: string }[] = [];
  let from1904 = false;
  const isWorkbook = await visit('xl/workbook.xml', {
    open(tag, { name = '', state = 'visible', date1904 = '', ...rest }) {
      if (tag === 'workbookPr') from1904 ||= ['1', 'true'].includes(date1904);
      const id = Object.entries(rest).find(([key]) => key.endsWith(':id'))?.[1] ?? '';
      if (tag === 'sheet' && state === 'visible') listed.push({ name, id });
      else if (tag === 'sheet') hiddenNames.push(name);
    },
  });
  if (!isWorkbook) throw unreadable('That is not a CSV or xlsx file. Save it as one of those.');

  const paths = new Map<string, string>();
  await visit('xl/_rels/workbook.xml.rels', {
    open(_tag, { Id = '', Type = '', Target = '' }) {
      const path = posix.resolve('/xl', Target).slice(1);
      paths.set(/\/(sharedStrings|styles)$/.exec(Type)?.[1] ?? Id, path);
    },
  });
  const strings: CellText[] = [];
  await visit(
    paths.get('sharedStrings') ?? 'xl/sharedStrings.xml',
    textsOf('si', (text) => strings.push(text)),
  );

  const struckStyles = await readStruckStyles(visit, paths.get('styles') ?? 'xl/styles.xml');

  const sheets: Sheet[] = [];
  let rows = 0;
  for (const { name, id } of listed) {
    const lines = await readLines(visit, paths.get(id) ?? '', strings, struckStyles);
    rows += lines.length;
    if (rows > 2 * FILE_LIMITS.rows) throw tooLarge('rows');
    if (lines.length > 0) sheets.push({ name, lines, from1904 });
  }
  return { sheets, hiddenNames };
}

/** A cell's text, apart from any words in it that are struck out. */
interface CellText {
  kept: string;
  struck: string;
  /** Every word has a font of its own, so the cell's font says nothing. */
  ownFonts: boolean;
}

const isOn = (value = 'true') => value === '1' || value === 'true';

/** For each cell style, whether its font is struck through. */
async function readStruckStyles(visit: VisitPart, path: string): Promise<boolean[]> {
  const fonts: boolean[] = [];
  const styles: boolean[] = [];
  let list = '';
  await visit(path, {
    open(tag, { val, fontId }) {
      if (tag === 'fonts' || tag === 'cellXfs') list = tag;
      if (list === 'fonts' && tag === 'font') fonts.push(false);
      if (list === 'fonts' && tag === 'strike') fonts[fonts.length - 1] = isOn(val);
      if (list === 'cellXfs' && tag === 'xf') styles.push(fonts[Number(fontId)] ?? false);
    },
    close(tag) {
      if (tag === list) list = '';
    },
  });
  return styles;
}

/** Gives the text of each `element`, without its formula or the phonetic guide of a Japanese name. */
function textsOf(element: string, found: (text: CellText) => void): Required<XmlVisitor> {
  let text = { kept: '', struck: '', ownFonts: true };
  // Some programs write a cell's text twice, as its value and inline.
  let value = '';
  let inside = '';
  let inGuide = false;
  let font: 'plain' | 'struck' | undefined;
  return {
    open(tag, { val }) {
      if (tag === element) [text, value] = [{ kept: '', struck: '', ownFonts: true }, ''];
      if (tag === 'rPr') font = 'plain';
      if (tag === 'strike' && isOn(val)) font = 'struck';
      inGuide ||= tag === 'rPh';
      inside = inGuide ? '' : tag;
    },
    text(piece) {
      if (inside === 'v') value += piece;
      if (inside !== 't') return;
      text[font === 'struck' ? 'struck' : 'kept'] += piece;
      text.ownFonts &&= font !== undefined;
    },
    close(tag) {
      inside = '';
      inGuide &&= tag !== 'rPh';
      if (tag === 'r') font = undefined;
      if (tag !== element) return;
      const { kept, struck, ownFonts } = text;
      if (!kept && !struck) found({ kept: unescape(value), struck, ownFonts: false });
      else found({ kept: unescape(kept), struck: unescape(struck), ownFonts });
    },
  };
}

const unescape = (text: string) =>
  text.replace(/_x([\dA-F]{4})_/g, (_, hex: string) => String.fromCharCode(parseInt(hex, 16)));

async function readLines(
  visit: VisitPart,
  path: string,
  strings: CellText[],
  struckStyles: boolean[],
) {
  const lines: SheetRow[] = [];
  const merges: string[] = [];
  let line: SheetRow = { row: 0, cells: [], room: Infinity };
  let column = -1;
  let type = 'n';
  let style = 0;
  const values = textsOf('c', (own) => {
    const shared = type === 's' && own.kept ? strings[Number(own.kept)] : own;
    if (!shared?.kept && !shared?.struck) return;
    if (column >= FILE_LIMITS.columns) throw tooLarge('columns');
    const isAllStruck = shared.struck !== '' && shared.kept.trim() === '';
    let text = isAllStruck ? shared.struck : shared.kept;
    if (isAllStruck || (struckStyles[style] && !shared.ownFonts)) (line.struck ??= []).push(column);
    else if (shared.struck) (line.removed ??= []).push(shared.struck);
    if (type === 'b') text = text === '1' ? 'TRUE' : 'FALSE';
    // Fifteen digits is what a spreadsheet shows: 19.3, where it stores 19.300000000000001.
    if (type === 'n') text = String(Number(Number(text).toPrecision(15)));
    setCell(line, column, text);
  });
  await visit(path, {
    open(tag, attributes) {
      const { r: place, t = 'n', s = '0', hidden = '0', ref = '' } = attributes;
      if (tag === 'row') {
        line = { row: Number(place ?? line.row + 1), cells: [], room: Infinity };
        if (isOn(hidden)) line.hidden = true;
        column = -1;
      }
      if (tag === 'c') [column, type, style] = [place ? columnOf(place) : column + 1, t, Number(s)];
      if (tag === 'mergeCell') merges.push(ref);
      values.open(tag, attributes);
    },
    text: (text) => values.text(text),
    close(tag) {
      values.close(tag);
      if (tag === 'row') addLine(lines, line);
    },
  });
  markMerged(lines, merges);
  return lines;
}

function setCell({ cells }: SheetRow, column: number, text: string): void {
  while (cells.length < column) cells.push('');
  cells[column] = text;
}

/** Marks the cells under the first of each range, such as "A2:A4". */
function markMerged(lines: SheetRow[], ranges: string[]): void {
  const positions = new Map(ranges.length > 0 ? lines.map(({ row }, at) => [row, at]) : []);
  for (const range of ranges) {
    const [top = 0, bottom = 0] = range.match(/\d+/g)?.map(Number) ?? [];
    const column = columnOf(range.split(':')[0] ?? '');
    const first = positions.get(top) ?? -1;
    if (!lines[first]?.cells[column]) continue;
    for (let at = first + 1; ; at++) {
      const line = lines[at];
      if (!line || line.row > bottom || line.cells[column] === MERGED) break;
      setCell(line, column, MERGED);
    }
  }
}

/** "C7" is in column 2. */
function columnOf(place: string): number {
  let column = 0;
  for (const letter of place.replace(/[^A-Z]/g, ''))
    column = column * 26 + letter.charCodeAt(0) - 64;
  return column - 1;
}
