import { expect, test } from 'vitest';
import { decodeEmoji, encodeEmoji } from '../../src/domain/emoji.js';

test.each([
  ['no 🥜 or 🦪', 'no :peanuts: or :oyster:'],
  ['👍🏽', ':+1::skin-tone-4:'],
  ['at 7:15🎂🎉', 'at 7:15:birthday::tada:'],
  ['note: 7:15:30, :our-logo:', 'note: 7:15:30, :our-logo:'],
])('%s is sent as %s', (typed, sent) => {
  expect(encodeEmoji(typed)).toBe(sent);
  expect(decodeEmoji(sent)).toBe(typed);
});
