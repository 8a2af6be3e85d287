import { addDays, type LocalDate } from '../../domain/calendar.js';
import { comingWeekday, dateOf } from './date-arithmetic.js';

/** `on` is `MM-DD`, or days from Easter. With a weekday, it is the first one from that date on. */
export type Holiday = [pattern: string, name: string, on: string | number, weekday?: number];

/** The patterns are over tokens, and a longer name comes before one that it holds. */
export const HOLIDAYS: Holiday[] = [
  ['christmas eve', 'christmas eve', '12-24'],
  ['christmas day? !party|do|menu', 'christmas', '12-25'],
  ['boxing day', 'boxing day', '12-26'],
  ['new year|years eve', 'new years eve', '12-31'],
  ['nye|hogmanay', 'new years eve', '12-31'],
  ['new year|years day', 'new years day', '01-01'],
  ['nyd', 'new years day', '01-01'],
  ['mlk day', 'mlk day', '01-15', 1],
  ['martin luther king jr? day', 'mlk day', '01-15', 1],
  ['valentine|valentines day', 'valentines', '02-14'],
  ['valentines|vday', 'valentines', '02-14'],
  ['presidents|president day', 'presidents day', '02-15', 1],
  ['st|saint? .? patricks|patrick|paddys|pattys|pats day', 'st patricks', '03-17'],
  ['st|saint .? patricks|paddys|pattys', 'st patricks', '03-17'],
  ['mothering sunday', 'mothering sunday', -21],
  ['good friday', 'good friday', -2],
  ['easter saturday', 'easter saturday', -1],
  ['easter monday', 'easter monday', 1],
  ['easter sunday|day', 'easter', 0],
  // After the time, the word alone may be a note about the season.
  ['<!#meridiem|#clock easter !menu|weekend|week', 'easter', 0],
  ['early may bank holiday', 'may bank holiday', '05-01', 1],
  ['cinco de mayo', 'cinco de mayo', '05-05'],
  ['mothers|mother day', 'mothers day', '05-08', 7],
  ['memorial day', 'memorial day', '05-25', 1],
  ['spring bank holiday', 'memorial day', '05-25', 1],
  ['fathers|father day', 'fathers day', '06-15', 7],
  ['juneteenth', 'juneteenth', '06-19'],
  ['independence day', 'independence day', '07-04'],
  ['summer|august bank holiday', 'summer bank holiday', '08-25', 1],
  ['labor|labour day', 'labor day', '09-01', 1],
  ['columbus day', 'columbus day', '10-08', 1],
  ['halloween', 'halloween', '10-31'],
  ['bonfire night', 'bonfire night', '11-05'],
  ['veterans day', 'veterans day', '11-11'],
  ['thanksgiving day? !menu|weekend|week', 'thanksgiving', '11-22', 4],
];

/** The Sunday after the full moon of the Gregorian tables. */
function easterIn(year: number): LocalDate {
  const [golden, century] = [year % 19, Math.floor(year / 100)];
  const drift = century - Math.floor(century / 4) - Math.floor((8 * century + 13) / 25);
  const moon = (19 * golden + 15 + drift) % 30;
  const late = moon === 29 || (moon === 28 && golden > 10) ? 1 : 0;
  return comingWeekday(addDays(dateOf(year, 3, 22), moon - late), 7);
}

export function holidayIn([, , on, weekday]: Holiday, year: number): LocalDate {
  if (typeof on === 'number') return addDays(easterIn(year), on);
  return weekday ? comingWeekday(`${year}-${on}`, weekday) : `${year}-${on}`;
}
