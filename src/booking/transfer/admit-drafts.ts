import { includesDay, oneOffPlaces, type Adjustment } from '../../domain/adjustment.js';
import { admit, type Admission } from '../../domain/admit.js';
import { isCounted, isOpen, type Booking } from '../../domain/booking.js';
import {
  addDays,
  GRID_MINUTES,
  MINUTE_MS,
  type LocalDate,
  type Seating,
} from '../../domain/calendar.js';
import type { DayState } from '../../domain/check-slot.js';
import { Refusal } from '../../domain/refusal.js';
import { instantAt, limitsRoom, type Places, type Restaurant } from '../../domain/restaurant.js';
import { asLatest } from '../../domain/setup/change-adjustments.js';
import { addTo, pace } from '../../pace.js';
import type { ReadContext } from '../read-context.js';
import { loadDayState } from '../store/load-bookings.js';
import type { DraftedRow } from './draft-rows.js';
import { problemAt, type OnProgress, type Problem } from './import-row.js';

export type OneOffPlace = Seating & Places & { createdBy: string };

export interface Admitted {
  /** The rows that go in, with their tables. */
  taken: DraftedRow[];
  /** Stored bookings that change table to make room. */
  moved: { before: Booking; tableIds: string[] }[];
  places: OneOffPlace[];
  misfits: Problem[];
  /** Misfits that would each fit with a one-off place. */
  wantPlace: number;
}

export interface AdmitOptions {
  addPlaces?: boolean;
  onProgress?: OnProgress;
}

export function takesRoom({ booking }: DraftedRow, { now }: ReadContext): boolean {
  return isOpen(booking) ? booking.endsAt > now : isCounted(booking) && booking.startsAt > now;
}

/** Takes what is over as history, and puts the rest through the booking rules, a day at a time. */
export async function admitDrafts(
  ctx: ReadContext,
  drafts: readonly DraftedRow[],
  options: AdmitOptions,
) {
  const result: Admitted = { taken: [], moved: [], places: [], misfits: [], wantPlace: 0 };
  const byDay = new Map<LocalDate, DraftedRow[]>();
  for (const draft of drafts) {
    if (takesRoom(draft, ctx)) addTo(byDay, draft.booking.day, draft);
    else result.taken.push(draft);
  }

  let eve: Booking[] = [];
  for (const [day, ofDay] of [...byDay].toSorted(([a], [b]) => a.localeCompare(b))) {
    const stored = await loadDayState(ctx, day);
    const plan = new DayPlan(stored, day, eve);
    let refused = await plan.admitEach(ofDay, false);
    // Places come second, so that a row which needs one never takes a table from one that fits.
    if (options.addPlaces) refused = await plan.admitEach([...refused.keys()], true);
    for (const [{ row, booking }, { message }] of refused) {
      result.misfits.push(problemAt(row, true, `${row.name}: ${message}`));
      if (!options.addPlaces && plan.wouldFitWithPlace(booking)) result.wantPlace++;
      await pace();
    }
    for (const { row, booking } of ofDay) {
      const placed = plan.bookings.get(booking.id);
      if (placed) result.taken.push({ row, booking: placed });
    }
    for (const before of stored.bookings.filter((booking) => booking.day === day)) {
      const { tableIds } = plan.bookings.get(before.id) ?? before;
      if (tableIds.join() !== before.tableIds.join()) result.moved.push({ before, tableIds });
    }
    for (const place of plan.places) result.places.push(place);
    eve = [...plan.bookings.values()].filter((booking) => booking.day === day);
    options.onProgress?.('Checking', result.taken.length + result.misfits.length, drafts.length);
  }
  return result;
}

/** One service day, as it would be with the rows admitted so far. */
class DayPlan {
  readonly bookings = new Map<string, Booking>();
  readonly places: OneOffPlace[] = [];
  readonly #bySlot = new Map<number, Booking[]>();
  /** With only this day's adjustments, and the places added so far. */
  #restaurant: Restaurant;

  /** `eve` is the last day planned, whose late stays may reach into this one. */
  constructor(
    private readonly stored: DayState,
    day: LocalDate,
    eve: readonly Booking[],
  ) {
    const { restaurant } = stored;
    const { dayStart, turnover } = restaurant.settings;
    const opens = instantAt(restaurant, { day, minute: dayStart }) - turnover * MINUTE_MS;
    const late = eve.filter((one) => one.day === addDays(day, -1) && one.endsAt > opens);
    for (const booking of [...stored.bookings, ...late]) this.#add(booking);
    const isNear = ({ days }: Adjustment) =>
      includesDay(days, day) || includesDay(days, addDays(day, 1));
    this.#restaurant = { ...restaurant, adjustments: restaurant.adjustments.filter(isNear) };
  }

  async admitEach(
    drafts: readonly DraftedRow[],
    withPlace: boolean,
  ): Promise<Map<DraftedRow, Refusal>> {
    const refused = new Map<DraftedRow, Refusal>();
    for (const draft of drafts) {
      await pace();
      let outcome = this.#tryAdmit(draft.booking, []);
      const places = withPlace && outcome instanceof Refusal ? placeFor(draft.booking) : [];
      if (places.length > 0) outcome = this.#tryAdmit(draft.booking, places);
      if (outcome instanceof Refusal) {
        refused.set(draft, outcome);
        continue;
      }
      this.places.push(...places);
      this.#restaurant = this.#withPlaces(places);
      this.#add(outcome.booking);
      for (const { partyId, tableIds } of outcome.moves) {
        const party = this.bookings.get(partyId);
        if (party) this.bookings.set(partyId, { ...party, tableIds });
      }
    }
    return refused;
  }

  wouldFitWithPlace(booking: Booking): boolean {
    return !(this.#tryAdmit(booking, placeFor(booking)) instanceof Refusal);
  }

  #add(booking: Booking): void {
    this.bookings.set(booking.id, booking);
    addTo(this.#bySlot, booking.minute, booking);
  }

  #withPlaces([place]: OneOffPlace[]): Restaurant {
    const restaurant = this.#restaurant;
    if (!place) return restaurant;
    const added = asLatest({ ...this.stored, by: place.createdBy }, oneOffPlaces(place, place));
    return { ...restaurant, adjustments: [...restaurant.adjustments, added] };
  }

  #tryAdmit(booking: Booking, places: OneOffPlace[]): Admission | Refusal {
    const { now, restaurant } = this.stored;
    const dayState = {
      now,
      restaurant: this.#withPlaces(places),
      bookings: limitsRoom(restaurant)
        ? [...this.bookings.values()]
        : (this.#bySlot.get(booking.minute) ?? []),
    };
    try {
      // A party that is at its table now is let in as an undo is: the clock is no objection.
      return admit(dayState, booking, undefined, booking.startsAt < now);
    } catch (error) {
      if (!(error instanceof Refusal)) throw error;
      if (error.kind !== 'tableUnavailable' || booking.tableIds.length === 0) return error;
      return this.#tryAdmit({ ...booking, tableIds: [], pinned: false }, places);
    }
  }
}

function placeFor({ day, minute, size, createdBy }: Booking): OneOffPlace[] {
  if (minute % GRID_MINUTES !== 0) return [];
  return [{ day, minute, maxSize: size, maxParties: 1, createdBy }];
}
