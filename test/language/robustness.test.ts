import { afterEach, describe, expect, it, vi } from 'vitest';
import { isLocalDate } from '../../src/domain/calendar.js';
import { Refusal } from '../../src/domain/refusal.js';
import { readDates } from '../../src/language/dates/read-dates.js';
import { readPhrase } from '../../src/language/read-phrase.js';
import { readTableNames } from '../../src/language/read-table-names.js';
import { hostileTexts } from './hostile-texts.js';
import { contextAt, parseCase, readCases, score } from './score.js';

// These files are staff shorthand, model-written and model-labelled. Every guest is a sample.
describe.each(['hosts.jsonl', 'shorthand-1.jsonl', 'shorthand-2.jsonl', 'shorthand-3.jsonl'])(
  '%s',
  (file) => {
    it.each(readCases(new URL(file, import.meta.url)))('reads $text', (each) => {
      expect(score(each, parseCase(each))).toBe('right');
    });
  },
);

describe('seeded fuzzing', { timeout: 60_000 }, () => {
  const texts = hostileTexts(600);
  const context = contextAt('2026-12-19T00:30', { seatingsOn: () => [480, 1140, 1200, 1470] });
  const isSound = ({ size = 1, date = '2026-01-01', time = 0 }) =>
    Number.isInteger(size) &&
    size > 0 &&
    isLocalDate(date) &&
    Number.isInteger(time) &&
    time >= 0 &&
    time < 1440;

  it('gives only sound readings, with no field both given and asked', () => {
    const unsound = texts.filter((text) => {
      const reading = readPhrase(text, context);
      const both = reading.ask.some((field) => field !== 'intent' && field in reading);
      return both || ![reading, reading.was ?? {}, ...reading.choices].every(isSound);
    });
    expect(unsound).toEqual([]);
  });

  it('throws nothing but refusals from the other readers', () => {
    const crashes = texts.filter((text, index) =>
      [
        () => readDates(text, context, index % 2 ? 'past' : 'future'),
        () => readTableNames(text),
      ].some((read) => {
        try {
          return JSON.stringify(read()).includes('NaN');
        } catch (error) {
          return !(error instanceof Refusal);
        }
      }),
    );
    expect(crashes).toEqual([]);
  });
});

describe('the server’s zone', () => {
  afterEach(() => vi.unstubAllEnvs());
  const texts = [
    'tomorrow 2:30am',
    'mar 8 2:30am',
    '9/27 2:30am',
    '2026-09-06 12:15am',
    'in 2 days at 7',
  ];
  // The eves of the days on which these zones skip an hour; Santiago skips midnight.
  const nows = ['2026-03-07T02:30', '2026-03-08T02:30', '2026-09-26T23:30', '2026-09-06T00:30'];
  const readAllIn = (zone) => {
    vi.stubEnv('TZ', zone);
    expect(Intl.DateTimeFormat().resolvedOptions().timeZone).toBe(zone);
    return nows.flatMap((now) =>
      texts.map((text) => readPhrase(`2 for Bo ${text}`, contextAt(now))),
    );
  };

  it.each(['America/New_York', 'Pacific/Auckland', 'America/Santiago', 'Pacific/Kiritimati'])(
    'changes nothing in %s',
    (zone) => expect(readAllIn(zone)).toEqual(readAllIn('UTC')),
  );
});
