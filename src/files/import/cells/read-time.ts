import { DAY_MINUTES } from '../../../domain/calendar.js';
import { readTimeCell } from '../../../language/read-cell.js';
import { remembering } from './read-values.js';

export interface Clock {
  /** From midnight. 24:00 to 24:59 run past 1439, into the next date. */
  minute: number;
  /**
   * `bare` is 7:30 or 11:00, which may be morning or evening, and `padded` is 07:30. `stored` is a
   * spreadsheet's morning, which is what it makes of a typed 7:30. `24h` is a time that only a
   * 24-hour clock has, and `sure` any other that leaves no doubt.
   */
  kind: 'sure' | '24h' | 'padded' | 'bare' | 'stored';
  /** Minutes ahead of UTC, where the cell says. */
  offset?: number;
  /** Minutes until the second time of a cell such as 19:00-21:00. */
  length?: number;
}

const NOON = 12 * 60;
const ZONE = /\s*(?:z|utc|gmt|(?:utc|gmt)?([+-])(\d\d?):?(\d\d)?)$/;
const RANGE =
  /^(?:from |de |von |dalle )?(.+?) ?(?:[-–—−~→>]+|\b(?:to|until|till?|bis|a|alle|out(?: by| at)?)\b|à) ?(.+)$/;
const HALF = /[ap]\.? ?m?\.?$/;
/** Two times further apart than this are not a stay, and the second may be an offset from UTC. */
const LONGEST_RANGE = 8 * 60;

/** Timestamps all differ, but their times of day are few, and the reader of typed lines is slow. */
const readPlain = remembering(readTimeCell, 5000);

function clockAt(minute: number, unsure: Clock['kind']): Clock {
  const hour = Math.floor(minute / 60);
  return { minute, kind: hour === 12 ? 'sure' : hour === 0 || hour > 12 ? '24h' : unsure };
}

/** A fraction of a day, as spreadsheets keep times. */
export function fromFraction(fraction: number): Clock {
  return clockAt(Math.round(fraction * DAY_MINUTES), 'stored');
}

/** `isIso` says that the text followed the T of a timestamp, where a minus can only be an offset. */
export function readTime(cell: string, isIso = false): Clock | undefined {
  if (cell.length > 80) return undefined;
  const text = cell.normalize('NFKC').toLowerCase().trim();
  // 0.30 is half past midnight to whoever typed it; no seating is at 07:12.
  if (/^0?[.,]\d+$/.test(text) && !/^0[.,](15|30|45)$/.test(text)) {
    return fromFraction(Number(text.replace(',', '.')));
  }
  return (isIso ? undefined : readRange(text)) ?? readWithZone(text) ?? readOne(text);
}

/** Respells what only files and other languages write, and has the reader of typed lines read it. */
function readOne(text: string): Clock | undefined {
  const plain = text
    .replace(/(?<=\d:\d\d):\d\d(?:[.,]\d+)?/, '')
    .replace(/^midi$/, 'noon')
    .replace(/^half (?=\d|six|seven|eight|nine)/, 'half past ')
    .replace(/(?<=\d) ?(?:h|hs|hrs?|uhr)$/, '')
    // A spreadsheet drops the last zero of 19.30.
    .replace(/^(\d\d?[.,]\d)(?= ?[ap]|$)/, '$10')
    .replace(/^(\d\d?) ?[:.,h ] ?(\d\d)|^(\d\d?)(\d\d)/, '$1$3:$2$4')
    .replace(/(?<=\d) ?([ap])\.? ?(?:m\.?)?$/, ' $1m');
  if (/^24:[0-5]\d$/.test(plain)) return clockAt(DAY_MINUTES + Number(plain.slice(3)), 'sure');
  const time = readPlain(plain);
  if (!time) return undefined;
  if (time.endsDay) return { minute: DAY_MINUTES, kind: '24h' };
  // A typed 12:30 may be after midnight. In a book it is lunch.
  if (time.bare) return clockAt(time.minute < 60 ? time.minute + NOON : time.minute, 'bare');
  return /^[\d:]+$/.test(plain)
    ? clockAt(time.minute, 'padded')
    : { minute: time.minute, kind: 'sure' };
}

function readWithZone(text: string): Clock | undefined {
  const zone = ZONE.exec(text);
  const clock = zone && readOne(text.slice(0, zone.index));
  if (!zone || !clock) return undefined;
  const [, sign, hours = '0', minutes = '0'] = zone;
  const isOffset = sign !== '-' || /^\d\d:\d\d(:.*|-0\d:?\d\d)$|utc|gmt/.test(text);
  if (!isOffset || Number(hours) > 14) return undefined;
  const offset = (sign === '-' ? -1 : 1) * (Number(hours) * 60 + Number(minutes));
  return { minute: clock.minute, kind: 'sure', offset };
}

/** From and until: 19:00-21:00, 21:00-01:00, 7-9pm, 7pm till late. */
function readRange(text: string): Clock | undefined {
  const [, first = '', last = ''] = RANGE.exec(text.replace(/[(),](?!\d)/g, '')) ?? [];
  const from = first ? readOne(first) : undefined;
  if (!from) return undefined;
  if (/^(?:late|close|closing|end|finish|\?+)$/.test(last)) return from;
  // Only a timestamp has seconds on one side, and "7-30" is half past seven.
  if (/:\d\d:/.test(first) && !/:\d\d:/.test(last)) return undefined;
  if (/^\d\d?-(?:00|15|30|45)$/.test(text) && !/^1[1-4]-15$/.test(text))
    return readOne(text.replace('-', ':'));
  const until = readOne(last);
  if (!until) return undefined;
  const isOpen = ({ kind, minute }: Clock, written: string) =>
    kind === 'bare' || kind === 'padded' || (Math.floor(minute / 60) === 12 && !HALF.test(written));
  const cycle = isOpen(from, first) || isOpen(until, last) ? NOON : DAY_MINUTES;
  const length = (until.minute - from.minute + 2 * DAY_MINUTES) % cycle;
  if (length === 0 || length > LONGEST_RANGE) return /^0\d:?\d\d$/.test(last) ? undefined : from;
  // The end says which half of the day the start is in.
  const isSettled = isOpen(from, first) && !isOpen(until, last);
  if (!isSettled) return { ...from, length };
  return { minute: (until.minute - length + DAY_MINUTES) % DAY_MINUTES, kind: 'sure', length };
}
