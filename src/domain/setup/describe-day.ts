import { isDeepStrictEqual } from 'node:util';
import { isOfTables, type Adjustment } from '../adjustment.js';
import { addDays, datesThrough, DAY_MINUTES, type LocalDate } from '../calendar.js';
import { closedMinutes } from '../closed-tables.js';
import { seatingsOf } from '../hours.js';
import { coversCapAt, placesFor, planOf, stopAt, stopsAt } from '../inventory.js';
import { usualRangesOn } from '../plan-day.js';
import type { Places, Range } from '../restaurant.js';
import { coversMinute } from '../services.js';
import { count, sayList, sayTime, type Voice } from '../wording.js';
import { isSpent } from './change-adjustments.js';
import { capitalise, sayScope, type Speaker } from './say-adjustment.js';
import { sayAlike, sayHours, sayPlaces } from './say-setup.js';

/** Seatings in a row of one service, under the same limits. */
export interface SeatingRun {
  service: string;
  first: number;
  last: number;
  state: 'open' | 'paused' | 'closed';
  limits: string[];
  places: Places[][];
}

export function seatingRuns({ restaurant }: Speaker, day: LocalDate): SeatingRun[] {
  const plan = planOf(restaurant, day);
  const runs: SeatingRun[] = [];
  for (const [minute, places] of plan.seatings) {
    const service = plan.services.findLast(({ first }) => first <= minute);
    const stop = stopAt(restaurant, { day, minute })?.effect.kind;
    const state = stop === 'close' ? 'closed' : stop ? 'paused' : 'open';
    const cap = coversCapAt(restaurant, { day, minute });
    const limits = stopsAt(plan, minute, ({ kind }) => kind !== 'area' && kind !== 'tables')
      .filter(({ scope }) => scope.kind !== 'everything')
      .map(
        ({ scope, effect }) =>
          (effect.kind === 'close' ? 'no ' : 'no new ') + sayScope(scope, restaurant),
      );
    if (cap !== undefined) limits.push(`at most ${count(cap, 'cover')} a slot`);
    const run = runs.at(-1);
    if (run?.state === state && service?.first !== minute && run.limits.join() === limits.join()) {
      run.last = minute;
      run.places.push(places);
    } else {
      runs.push({
        service: service?.name ?? '',
        first: minute,
        last: minute,
        state,
        limits,
        places: [places],
      });
    }
  }
  return runs;
}

/** "Dinner 5:00 PM to 9:45 PM", from the first seating to the last. */
export function sayRunTimes({ service, first, last }: SeatingRun, voice: Voice): string {
  const times = [...new Set([first, last])].map((minute) => sayTime(minute, voice));
  return `${capitalise(service)} ${times.join(' to ')}`;
}

function sayRunPlaces({ places }: SeatingRun): string {
  const [only, another] = new Set(places.map((each) => sayList(each.map(sayPlaces))));
  if (only && !another) return only;
  const totals = places.map((each) => placesFor(1, each));
  const [least, most] = [Math.min(...totals), Math.max(...totals)];
  const largest = Math.max(...places.flat().map(({ maxSize }) => maxSize));
  return `${least < most ? `${least} to ` : ''}${sayPlaces({ maxParties: most, maxSize: largest })}`;
}

function closedTables({ restaurant, voice }: Speaker, day: LocalDate): string[] {
  if (!planOf(restaurant, day).adjustments.some(isOfTables)) return [];
  const closed = restaurant.tables.flatMap((table) =>
    closedMinutes(restaurant, table, day).map((run) => {
      const toEnd = run.end === restaurant.settings.dayStart + DAY_MINUTES;
      const hours = toEnd ? sayTime(run.start, voice) : sayHours(run, voice);
      return [
        table.name,
        run.end - run.start === DAY_MINUTES ? 'closed' : `closed from ${hours}`,
      ] as const;
    }),
  );
  return closed.length > 0 ? [sayAlike(closed, ' ')] : [];
}

/** What can be booked on a day, a line for each run of seatings, from its first to its last. */
export function describeDay(speaker: Speaker, day: LocalDate): string[] {
  const runs = seatingRuns(speaker, day);
  const open = runs.filter(({ state }) => state !== 'closed');
  if (open.length === 0) return [runs.length > 0 ? 'Closed' : 'No seatings'];
  const lines = open.map((run) => {
    const facts = run.state === 'paused' ? ['paused'] : [sayRunPlaces(run), ...run.limits];
    return `${sayRunTimes(run, speaker.voice)}: ${facts.join(', ')}`;
  });
  return [...lines, ...closedTables(speaker, day)];
}

/** The adjustments that make a day what it is: not a stop that is wholly lifted, an idle opening or a name. */
export function adjustmentsOn({ restaurant }: Speaker, day: LocalDate): Adjustment[] {
  const { adjustments } = planOf(restaurant, day);
  const isLifted = ({ id, scope }: Adjustment) =>
    adjustments.some(
      (one) =>
        one.lifts.includes(id) && one.hours.kind === 'all' && isDeepStrictEqual(one.scope, scope),
    );
  return adjustments.filter(
    (one) => one.effect.kind !== 'name-service' && !isSpent(one, adjustments) && !isLifted(one),
  );
}

/** The adjustments with no end that keep some of these usual ranges from applying as they read. */
export function adjustmentsOver(speaker: Speaker, ranges: Range[]): Adjustment[] {
  const { restaurant, voice } = speaker;
  const found = datesThrough(voice.today, addDays(voice.today, 6)).flatMap((day) => {
    const { services } = planOf(restaurant, day);
    const minutes = usualRangesOn({ ranges }, day).flatMap((range) =>
      seatingsOf(range, restaurant.settings.dayStart),
    );
    return adjustmentsOn(speaker, day)
      .filter((one) => one.days.kind === 'span' && one.days.last === null && !isOfTables(one))
      .filter(({ effect }) => ['close', 'set-parties', 'replace-hours'].includes(effect.kind))
      .filter(({ hours, effect }) =>
        minutes.some(
          (minute) => effect.kind === 'replace-hours' || coversMinute(hours, services, minute),
        ),
      );
  });
  return [...new Set(found)];
}
