import { LIMITS } from '../../domain/limits.js';
import { Refusal } from '../../domain/refusal.js';
import { unwrapMarkup } from '../unwrap-markup.js';

const ADDRESS = /^(?:<@[A-Z\d]+(?:\|[^<>]*)?>[\s:,]*)?(?:\/(?:reserve|inventory)(?!\S))?/i;
const WRAPPED = /^(`+|\*|_)([^`*_]+)\1$/;
// Phones wrap pasted numbers in direction marks. Joiners stay: some scripts spell with them.
const INVISIBLE = /[\u200b\u200e\u200f\u202a-\u202e\u2066-\u2069\ufeff]|(?![\n\t])\p{Cc}/gu;
const OTHER_DIGITS = /[\uff10-\uff19\u0660-\u0669\u06f0-\u06f9]/g;

/** The text as its writer saw it, without the command or mention that addressed it to us. */
export function tidyText(text: string): string {
  return unwrapMarkup(text.trim().replace(WRAPPED, '$2').replace(ADDRESS, ''))
    .replace(INVISIBLE, '')
    .replace(OTHER_DIGITS, (digit) => String(digit.charCodeAt(0) % 16))
    .replace(/[^\S\n]+/g, ' ')
    .trim()
    .replace(WRAPPED, '$2');
}

export function refuseIfTooLong(text: string): Refusal | undefined {
  if (text.length <= LIMITS.phrase) return undefined;
  const limit = LIMITS.phrase.toLocaleString('en');
  return new Refusal('tooLong', `That is over ${limit} characters. Shorten it and send it again.`);
}
