import { readFileSync } from 'node:fs';
import { toParsed } from '../../src/cli/parse.js';
import { parseClock } from '../../src/domain/calendar.js';
import { readPhrase } from '../../src/language/read-phrase.js';

export function contextAt(now = '2026-12-18T15:00', rest = {}) {
  const wall = { date: now.slice(0, 10), minute: parseClock(now.slice(11, 16)) };
  return { now: wall, locale: 'en-US', dayStart: 300, ...rest };
}

export function readCases(path) {
  return readFileSync(path, 'utf8')
    .split('\n')
    .filter((line) => line.trim())
    .map((line) => JSON.parse(line));
}

export function parseCase({ text, now, locale = 'en-US' }) {
  return toParsed(readPhrase(text, contextAt(now, { locale })));
}

/**
 * `wrong`: a labelled field has another value, or a field that must be asked about was guessed.
 * `asked`: nothing is wrong, but a labelled field is left out. Asking about an `ambiguous` label
 * is `right`.
 */
export function score({ expect: { ask = [], ...fields }, ambiguous }, parsed) {
  const same = (a, b) => String(a).toLowerCase() === String(b).toLowerCase();
  const labelled = Object.keys(fields);
  const differs = labelled.some(
    (key) => parsed[key] !== undefined && !same(parsed[key], fields[key]),
  );
  if (differs || ask.some((key) => !parsed.ask.includes(key))) return 'wrong';
  const missing = labelled.filter((key) => parsed[key] === undefined);
  if (missing.length === 0) return 'right';
  return ambiguous && missing.every((key) => parsed.ask.includes(key)) ? 'right' : 'asked';
}
