import { DAY_MINUTES } from '../../domain/calendar.js';

export interface Clock {
  /** From midnight. 24:00 to 24:59 run past 1439, into the next date. */
  minute: number;
  /**
   * `bare` is 7:30 or 11:00, which may be morning or evening, and `padded` is 07:30. `24h` is a time
   * that only a 24-hour clock has, and `sure` any other that leaves no doubt.
   */
  kind: 'sure' | '24h' | 'padded' | 'bare';
  /** Minutes ahead of UTC, where the cell says. */
  offset?: number;
}

const WORDS: Record<string, number> = { noon: 720, midday: 720, '12 noon': 720, midi: 720 };
/** From and until, where the first can't be mistaken: 19:00-21:00, or 7pm to 9pm. */
const STAY =
  /^(?:([12]\d:\d\d) ?[-–] ?(?:1[3-9]|2\d):\d\d|([\d:]+ ?[ap]m) ?(?:[-–]|to) ?[\d:]+ ?[ap]m)$/;
const ZONE = /\s*(?:z|utc|gmt|(?:utc|gmt)?([+-])(\d\d?):?(\d\d)?)$/;
const TIME =
  /^(\d\d?)(?:\s?[:.h ]\s?(\d\d)(?::\d\d(?:[.,]\d+)?)?|(\d\d))?\s*(?:([ap])\.?\s?(?:m\.?)?|h|hs|hrs?|uhr|o'?clock)?$/;

/** A fraction of a day, as spreadsheets keep times. */
export function fromFraction(fraction: number): Clock {
  return { minute: Math.round(fraction * DAY_MINUTES), kind: 'sure' };
}

export function readTime(cell: string): Clock | undefined {
  const text = cell.normalize('NFKC').toLowerCase().replace(STAY, '$1$2');
  const named = Object.hasOwn(WORDS, text) ? WORDS[text] : undefined;
  if (named !== undefined) return { minute: named, kind: 'sure' };
  // 0.30 is half past midnight to whoever typed it; no seating is at 07:12.
  if (/^0?[.,]\d+$/.test(text) && !/^0[.,](15|30|45)$/.test(text)) {
    return fromFraction(Number(text.replace(',', '.')));
  }

  const zone = ZONE.exec(text);
  const [, hours, parted, joined, half] = TIME.exec(text.slice(0, zone?.index)) ?? [];
  const hour = Number(hours);
  const minutes = Number(parted ?? joined ?? 0);
  if (hours === undefined || minutes > 59 || hour > 24) return undefined;
  if (half && (hour > 23 || (half === 'a' ? hour > 12 : hour === 0))) return undefined;
  const minute = (half ? (hour % 12) + (half === 'p' ? 12 : 0) : hour) * 60 + minutes;

  if (zone) {
    const [, sign, zoneHours = '0', zoneMinutes = '0'] = zone;
    // "7:00-9:00" is a stay, not an offset.
    const isOffset = sign !== '-' || /^\d\d:\d\d(:.*|-0\d:?\d\d)$|utc|gmt/.test(text);
    if (!isOffset || Number(zoneHours) > 14) return undefined;
    const offset = (sign === '-' ? -1 : 1) * (Number(zoneHours) * 60 + Number(zoneMinutes));
    return { minute, kind: 'sure', offset };
  }
  if (half || hour === 12) return { minute, kind: 'sure' };
  if (hour === 0 || hour > 12) return { minute, kind: '24h' };
  return { minute, kind: hours.startsWith('0') ? 'padded' : 'bare' };
}
