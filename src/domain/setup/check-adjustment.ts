import {
  comingDays,
  type AdjustedDays,
  type AdjustedEffect,
  type AdjustedHours,
  type AdjustedScope,
  type NewAdjustment,
} from '../adjustment.js';
import { addDays, datesThrough, DAY_MINUTES, isLocalDate } from '../calendar.js';
import { includesTable } from '../closed-tables.js';
import { lengthOf } from '../hours.js';
import { LIMITS } from '../limits.js';
import { cleanText } from '../party-input.js';
import { planDay } from '../plan-day.js';
import { Refusal } from '../refusal.js';
import type { Restaurant } from '../restaurant.js';
import { sayList, type Voice } from '../wording.js';
import {
  checkDays,
  checkEvery,
  checkHours,
  checkPlaces,
  checkWithinDay,
  isWithin,
} from './check-range.js';
import type { Speaker } from './say-adjustment.js';

const refuse = (field: string, message: string) => new Refusal('badAdjustment', message, { field });
const LAST_DAY = '9990-12-31';

/** The scopes that an effect can have, besides everything. */
export const EFFECT_SCOPES: Partial<Record<AdjustedEffect['kind'], AdjustedScope['kind'][]>> = {
  close: ['sizes', 'area', 'tables', 'online'],
  open: ['sizes', 'area', 'tables', 'online'],
  pause: ['sizes', 'online'],
  resume: ['sizes', 'online'],
  'set-parties': ['sizes'],
  'shift-parties': ['sizes'],
};

/** A span such as "this week" may have begun already; one that is wholly past is a mistake. */
function checkAdjustedDays(days: AdjustedDays, voice: Voice): AdjustedDays {
  const checkDates = (dates: string[], kept?: string[]) =>
    checkDays({ weekdays: [], dates }, voice, kept).dates;
  if (days.kind === 'dates') {
    if (days.dates.length === 0)
      throw new Refusal('missingField', 'Give at least one date.', { field: 'dates' });
    const coming = checkDates(days.dates, days.dates).filter((date) => date >= voice.today);
    return { kind: 'dates', dates: checkDates(coming.length > 0 ? coming : days.dates) };
  }
  const chosen = checkDays({ weekdays: days.weekdays, dates: [] }, voice).weekdays;
  const weekdays = chosen.length === 7 ? [] : chosen;
  if (days.kind === 'yearly') {
    if ([days.first, days.last].every((one) => isLocalDate(`2000-${one}`)))
      return { ...days, weekdays };
    throw new Refusal('unreadableDate', 'Write a date of every year as MM-DD, like 12-25.', {
      field: 'dates',
    });
  }
  checkDates([days.first, days.last ?? days.first], [days.first]);
  if (days.first > LAST_DAY) throw refuse('dates', 'That is too far ahead. Pick an earlier date.');
  if (days.last && days.last < days.first)
    throw refuse('dates', 'The last day is before the first. Swap them.');
  if (days.last) checkDates([days.last]);
  const first = days.first < voice.today ? voice.today : days.first;
  const span = { ...days, first, weekdays };
  const [next] = comingDays(span, voice.today);
  if (!next)
    throw refuse(
      'weekdays',
      'None of those weekdays falls between those dates. Change one or the other.',
    );
  return first === days.last ? { kind: 'dates', dates: [first] } : span;
}

/** The names of the services on the first of these days, and in the coming week. */
export function serviceNames({ restaurant, voice }: Speaker, days?: AdjustedDays): string[] {
  const week = datesThrough(voice.today, addDays(voice.today, 6));
  const services = [...week, ...(days ? comingDays(days, voice.today).slice(0, 7) : [])].flatMap(
    (day) => planDay(restaurant, day).services,
  );
  return [...new Set(services.toSorted((a, b) => a.first - b.first).map(({ name }) => name))];
}

function checkService(speaker: Speaker, days: AdjustedDays, typed: string): string {
  const name = cleanText(typed).toLowerCase();
  const { restaurant } = speaker;
  const unnamed = restaurant.adjustments.filter(({ effect }) => effect.kind !== 'name-service');
  const known = serviceNames(speaker, days);
  const inferred = serviceNames(
    { ...speaker, restaurant: { ...restaurant, adjustments: unnamed } },
    days,
  );
  if (known.includes(name) || inferred.includes(name)) return name;
  const choices = known.length > 0 ? `Say ${sayList(known, 'or')}, or give` : 'Give';
  const message = `There is no service called ${name.slice(0, LIMITS.tableName)}. ${choices} the hours, like 12pm-3pm.`;
  throw new Refusal('noSuchService', message, { field: 'service' });
}

function checkAdjustedHours(
  speaker: Speaker,
  { days, hours, effect }: NewAdjustment,
): AdjustedHours {
  const addsSeatings = 'every' in effect || effect.kind === 'add-places';
  const needsTimes = addsSeatings || effect.kind === 'name-service';
  if (hours.kind !== 'between') {
    if (needsTimes)
      throw new Refusal('missingField', 'The hours are missing. Give a start and an end.', {
        field: 'start',
      });
    return hours.kind === 'all'
      ? hours
      : { ...hours, name: checkService(speaker, days, hours.name) };
  }
  const checked = checkHours(hours, speaker.voice);
  if (addsSeatings) checkWithinDay(checked, speaker.restaurant.settings.dayStart, speaker.voice);
  return needsTimes || lengthOf(checked) < DAY_MINUTES
    ? { kind: 'between', ...checked }
    : { kind: 'all' };
}

export function areasOf({ tables }: Restaurant): string[] {
  return [...new Set(tables.flatMap(({ area, group }) => area ?? group ?? []))];
}

function checkScope(restaurant: Restaurant, { scope, effect }: NewAdjustment): AdjustedScope {
  if (scope.kind !== 'everything' && !EFFECT_SCOPES[effect.kind]?.includes(scope.kind)) {
    const can = {
      sizes: 'Party sizes can be closed, paused, or given more or fewer places',
      online: 'Online bookings can be closed or paused',
      area: 'An area can only be closed or opened',
      tables: 'Tables can only be closed or opened',
    }[scope.kind];
    throw refuse('scope', `${can}. Choose that, or make the change for everything.`);
  }
  if (scope.kind === 'sizes') {
    const { least, most } = scope;
    if (
      !isWithin(least, 1, LIMITS.partySize) ||
      !isWithin(most ?? least, least, LIMITS.partySize)
    ) {
      throw new Refusal(
        'badMaxSize',
        `Party sizes are whole numbers from 1 to ${LIMITS.partySize}, the smaller first.`,
        { field: 'least' },
      );
    }
  }
  if (scope.kind === 'area' && !restaurant.tables.some((table) => includesTable(scope, table))) {
    const areas = areasOf(restaurant);
    const next =
      areas.length > 0
        ? `Say ${sayList(areas, 'or')}`
        : 'Put tables in one with "/inventory table edit T1 area patio"';
    throw new Refusal(
      'badTable',
      `No table is in an area called ${scope.area.slice(0, LIMITS.tableName)}. ${next}.`,
      { field: 'scope' },
    );
  }
  if (scope.kind !== 'tables') return scope;
  const tableIds = restaurant.tables
    .filter((table) => includesTable(scope, table))
    .map(({ id }) => id);
  if (tableIds.length > 0 && tableIds.length === new Set(scope.tableIds).size)
    return { ...scope, tableIds };
  throw new Refusal('badTable', 'That table is not in the room. "/inventory tables" lists them.', {
    field: 'tables',
  });
}

function checkAmount(amount: number, least: number, what: string): void {
  if (isWithin(amount, least, LIMITS.parties)) return;
  const message = `The number of ${what} must be a whole number from ${least} to ${LIMITS.parties}.`;
  throw new Refusal('badMaxParties', message, { field: 'amount' });
}

function checkEffect(speaker: Speaker, { days, effect }: NewAdjustment): AdjustedEffect {
  if (effect.kind === 'dated-range')
    throw refuse('effect', 'Add a range with its dates, or replace the hours.');
  if (effect.kind === 'add-places') checkPlaces(effect);
  if (effect.kind === 'set-parties') checkAmount(effect.parties, 0, 'parties');
  if (effect.kind === 'shift-parties') checkAmount(Math.abs(effect.by), 1, 'parties');
  if (effect.kind === 'cap-covers') checkAmount(effect.covers ?? 1, 1, 'covers');
  if (effect.kind === 'name-service') {
    const name = cleanText(effect.name).toLowerCase();
    if (name && name.length <= LIMITS.tableName) return { ...effect, name };
    throw refuse('name', `A service's name has 1 to ${LIMITS.tableName} characters, like brunch.`);
  }
  if (!('places' in effect)) return effect;

  const { kind, places } = effect;
  for (const one of places) checkPlaces(one);
  if (new Set(places.map(({ maxSize }) => maxSize)).size < places.length) {
    throw new Refusal('rangeExists', 'A party size is there twice. Give each size once.', {
      field: 'maxSize',
    });
  }
  if (places.length + speaker.restaurant.ranges.length === 0) {
    const message =
      'There are no usual hours to take the places from. Give a size and a number of parties.';
    throw new Refusal('missingField', message, { field: 'maxSize' });
  }
  const every = checkEvery(effect.every);
  if (kind !== 'replace-hours' || !effect.service) return { kind, every, places };
  return { kind, every, places, service: checkService(speaker, days, effect.service) };
}

/** The adjustment as it is stored, or the refusal of its first fault. */
export function checkAdjustment(speaker: Speaker, given: NewAdjustment): NewAdjustment {
  const reason = cleanText(given.reason ?? '') || null;
  if (reason && reason.length > LIMITS.reason) {
    throw new Refusal(
      'tooLong',
      `A reason can have up to ${LIMITS.reason} characters. Shorten it.`,
      { field: 'reason' },
    );
  }
  const dated = { ...given, days: checkAdjustedDays(given.days, speaker.voice) };
  return {
    days: dated.days,
    hours: checkAdjustedHours(speaker, dated),
    scope: checkScope(speaker.restaurant, dated),
    effect: checkEffect(speaker, dated),
    reason,
  };
}
