import { cues, type Phrase } from '../scan/phrase.js';
import { is, type Span } from '../scan/token.js';

export interface TableFind extends Span {
  name: string;
}

const TABLE_CUE = cues('<!a|the|one|1|my|our table|tables|tbl number|no|#? .?');
const COUNTED = [
  '#people',
  '#adults',
  '#children',
  '#meridiem',
  'oclock',
  'top',
  'ish',
  '#minutes',
  '#hours',
  '#month',
  'of',
];

/** The name that starts at a token: "12", "T8", "12b". */
function nameAt(phrase: Phrase, from: number): Span | undefined {
  const first = phrase.free(from);
  const lettered = is(first, '#word') && /^[a-z]{1,2}$/i.test(first?.text ?? '');
  const number = phrase.free(lettered ? from + 1 : from);
  if (!number || !is(number, '#digits') || (lettered && (!number.glued || is(first, 'x', 'at'))))
    return undefined;
  const next = phrase.tokens[number.index + 1];
  if (number.text.length > 3 || /^\d(?:00|15|30|45)$/.test(number.text)) return undefined;
  if (!lettered && (is(next, ...COUNTED) || (next?.glued && is(next, 'p')))) return undefined;
  const suffixed = next?.glued && /^[a-z]$/i.test(next.text);
  return { from, to: number.index + (suffixed ? 2 : 1) };
}

/** "table 12", "T8+T9", "tables 3 and 4", and any other name that `isTable` vouches for. */
export function extractTables(phrase: Phrase, isTable: (name: Span) => boolean): TableFind[] {
  const finds: TableFind[] = [];
  const take = (start: number, at: number) => {
    const plural = is(phrase.tokens[start], 'tables');
    for (let name = nameAt(phrase, at); name;) {
      finds.push({ from: start, to: name.to, name: phrase.typed(name) });
      phrase.claim('table', { from: start, to: name.to });
      const joiner = phrase.after(name);
      const joins = is(joiner, '+', '&') || (plural && is(joiner, 'and', ','));
      name = joins ? nameAt(phrase, name.to + 1) : undefined;
    }
  };
  for (const cue of phrase.find(TABLE_CUE)) take(cue.from, cue.to);
  for (const token of phrase.unclaimed('#word', '#digits')) {
    const name = is(token, '#digits') && token.glued ? undefined : nameAt(phrase, token.index);
    if (name && (is(token, 't') || isTable(name))) take(token.index, token.index);
  }
  return finds;
}
