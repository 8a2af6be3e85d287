import { expect, test } from 'vitest';
import { addAllergies, allergiesToFlag, matchGuest, maySameGuest } from '../../src/domain/guest.js';

const contact = (name, phone = null, email = null) => ({ name, phone, email });
const ana = contact('Ana Silva', '+12025550143');

test('a profile is matched by contact and name together', () => {
  expect(matchGuest([ana], contact('ána silva', ana.phone))).toBe(ana);
  expect(matchGuest([ana], contact('Ana', ana.phone))).toBe(ana);
  expect(matchGuest([ana], contact('Ana Silva'))).toBeUndefined();
  expect(matchGuest([ana], contact('Bo Silva', ana.phone))).toBeUndefined();
  expect(
    matchGuest([ana, contact('Ana Berg', ana.phone)], contact('Ana', ana.phone)),
  ).toBeUndefined();
});

test('two bookings may be one guest unless their contacts differ', () => {
  expect(maySameGuest(ana, contact('ana silva'))).toBe(true);
  expect(maySameGuest(ana, contact('Ana Silva', '+12025550199'))).toBe(false);
  expect(maySameGuest(contact('🎉'), contact('🎂'))).toBe(false);
});

test('allergies are added to, once', () => {
  expect(addAllergies('Nuts', 'nuts')).toBe('Nuts');
  expect(addAllergies('Coconuts', 'nuts')).toBe('Coconuts; nuts');
  expect(addAllergies('Nuts', null)).toBe('Nuts');
});

test.each([
  [null, 'Window. Allergic to nuts, eggs', 'Allergic to nuts, eggs'],
  ['shellfish', 'one coeliac', 'shellfish; one coeliac'],
  ['nut allergy', 'Nut allergy', 'nut allergy'],
  [null, 'window, no known allergies', null],
  [null, null, null],
])('allergies %s with the note "%s" are flagged as %s', (known, notes, flagged) => {
  expect(allergiesToFlag(known, notes)).toBe(flagged);
});

test('"none" is no allergy, and "no nuts" is one', () => {
  for (const said of ['None', 'n/a', 'no known allergies', '-']) {
    expect(addAllergies(null, said)).toBeNull();
  }
  expect(addAllergies(null, 'no nuts')).toBe('no nuts');
});
