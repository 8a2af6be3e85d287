import { LIMITS } from '../../../domain/limits.js';
import { readSizeCell } from '../../../language/read-cell.js';
import { quote } from '../choices.js';
import type { RowFindings } from '../findings.js';
import type { Cells } from './read-row.js';
import { isBlank } from './read-values.js';

export interface Count {
  count: number;
  /** The cell could mean fewer. */
  isGuess: boolean;
}

const ROUGHLY =
  /^(?:~|c\.|ca\.?|approx\.?|about|around|up to|max\.?|maybe|min\.?) ?|(?: ?(?:\?+|\+|-?ish|\(?(?:tbc|max|approx)\.?\)?))$/g;
/** How books abbreviate, and other languages, in the words that the reader of typed lines knows. */
const SPELLINGS: [RegExp, string][] = [
  [/(?<=\d) ?(?:a|ad|ads|adl|adultes?|adultos?|adulti|erw\.?|erwachsene)(?!\p{L})/gu, ' adults '],
  [/(?<=\d) ?(?:c|k|ch|chd|enfants?|niñ[oa]s?|kind|kinder|bambin[oi])(?!\p{L})/gu, ' children '],
  [/(?<=\d) ?(?:p|pers\.|personnes?|personas?|personen|persone|couverts?)(?!\p{L})/gu, ' people '],
  [/high ?chairs?|\bhc\b/g, 'babies'],
  [/^(?:party|table) (?:of|for) |^x ?|(?<=\d) ?x$/g, ''],
  [/^(\d+) ?(?:[-–—/]|to) ?(\d+)/, '$1 to $2'],
  // A number by itself is a number of people here.
  [
    /\b(\d+|one|two|three|four|five|six|seven|eight|nine|ten|eleven|twelve)(?= *(?:$|[+&(,]|(?:and|plus|with|inc\w*)\b))/g,
    '$1 people',
  ],
];

/** A number of people, perhaps 0. */
export function readCount(cell: string): Count | undefined {
  const whole = cell.normalize('NFKC').toLowerCase();
  const text = whole.replace(ROUGHLY, '').replace(/ ?\((?:ages?|aged) .*\)$/, '');
  const isRough = whole.replace(ROUGHLY, '') !== whole;
  // "1.000" may be a thousand, and is left unread.
  if (/^\d+(?:[.,]0{1,2}|(?:\.\d+)?e\+?\d+)?$/.test(text)) {
    const count = Number(text.replace(',', '.'));
    return Number.isInteger(count) ? { count, isGuess: isRough } : undefined;
  }
  const [, sum] =
    /^(\d+(?: ?(?:[+&]|plus|and|\(\+) ?\d+\)?)+)(?: ?(?:people|pax|ppl|guests|covers))?$/.exec(
      text,
    ) ?? [];
  if (sum) {
    const count = (sum.match(/\d+/g) ?? []).reduce((total, part) => total + Number(part), 0);
    return { count, isGuess: isRough };
  }
  if (/\d[.,:]\d|^-/.test(text)) return undefined;
  const size = readSizeCell(SPELLINGS.reduce((said, [from, to]) => said.replace(from, to), text));
  if (!size) return undefined;
  const isGuess = isRough || !size.isWhole || new Set(size.options).size > 1;
  return { count: Math.max(...size.options), isGuess };
}

export interface SizeContext {
  countOf: (cell: string) => Count | undefined;
  /** The size column leaves the children out. */
  addsChildren: boolean;
  findings: RowFindings;
}

/** The party's size from its total, or from its adults and children; or what is wrong with them. */
export function readSize(
  cells: Cells,
  { countOf, addsChildren, findings }: SizeContext,
): number | string {
  const filled = (field: 'size' | 'adults' | 'children') =>
    cells(field).filter((cell) => !isBlank(cell));
  const sum = (some: string[]) =>
    some.reduce((all, cell) => all + (countOf(cell)?.count ?? NaN), 0);
  const [total, adults] = [filled('size'), filled('adults')];
  const children = filled('children').filter((cell) => !/^(?:no|n)$/i.test(cell));
  if (total.length + adults.length === 0) return 'The party size is missing.';

  const parts = [...adults, ...children];
  let used = total.length > 0 ? total : parts;
  if (total.length > 0 && adults.length > 0 && sum(parts) > sum(total)) used = parts;
  if (total.length > 0 && adults.length === 0 && addsChildren) used = [...total, ...children];
  const size = sum(used);
  const written = () => quote(used.join(' + '));
  if (!(size >= 1 && size <= LIMITS.partySize)) {
    return `${written()} is not a party size. Write a whole number from 1 to ${LIMITS.partySize}.`;
  }

  if (used.some((cell) => countOf(cell)?.isGuess)) {
    findings.guess('size', `${written()} is taken as a party of ${size}.`);
  } else if (total.length > 0 && adults.length > 0 && sum(parts) !== sum(total)) {
    const both = `The total is ${quote(total.join())}, but adults and children are ${quote(parts.join(' + '))}`;
    findings.guess('size', `${both}. It is taken as a party of ${size}.`);
  } else if (used === total && adults.length === 0 && sum(children) !== 0) {
    const step = 'If they are extra, say that the size column holds the adults';
    findings.guess('size', `The party of ${size} is taken to include its children. ${step}.`);
  }
  return size;
}
