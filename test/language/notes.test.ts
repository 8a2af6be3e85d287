import { expect, it } from 'vitest';
import { readPhrase } from '../../src/language/read-phrase.js';
import { contextAt } from './score.js';

// Every guest is a sample.
const read = (text) => readPhrase(text, contextAt());
const change = { intent: 'change', ask: [], choices: [] };
const [name, code] = ['Joe Kay', 'ANNA-12345'];

it.each([
  ['change Joe Kay add note: birthday', { name, notes: 'birthday' }],
  ['change Joe Kay add a note cake at 9', { name, notes: 'cake at 9' }],
  ['change Joe Kay also note: cake', { name, notes: 'cake' }],
  ['change Joe Kay add to notes: cake', { name, notes: 'cake' }],
  ['change Joe Kay high chair', { name, notes: 'high chair' }],
  ['change Joe Kay to 6 people and add note: cake', { name, size: 6, notes: 'cake' }],
  ['Joe Kay add note: cake', { name, notes: 'cake' }],
  [`${code} add note: cake`, { code, notes: 'cake' }],
  ['add note to Joe Kay: cake', { name, notes: 'cake' }],
  ['please add a note for Joe Kay saying cake at 9:30', { name, notes: 'cake at 9:30' }],
  [`note for ${code}: cake`, { code, notes: 'cake' }],
  [`note ${code} cancel the cake`, { code, notes: 'cancel the cake' }],
  ['add note cake to Joe Kay', { name, notes: 'cake' }],
  ['add high chair to Joe Kay', { name, notes: 'high chair' }],
  ['note Jan van Dijk cake', { name: 'Jan van Dijk', notes: 'cake' }],
  [`change ${code} allergy: nuts add note: cake`, { code, notes: 'cake', allergies: 'nuts' }],
  ['note Joe Kay cake', { name, notes: 'cake' }],
  ['note Joe Kay cake at 9 for 2', { name, notes: 'cake at 9 for 2' }],
  ['note joe kay bringing cake', { name: 'joe kay', notes: 'bringing cake' }],
  ['note Joe Kay: cake allergy: nuts', { name, notes: 'cake', allergies: 'nuts' }],
  [
    'note for Joe Kay saturday 7:30pm: cake',
    { name, notes: 'cake', was: { date: '2026-12-19', time: 1170 } },
  ],
])('adds to the note: %s', (text, expected) => {
  expect(read(text)).toEqual({ ...change, addsNotes: true, ...expected });
});

it.each([
  ['change Joe Kay note: birthday', 'birthday'],
  ['change Joe Kay note cake', 'cake'],
  ['change the note for Joe Kay to cake at 9', 'cake at 9'],
  ['change Joe Kay note: cake, also note the step', 'cake, also note the step'],
])('replaces the note: %s', (text, notes) => {
  expect(read(text)).toEqual({ ...change, name, notes });
});

it('still books a new party whose note is called an addition', () => {
  const { intent, notes, addsNotes, ask } = read('Joe Kay 4 7pm add note: cake');
  expect([intent, notes, addsNotes, ask]).toEqual(['book', 'cake', undefined, []]);
});
