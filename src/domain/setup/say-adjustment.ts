import type { AdjustedDays, AdjustedHours, AdjustedScope, NewAdjustment } from '../adjustment.js';
import { GRID_MINUTES } from '../calendar.js';
import { lengthOf } from '../hours.js';
import type { Restaurant, ViewContext } from '../restaurant.js';
import { count, sayDate, sayList, sayTime, type Voice } from '../wording.js';
import { sayDays, sayHours, sayNames, sayPlaces, saySeatings } from './say-setup.js';

export type Speaker = Pick<ViewContext, 'restaurant' | 'voice'>;

export const capitalise = (text: string) => text.charAt(0).toUpperCase() + text.slice(1);

/** "Dec 25" or "25 Dec", from `12-25`. A leap year has every such date. */
function sayMonthDay(monthDay: string, { locale }: Voice): string {
  const date = `2000-${monthDay}`;
  return sayDate(date, { locale, today: date }).replace(/^\S+ /, '');
}

export function sayAdjustedDays(days: AdjustedDays, voice: Voice): string {
  if (days.kind === 'dates') return sayDays({ weekdays: [], dates: days.dates }, voice);
  const weekly = sayDays({ weekdays: days.weekdays, dates: [] }, voice);
  const lead = days.weekdays.length > 0 ? `${weekly} ` : '';
  if (days.kind === 'yearly') {
    const [first, last] = [days.first, days.last].map((one) => sayMonthDay(one, voice));
    return `${lead}${first === last ? `on ${first}` : `from ${first} to ${last}`} every year`;
  }
  const first = sayDate(days.first, voice, 'short');
  if (days.last) return `${lead}from ${first} to ${sayDate(days.last, voice, 'short')}`;
  return days.first > voice.today ? `${weekly} from ${first}` : weekly;
}

/** Empty for the whole day, and otherwise with a space before it. */
function sayAdjustedHours(hours: AdjustedHours, { restaurant, voice }: Speaker): string {
  if (hours.kind === 'all') return '';
  if (hours.kind === 'service') return ` at ${hours.name}`;
  const { dayStart } = restaurant.settings;
  if (lengthOf(hours) === GRID_MINUTES) return ` at ${sayTime(hours.start, voice)}`;
  if (hours.start === dayStart) return ` before ${sayTime(hours.end, voice)}`;
  if (hours.end === dayStart) return ` from ${sayTime(hours.start, voice)} onward`;
  return ` from ${sayHours(hours, voice)}`;
}

/** "parties of 7 or more", "patio" or "P1 and P2"; empty for everything. */
export function sayScope(scope: AdjustedScope, { tableNames }: Restaurant): string {
  if (scope.kind === 'everything') return '';
  if (scope.kind === 'online') return 'online bookings';
  if (scope.kind === 'area') return scope.area;
  if (scope.kind === 'tables') return sayNames(scope.tableIds.map((id) => tableNames[id] ?? '?'));
  const { least, most } = scope;
  if (most === null) return `parties of ${least} or more`;
  return least === most ? `parties of ${least}` : `parties of ${least} to ${most}`;
}

function sayEffect(speaker: Speaker, { days, hours, scope, effect }: NewAdjustment): string {
  const { restaurant, voice } = speaker;
  const onDays = sayAdjustedDays(days, voice);
  const when = `${sayAdjustedHours(hours, speaker)} ${onDays}`;
  const who = sayScope(scope, restaurant);
  const forWho = who && ` for ${who}`;
  const ofSizes = scope.kind === 'sizes' ? ` in the places for ${who}` : '';
  switch (effect.kind) {
    case 'close':
      if (scope.kind === 'sizes' || scope.kind === 'online') return `No ${who}${when}`;
      if (!who && hours.kind === 'service') return `${hours.name} is closed ${onDays}`;
      return `${who} closed${when}`.trim();
    case 'pause':
      return scope.kind === 'online'
        ? `${who} are paused${when}`
        : `New bookings${forWho} are paused${when}`;
    case 'open':
      return scope.kind === 'area' || scope.kind === 'tables'
        ? `${who} open${when}`
        : `Open${forWho}${when}`;
    case 'resume':
      return `Not paused${forWho}${when}`;
    case 'add-places':
      return `A one-off place for ${sayPlaces(effect)}${when}`;
    case 'set-parties':
      return `${count(effect.parties, 'party', 'parties')} per seating${ofSizes}${when}`;
    case 'shift-parties': {
      const way = effect.by > 0 ? 'more' : 'fewer';
      return `${count(Math.abs(effect.by), `${way} party`, `${way} parties`)} per seating${ofSizes}${when}`;
    }
    case 'cap-covers':
      if (effect.covers === null) return `No cap on covers${when}`;
      return `At most ${count(effect.covers, 'cover')} may arrive per slot${when}`;
    case 'name-service':
      return `The seatings${when} are called ${effect.name}`;
    default: {
      const places = 'places' in effect ? effect.places : [effect];
      const each = places.length > 0 ? `, for ${sayList(places.map(sayPlaces))}` : '';
      const service = effect.kind === 'replace-hours' && effect.service;
      const lead =
        effect.kind === 'add-hours' ? 'Also open' : `${service ? `${service} is ` : ''}only open`;
      const seatings =
        hours.kind === 'between' ? saySeatings({ ...hours, every: effect.every }, voice) : '';
      return `${lead}${when}${each}. ${seatings}`;
    }
  }
}

/** A sentence without its full stop: "Lunch is closed on Mondays (no chef)". For staff only. */
export function sayAdjustment(speaker: Speaker, adjustment: NewAdjustment): string {
  const said = sayEffect(speaker, adjustment);
  const { reason, scope } = adjustment;
  return (scope.kind === 'tables' ? said : capitalise(said)) + (reason ? ` (${reason})` : '');
}
