import { admit, type Admission } from './admit.js';
import type { Booking } from './booking.js';
import type { DayState } from './check-slot.js';
import { Refusal } from './refusal.js';
import { sayTables, seatsAt } from './restaurant.js';
import { count } from './wording.js';

/** What the host asked for besides the new size. */
export interface GrowthTerms {
  namesTables: boolean;
  setsStay: boolean;
  /** The party stays at its table, however few seats that has. */
  addChair: boolean;
}

/** The first of these bookings that is admitted, or else the refusal of the last. */
function firstAdmitted(
  [booking, fallback]: readonly [Booking, Booking?],
  tryOne: (booking: Booking) => Admission,
): Admission | Refusal {
  try {
    return tryOne(booking);
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    return fallback ? firstAdmitted([fallback], tryOne) : error;
  }
}

/**
 * Admits a seated party that turns out larger. It keeps its table if that has the seats, and
 * otherwise moves to one that has. It gets a larger party's longer stay only where there is room
 * for that. If no table will do, the refusal asks whether to add chairs.
 */
export function admitGrowth(
  dayState: DayState,
  grown: Booking,
  before: Booking,
  { namesTables, setsStay, addChair }: GrowthTerms,
): Admission {
  const { restaurant } = dayState;
  const mayKeepStay = !setsStay && grown.endsAt > before.endsAt;
  const stays = [grown, mayKeepStay ? { ...grown, endsAt: before.endsAt } : undefined] as const;
  const seats = seatsAt(restaurant, grown.tableIds);
  const isOutgrown =
    grown.tableIds.length > 0 &&
    grown.tableIds.join() === before.tableIds.join() &&
    seats < grown.size;
  const withChair = () => firstAdmitted(stays, (one) => admit(dayState, one, before, false, true));
  const pinned = grown.pinned && (namesTables || !isOutgrown);
  const outcome =
    addChair && isOutgrown
      ? withChair()
      : firstAdmitted(stays, (one) => admit(dayState, { ...one, pinned }, before));
  if (!(outcome instanceof Refusal)) return outcome;

  const lastResort = isOutgrown && !addChair ? withChair() : outcome;
  if (lastResort instanceof Refusal) throw lastResort;
  const chairs = grown.size - seats;
  const limit = `Table ${sayTables(restaurant, grown.tableIds)} has ${count(seats, 'seat')}${namesTables ? '' : `, and no table for ${grown.size} is free`}`;
  const message = `${limit}. Keep ${grown.name} there with ${chairs === 1 ? 'an added chair' : `${chairs} added chairs`}?`;
  throw new Refusal('outgrownTable', message, { bookingIds: [grown.id], limitedBy: 'tables' });
}
