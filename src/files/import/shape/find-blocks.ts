import { eachPaced } from '../../../pace.js';
import { readDate } from '../cells/read-date.js';
import { remembering, tidyCell } from '../cells/read-values.js';
import { countFields, essentialOf, hintOf, meaningOf } from '../fields.js';
import { MERGED, TOP_LINES, type Sheet, type SheetRow } from '../sheet.js';

/** The rows that one header speaks for. */
export interface RowBlock {
  sheet: Sheet;
  /** Undefined where the sheet starts with its bookings. */
  header: SheetRow | undefined;
  /** The header's own rows are among them, as is whatever stands above a sheet's first header. */
  lines: SheetRow[];
  headerRows: number[];
}

const hasDate = (cell: string) => {
  const date = readDate(tidyCell(cell), false);
  return typeof date !== 'string' && !date.yearless;
};
/** A count or a time, which every booking has and no header. */
const isFigure = (cell: string) =>
  /^\s*(?:\d{1,4}(?:[.,]\d+)?\s*$|\d\d?(?:[:h]\d\d|\s?[ap]m))/i.test(cell);
const textsOf = ({ cells }: SheetRow) =>
  cells.map((cell) => (cell === MERGED ? '' : tidyCell(cell)));

/** Cuts a sheet at each of its headers. */
export async function findBlocks(sheet: Sheet): Promise<RowBlock[]> {
  const { lines } = sheet;
  const essentialIn = remembering((cell) => essentialOf((meaningOf(cell) ?? hintOf(cell))?.field));
  const essentialsOf = (line: SheetRow) =>
    line.cells.some(isFigure)
      ? 0
      : new Set(textsOf(line).flatMap((cell) => essentialIn(cell) ?? [])).size;
  const starts: number[] = [];
  await eachPaced(lines, (line, at) => {
    const essentials = essentialsOf(line);
    // A booking such as "Guest, party of 4, next day" is no header, so a later one must be plain.
    const isPlain = () =>
      textsOf(line).filter((cell) => meaningOf(cell) && !/\d/.test(cell)).length >=
      (starts.length > 0 ? 2 : 0);
    const isShort = () =>
      starts.length > 0 && textsOf(line).some((cell) => essentialIn(cell) === 'name');
    if ((essentials >= 3 || (essentials === 2 && isShort())) && isPlain()) starts.push(at);
  });
  if ((starts[0] ?? Infinity) >= TOP_LINES || starts.length === 0) {
    const likeliest = findLikeliestHeader(lines.slice(0, TOP_LINES), starts.length === 0);
    if (likeliest >= 0) starts.unshift(likeliest);
  }
  // Of two headers with nothing between them, the first is a title, or heads an empty list.
  const kept = starts.filter((at, n) => starts[n + 1] !== at + 1);
  if (kept.length === 0) {
    return [{ sheet, header: undefined, lines, headerRows: [] }];
  }
  return kept.map((at, n) => {
    const [top, next] = lines.slice(at, at + 2);
    const lower = top && next && isLowerHeader(top, next) ? next : undefined;
    const header = top && joinHeaders(top, lower);
    const upper = starts.includes(at - 1) ? lines[at - 1] : undefined;
    const headerRows = [upper, top, lower].flatMap((line) => line?.row ?? []);
    const from = n === 0 ? 0 : at - (upper ? 1 : 0);
    const end = kept[n + 1];
    const to = end !== undefined && starts.includes(end - 1) ? end - 1 : end;
    return { sheet, header, lines: lines.slice(from, to), headerRows };
  });
}

/** For a header with few known headings: its position, or -1 if the file starts with its bookings. */
function findLikeliestHeader(top: SheetRow[], takesAny: boolean): number {
  const scores = top.map(({ cells }) =>
    cells.some(hasDate) || cells.some(isFigure) ? 0 : countFields(cells),
  );
  const best = Math.max(...scores);
  if (best >= 2) return scores.indexOf(best);
  const widest = Math.max(...top.map(({ cells }) => cells.length));
  const first = top.findIndex(({ cells }) => cells.length > widest / 2);
  return !takesAny || top[first]?.cells.some((cell) => hasDate(cell) || isFigure(cell))
    ? -1
    : first;
}

/** "Adults" and "Children" under "Guests". */
function isLowerHeader(top: SheetRow, next: SheetRow): boolean {
  const texts = textsOf(next).filter(Boolean);
  return (
    next.row === top.row + 1 &&
    texts.length >= 2 &&
    texts.every((text) => meaningOf(text) && !/\d/.test(text))
  );
}

function joinHeaders(top: SheetRow, lower: SheetRow | undefined): SheetRow {
  const [above, below] = [textsOf(top), lower ? textsOf(lower) : []];
  const cells = Array.from(
    { length: Math.max(above.length, below.length) },
    (_, at) => below[at] || (above[at] ?? ''),
  );
  return { ...top, cells };
}
