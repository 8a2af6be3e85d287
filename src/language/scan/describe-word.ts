import {
  CARDINALS,
  classesOf,
  MONTH_WORDS,
  ORDINALS,
  PLURAL_WEEKDAYS,
  WEEKDAY_WORDS,
} from '../words/classes.js';
import { EVERYDAY, FILLER } from '../words/ordinary.js';
import { correctSpelling, standardSpelling } from '../words/spelling.js';
import type { Token } from './token.js';

export type Description = Pick<Token, 'word' | 'tags' | 'value'>;

export function numberTags(value: number): string[] {
  return ['#number', ...(value <= 24 ? ['#hour'] : []), ...(value <= 39 ? ['#day'] : [])];
}

export const ORDINAL_TAGS = ['#ordinal', '#day'];

const VALUED: [ReadonlyMap<string, number>, (value: number) => string[]][] = [
  [CARDINALS, (value) => [...numberTags(value), '#spelled']],
  [ORDINALS, () => [...ORDINAL_TAGS, '#spelled']],
  [WEEKDAY_WORDS, () => ['#weekday']],
  [PLURAL_WEEKDAYS, () => ['#weekdays']],
  [MONTH_WORDS, () => ['#month']],
];

/** What the word lists say of a word in standard spelling. */
function lookUp(word: string): Description | undefined {
  const tags = [...classesOf(word)];
  let value = NaN;
  for (const [values, tagsFor] of VALUED) {
    const found = values.get(word);
    if (found === undefined) continue;
    value = found;
    tags.push(...tagsFor(found));
  }
  if (FILLER.has(word)) tags.push('#filler');
  if (EVERYDAY.has(word)) tags.push('#everyday');
  return tags.length > 0 ? { word, tags, value } : undefined;
}

// Only words that the lists know are kept, so this can't grow with what people type.
const described = new Map<string, Description>();

export function describeWord(text: string): Description {
  const known = described.get(text);
  if (known) return known;
  const description = describeAfresh(text);
  const isListed = text === description.word && !description.tags.includes('#unknown');
  if (isListed) described.set(text, description);
  return description;
}

function describeAfresh(text: string): Description {
  const lower = text.toLowerCase();
  const capital = /^\p{Lu}/u.test(text);
  // "We'd" is not Wednesday.
  const plain = /^we['’]d$/.test(lower) ? 'would' : lower.replace(/['’`".\s]/g, '');
  // "Friday's booking" is one day's, and "Fridays" are many.
  const stem = lower.replace(/['’]s$/, '');
  const typed = standardSpelling(WEEKDAY_WORDS.has(stem) ? stem : plain);
  const word = lookUp(typed) ? typed : (correctSpelling(typed, capital) ?? typed);
  const { tags, value } = lookUp(word) ?? { tags: ['#unknown'], value: NaN };
  return { word, value, tags: [word, '#word', ...tags, ...(capital ? ['#capital'] : [])] };
}
