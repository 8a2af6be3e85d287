import { posix } from 'node:path';
import { Refusal } from '../../domain/refusal.js';
import { FILE_LIMITS, tooLarge, unreadable } from './limits.js';
import { openPackage, type Visit, type XmlVisitor } from './open-package.js';
import { addLine, type Sheet, type SheetRow } from './sheet.js';

/** A workbook's visible sheets. Dates and times stay serial numbers: their column says what they are. */
export async function readXlsx(bytes: Buffer): Promise<Sheet[]> {
  try {
    return await readWorkbook(await openPackage(bytes));
  } catch (error) {
    if (error instanceof Refusal) throw error;
    throw unreadable('That xlsx file is damaged. Open it, and save it again or as CSV.');
  }
}

async function readWorkbook(visit: Visit): Promise<Sheet[]> {
  const listed: { name: string; id: string }[] = [];
  let from1904 = false;
  const isWorkbook = await visit('xl/workbook.xml', {
    open(tag, { name = '', state = 'visible', date1904 = '', ...rest }) {
      if (tag === 'workbookPr') from1904 ||= ['1', 'true'].includes(date1904);
      const id = Object.entries(rest).find(([key]) => key.endsWith(':id'))?.[1] ?? '';
      if (tag === 'sheet' && state === 'visible') listed.push({ name, id });
    },
  });
  if (!isWorkbook) throw unreadable('That is not a CSV or xlsx file. Save it as one of those.');

  const paths = new Map<string, string>();
  await visit('xl/_rels/workbook.xml.rels', {
    open(_tag, { Id = '', Type = '', Target = '' }) {
      const path = posix.resolve('/xl', Target).slice(1);
      paths.set(Type.endsWith('/sharedStrings') ? 'strings' : Id, path);
    },
  });
  const strings: string[] = [];
  await visit(
    paths.get('strings') ?? 'xl/sharedStrings.xml',
    textsOf('si', (text) => strings.push(text)),
  );

  const sheets: Sheet[] = [];
  for (const { name, id } of listed) {
    const lines = await readLines(visit, paths.get(id) ?? '', strings);
    if (lines.length > 0) sheets.push({ name, lines, from1904 });
  }
  return sheets;
}

/** Gives the text of each `element`, without its formula or the phonetic guide of a Japanese name. */
function textsOf(element: string, found: (text: string) => void): Required<XmlVisitor> {
  let text = '';
  let inValue = false;
  let inGuide = false;
  return {
    open(tag) {
      if (tag === element) text = '';
      inGuide ||= tag === 'rPh';
      inValue = !inGuide && (tag === 't' || tag === 'v');
    },
    text(piece) {
      if (inValue) text += piece;
    },
    close(tag) {
      inValue = false;
      inGuide &&= tag !== 'rPh';
      if (tag === element) found(text.replace(/_x([\dA-F]{4})_/g, unescapeCharacter));
    },
  };
}

const unescapeCharacter = (_: string, hex: string) => String.fromCharCode(parseInt(hex, 16));

async function readLines(visit: Visit, path: string, strings: string[]): Promise<SheetRow[]> {
  const lines: SheetRow[] = [];
  let cells: string[] = [];
  let row = 0;
  let column = -1;
  let type = 'n';
  const values = textsOf('c', (text) => {
    if (text === '') return;
    if (column >= FILE_LIMITS.columns) throw tooLarge('columns');
    while (cells.length < column) cells.push('');
    if (type === 's') cells[column] = strings[Number(text)] ?? '';
    else if (type === 'b') cells[column] = text === '1' ? 'TRUE' : 'FALSE';
    else cells[column] = type === 'n' ? String(Number(text)) : text;
  });
  await visit(path, {
    open(tag, attributes) {
      const { r: place, t = 'n' } = attributes;
      if (tag === 'row') [row, column, cells] = [Number(place ?? row + 1), -1, []];
      if (tag === 'c') [column, type] = [place ? columnOf(place) : column + 1, t];
      values.open(tag, attributes);
    },
    text: (text) => values.text(text),
    close(tag) {
      values.close(tag);
      if (tag === 'row') addLine(lines, row, cells);
    },
  });
  return lines;
}

/** "C7" is in column 2. */
function columnOf(place: string): number {
  let column = 0;
  for (const letter of place.replace(/[^A-Z]/g, ''))
    column = column * 26 + letter.charCodeAt(0) - 64;
  return column - 1;
}
