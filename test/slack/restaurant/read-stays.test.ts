import { expect, it } from 'vitest';
import { settingsSchema } from '../../../src/domain/settings.js';
import { readStays, sayStays } from '../../../src/slack/features/restaurant/settings/read-stays.js';

const settings = settingsSchema.parse({ timezone: 'UTC' });

it.each([
  ['90', '1 h 30 min'],
  ['1:30', '1 h 30 min'],
  ['8+ 3h', '1-5: 1 hour, 6-7: 2 hours, 8+: 3 hours'],
  ['150 min for 6 or more', '1-5: 1 hour, 6+: 2 h 30 min'],
  ['4 90', '1-3: 1 hour, 4-5: 1 h 30 min, 6+: 2 hours'],
  ['1-2 45, 3-5 75', '1-2: 45 min, 3-5: 1 h 15 min, 6+: 2 hours'],
  ['1=75 5=120', '1-4: 1 h 15 min, 5+: 2 hours'],
  ['1:60,4:90,8:150', '1-3: 1 hour, 4-7: 1 h 30 min, 8+: 2 h 30 min'],
])('reads "%s", and reads its own answer back', (text, said) => {
  const stays = readStays(text, settings);
  expect(sayStays(stays)).toBe(said);
  expect(readStays(said, settings)).toEqual(stays);
});

it.each(['', '5', '13 hours', '0+ 60', '5-2 60', '1-4 90, lots'])('refuses "%s"', (text) => {
  expect(readStays(text, settings)).toBeUndefined();
});
