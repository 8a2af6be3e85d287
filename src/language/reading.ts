import type { Booking } from '../domain/booking.js';
import type { Intent, Memory } from '../domain/command.js';
import type { RestaurantNow } from '../domain/restaurant.js';
import type { LocalDate, WallTime } from '../domain/calendar.js';
import type { Refusal } from '../domain/refusal.js';

export interface ReadingContext {
  /** The restaurant's wall clock. */
  now: WallTime;
  locale: string;
  /** The minute at which a service day starts. */
  dayStart: number;
  /** A service day's seatings, as ascending service minutes. Absent when there is no book to ask. */
  seatingsOn?: (day: LocalDate) => readonly number[];
  /** The service day of the booking being edited: a new time without a date stays on that day. */
  anchorDay?: LocalDate;
}

export interface KnownBooking extends Booking {
  allergies: string | null;
}

/** What the book holds that bears on one line. */
export interface Situation extends RestaurantNow {
  /** Today's, those that the line may name, and those in the memory, in order of time. */
  bookings: KnownBooking[];
  memory: Memory;
  origin: 'typed' | 'edited' | 'forwarded';
  /** For an edited message: the booking that it made. */
  editedId?: string | undefined;
  /** The line is in the thread of the one booking in `memory.seen`. */
  isInThread?: boolean;
}

/** What a line's `Situation` must cover. */
export interface LookUps extends Pick<Reading, 'phone' | 'email'> {
  /** Folded words, any of which may be in a guest's name. */
  words: string[];
  codes: string[];
  days: LocalDate[];
}

export type Field = 'intent' | 'name' | 'size' | 'date' | 'time' | 'phone' | 'email';

/** The values that a question can settle. */
export interface Slots {
  name?: string;
  size?: number;
  /** The calendar date when there is a time; otherwise the service day. */
  date?: LocalDate;
  /** Minutes since midnight, 0 to 1439. It may be off the 15-minute grid. */
  time?: number;
}

/** What a phrase says. A field that is unknown or in doubt is left out. */
export interface Reading extends Slots {
  /** `none`: nothing is to be done, as in "don't book Ana". `unknown`: it is not understood. */
  intent: Intent | 'none' | 'unknown';
  /** The fields to ask about. Nothing is written to the book while this has entries. */
  ask: Field[];
  /**
   * The two or three ways to settle everything in `ask`, each to be laid over this reading.
   * Empty when the answer is open.
   */
  choices: Slots[];
  /** Why it asks, as a plain sentence, when the cause is more than a missing field. */
  doubt?: string;
  /** Text that is refused outright: too long, or a time such as 25:99. Other fields are kept. */
  problem?: Refusal;

  /** A booking code, in upper case. */
  code?: string;
  /**
   * What picks out an existing booking besides its code or name: the "7pm friday" of "move Ana
   * 7pm friday to 8pm". For change and move the reading's own size, date and time are the new ones.
   */
  was?: Omit<Slots, 'name'>;
  /** For change: "rename ANNA-12345 to Anna Silva". */
  newName?: string;
  /** For change: "add 2 people" is 2, "one less" is -1. */
  sizeChange?: number;
  /** For change and move, in minutes from the booking's own time: "an hour earlier" is -60. */
  timeChange?: number;
  /** True when no date was typed and `date` is a default. */
  dateAssumed?: boolean;
  /** The last day of a span such as "next week"; `date` is its first. */
  through?: LocalDate;
  /** "Tomorrow" was typed after midnight, so the confirmation offers a move to this date. */
  maybeMeantDate?: LocalDate;

  /** In E.164. */
  phone?: string;
  email?: string;
  notes?: string;
  /** For change and move: `notes` goes after the booking's own note, and does not replace it. */
  addsNotes?: boolean;
  allergies?: string;
  occasion?: string;
  /** Table names as typed: "table 12" is ["12"], "T8+T9" is ["T8", "T9"]. */
  tables?: string[];
  area?: string;
  /** The length of the stay; for extend, the minutes to add. */
  stayMinutes?: number;
  /** For cancel: why. */
  reason?: string;
  /** For find and guest: the words to search for. */
  query?: string;
}
