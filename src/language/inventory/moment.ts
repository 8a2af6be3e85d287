import { Refusal } from '../../domain/refusal.js';
import { extractDays } from '../dates/date.js';
import { UnclearDate } from '../dates/periods.js';
import type { TimeFind } from '../dates/clock.js';
import { extractCompactTimes, extractTimes } from '../dates/time.js';
import type { InventoryRequest } from '../inventory-request.js';
import { combineDays } from '../dates/combine-days.js';
import type { Phrase } from '../scan/phrase.js';
import type { Span } from '../scan/token.js';
import { refuseTime } from './hours.js';

/** A question whose answers are the same phrase with one span made plain. */
export function askWhich(
  phrase: Phrase,
  span: Span,
  question: string,
  options: { label: string; words: string }[],
): InventoryRequest {
  const before = phrase.text.slice(0, phrase.tokens[span.from]?.start);
  const after = phrase.text.slice(phrase.tokens[span.to - 1]?.end);
  return {
    kind: 'ask',
    question,
    choices: options.map(({ label, words }) => ({ label, phrase: before + words + after })),
  };
}

/** The single times in a phrase, refusing one that no clock shows. */
export function extractMoments(phrase: Phrase): TimeFind[] {
  const times = [...extractTimes(phrase), ...extractCompactTimes(phrase)];
  const broken = times.find(({ minute }) => Number.isNaN(minute));
  return broken ? refuseTime(phrase.typed(broken)) : times;
}

/** The one day that a phrase names, if it names any. */
export function extractOneDay(phrase: Phrase) {
  const finds = extractDays(phrase);
  const day = combineDays(finds);
  if (!day) return undefined;
  const find = { ...day, from: finds[0]?.from ?? 0, to: finds.at(-1)?.to ?? 0 };
  if (day.options.length === 0 || day.through) {
    throw new Refusal(
      'unreadableDate',
      `“${phrase.typed(find)}” is not one date. Write it like Dec 24.`,
      { field: 'date' },
    );
  }
  if (day.options.length > 1) throw new UnclearDate(phrase, find, day.options);
  return find;
}
