import { addDays, DAY_MINUTES, MINUTE_MS, toSeating, type Seating } from '../../domain/calendar.js';
import { includesMinute } from '../../domain/hours.js';
import { seatingAt, type Restaurant } from '../../domain/restaurant.js';
import { sayDate, sayTime } from '../../domain/wording.js';
import { eachPaced } from '../../pace.js';
import { quote, type ImportChoices, type Question } from './choices.js';
import { readDate, type DateCell } from './read-date.js';
import { readTime, type Clock } from './read-time.js';

export interface WhenCells {
  date: string;
  time: string;
}

const NOON = 12 * 60;

/** Reads dates and times by what their whole columns show, and asks where those leave doubt. */
export class WhenReader {
  readonly questions = new Map<Question['about'], Question>();
  readonly notices = new Map<Question['about'], string>();
  /** The date column gives times of day. Midnight is none: exports add it to plain dates. */
  datesHaveTimes = false;
  readonly #dates = new Map<string, DateCell | string>();
  readonly #times = new Map<string, Clock | undefined>();
  readonly #ordersSeen = new Set<'dmy' | 'mdy'>();
  #has24h = false;

  constructor(
    private readonly restaurant: Pick<Restaurant, 'settings' | 'ranges'>,
    private readonly choices: ImportChoices,
    private readonly from1904: boolean,
  ) {}

  /** Must see every row before any is read. */
  async survey<T>(rows: readonly T[], cellsOf: (row: T) => WhenCells): Promise<void> {
    await eachPaced(rows, (row) => {
      const { date, time } = cellsOf(row);
      const day = this.#dateOf(date);
      if (typeof day === 'string') return;
      if (!day.dmy || !day.mdy) this.#ordersSeen.add(day.dmy ? 'dmy' : 'mdy');
      this.datesHaveTimes ||= Boolean(day.clock?.minute);
      this.#has24h ||= (this.#clockOf(time) ?? day.clock)?.kind === '24h';
    });
  }

  hasDate(text: string): boolean {
    return typeof this.#dateOf(text) !== 'string';
  }

  /** The seating, or what is wrong with the row; undefined while it hangs on a question. */
  read({ date, time }: WhenCells): Seating | string | undefined {
    if (!date) return 'The date is missing.';
    const day = this.#dateOf(date);
    if (typeof day === 'string') return `${quote(date)} ${day}.`;
    const ownClock = this.datesHaveTimes ? day.clock : undefined;
    const clock = time ? this.#clockOf(time) : ownClock;
    if (!clock) {
      return time ? `${quote(time)} is not a time. Write it like 19:15.` : 'The time is missing.';
    }
    const order = this.#settleOrder(day, date);
    const minute = this.#settleClock(clock, time || date);
    if (!order || minute === undefined) return undefined;
    const calendarDate = day[order];
    if (!calendarDate) {
      return `${quote(date)} is not a date with the ${order === 'dmy' ? 'day' : 'month'} first. Check it.`;
    }
    // With an offset on the date and a time column too, that column may be local or not.
    if (time && ownClock?.minute && ownClock.offset !== undefined) {
      return this.#instant(calendarDate, ownClock.minute - ownClock.offset, minute, date);
    }
    if (clock.offset !== undefined) return this.#instant(calendarDate, minute - clock.offset);
    const wall = {
      date: addDays(calendarDate, Math.floor(minute / DAY_MINUTES)),
      minute: minute % DAY_MINUTES,
    };
    return toSeating(wall, this.restaurant.settings.dayStart);
  }

  #instant(date: string, utcMinute: number, stated?: number, text = ''): Seating | string {
    const seating = seatingAt(this.restaurant, Date.parse(date) + utcMinute * MINUTE_MS);
    if (stated === undefined || stated === seating.minute % DAY_MINUTES) return seating;
    return `${quote(text)} is not at the time in the time column. Remove one of the two.`;
  }

  #dateOf(text: string): DateCell | string {
    const date = this.#dates.get(text) ?? readDate(text, this.from1904);
    this.#dates.set(text, date);
    return date;
  }

  #clockOf(text: string): Clock | undefined {
    if (!this.#times.has(text)) {
      // Some exports write the time as a whole date and time.
      const whole = this.#dateOf(text.replace(/^1899-12-3[01]/, '2000-01-01'));
      this.#times.set(text, typeof whole === 'string' ? readTime(text) : whole.clock);
    }
    return this.#times.get(text);
  }

  #settleOrder({ dmy, mdy }: DateCell, text: string): 'dmy' | 'mdy' | undefined {
    if (dmy === mdy) return 'dmy';
    if (this.choices.dateOrder) return this.choices.dateOrder;
    const [seen, other] = this.#ordersSeen;
    if (seen && !other) {
      this.notices.set('dateOrder', `Dates have the ${seen === 'dmy' ? 'day' : 'month'} first.`);
      return seen;
    }
    if (!dmy || !mdy) return dmy ? 'dmy' : 'mdy';
    const voice = { locale: this.restaurant.settings.locale, today: '' };
    const mixed = other ? 'The dates are written both ways round. ' : '';
    this.#ask('dateOrder', `${mixed}Does ${quote(text)} have the day or the month first?`, [
      { value: 'dmy', label: `Day first: ${sayDate(dmy, voice, 'short')}` },
      { value: 'mdy', label: `Month first: ${sayDate(mdy, voice, 'short')}` },
    ]);
    return undefined;
  }

  #settleClock({ minute, kind }: Clock, text: string): number | undefined {
    if (kind === 'sure' || kind === '24h') return minute;
    // Nobody pads 07:30 among 24-hour times to mean the evening, and 11:00 there has no other form.
    if (this.#has24h && (kind === 'padded' || minute >= 10 * 60)) return minute;
    if (this.choices.bareTimes) return minute + (this.choices.bareTimes === 'pm' ? NOON : 0);
    const serves = (at: number) => this.restaurant.ranges.some((r) => includesMinute(r, at));
    const [morning, evening] = [serves(minute), serves(minute + NOON)];
    if (kind === 'padded' ? morning || !evening : morning && this.#has24h) return minute;

    const say = (at: number) => sayTime(at, { locale: 'en-US' });
    if (kind === 'bare' && !this.#has24h && morning !== evening) {
      const meant = morning ? minute : minute + NOON;
      const notice = `Times with no AM or PM are read by your inventory's hours: ${quote(text)} is ${say(meant)}.`;
      this.notices.set('bareTimes', notice);
      return meant;
    }
    this.#ask('bareTimes', `Are times like ${quote(text)} before or after noon?`, [
      { value: 'pm', label: `After noon: ${say(minute + NOON)}` },
      { value: 'am', label: `Before noon: ${say(minute)}` },
    ]);
    return undefined;
  }

  #ask(about: Question['about'], message: string, options: Question['options']): void {
    if (!this.questions.has(about)) this.questions.set(about, { about, message, options });
  }
}
