import { GRID_MINUTES } from '../../../../domain/calendar.js';
import { fold } from '../../../../domain/fold.js';
import { canonicalZone } from '../../../../domain/zone.js';

// Each reader gives undefined for text that it can't read whole.

const YES = /^(?:on|yes|y|true|open|enabled?|1)$/i;
const NO = /^(?:off|no|n|false|closed?|disabled?|0)$/i;

export function isNone(text: string): boolean {
  return /^(?:none|off|no|clear|unlimited|no (?:cap|limit|gap))?$/i.test(text);
}

export function readSwitch(text: string): boolean | undefined {
  if (YES.test(text)) return true;
  return NO.test(text) ? false : undefined;
}

export function within(value: number | undefined, least: number, most: number) {
  const fits = value !== undefined && Number.isInteger(value) && value >= least && value <= most;
  return fits ? value : undefined;
}

/** "40", or "40 seats". */
export function readCount(text: string): number | undefined {
  const digits = /^(\d+) ?(?:seats?|guests?|people|covers?|days?)?$/i.exec(text)?.[1];
  return digits ? Number(digits) : undefined;
}

const NUMBER = String.raw`(\d+(?:\.\d+)?)`;
const DURATION = new RegExp(
  `^(?:${NUMBER} ?d(?:ays?)? ?)?(?:${NUMBER} ?h(?:ours?|rs?)? ?)?(?:(\\d+) ?(?:m|mins?|minutes?)?)?$`,
  'i',
);

/** "90", "90 min", "1.5 hours", "1h30", "1:30" or "2 days", in minutes. */
export function readMinutes(text: string): number | undefined {
  const match = DURATION.exec(text.replace(/^(\d\d?):([0-5]\d)$/, '$1h$2').replace(/^an? /i, '1 '));
  if (!match || text === '') return undefined;
  const [, days = 0, hours = 0, minutes = 0] = match;
  return Math.round((Number(days) * 24 + Number(hours)) * 60 + Number(minutes));
}

/** "4", "4:30am", "04:30" or "midnight", on the grid. */
export function readTimeOfDay(text: string): number | undefined {
  const typed = text.toLowerCase().replace('midnight', '12am').replace('noon', '12pm');
  const [, hours, minutes = '0', half] =
    /^(\d\d?)(?:[:.h]?([0-5]\d))? ?(?:([ap])\.?m?\.?)?$/.exec(typed) ?? [];
  const hour = within(Number(hours), half ? 1 : 0, half ? 12 : 23);
  if (hour === undefined || Number(minutes) % GRID_MINUTES !== 0) return undefined;
  return (half ? (hour % 12) + (half === 'p' ? 12 : 0) : hour) * 60 + Number(minutes);
}

/** "Europe/Paris", or its city alone. "EST" is a zone too, but one that ignores summer time. */
export function readZone(text: string): string | undefined {
  if (/^(?!gmt)[a-z]{1,3}t$/i.test(text)) return undefined;
  const cities = Intl.supportedValuesOf('timeZone').filter(
    (zone) => fold(zone.split('/').at(-1) ?? '') === fold(text),
  );
  return cities.length === 1 ? cities[0] : canonicalZone(text.replaceAll(' ', '_'));
}

/** "en-GB" or "en_gb". A language alone gets its usual country, which phone numbers need. */
export function readLocale(text: string): string | undefined {
  const tag = text
    .replace(/[_ ]/g, '-')
    .replace(/^(?:en-)?(?:uk|gb)$/i, 'en-GB')
    .replace(/^us$/i, 'en-US');
  if (!/^[a-z]{2,3}(?:-[a-z]{2})?$/i.test(tag)) return undefined;
  if (Intl.DateTimeFormat.supportedLocalesOf(tag).length === 0) return undefined;
  const { language, region } = new Intl.Locale(tag).maximize();
  return region ? `${language}-${region}` : language;
}

/** "2" or "$$", in any currency's sign. */
export function readPriceRange(text: string): number | undefined {
  return within(/^\p{Sc}+$/u.test(text) ? text.length : Number(text), 1, 4);
}

/** An http or https address, the only kinds that are safe as a link. "example.com/menu" will do. */
export function readLink(text: string, most: number): string | undefined {
  const url = /\s/.test(text) ? null : URL.parse(/^[a-z]+:/i.test(text) ? text : `https://${text}`);
  const isWeb =
    url && /^https?:$/.test(url.protocol) && url.hostname.includes('.') && !url.username;
  return isWeb && url.href.length <= most ? url.href : undefined;
}

const DEGREES = String.raw`([-+]?\d{1,3}(?:\.\d+)?)°? ?`;
const COORDINATES = new RegExp(`^${DEGREES}([NS])?[,; ] ?${DEGREES}([EW])?$`, 'i');

/** "40.71, -74.01" or "40.71° N, 74.01° W", kept to about a metre. */
export function readCoordinates(text: string) {
  const [, north, ns, east, ew] = COORDINATES.exec(text.replaceAll('−', '-')) ?? [];
  const [latitude, longitude] = [signedDegrees(north, ns), signedDegrees(east, ew)];
  return Math.abs(latitude) <= 90 && Math.abs(longitude) <= 180
    ? { latitude, longitude }
    : undefined;
}

function signedDegrees(typed: string | undefined, side = ''): number {
  const degrees = Number(Number(typed).toFixed(5));
  return /[SW]/i.test(side) ? -Math.abs(degrees) : degrees;
}
