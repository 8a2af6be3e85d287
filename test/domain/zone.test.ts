import fc from 'fast-check';
import { Temporal } from 'temporal-polyfill';
import { expect, test } from 'vitest';
import { canonicalZone, instantsOf, wallTimeAt } from '../../src/domain/zone.js';

const ZONES = [
  'America/New_York',
  'Pacific/Auckland',
  'Australia/Lord_Howe',
  'Asia/Kathmandu',
  'America/Santiago',
];

test('wall times agree with Temporal, and lead back to their instant', () => {
  const minutes = fc.integer({ min: Date.UTC(2026, 0) / 60_000, max: Date.UTC(2028, 0) / 60_000 });
  fc.assert(
    fc.property(minutes, fc.constantFrom(...ZONES), (minute, zone) => {
      const instant = minute * 60_000;
      const zoned = Temporal.Instant.fromEpochMilliseconds(instant).toZonedDateTimeISO(zone);
      const wall = wallTimeAt(instant, zone);
      expect(wall).toEqual({
        date: zoned.toPlainDate().toString(),
        minute: zoned.hour * 60 + zoned.minute,
      });
      expect(instantsOf(wall, zone)).toContain(instant);
    }),
    { seed: 5, numRuns: 2000 },
  );
});

test('a skipped time has no instant, and a repeated one has two', () => {
  expect(instantsOf({ date: '2027-03-14', minute: 150 }, ZONES[0])).toEqual([]);
  expect(instantsOf({ date: '2026-11-01', minute: 90 }, ZONES[0])).toEqual([
    Date.parse('2026-11-01T05:30Z'),
    Date.parse('2026-11-01T06:30Z'),
  ]);
});

test('only IANA names are zones', () => {
  expect(['europe/paris', 'Mars/Olympus', '+02:00', ''].map(canonicalZone)).toEqual([
    'Europe/Paris',
    undefined,
    undefined,
    undefined,
  ]);
});
