import {
  addDays,
  DAY_MINUTES,
  MINUTE_MS,
  toSeating,
  weekdayOf,
  type LocalDate,
  type Seating,
} from '../../../domain/calendar.js';
import { includesMinute } from '../../../domain/hours.js';
import { seatingAt, type Restaurant } from '../../../domain/restaurant.js';
import { sayDate, sayTime } from '../../../domain/wording.js';
import { inPart, suitsPart, type DayPart } from '../../../language/dates/clock.js';
import { eachPaced } from '../../../pace.js';
import { quote, type ImportChoices, type Question } from '../choices.js';
import type { RowFindings } from '../findings.js';
import { datesByLikelihood, fallsOn } from './guess-year.js';
import { readDate, type DateCell } from './read-date.js';
import { readTime, type Clock } from './read-time.js';
import { remembering } from './read-values.js';

/** A row's date and time as written, and what the sheet round them adds. */
export interface WhenCells {
  row: number;
  date: string;
  time: string;
  /** From a column of weekdays. */
  weekday?: number | undefined;
  /** `date` starts a week, and the row is on this day of it. */
  laterWeekday?: number | undefined;
  /** A month's name, or its number after a slash. */
  month?: string | undefined;
  year?: number | undefined;
  part?: DayPart | undefined;
  /** Where a cell that was empty got its text. */
  borrowed?: { date?: 'heading' | 'habit' | 'guess'; time?: 'guess' };
}

export interface Visit {
  seating: Seating;
  stayMinutes?: number | undefined;
}

/** Two times nearer than this are when the party may arrive, and not its stay. */
const SHORTEST_STAY = 45;
const DAY_OF_MONTH =
  /^(?:(\p{L}+)\.?,? )?(?:the )?(\d\d?)(?:st|nd|rd|th|\.)?(?: \(?(\p{L}{3}|\p{L}+day)\)?)?$/iu;
const DECIMAL = /^(\d\d?)[.,](\d\d?)$/;
const NOON = 12 * 60;

/** Reads dates and times by what their whole columns show, and asks where those leave doubt. */
export class WhenReader {
  readonly questions = new Map<Question['about'], Question>();
  readonly notices = new Map<string, string>();
  /** The date column gives times of day. Midnight is none: exports add it to plain dates. */
  datesHaveTimes = false;
  /** The first year that was guessed, for a manager who wants another. */
  yearQuestion: Question | undefined;
  readonly #readDate = remembering((text) => readDate(text, this.from1904));
  readonly #readTime = remembering((text) => {
    // Some exports write the time as a whole date and time.
    const whole = this.#readDate(
      text.replace(/^1899-12-3[01]|^(?:12\/3[01]|3[01]\/12)\/1899/, '2000-01-01'),
    );
    return typeof whole === 'string' || !whole.clock ? readTime(text) : whole.clock;
  });
  readonly #decimalsSeen = new Set<string>();
  readonly #yearsSaid = new Set<LocalDate>();
  #previous: { date: LocalDate; year: number | undefined } | undefined;
  #row = 0;
  readonly #ordersSeen = new Set<'dmy' | 'mdy'>();
  #has24h = false;

  constructor(
    private readonly restaurant: Pick<Restaurant, 'settings' | 'ranges'>,
    private readonly choices: ImportChoices,
    private readonly from1904: boolean,
    private readonly today: LocalDate,
  ) {}

  /** Must see every row before any is read. */
  async survey(rows: readonly WhenCells[]): Promise<void> {
    await eachPaced(rows, (cells) => {
      const day = this.#dateOf(cells);
      if (typeof day === 'string') return;
      if (!day.dmy || !day.mdy) this.#ordersSeen.add(day.dmy ? 'dmy' : 'mdy');
      this.datesHaveTimes ||= Boolean(day.clock?.minute);
      const [, hours = '0', decimals = ''] = DECIMAL.exec(cells.time) ?? [];
      if (hours !== '0') this.#decimalsSeen.add(decimals);
      this.#has24h ||= (this.#readTime(cells.time) ?? day.clock)?.kind === '24h';
    });
  }

  /**
   * The visit, or what is wrong with the row; undefined while it hangs on a question. Rows are read
   * in order, since a date with no year follows the one above it.
   */
  read(cells: WhenCells, isOver: boolean, findings: RowFindings): Visit | string | undefined {
    const { date, time, borrowed } = cells;
    this.#row = cells.row;
    if (!date) return 'The date is missing.';
    const written = this.#dateOf(cells);
    if (typeof written === 'string') return `${quote(date)} ${written}.`;
    const ownClock = this.datesHaveTimes && !borrowed?.date ? written.clock : undefined;
    const clock = time ? this.#clockOf(time) : (ownClock ?? 'The time is missing.');
    if (typeof clock === 'string') return clock;
    const day = written.yearless ? this.#withYear(written, cells, isOver) : written;
    if (!day.dmy && !day.mdy)
      return `${quote(date)} does not fall on that weekday. Check it, or add its year.`;
    const order = this.#settleOrder(day, date);
    const minute = this.#settleClock(clock, time || date, cells.part);
    if (!order || minute === undefined) return undefined;
    const first = day[order];
    if (!first) {
      return `${quote(date)} is not a date with the ${order === 'dmy' ? 'day' : 'month'} first. Check it.`;
    }
    const calendarDate = addDays(
      first,
      cells.laterWeekday ? (cells.laterWeekday - weekdayOf(first) + 7) % 7 : 0,
    );
    this.#previous = { date: first, year: cells.year };
    if (written.yearless) this.#sayYear(first, cells, findings);
    if (borrowed?.date)
      findings.guess(
        'date',
        borrowed.date === 'guess'
          ? `It has no date, and is given the one above it, ${calendarDate}.`
          : undefined,
      );
    if (borrowed?.time)
      findings.guess(
        'time',
        `It has no time, and is given the one above it, ${sayTime(minute % DAY_MINUTES, this.restaurant.settings)}.`,
      );
    // After midnight a book may name the evening before.
    if (minute >= this.restaurant.settings.dayStart && !fallsOn(cells.weekday)(calendarDate)) {
      findings.note(`${calendarDate} is not on the weekday that the row names. Check it.`);
    }
    const stayMinutes = (clock.length ?? 0) >= SHORTEST_STAY ? clock.length : undefined;
    if (stayMinutes) findings.guess('stay');

    let seating: Seating | string;
    // With an offset on the date and a time column too, that column may be local or not.
    if (time && ownClock?.minute && ownClock.offset !== undefined) {
      seating = this.#instant(calendarDate, ownClock.minute - ownClock.offset, minute, date);
    } else if (clock.offset !== undefined) {
      seating = this.#instant(calendarDate, minute - clock.offset);
    } else {
      // Under a day's heading, the small hours are the end of that day's service.
      const isThatNight =
        borrowed?.date === 'heading' && minute < this.restaurant.settings.dayStart;
      const wall = {
        date: addDays(calendarDate, isThatNight ? 1 : Math.floor(minute / DAY_MINUTES)),
        minute: minute % DAY_MINUTES,
      };
      if (isThatNight)
        findings.guess('date', `It is after midnight, so it is taken to be on ${wall.date}.`);
      seating = toSeating(wall, this.restaurant.settings.dayStart);
    }
    return typeof seating === 'string' ? seating : { seating, stayMinutes };
  }

  #instant(date: string, utcMinute: number, stated?: number, text = ''): Seating | string {
    const seating = seatingAt(this.restaurant, Date.parse(date) + utcMinute * MINUTE_MS);
    if (stated === undefined || stated === seating.minute % DAY_MINUTES) return seating;
    return `${quote(text)} is not at the time in the time column. Remove one of the two.`;
  }

  /** A day by itself, such as "Fri 19th", is in the month that heads it. */
  #dateOf({ date, month, year }: WhenCells): DateCell | string {
    const whole = this.#readDate(date);
    const [, before, day, after] =
      (typeof whole === 'string' && month && DAY_OF_MONTH.exec(date)) || [];
    if (!day || !month) return whole;
    const weekday = before ?? after ?? '';
    return this.#readDate(
      month.startsWith('/') ? `${weekday} ${year}${month}/${day}` : `${weekday} ${day} ${month}`,
    );
  }

  /** 19.5 is 19:50 among times such as 19.3 and 20.15, and 19:30 among ones such as 19.75. */
  #clockOf(text: string): Clock | string {
    const [, hours = '0', decimals = ''] = DECIMAL.exec(text) ?? [];
    const seen = (...some: string[]) => some.some((one) => this.#decimalsSeen.has(one));
    const areMinutes = seen('3', '30', '15', '45', '1', '2', '4');
    const areFractions = hours !== '0' && !areMinutes && (seen('75') || (seen('25') && seen('5')));
    if (hours !== '0' && decimals === '5' && !areMinutes && !areFractions) {
      return `${quote(text)} could be ${hours}:30 or ${hours}:50. Write it with a colon.`;
    }
    const minutes = String(Math.round(Number(`0.${decimals}`) * 60)).padStart(2, '0');
    const clock = this.#readTime(areFractions ? `${hours}:${minutes}` : text);
    return clock ?? `${quote(text)} is not a time. Write it like 19:15.`;
  }

  #withYear(written: DateCell, cells: WhenCells, isOver: boolean): DateCell {
    const chosen = this.choices.year ? Number(this.choices.year) : undefined;
    const isFirst = chosen !== undefined && !this.yearQuestion;
    // A title with a new year starts afresh.
    const previous =
      isFirst || this.#previous?.year !== cells.year ? undefined : this.#previous?.date;
    const clues = { today: this.today, previous, stated: chosen ?? cells.year, isOver };
    const [dmy = [], mdy = []] = [written.dmy, written.mdy].map((date) =>
      date ? datesByLikelihood(date.slice(5), clues) : [],
    );
    const fits = fallsOn(written.weekday ?? (cells.laterWeekday ? undefined : cells.weekday));
    // The weekday picks the order if it can, and otherwise a year that nobody has stated.
    const tried = fits(dmy[0]) || fits(mdy[0]) || clues.stated ? 1 : undefined;
    return { dmy: dmy.slice(0, tried).find(fits), mdy: mdy.slice(0, tried).find(fits) };
  }

  #sayYear(date: LocalDate, cells: WhenCells, findings: RowFindings): void {
    const year = Number(date.slice(0, 4));
    const options = [1, 0, -1, -2, -3, -4].map((step) =>
      String(Number(this.today.slice(0, 4)) + step),
    );
    this.yearQuestion ??= {
      about: 'year',
      message: `Which year is ${quote(cells.date)} in?`,
      options: options.map((value) => ({ value, label: value })),
    };
    if (year === cells.year || String(year) === this.choices.year) return;
    const isNew = !this.#yearsSaid.has(date);
    this.#yearsSaid.add(date);
    findings.guess(
      'year',
      isNew ? `${quote(cells.date)} has no year, and is taken as ${date}.` : undefined,
    );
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

  #settleClock(
    { minute, kind }: Clock,
    text: string,
    part: DayPart | undefined,
  ): number | undefined {
    if (kind === 'sure' || kind === '24h') return minute;
    const serves = (at: number) => this.restaurant.ranges.some((r) => includesMinute(r, at));
    const [morning, evening] = [serves(minute), serves(minute + NOON)];
    // Nobody pads 07:30 among 24-hour times to mean the evening, and 11:00 there has no other form.
    if (this.#has24h && (kind === 'padded' || minute >= 10 * 60)) return minute;
    if (kind === 'stored' && morning && !evening) return minute;
    if (part && suitsPart(Math.floor(minute / 60), part)) {
      this.notices.set('part', 'Times under a heading such as Lunch or Dinner are read by it.');
      return inPart(minute, part, 0);
    }
    if (this.choices.bareTimes) return minute + (this.choices.bareTimes === 'pm' ? NOON : 0);
    if (kind === 'padded' ? morning || !evening : morning && this.#has24h) return minute;
    // With no inventory to go by, a stored time is doubted only at an hour when few places serve.
    const isEarly =
      minute < 10 * 60 && (!this.#has24h || minute >= this.restaurant.settings.dayStart);
    if (kind === 'stored' && (morning || !(isEarly || (evening && !this.#has24h)))) return minute;

    const say = (at: number) => sayTime(at, { locale: 'en-US' });
    if (kind === 'bare' && !this.#has24h && morning !== evening) {
      const meant = morning ? minute : minute + NOON;
      const notice = `Times with no AM or PM are read by your inventory's hours: ${quote(text)} is ${say(meant)}.`;
      this.notices.set('bareTimes', notice);
      return meant;
    }
    this.#ask(
      'bareTimes',
      `Are times like ${quote(kind === 'stored' ? say(minute).slice(0, -3) : text)} before or after noon?`,
      [
        { value: 'pm', label: `After noon: ${say(minute + NOON)}` },
        { value: 'am', label: `Before noon: ${say(minute)}` },
      ],
    );
    return undefined;
  }

  #ask(about: Question['about'], message: string, options: Question['options']): void {
    if (!this.questions.has(about))
      this.questions.set(about, { about, row: this.#row, message, options });
  }
}
