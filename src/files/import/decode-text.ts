import { isUtf8 } from 'node:buffer';
import iconv from 'iconv-lite';
import { quote, type Question } from './choices.js';
import { unreadable } from './limits.js';

export type Decoded =
  { text: string; notice?: string; settled?: Question } | { question: Question };

const CODE_PAGES = {
  'windows-1252': 'Western European',
  macintosh: 'Western, Mac',
  'windows-1250': 'Central European',
  'windows-1251': 'Cyrillic',
  'windows-1253': 'Greek',
  'windows-1254': 'Turkish',
  'windows-1255': 'Hebrew',
  'windows-1256': 'Arabic',
  'windows-1257': 'Baltic',
  cp850: 'DOS',
  shift_jis: 'Japanese',
  gbk: 'Simplified Chinese',
  big5: 'Traditional Chinese',
  'euc-kr': 'Korean',
};
const WESTERN_LANGUAGE = /^(en|fr|es|de|it|pt|nl|ca|da|sv|nb|nn|no|fi|is|ga)\b/;
/** What the other code pages look like when read as Windows-1252. */
const GARBLED =
  /[À-ÿ]{3}|\p{Ll}[À-ÖØ-ÞŒŠŽŸ]|\p{L}[£¡¿]\p{L}|[£¥]\p{L}|\p{L}[‚„‡†ˆ‰‹›˜]\p{L}|[ƒ¤¦¨¬¯±³µ¶¸¹¼¾ðþÐÞ\ufffd]/u;
const UTF8_SEQUENCE =
  /([\xc2-\xdf][\x80-\xbf]|[\xe0-\xef][\x80-\xbf]{2}|[\xf0-\xf4][\x80-\xbf]{3})/;
const MOST_WORDS_JUDGED = 5000;

/** Node 20's own decoder reads Windows-1252 as Latin-1, and so loses its quotes and its euro sign. */
export function decodeText(bytes: Buffer, locale: string, encoding?: string): Decoded {
  const marked = markedEncoding(bytes);
  if (marked) return { text: iconv.decode(bytes, marked) };
  if (encoding !== undefined) return { text: decodeAs(bytes, encoding) };
  if (isUtf8(bytes)) return { text: iconv.decode(bytes, 'utf8') };
  // oxlint-disable-next-line no-control-regex -- Text has none of these; pictures and archives do.
  if (/[\x01-\x08]/.test(bytes.toString('latin1', 0, 2000))) {
    throw unreadable('That is not a CSV or xlsx file. Save the sheet as one of those.');
  }

  const raw = bytes.toString('latin1').replace(/^\xef\xbb\xbf/, '');
  const words = new Set<string>();
  for (const [word] of raw.matchAll(/(?<![A-Za-z])[A-Za-z]*[\x80-\xff][A-Za-z\x80-\xff]*/g)) {
    if (!isUtf8(toBytes(word)) && words.add(word).size >= MOST_WORDS_JUDGED) break;
  }
  const odd = [...words].find((word) => GARBLED.test(decodeMixed(word)));
  const question = askEncoding(toBytes(odd ?? [...words][0] ?? ''));
  if (odd !== undefined || !WESTERN_LANGUAGE.test(locale)) return { question };
  const samples = [...words].slice(0, 3).map((word) => quote(decodeMixed(word)));
  const notice = `The file is not UTF-8, so I read it as Windows-1252. Check ${samples.join(', ')}.`;
  return { text: decodeMixed(raw), notice, settled: question };
}

const toBytes = (raw: string) => Buffer.from(raw, 'latin1');

/** Windows-1252, but for what is UTF-8: a file that was edited on two systems has both. */
function decodeMixed(raw: string): string {
  return raw
    .split(UTF8_SEQUENCE)
    .map((part, index) => iconv.decode(toBytes(part), index % 2 ? 'utf8' : 'windows-1252'))
    .join('');
}

function decodeAs(bytes: Buffer, encoding: string): string {
  const name = quote(encoding);
  if (!iconv.encodingExists(encoding)) {
    throw unreadable(`I don't know the encoding ${name}. Try one like utf-8 or windows-1252.`);
  }
  const text = iconv.decode(bytes, encoding);
  if (text.includes('\ufffd'))
    throw unreadable(`The file is not in ${name}. Try another encoding.`);
  return text;
}

function markedEncoding(bytes: Buffer): string | undefined {
  const start = bytes.toString('hex', 0, 8);
  if (/^(fffe0000|0000feff)/.test(start)) return 'utf-32';
  // With no mark, UTF-16 shows by the zero in each Latin letter.
  if (/^(fffe|(?:(?!00)..00){4})/.test(start)) return 'utf-16le';
  return /^(feff|(?:00(?!00)..){4})/.test(start) ? 'utf-16be' : undefined;
}

function askEncoding(word: Buffer): Question {
  const options = Object.entries(CODE_PAGES)
    .map(([value, name]) => ({ value, label: `${quote(iconv.decode(word, value))} (${name})` }))
    .filter(({ label }) => !label.includes('\ufffd'));
  const message =
    'The file is not UTF-8. Which encoding spells this word right? Saving it as “CSV UTF-8” also settles it.';
  return { about: 'encoding', message, options };
}
