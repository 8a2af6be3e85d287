import { cues, type Phrase } from '../scan/phrase.js';
import { is, type Span } from '../scan/token.js';

const TABLE_CUE = cues('<!a|the|one|1|my|our table|tables|tbl number|no|#? .?');
const COUNTED = ['#people', '#adults', '#children', '#meridiem', 'oclock', 'top', 'ish'];

/** The name that starts at a token: "12", "T8", "12b". */
function nameAt(phrase: Phrase, from: number, cued: boolean): Span | undefined {
  const first = phrase.free(from);
  const lettered = is(first, '#word') && /^[a-z]{1,2}$/i.test(first?.text ?? '');
  if (!cued && !is(first, 't')) return undefined;
  const number = phrase.free(lettered ? from + 1 : from);
  if (!number || !is(number, '#digits') || (lettered && (!number.glued || is(first, 'x', 'at')))) {
    return undefined;
  }
  const next = phrase.tokens[number.index + 1];
  if (number.text.length > 3 || /^\d(?:00|15|30|45)$/.test(number.text)) return undefined;
  if (!lettered && (is(next, ...COUNTED) || (next?.glued && is(next, 'p')))) return undefined;
  const suffixed = next?.glued && /^[a-z]$/i.test(next.text);
  return { from, to: number.index + (suffixed ? 2 : 1) };
}

/** "table 12", "T8+T9", "tables 3 and 4", and "P1" at `subject`, the place of a command's object. */
export function extractTables(phrase: Phrase, subject?: number): string[] {
  const names: string[] = [];
  const take = (start: number, at: number, cued: boolean) => {
    const plural = is(phrase.tokens[start], 'tables');
    for (let name = nameAt(phrase, at, cued); name;) {
      names.push(phrase.typed(name));
      phrase.claim('table', { from: start, to: name.to });
      const joiner = phrase.after(name);
      const joins = is(joiner, '+', '&') || (plural && is(joiner, 'and', ','));
      name = joins ? nameAt(phrase, name.to + 1, true) : undefined;
    }
  };
  for (const cue of phrase.find(TABLE_CUE)) take(cue.from, cue.to, true);
  for (const token of phrase.unclaimed('t')) take(token.index, token.index, false);
  if (subject !== undefined && /^[a-z]$/i.test(phrase.free(subject)?.text ?? ''))
    take(subject, subject, true);
  return names;
}
