import type { AdjustedHours, NewAdjustment } from './adjustment.js';
import { GRID_MINUTES, type LocalDate } from './calendar.js';
import { includesMinute } from './hours.js';

/** Lunch or dinner: a run of seatings with one name and no long gap, from `first` to `last`. */
export interface Service {
  day: LocalDate;
  name: string;
  /** What it would be called had no manager named it. */
  inferredName: string;
  first: number;
  last: number;
}

/** Seatings may be an hour apart within one service. */
const LONGEST_GAP_MINUTES = 60;
const LUNCH_FROM = 11 * 60;
const DINNER_FROM = 15 * 60;
/** Seatings that run from lunchtime into the evening become dinner at this time. */
const AFTERNOON_TURN = 16 * 60;
const EVENING_FROM = 18 * 60;

function inferName(minute: number, first: number, last: number): string {
  if (first >= DINNER_FROM) return 'dinner';
  if (last < LUNCH_FROM) return 'breakfast';
  return last >= EVENING_FROM && minute >= AFTERNOON_TURN ? 'dinner' : 'lunch';
}

/** Groups a day's seatings, given in order. `adjustments` are the day's, and may name some hours. */
export function groupServices(
  day: LocalDate,
  minutes: readonly number[],
  adjustments: readonly NewAdjustment[],
): Service[] {
  const runs: number[][] = [];
  for (const minute of minutes) {
    const run = runs.at(-1);
    if (run && minute - Math.max(...run) <= LONGEST_GAP_MINUTES) run.push(minute);
    else runs.push([minute]);
  }
  const names = adjustments.flatMap(({ hours, effect }) =>
    effect.kind === 'name-service' && hours.kind === 'between' ? [{ ...hours, ...effect }] : [],
  );
  return runs.flatMap((run) => {
    const services: Service[] = [];
    for (const minute of run) {
      const inferredName = inferName(minute, Math.min(...run), Math.max(...run));
      const name = names.findLast((one) => includesMinute(one, minute))?.name ?? inferredName;
      const current = services.at(-1);
      if (current?.name === name) current.last = minute;
      else services.push({ day, name, inferredName, first: minute, last: minute });
    }
    return services;
  });
}

/** "Lunch" still means the midday service after a manager has given it another name. */
export function servicesNamed(services: readonly Service[], name: string): Service[] {
  const named = services.filter((service) => service.name === name);
  return named.length > 0 ? named : services.filter(({ inferredName }) => inferredName === name);
}

/** The last service runs to the end of the day, since guests stay and walk in after its last seating. */
export function coversMinute(
  hours: AdjustedHours,
  services: readonly Service[],
  minute: number,
): boolean {
  if (hours.kind === 'all') return true;
  if (hours.kind === 'between') return includesMinute(hours, minute);
  return servicesNamed(services, hours.name).some(
    (one) => minute >= one.first && (minute < one.last + GRID_MINUTES || one === services.at(-1)),
  );
}
