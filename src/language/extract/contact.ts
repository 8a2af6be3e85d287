import { LIMITS } from '../../domain/limits.js';
import { parsePhone } from '../phone.js';
import type { Phrase } from '../scan/phrase.js';
import { is, spanOf, type Span } from '../scan/token.js';

export interface ContactFinds {
  phone?: string;
  email?: string;
  /** Further numbers and addresses, and those that can't be right. They go in the notes. */
  spare: string[];
}

const PHONE_CUES = ['phone', 'tel', 'ph', 'cell', 'mobile', 'mob', 'number', 'contact'];
const PHONE_CHUNK = /^\(?\+?[\d().-]+$/;
const PHONE_START = /^(?:\(?[+0]|\(?\d{3}|\(\d\d\)|1[-.(])/;
const HOURS = /^\d\d?(?:00|15|30|45)-\d\d?(?:00|15|30|45)$/;
const DIGITS = { least: 7, national: 10, most: 17 };
const MOST_CHUNKS = 7;
/** Checking a number is the slowest step, so a text of nothing but digits gets a few tries. */
const MOST_TRIES = 12;

const digitsIn = (phrase: Phrase, span: Span) => phrase.typed(span).replace(/\D/g, '').length;

/** Stretches between spaces that could be part of a phone number: "(202)", "555-0143". */
function findChunks(phrase: Phrase): Span[] {
  const chunks: Span[] = [];
  for (const token of phrase.unclaimed('#digits', '#dotted', '+', '(', ')', '-')) {
    const last = chunks.at(-1);
    if (last?.to === token.index && token.glued) last.to++;
    else chunks.push(spanOf(token));
  }
  return chunks.flatMap(({ from, to }) => {
    while (to > from && is(phrase.tokens[to - 1], '-', '(', '+')) to--;
    while (to > from && is(phrase.tokens[from], '-', ')')) from++;
    const typed = phrase.typed({ from, to });
    if (typed.endsWith(')') && !typed.includes('(')) to--;
    const hasUnit =
      is(phrase.tokens[to], '#meridiem', '#people') &&
      digitsIn(phrase, { from, to }) < DIGITS.least;
    return PHONE_CHUNK.test(typed) && !HOURS.test(typed) && !hasUnit ? [{ from, to }] : [];
  });
}

/** The best number that starts at a chunk. A size or a time may stand right after it. */
function readNumber(
  phrase: Phrase,
  first: Span,
  following: Span[],
): (Span & { phone?: string; inUse?: boolean }) | undefined {
  const spans = [first];
  for (const chunk of following) {
    if (spans.at(-1)?.to === chunk.from) spans.push({ from: first.from, to: chunk.to });
  }
  const long = spans.filter((span) => digitsIn(phrase, span) >= DIGITS.least);
  let possible: (Span & { phone: string }) | undefined;
  for (const span of long.filter((each) => digitsIn(phrase, each) <= DIGITS.most)) {
    const number = parsePhone(phrase.typed(span), phrase.context.locale);
    if (number?.isValid()) return { ...span, phone: number.number, inUse: true };
    if (number) possible ??= { ...span, phone: number.number };
  }
  if (possible) return possible;
  const cue = is(phrase.before(first), ':', '#', 'is')
    ? phrase.before(first, 2)
    : phrase.before(first);
  const announced = /^(?:\+|0\d\d\d\d)/.test(phrase.typed(first)) || is(cue, ...PHONE_CUES);
  // A number from another country, written as it is dialled there: "020 7946 0321".
  const national =
    /^0\d{1,2}$/.test(phrase.typed(first)) &&
    long.find((span) => digitsIn(phrase, span) >= DIGITS.national);
  if (national) return national;
  if (!announced) return long[0] === first ? first : undefined;
  const groups = following.findIndex((chunk) => digitsIn(phrase, chunk) < 2);
  const whole = spans.slice(0, groups < 0 ? undefined : groups + 1).at(-1) ?? first;
  return digitsIn(phrase, whole) > 3 ? whole : undefined;
}

export function extractContact(phrase: Phrase): ContactFinds {
  const contact: ContactFinds = { spare: [] };
  for (const token of phrase.unclaimed('#email', '#link')) {
    token.role = 'contact';
    const isEmail = is(token, '#email') && /\.\p{L}{2,}$/u.test(token.text);
    if (isEmail && !contact.email && token.text.length <= LIMITS.email) contact.email = token.text;
    else if (token.text !== contact.email) contact.spare.push(token.text);
  }

  const chunks = findChunks(phrase);
  let tries = 0;
  for (const [index, chunk] of chunks.entries()) {
    if (!phrase.free(chunk.from) || !PHONE_START.test(phrase.typed(chunk))) continue;
    if (++tries > MOST_TRIES) break;
    const found = readNumber(phrase, chunk, chunks.slice(index + 1, index + MOST_CHUNKS));
    // In "1930 202 555 0143" the first ten digits only look like a number.
    const [next, ...rest] = chunks.slice(index + 1, index + MOST_CHUNKS);
    const yields =
      found &&
      !found.inUse &&
      next &&
      next.from < found.to &&
      /^[1-9]/.test(phrase.typed(chunk)) &&
      readNumber(phrase, next, rest)?.inUse;
    if (!found || yields) continue;
    const cue = phrase.free(found.from - (is(phrase.before(found), ':', '#') ? 2 : 1));
    phrase.claim('contact', {
      from: cue && is(cue, ...PHONE_CUES) ? cue.index : found.from,
      to: found.to,
    });
    if (found.phone && !contact.phone) contact.phone = found.phone;
    else contact.spare.push(`phone ${phrase.typed(found)}`);
  }
  return contact;
}
