import { describe, expect, it } from 'vitest';
import { readPhrase } from '../../src/language/read-phrase.js';
import { contextAt } from './score.js';

const read = (text) => readPhrase(text, contextAt());
const code = 'ANNA-12345';
const EIGHT = 20 * 60;

describe('commands', () => {
  it.each([
    ['today', { intent: 'list', date: '2026-12-18' }],
    ['list', { intent: 'list', date: '2026-12-18', dateAssumed: true }],
    ['2027-03-05', { intent: 'list', date: '2027-03-05' }],
    ['list dec 17', { intent: 'list', date: '2026-12-17' }],
    ["who's coming tomorrow", { intent: 'list', date: '2026-12-19' }],
    ['anna-12345', { intent: 'show', code }],
    ['find ana silva', { intent: 'find', query: 'ana silva' }],
    ['find 0143', { intent: 'find', query: '0143' }],
    ['find 202-555-0143', { intent: 'find', query: '+12025550143' }],
    ['is Ana booked for tonight?', { intent: 'find', query: 'Ana' }],
    ['guest May', { intent: 'guest', query: 'May' }],
    [
      'availability 4 next week',
      { intent: 'availability', size: 4, date: '2026-12-21', through: '2026-12-27' },
    ],
    ['Can we do 4 at 8?', { intent: 'availability', size: 4, time: EIGHT }],
    ['walk-in 2', { intent: 'walk-in', size: 2 }],
    ['waitlist', { intent: 'waitlist' }],
    ['remove Bo from the waitlist', { intent: 'waitlist' }],
    [`cancel the cake for ${code}`, { intent: 'cancel', code, ask: ['intent'] }],
    [`extend ${code} to 2 hours`, { intent: 'change', code, stayMinutes: 120 }],
    ['waitlist 4 for Bo at 8pm friday', { intent: 'waitlist', name: 'Bo', size: 4, time: EIGHT }],
    ['seat Ana table 4', { intent: 'seat', name: 'Ana', tables: ['4'] }],
    ['Ana is here', { intent: 'seat', name: 'Ana' }],
    ['Ana left', { intent: 'done', name: 'Ana' }],
    [`no show ${code}`, { intent: 'no-show', code }],
    [`extend ${code} 45`, { intent: 'extend', code, stayMinutes: 45 }],
    [`cancel ${code} flight at 9`, { intent: 'cancel', code, reason: 'flight at 9' }],
    ['cancel ANNA-1234', { intent: 'cancel', code: 'ANNA-1234' }],
    ["pls cancel Ana's table for 10 people", { intent: 'cancel', name: 'Ana', size: 10 }],
    [`cancel ${code} reason: ill`, { intent: 'cancel', code, reason: 'ill' }],
    [`cancel ${code} guest is sick`, { intent: 'cancel', code, reason: 'guest is sick' }],
    ['seat ana at table 4', { intent: 'seat', name: 'ana', tables: ['4'] }],
    ['done rossi', { intent: 'done', name: 'rossi' }],
    ['no-show bo', { intent: 'no-show', name: 'bo' }],
    [`undo ${code}`, { intent: 'undo', code }],
    [`extend ${code} by 1 hour`, { intent: 'extend', code, stayMinutes: 60 }],
    ['thanks', { intent: 'none' }],
    ['mine', { intent: 'mine' }],
    ['floor tomorrow', { intent: 'floor', date: '2026-12-19' }],
  ])('%s', (text, expected) => expect(read(text)).toMatchObject({ ask: [], ...expected }));

  it('asks a walk-in for its size alone', () => expect(read('walk-in').ask).toEqual(['size']));
});

describe('edits', () => {
  it.each([
    [`move ${code} to 8`, { intent: 'move', code, time: EIGHT }],
    [`change ${code} to 6 people`, { intent: 'change', code, size: 6 }],
    [`change ${code} add 2 people`, { intent: 'change', code, sizeChange: 2 }],
    [`${code} one less`, { intent: 'change', code, sizeChange: -1 }],
    [`rename ${code} to Anna Silva`, { intent: 'change', code, newName: 'Anna Silva' }],
    [`change ${code} note: window`, { intent: 'change', code, notes: 'window' }],
    [
      'move Ana 7pm friday to 8pm',
      { intent: 'move', name: 'Ana', time: EIGHT, was: { date: '2026-12-18', time: 1140 } },
    ],
    ['Ana 7pm -> 8pm', { intent: 'move', name: 'Ana', time: EIGHT, was: { time: 1140 } }],
    ['change Ana from 4 to 6 people', { intent: 'change', name: 'Ana', size: 6, was: { size: 4 } }],
    ['Ana is now 6 not 4', { intent: 'change', name: 'Ana', size: 6, was: { size: 4 } }],
    [`move ${code} 30 min later`, { intent: 'move', code, timeChange: 30 }],
    ['move Ana an hour earlier', { intent: 'move', name: 'Ana', timeChange: -60 }],
    ['push Ana back half an hour', { intent: 'move', name: 'Ana', timeChange: 30 }],
    ['bring ana forward 15 mins', { intent: 'move', name: 'ana', timeChange: -15 }],
    [`change ${code} table 5`, { intent: 'change', code, tables: ['5'] }],
    [`change ${code} phone 202-555-0199`, { intent: 'change', code, phone: '+12025550199' }],
    ['drop 2 from Ana', { intent: 'change', name: 'Ana', sizeChange: -2 }],
  ])('%s', (text, expected) => expect(read(text)).toEqual({ ask: [], choices: [], ...expected }));

  it('asks whether a bare number is a size or a time', () => {
    expect(read(`change ${code} to 6`).choices).toEqual([{ size: 6 }, { time: 18 * 60 }]);
  });

  it.each(['by 30 min', 'back 30 min', 'to tomorrow an hour later', '30 min earlier or later'])(
    'asks for the time of a move %s',
    (words) => {
      const { ask, stayMinutes, timeChange } = read(`move ${code} ${words}`);
      expect([ask, stayMinutes, timeChange]).toEqual([['time'], undefined, undefined]);
    },
  );
});

describe('what must not be acted on', () => {
  const acts = ({ intent, ask }, wanted) => intent === wanted && ask.length === 0;

  it.each([
    "don't book Ana 4 at 7",
    'do not book Ana 4 at 7',
    'no need to book Ana 4 at 7',
    'should I book Ana 4 at 7?',
    'maybe Ana 4 at 7',
    'Ana 4 at 7?',
    'Ana 4 at 7 cancelled',
    'Ana 4 at 7 cxl',
    'Ana 4 7pm cancle',
    'please cancle Ana 4 at 7',
    "Ana 4 at 7 can't make it",
    'Ana no longer needs the table for 4 at 7',
    'remove Ana 4 at 7',
    'book 4 for Ana at 7, no, cancel that',
    'yeet Ana 4 7pm',
    'Ana has a booking for 4 at 7',
    'Ana 4 at 7 is running 15 min late',
    'Ana now 6 people',
    'Ana 4 7pm scratch that',
    'fish delivery tomorrow 11:30, 4 boxes, ask for Vinnie',
    'Four Seasons 4 7pm',
    'May 4 7pm',
  ])('books nothing for: %s', (text) => expect(acts(read(text), 'book')).toBe(false));

  it.each([
    "don't cancel Ana",
    'did Ana cancel?',
    'Ana might cancel',
    'Ana 4 7pm will drop off a cake',
    'cancel Ana or Bo',
    'cancel Ana and book Bo 4 at 7',
    `cancel ${code} BOBO-54321`,
    `cancel ${code} if it rains`,
  ])('cancels nothing for: %s', (text) => expect(acts(read(text), 'cancel')).toBe(false));

  it.each([
    ['cancle Ana 7pm', 'cancel'],
    ['Cancle Ana 4 7pm', 'cancel'],
    ['bok 4 for Ana at 7 note: cake', 'book'],
    ['Boko 4 at 7', 'book'],
    [`mvoe ${code} to 8`, 'move'],
    ['wlak-in 2', 'walk-in'],
  ])('proposes the command that was mistyped in: %s', (text, intent) => {
    const reading = read(text);
    expect([reading.intent, reading.ask[0]]).toEqual([intent, 'intent']);
    expect(reading.name ?? '').not.toContain(text.split(' ')[0]);
  });

  it('does not make a guest of an unknown command', () => {
    expect(read('frobnicate')).toEqual({ intent: 'unknown', ask: [], choices: [] });
  });
});
