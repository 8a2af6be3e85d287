import { readFileSync } from 'node:fs';
import { expect, it } from 'vitest';
import { sayDate, sayDuration, sayTime } from '../../src/domain/wording.js';
import { readPhrase } from '../../src/language/read-phrase.js';
import { contextAt } from './score.js';

const page = readFileSync(new URL('../../docs/phrases.md', import.meta.url), 'utf8');
const voice = { locale: 'en-US', today: '2026-12-18' };

/** The rows of every table that has these first two headings. */
function rowsUnder(...headings) {
  const cellsOf = (line) =>
    line
      .split('|')
      .slice(1, 3)
      .map((cell) => cell.trim());
  const rows = page
    .split('\n\n')
    .map((block) => block.split('\n').map(cellsOf))
    .filter(([header]) => String(header) === String(headings))
    .flatMap((table) => table.slice(2))
    .map(([typed, meaning]) => [typed.slice(1, -1), meaning]);
  if (rows.length === 0)
    throw new Error(`docs/phrases.md has no table headed ${headings.join(', ')}`);
  return rows;
}

function describeReading(reading) {
  const day = (date) => sayDate(date, voice, 'short').replace(',', '');
  const parts = {
    size: (size) => `party of ${size}`,
    date: day,
    through: (date) => `through ${day(date)}`,
    time: (time) => sayTime(time, voice),
    sizeChange: (change) => `${change} more`,
    timeChange: (change) => `${sayDuration(Math.abs(change))} ${change > 0 ? 'later' : 'earlier'}`,
    tables: (tables) => `table ${tables}`,
    stayMinutes: sayDuration,
    newName: (name) => `new name ${name}`,
    notes: (notes) => `note ${notes}`,
  };
  for (const field of ['phone', 'email', 'allergies', 'occasion', 'area', 'reason']) {
    parts[field] = (value) => `${field} ${value}`;
  }
  const verb = reading.intent[0].toUpperCase() + reading.intent.slice(1);
  const given = Object.entries(parts).filter(([field]) => field in reading);
  const subject = [verb, reading.code ?? reading.name].filter(Boolean).join(' ');
  return [subject, ...given.map(([field, say]) => say(reading[field]))].join(', ');
}

it.each(rowsUnder('You type', 'It means'))('%s', (typed, meaning) => {
  const reading = readPhrase(typed, contextAt());
  expect([describeReading(reading), reading.ask]).toEqual([meaning, []]);
});

it.each(rowsUnder('You type', 'It asks for'))('%s', (typed, fields) => {
  expect(readPhrase(typed, contextAt()).ask.join(', ')).toBe(fields);
});
