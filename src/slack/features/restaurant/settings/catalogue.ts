import type { SettingChanges } from '../../../../booking/setup/change-settings.js';
import { DAY_MINUTES } from '../../../../domain/calendar.js';
import { LIMITS } from '../../../../domain/limits.js';
import type { Restaurant } from '../../../../domain/restaurant.js';
import type { Settings } from '../../../../domain/settings.js';
import { sayDuration, sayTime } from '../../../../domain/wording.js';
import { normalisePhone } from '../../../../language/phone.js';
import { readStays, sayStays } from './read-stays.js';
import {
  isNone,
  readCount,
  readLocale,
  readMinutes,
  readSwitch,
  readTimeOfDay,
  readZone,
  within,
} from './read-values.js';

type Values = Required<SettingChanges>;
export type SettingKey = keyof Values;

/** One setting, as both `/restaurant set` and the forms know it. */
export interface SettingDefinition<K extends SettingKey = SettingKey> {
  key: K;
  /** The first is the one that replies use. */
  names: [string, ...string[]];
  label: string;
  /** What a good value is: the form's hint, and the answer to a bad one. */
  hint: string;
  example: string;
  /** Undefined for text that is not a good value. It reads back whatever `show` writes. */
  read(text: string, settings: Settings): Values[K] | undefined;
  show(restaurant: Restaurant): string;
  kind?: 'switch' | 'optional';
}

const entry = <K extends SettingKey>(one: SettingDefinition<K>): SettingDefinition => one;

const ADDRESS_LENGTH = 200;
const MOST_SEATS = 100_000;
const MOST_DAYS_AHEAD = 730;

function switchOf(key: 'page' | 'autoConfirm') {
  const show = ({ settings }: Restaurant) => (settings[key] ? 'on' : 'off');
  return { key, kind: 'switch', example: 'on', read: readSwitch, show } as const;
}

function durationOf(
  key: 'turnover' | 'notice' | 'cancelCutoff' | 'requestLapse',
  least: number,
  most: number,
) {
  return {
    key,
    read: (text: string) => within(isNone(text) ? 0 : readMinutes(text), least, most),
    show: ({ settings }: Restaurant) => sayDuration(settings[key]),
  };
}

export const GENERAL: SettingDefinition[] = [
  entry({
    key: 'name',
    names: ['name'],
    label: 'Name',
    hint: 'Up to 60 characters.',
    example: 'Harbour Grill',
    read: (text) => text || undefined,
    show: ({ name }) => name,
  }),
  entry({
    key: 'address',
    names: ['address'],
    label: 'Address',
    hint: `Shown to guests. Up to ${ADDRESS_LENGTH} characters.`,
    example: '1 Quay Street',
    kind: 'optional',
    read: (text) => (text.length > ADDRESS_LENGTH ? undefined : isNone(text) ? '' : text),
    show: ({ settings }) => settings.address,
  }),
  entry({
    key: 'phone',
    names: ['phone', 'telephone', 'phone-number', 'tel'],
    label: 'Phone',
    hint: 'Shown to guests as you write it. Include the area code.',
    example: '+1 202 555 0143',
    kind: 'optional',
    read: (text, { locale }) => (isNone(text) ? '' : normalisePhone(text, locale) && text),
    show: ({ settings }) => settings.phone,
  }),
  entry({
    key: 'timezone',
    names: ['timezone', 'zone', 'tz'],
    label: 'Time zone',
    hint: 'An IANA zone or its city, like America/New_York or Paris.',
    example: 'Europe/Paris',
    read: readZone,
    show: ({ settings }) => settings.timezone,
  }),
  entry({
    key: 'locale',
    names: ['locale'],
    label: 'Locale',
    hint: 'Language and country, like en-US. It decides how dates, times and phones are read.',
    example: 'en-GB',
    read: readLocale,
    show: ({ settings }) => settings.locale,
  }),
  entry({
    key: 'stays',
    names: ['stay', 'stays', 'stay-length', 'duration'],
    label: 'Length of stay',
    hint: 'One length for all, or lengths by size, each from 15 minutes to 12 hours.',
    example: '1-4: 90 min, 5+: 2 hours',
    read: readStays,
    show: ({ settings }) => sayStays(settings.stays),
  }),
  entry({
    ...durationOf('turnover', 0, 4 * 60),
    names: ['turnover', 'turnover-gap', 'gap', 'buffer'],
    label: 'Turnover gap',
    hint: 'The time between two parties at one table, up to 4 hours.',
    example: '15 min',
  }),
  entry({
    key: 'seats',
    names: ['seats', 'seats-cap', 'capacity'],
    label: 'Seats',
    hint: 'The most guests in the room at once, or none for no cap.',
    example: '60',
    kind: 'optional',
    read: (text) => (isNone(text) ? null : within(readCount(text), 1, MOST_SEATS)),
    show: ({ settings }) => String(settings.seats ?? ''),
  }),
  entry({
    key: 'dayStart',
    names: ['day-start', 'start-of-day', 'day-starts', 'service-day-start'],
    label: 'Start of the service day',
    hint: 'A quarter hour up to noon. Earlier times belong to the night before.',
    example: '4am',
    read: (text) => within(readTimeOfDay(text), 0, DAY_MINUTES / 2),
    show: ({ settings }) => sayTime(settings.dayStart, settings),
  }),
];

export const GUEST_PAGE: SettingDefinition[] = [
  entry({
    ...switchOf('page'),
    names: ['page', 'guest-page', 'request-page'],
    label: 'Guest page',
    hint: 'On or off: whether guests can ask for a table online.',
  }),
  entry({
    ...switchOf('autoConfirm'),
    names: ['auto-confirm', 'confirm-automatically'],
    label: 'Confirm automatically',
    hint: 'On or off. When off, staff answer each request in the feed.',
  }),
  entry({
    ...durationOf('notice', 0, 30 * DAY_MINUTES),
    names: ['notice', 'least-notice', 'min-notice', 'minimum-notice'],
    label: 'Least notice',
    hint: 'How long before its time a request must come, up to 30 days.',
    example: '2 hours',
  }),
  entry({
    key: 'daysAhead',
    names: ['days-ahead', 'max-days-ahead', 'horizon'],
    label: 'Days ahead',
    hint: `How far ahead guests may ask, from 0 to ${MOST_DAYS_AHEAD} days.`,
    example: '60',
    read: (text) => within(readCount(text), 0, MOST_DAYS_AHEAD),
    show: ({ settings }) => String(settings.daysAhead),
  }),
  entry({
    key: 'largestOnline',
    names: ['largest-online', 'largest-party', 'largest-party-online', 'max-party'],
    label: 'Largest party online',
    hint: `From 1 to ${LIMITS.partySize} guests.`,
    example: '8',
    read: (text) => within(readCount(text), 1, LIMITS.partySize),
    show: ({ settings }) => String(settings.largestOnline),
  }),
  entry({
    ...durationOf('cancelCutoff', 0, 30 * DAY_MINUTES),
    names: ['cancel-cutoff', 'cancellation-cutoff', 'cutoff'],
    label: 'Cancellation cut-off',
    hint: 'Guests may cancel until this long before their time, up to 30 days.',
    example: '2 hours',
  }),
  entry({
    ...durationOf('requestLapse', 1, 30 * DAY_MINUTES),
    names: ['request-lapse', 'lapse'],
    label: 'Requests lapse after',
    hint: 'How long an unanswered request holds its place, from 1 minute to 30 days.',
    example: '12 hours',
  }),
];

export const SETTINGS = [...GENERAL, ...GUEST_PAGE];
