import { decodeEmoji, encodeEmoji } from '../../domain/emoji.js';
import { LIMITS } from '../../domain/limits.js';
import { Refusal } from '../../domain/refusal.js';
import { unwrapMarkup } from '../unwrap-markup.js';
import { classesOf } from '../words/classes.js';

const ADDRESS = /^(?:<@[A-Z\d]+(?:\|[^<>]*)?>[\s:,]*)?(?:\/(?:reserve|inventory)(?!\S))?/i;
/** Slack's marks for bold, italics, strikes and code. A lone "*x*" is kept as typed. */
const MARKED = /(?<![\p{L}\d])(`{1,3}|[*_~])(?=\S)([^`*_~\n]{2,}?)(?<=\S)\1(?![\p{L}\d@])/gu;
const MENTION =
  /<[@#][A-Z\d]+(?:\|([^<>]*))?>|<!subteam[^<>]*>|(?<!for )<!(here|channel|everyone)[^<>]*>/g;
const DASH = /(?<=[\p{L}\d)])[\u2010-\u2015\u2212](?=[\p{L}\d])/gu;
const EMOJI = /\p{Extended_Pictographic}\uFE0F?/gu;
// Phones wrap pasted numbers in direction marks. Joiners stay: some scripts spell with them.
const INVISIBLE = /[\u200b\u200e\u200f\u202a-\u202e\u2066-\u2069\ufeff]|(?![\n\t])\p{Cc}/gu;
const OTHER_DIGITS = /[\uff10-\uff19\u0660-\u0669\u06f0-\u06f9]/g;

/** The text as its writer saw it, without the command or mention that addressed it to us. */
export function tidyText(text: string): string {
  const unmentioned = text
    .trim()
    .replace(/^`(.*)`$/, '$1')
    .replace(ADDRESS, '')
    .replace(MENTION, (_all, label?: string, group?: string) => `@${label || group || 'someone'}`);
  return decodeEmoji(unwrapMarkup(unmentioned))
    .replace(EMOJI, spellAllergen)
    .replace(INVISIBLE, '')
    .replace(OTHER_DIGITS, (digit) => String(digit.charCodeAt(0) % 16))
    .replace(DASH, '-')
    .replace(MARKED, '$2')
    .replace(/[^\S\n]+/g, ' ')
    .trim();
}

/** 🥜 becomes "peanuts", so that an allergy is read, and shown, as a word. */
function spellAllergen(emoji: string): string {
  const name = encodeEmoji(emoji).slice(1, -1).split('_');
  const allergen = name.find((word) => classesOf(word).includes('#allergen'));
  return allergen ? ` ${allergen} ` : emoji.replace('\uFE0F', '');
}

export function refuseIfTooLong(text: string): Refusal | undefined {
  if (text.length <= LIMITS.phrase) return undefined;
  const limit = LIMITS.phrase.toLocaleString('en');
  return new Refusal('tooLong', `That is over ${limit} characters. Shorten it and send it again.`);
}
