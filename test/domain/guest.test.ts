import { expect, test } from 'vitest';
import { addAllergies, matchGuest, maySameGuest } from '../../src/domain/guest.js';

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
