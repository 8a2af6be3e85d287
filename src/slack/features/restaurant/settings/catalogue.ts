import type { SettingChanges } from '../../../../booking/setup/change-settings.js';
import { DAY_MINUTES } from '../../../../domain/calendar.js';
import { LIMITS } from '../../../../domain/limits.js';
import { partySchema } from '../../../../domain/party-input.js';
import type { Restaurant } from '../../../../domain/restaurant.js';
import type { Settings } from '../../../../domain/settings.js';
import { sayDuration, sayTime } from '../../../../domain/wording.js';
import { normalisePhone } from '../../../../language/phone.js';
import { readStays, sayStays } from './read-stays.js';
import {
  isNone,
  readCoordinates,
  readCount,
  readLink,
  readPriceRange,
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
const DESCRIPTION_LENGTH = 300;
const CUISINE_LENGTH = 60;
const LINK_LENGTH = 400;
const MOST_SEATS = 100_000;
const MOST_DAYS_AHEAD = 730;

type SwitchKey =
  'page' | 'autoConfirm' | 'guestChanges' | 'guestConfirms' | 'ratings' | 'texts' | 'showRating';

function switchOf(key: SwitchKey) {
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

function textOf(key: 'address' | 'description' | 'cuisine', hint: string, most: number) {
  return {
    key,
    kind: 'optional',
    hint: `${hint} Up to ${most} characters.`,
    read: (text: string) => (text.length > most ? undefined : isNone(text) ? '' : text),
    show: ({ settings }: Restaurant) => settings[key],
  } as const;
}

function linkOf(key: 'menuUrl' | 'mapUrl') {
  return {
    key,
    kind: 'optional',
    hint: `A web address of up to ${LINK_LENGTH} characters.`,
    read: (text: string) => (isNone(text) ? '' : readLink(text, LINK_LENGTH)),
    show: ({ settings }: Restaurant) => settings[key],
  } as const;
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
    ...textOf('address', 'Shown to guests.', ADDRESS_LENGTH),
    names: ['address'],
    label: 'Address',
    example: '1 Quay Street',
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
    hint: 'Guests may change or cancel until this long before their time, up to 30 days.',
    example: '2 hours',
  }),
  entry({
    ...durationOf('requestLapse', 1, 30 * DAY_MINUTES),
    names: ['request-lapse', 'lapse'],
    label: 'Requests lapse after',
    hint: 'How long an unanswered request holds its place, from 1 minute to 30 days. It is held longer until staff have been reminded in working hours.',
    example: '12 hours',
  }),
  entry({
    ...switchOf('guestChanges'),
    names: ['guest-changes', 'changes', 'online-changes'],
    label: 'Guests change their booking',
    hint: 'On or off: whether guests can change the date, time, size and wishes on their page.',
  }),
  entry({
    ...switchOf('guestConfirms'),
    names: ['guest-confirms', 'guest-confirm', 'guest-confirmation', 'reconfirm'],
    label: 'Guests confirm they are coming',
    hint: 'On or off: whether their page and their reminder ask them to.',
  }),
  entry({
    ...switchOf('ratings'),
    names: ['ratings', 'rating', 'reviews'],
    label: 'Ratings',
    hint: 'On or off: whether guests can rate a visit, and are asked to the next day.',
  }),
  entry({
    ...switchOf('texts'),
    names: ['texts', 'text-messages', 'sms', 'texting'],
    label: 'Text messages',
    hint: 'On or off. When on, a phone number that staff enter is texted, so they must ask the guest first.',
  }),
  entry({
    key: 'replyTo',
    names: ['reply-to', 'reply-address', 'email'],
    label: 'Reply address',
    hint: 'Where guests’ replies to mail go.',
    example: 'hello@example.com',
    kind: 'optional',
    read: (text) =>
      isNone(text) ? '' : (partySchema.shape.email.safeParse(text).data ?? undefined),
    show: ({ settings }) => settings.replyTo,
  }),
];

export const GROUP_PAGE: SettingDefinition[] = [
  entry({
    ...textOf('description', 'What the restaurant is like.', DESCRIPTION_LENGTH),
    names: ['description', 'about'],
    label: 'Description',
    example: 'Fish from the morning’s boats, grilled over oak.',
  }),
  entry({
    ...textOf('cuisine', 'The kind of food.', CUISINE_LENGTH),
    names: ['cuisine'],
    label: 'Cuisine',
    example: 'Seafood',
  }),
  entry({
    key: 'priceRange',
    names: ['price', 'price-range', 'prices'],
    label: 'Price range',
    hint: 'From 1, the cheapest, to 4.',
    example: '2',
    kind: 'optional',
    read: (text) => (isNone(text) ? null : readPriceRange(text)),
    show: ({ settings }) => String(settings.priceRange ?? ''),
  }),
  entry({
    ...linkOf('menuUrl'),
    names: ['menu', 'menu-link', 'menu-url'],
    label: 'Menu link',
    example: 'https://example.com/menu',
  }),
  entry({
    ...linkOf('mapUrl'),
    names: ['map', 'map-link', 'map-url'],
    label: 'Map link',
    example: 'https://example.com/map',
  }),
  entry({
    key: 'coordinates',
    names: ['coordinates', 'coords'],
    label: 'Coordinates',
    hint: 'Latitude and longitude in degrees, so that visitors can sort by distance.',
    example: '40.7128, -74.006',
    kind: 'optional',
    read: (text) => (isNone(text) ? null : readCoordinates(text)),
    show: ({ settings: { coordinates: at } }) => (at ? `${at.latitude}, ${at.longitude}` : ''),
  }),
  entry({
    ...switchOf('showRating'),
    names: ['show-rating', 'show-ratings', 'public-rating'],
    label: 'Show the average rating',
    hint: 'On or off. Comments are never shown.',
  }),
];

export const SETTINGS = [...GENERAL, ...GUEST_PAGE, ...GROUP_PAGE];
