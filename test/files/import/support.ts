import { toClock, toWallTime } from '../../../src/domain/calendar.js';
import { settingsSchema } from '../../../src/domain/settings.js';
import { readBookings } from '../../../src/files/import/read-bookings.js';

export const DINNER = {
  id: 'r',
  start: 1020,
  end: 1320,
  every: 15,
  maxSize: 4,
  maxParties: 1,
  weekdays: [],
  dates: [],
};

/** Reads a file on Friday 18 December 2026. */
export async function read(file, choices = {}, ranges: (typeof DINNER)[] = []) {
  const restaurant = { ranges, settings: settingsSchema.parse({ timezone: 'America/New_York' }) };
  const reading = await readBookings(
    Buffer.from(file),
    { restaurant, now: Date.UTC(2026, 11, 18, 20) },
    choices,
  );
  const brief = reading.rows.map((row) => {
    const { date, minute } = toWallTime(row);
    return `${row.name}|${row.size}|${date} ${toClock(minute)}|${row.status}`;
  });
  return { ...reading, brief, asks: reading.questions.map(({ about }) => about) };
}

/** Reads a file of one booking, with these cells changed or added. */
export function one(cells, choices = {}, ranges: (typeof DINNER)[] = []) {
  const row = { name: 'Li', size: '2', date: '2027-05-21', time: '19:15', ...cells };
  return read(`${Object.keys(row).join('\t')}\n${Object.values(row).join('\t')}`, choices, ranges);
}
