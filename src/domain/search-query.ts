import { LIMITS } from './limits.js';
import { cleanText } from './party-input.js';
import { Refusal } from './refusal.js';

export type SearchQuery =
  | { by: 'code' | 'email' | 'name'; text: string }
  /** The number's last digits, or all of them. */
  | { by: 'digits'; text: string };

const FEWEST_DIGITS = 4;

/** What kind of thing was typed into a search. */
export function readSearch(typed: string): SearchQuery {
  const text = cleanText(typed).replace(/\s+/g, ' ');
  if (text === '') {
    const message = 'Give a name, a phone number, an email or a code, as in "/reserve find ana".';
    throw new Refusal('missingField', message, { field: 'query' });
  }
  if (text.length > LIMITS.email) {
    const message = `A search is at most ${LIMITS.email} characters. Shorten it.`;
    throw new Refusal('tooLong', message, { field: 'query' });
  }
  const code = /^([a-z]{4})-?(\d{5})$/i.exec(text);
  if (code) return { by: 'code', text: `${code[1]}-${code[2]}`.toUpperCase() };
  if (/^[^\s@]+@\S*$/.test(text)) return { by: 'email', text: text.toLowerCase() };
  const digits = text.replace(/\D/g, '');
  if (digits.length >= FEWEST_DIGITS && /^[\d\s+().…*/-]+$/.test(text)) {
    // A national or international prefix of zeros is no part of a whole stored number.
    return { by: 'digits', text: digits.length > 8 ? digits.replace(/^0+(?=\d{4})/, '') : digits };
  }
  return { by: 'name', text };
}
