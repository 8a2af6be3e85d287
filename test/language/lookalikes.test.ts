import { describe, expect, it } from 'vitest';
import { readPhrase } from '../../src/language/read-phrase.js';
import { contextAt } from './score.js';

// It is Friday 18 December 2026, 15:00. Every guest is a sample.
const read = (text) => readPhrase(text, contextAt());

describe('a number word in a name', () => {
  it.each([
    ['book 4 for Four Seasons 7pm jan 6', 'Four Seasons', 4],
    ['book 6 for Six Pack 7pm monday', 'Six Pack', 6],
    ['book 4 for four seasons at 7', 'four seasons', 4],
    ['book 4 for 4 Seasons 7pm', '4 Seasons', 4],
    ['walk-in Four Seasons 4', 'Four Seasons', 4],
    ['book 2 for One Direction at 8', 'One Direction', 2],
    ['4 ppl 7pm under Fab Four', 'Fab Four', 4],
    ['under Seven Lopez, 2 guests, 8pm', 'Seven Lopez', 2],
    ['table for four smith 7pm', 'smith', 4],
    ['Smith Four 7pm', 'Smith', 4],
    ['7pm under Smith Four people', 'Smith', 4],
  ])('%s', (text, name, size) => expect(read(text)).toMatchObject({ name, size, ask: [] }));

  it.each([
    ['book 4 for Six Pack monday', ['time']],
    ['book for Four Seasons 7pm', ['size']],
    ['book 4 for fab four 7pm', ['name']],
    ['book 7 for seven lopez 8pm', ['name']],
  ])('asks: %s', (text, ask) => expect(read(text).ask).toEqual(ask));

  it.each(['move Four Seasons to 8pm', 'cancel Four Seasons', 'find Four Seasons'])(
    'is no size in: %s',
    (text) => {
      const { name, size, was } = read(text);
      expect([name, size, was]).toEqual(['Four Seasons', undefined, undefined]);
    },
  );
});

describe('a lone word after a verb', () => {
  it.each([
    'cancel Do',
    'no-show Then',
    'done Soon',
    'seat An',
    'seat an',
    'cancel My',
    'cancel Seven',
  ])('is the guest: %s', (text) => {
    const [intent, name] = text.split(' ');
    expect(read(text)).toEqual({ intent, name, ask: [], choices: [] });
  });

  it.each(['move Do to 8pm', 'cancel Do tomorrow'])(
    'is the guest before a day or time: %s',
    (text) => expect(read(text).name).toBe('Do'),
  );

  it.each(['it', 'It', 'all', 'tonight', 'friday', 'everything', 'booking', 'please', 'that'])(
    'is no guest: cancel %s',
    (word) => expect(read(`cancel ${word}`).name).toBeUndefined(),
  );
});

describe('a time zone', () => {
  it.each([
    ['7pm EST', 'EST'],
    ['19:00 CET', 'CET'],
    ['7pm UK time', 'UK time'],
    ['7pm (PT)', 'PT'],
    ['at 7 eastern', 'eastern'],
    ['7pm New York time', 'New York time'],
    ['7pm their time', 'their time'],
    ['19:00 UTC+1', 'UTC+1'],
    ['7pm Europe/London', 'Europe/London'],
    ['7pm tomorrow GMT', 'GMT'],
  ])('makes the time a question: %s', (words, zone) => {
    const { name, size, time, notes, ask, doubt } = read(`book 4 for Ana ${words}`);
    expect([name, size, time, notes, ask]).toEqual(['Ana', 4, undefined, undefined, ['time']]);
    expect(doubt).toContain(`“${zone}” looks like a time zone`);
  });

  it('stops a move too', () => expect(read('move Ana to 8pm EST').ask).toEqual(['time']));

  it.each(['local time', 'first time', 'central table', '-MT', 'note: flies at 11 EST'])(
    'is not seen in: 7pm %s',
    (words) => expect(read(`Ana 4 7pm ${words}`)).toMatchObject({ time: 19 * 60 }),
  );
});

describe('words that take something back', () => {
  it.each([
    ['Ana 4 7pm scratch that, 8pm', { time: 20 * 60 }],
    ['Ana 4 sat 7pm scrap that make it sunday', { date: '2026-12-20' }],
    ['Ana 4 8pm rather than 7', { size: 4, time: 20 * 60 }],
    ['Ana 4 7pm sunday instead of saturday', { date: '2026-12-20' }],
    ['Ana 4 7pm tomorrow, no, tonight', { date: '2026-12-18' }],
    ['4 for Anna, I mean Ana, 7pm', {}],
    ['Merry Christmas! Ana 4 tomorrow 7pm', { date: '2026-12-19' }],
  ])('%s', (text, expected) => {
    expect(read(text)).toMatchObject({ intent: 'book', name: 'Ana', ask: [], ...expected });
  });

  it.each(['Ana 4 7pm scratch that, friday is no good', '4 for Anna Silva I mean Ana 7pm'])(
    'asks: %s',
    (text) => expect(read(text).ask).not.toEqual([]),
  );
});
