import { Chrono } from 'chrono-node/en';
import { afterEach, describe, expect, it, vi } from 'vitest';
import { holidayIn, HOLIDAYS } from '../../src/language/dates/holidays.js';
import { readDates } from '../../src/language/dates/read-dates.js';
import { readPhrase } from '../../src/language/read-phrase.js';
import { contextAt } from './score.js';

const march = (rest = {}) => contextAt('2027-03-03T10:00', rest);
afterEach(() => vi.restoreAllMocks());

it('has chrono read both the date and the time of the README’s example', () => {
  const parse = vi.spyOn(Chrono.prototype, 'parse');
  const reading = readPhrase('book 4 for Ana at 7:15 tomorrow', march());
  expect(reading).toMatchObject({ date: '2027-03-04', time: 19 * 60 + 15 });
  const read = parse.mock.results.flatMap(({ value }) => value.map(({ text }) => text));
  expect(read).toEqual(expect.arrayContaining(['at 7:15', 'tomorrow']));
});

describe('holidays', () => {
  it.each([
    ['St. Patrick’s Day', '2027-03-17'],
    ['on good friday', '2027-03-26'],
    ['easter sunday', '2027-03-28'],
    ["mother's day", '2027-05-09'],
    ["mother's day", '2027-03-07', 'en-GB'],
    ['Memorial Day', '2027-05-31'],
    ["Father's Day", '2027-06-20'],
    ['4th of July', '2027-07-04'],
    ['august bank holiday', '2027-08-30', 'en-GB'],
    ['labor day', '2027-09-06'],
    ['Thanksgiving', '2027-11-25'],
  ])('books %s', (words, date, locale = 'en-US') => {
    const reading = readPhrase(`book 2 for Ana ${words} at 7pm`, march({ locale }));
    expect(reading).toMatchObject({ name: 'Ana', date, ask: [] });
  });

  it('asks when “good Friday” may be a surname and a weekday', () => {
    expect(readPhrase('book 2 for Ana Good friday 7pm', march()).ask).toContain('date');
  });

  it('finds Easter in early, late and exceptional years', () => {
    const easter = HOLIDAYS.find(([, name]) => name === 'easter');
    const dates = ['2008-03-23', '2025-04-20', '2038-04-25', '2049-04-18', '2076-04-19'];
    expect(dates.map((date) => holidayIn(easter, Number(date.slice(0, 4))))).toEqual(dates);
  });

  it('puts the small hours of an eve in the night that follows it', () => {
    const context = march({ seatingsOn: () => [1080, 1470] });
    const read = (day) => readPhrase(`book 2 for Ana ${day} 12:30am`, context);
    expect(read('christmas eve')).toMatchObject({ date: '2027-12-25', time: 30 });
    expect(read('thanksgiving').ask).toContain('date');
  });
});

it.each([
  ['future', 'mar 8-12', '2027-03-08', '2027-03-12'],
  ['future', 'march', '2027-03-01', '2027-03-31'],
  ['near', 'april', '2027-04-01', '2027-04-30'],
  ['near', 'december', '2026-12-01', '2026-12-31'],
  ['near', 'since april', '2026-04-01', '2027-03-03'],
  ['near', 'april to october', '2027-04-01', '2027-10-31'],
  ['past', 'april', '2026-04-01', '2026-04-30'],
])('leaning %s, reads %s', (lean, text, first, last) => {
  const dates = readDates(text, march(), lean);
  expect([dates[0], dates.at(-1)]).toEqual([first, last]);
});
