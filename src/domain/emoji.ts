import { createRequire } from 'node:module';
import { z } from 'zod';

const shortcodesSchema = z.record(z.string(), z.union([z.string(), z.array(z.string())]));
/** Asks for the coloured form of a sign. Keyboards differ in whether they type it. */
const SELECTOR = '\uFE0F';
const SKIN_TONE = /\p{Emoji_Modifier}/gu;
const graphemes = new Intl.Segmenter('en');

let tables: { emojiOf: Map<string, string>; codeOf: Map<string, string> } | undefined;

/** Slack's codes are the set that Emojibase calls "iamcal". */
function loadTables() {
  const file: unknown = createRequire(import.meta.url)('emojibase-data/en/shortcodes/iamcal.json');
  const emojiOf = new Map<string, string>();
  const codeOf = new Map<string, string>();
  for (const [hex, names] of Object.entries(shortcodesSchema.parse(file))) {
    const emoji = String.fromCodePoint(...hex.split('-').map((point) => parseInt(point, 16)));
    const codes = [names].flat();
    for (const code of codes) emojiOf.set(code, emoji);
    codeOf.set(emoji.replaceAll(SELECTOR, ''), `:${codes[0]}:`);
  }
  return { emojiOf, codeOf };
}

/** Turns `:peanuts:` into 🥜. Anything else between colons, a custom emoji included, stays. */
export function decodeEmoji(text: string): string {
  const parts = text.split(':');
  if (parts.length < 3) return text;
  const { emojiOf } = (tables ??= loadTables());
  let decoded = parts[0] ?? '';
  for (let at = 1; at < parts.length; at++) {
    const emoji = at < parts.length - 1 ? emojiOf.get(parts[at] ?? '') : undefined;
    decoded += emoji ? emoji + parts[++at] : `:${parts[at]}`;
  }
  return decoded;
}

/** Turns 🥜 into `:peanuts:`, as Slack does with what a person types. */
export function encodeEmoji(text: string): string {
  if (!/[\p{Extended_Pictographic}\p{Regional_Indicator}\u20E3]/u.test(text)) return text;
  const { codeOf } = (tables ??= loadTables());
  return Array.from(graphemes.segment(text), ({ segment }) => {
    const code = codeOf.get(segment.replaceAll(SELECTOR, '').replaceAll(SKIN_TONE, ''));
    const tone = codeOf.get(segment.match(SKIN_TONE)?.[0] ?? '') ?? '';
    return code ? code + tone : segment;
  }).join('');
}
