import { describe, expect, it } from 'vitest';
import { normalisePhone } from '../../src/language/phone.js';
import { readDates } from '../../src/language/dates/read-dates.js';
import { readTableNames } from '../../src/language/read-table-names.js';
import { suggest } from '../../src/language/suggest.js';
import { unwrapMarkup } from '../../src/language/unwrap-markup.js';
import { contextAt } from './score.js';

describe('readDates', () => {
  it.each([
    ['future', 'dec 31, 2026-12-24', '2026-12-24', '2026-12-31', 2],
    ['future', '24-26 dec', '2026-12-24', '2026-12-26', 3],
    ['future', 'dec 24, 25 and 31', '2026-12-24', '2026-12-31', 3],
    ['future', 'dec 30 - jan 2', '2026-12-30', '2027-01-02', 4],
    ['future', '2027-01-01 2027-01-31', '2027-01-01', '2027-01-31', 2],
    ['future', 'this week', '2026-12-18', '2026-12-20', 3],
    ['past', 'this week', '2026-12-14', '2026-12-20', 7],
    ['past', '2026-01-01 2026-01-31', '2026-01-01', '2026-01-31', 31],
    ['past', 'last month', '2026-11-01', '2026-11-30', 30],
    ['past', 'november', '2026-11-01', '2026-11-30', 30],
    ['past', '2026-02', '2026-02-01', '2026-02-28', 28],
    ['past', 'last 30 days', '2026-11-19', '2026-12-18', 30],
    ['past', 'dec 1-31', '2026-12-01', '2026-12-31', 31],
    ['past', 'since monday', '2026-12-14', '2026-12-18', 5],
  ])('looking to the %s, reads %s', (lean, text, first, last, length) => {
    const dates = readDates(text, contextAt(), lean);
    expect([dates[0], dates.at(-1), dates.length]).toEqual([first, last, length]);
  });

  it.each([
    '',
    'feb 30',
    'dec 24 maybe',
    '2027-01-31 to 2027-01-01',
    '2027-01-01 to 2099-01-01',
    'next saturday',
  ])('refuses "%s"', (text) => {
    const refusal = expect.objectContaining({ kind: 'unreadableDate' });
    expect(() => readDates(text, contextAt(), 'future')).toThrow(refusal);
  });
});

describe('readTableNames', () => {
  it('expands runs and drops repeats', () => {
    expect(readTableNames('T1-T3, H1 t2 P08-10')).toEqual([
      'T1',
      'T2',
      'T3',
      'H1',
      'P08',
      'P09',
      'P10',
    ]);
  });

  it.each(['', 'T8-T1', 'T1-H4', 'T1-T999', '<!here>'])('refuses "%s"', (text) => {
    expect(() => readTableNames(text)).toThrow(expect.objectContaining({ kind: 'badTable' }));
  });
});

it.each([
  ['(202) 555-0143', 'en-US', '+12025550143'],
  ['12025550143', 'en-US', '+12025550143'],
  ['12025550143', 'en-GB', '+12025550143'],
  ['06 12 34 56 78', 'fr', '+33612345678'],
  ['0044 7700 900123', 'en-US', '+447700900123'],
  ['555-0143', 'en-US', undefined],
  ['call me', 'en-US', undefined],
])('normalises the phone %s in %s', (text, locale, phone) => {
  expect(normalisePhone(text, locale)).toBe(phone);
});

it('unwraps links and escapes once, and leaves mentions', () => {
  const text =
    '<mailto:a@example.com|a@example.com> <https://example.com> &amp;lt; &lt;3 <@U1|sam>';
  expect(unwrapMarkup(text)).toBe('a@example.com https://example.com &lt; <3 <@U1|sam>');
});

it('suggests only what is close', () => {
  const suggestions = ['Setings', 'fede', 'banana'].map((word) =>
    suggest(word, ['settings', 'feed']),
  );
  expect(suggestions).toEqual(['settings', 'feed', undefined]);
});
