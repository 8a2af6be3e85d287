import { LIMITS } from '../../domain/limits.js';
import { parsePhone } from '../phone.js';
import type { Phrase } from '../scan/phrase.js';
import { is, spanOf, type Span } from '../scan/token.js';

export interface Contact {
  phone?: string;
  email?: string;
  /** Further numbers and addresses, and those that can't be right. They go in the notes. */
  spare: string[];
}

const PHONE_CUES = ['phone', 'tel', 'ph', 'cell', 'mobile', 'mob', 'number', 'contact'];
const LEAST_DIGITS = 7;
const MOST_CHUNKS = 8;
const digitsIn = (text: string) => text.replace(/\D/g, '').length;

/** Stretches between spaces that could be part of a phone number: "(202)", "555-0143". */
function findChunks(phrase: Phrase): Span[] {
  const chunks: Span[] = [];
  for (const token of phrase.unclaimed('#digits', '#clock', '+', '(', ')', '-', '.')) {
    const last = chunks.at(-1);
    if (last?.to === token.index && token.glued) last.to++;
    else chunks.push(spanOf(token));
  }
  return chunks.flatMap(({ from, to }) => {
    while (to > from && is(phrase.tokens[to - 1], '.', '-', '(', '+')) to--;
    while (to > from && is(phrase.tokens[from], '.', '-', ')')) from++;
    const text = phrase.typed({ from, to });
    const next = phrase.tokens[to];
    const isTime = /[:;h]|^\d{3,4}-\d{3,4}$/.test(text) && !/^[2-9]\d\d-|^\d+-\d\d[^03]/.test(text);
    const hasUnit = is(next, '#meridiem', '#people') && digitsIn(text) <= 4;
    return /^\(?\+?[\d().-]+$/.test(text) && !hasUnit && !(isTime && digitsIn(text) === 8)
      ? [{ from, to }]
      : [];
  });
}

/** The best number that starts at a chunk. A size or a time may stand right after it. */
function readNumber(phrase: Phrase, chunks: Span[]): (Span & { phone?: string }) | undefined {
  const [first] = chunks;
  if (!first || !/^(?:[+(0]|\d{3}|1[-.(])/.test(phrase.typed(first))) return undefined;
  const spans: Span[] = [];
  for (const chunk of chunks) {
    if (spans.length > 0 && spans.at(-1)?.to !== chunk.from) break;
    spans.push({ from: first.from, to: chunk.to });
  }
  const long = spans.filter((span) => digitsIn(phrase.typed(span)) >= LEAST_DIGITS);
  let possible: (Span & { phone: string }) | undefined;
  for (const span of long.filter((each) => digitsIn(phrase.typed(each)) <= 17)) {
    const number = parsePhone(phrase.typed(span), phrase.context.locale);
    if (number?.isValid()) return { ...span, phone: number.number };
    if (number) possible ??= { ...span, phone: number.number };
  }
  const announced = phrase.typed(first).startsWith('+') || is(phrase.before(first), ...PHONE_CUES);
  if (possible) return possible;
  if (long[0]?.to === first.to) return first;
  return announced
    ? (long[0] ?? spans.findLast((span) => digitsIn(phrase.typed(span)) > 3))
    : undefined;
}

export function extractContact(phrase: Phrase): Contact {
  const contact: Contact = { spare: [] };
  for (const token of phrase.unclaimed('#email', '#link')) {
    token.role = 'contact';
    const isEmail = is(token, '#email') && /\.\p{L}{2,}$/u.test(token.text);
    if (isEmail && !contact.email && token.text.length <= LIMITS.email) contact.email = token.text;
    else if (token.text !== contact.email) contact.spare.push(token.text);
  }
  if (digitsIn(phrase.text) < 4) return contact;

  const chunks = findChunks(phrase);
  for (const [index, chunk] of chunks.entries()) {
    if (!phrase.free(chunk.from) || contact.spare.length > 3) continue;
    const found = readNumber(phrase, chunks.slice(index, index + MOST_CHUNKS));
    if (!found) continue;
    phrase.claim('contact', found);
    const cue = phrase.free(found.from - 1);
    if (cue && is(cue, ...PHONE_CUES)) cue.role = 'contact';
    if (found.phone && !contact.phone) contact.phone = found.phone;
    else contact.spare.push(`phone ${phrase.typed(found)}`);
  }
  return contact;
}
