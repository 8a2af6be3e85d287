import type { Booking } from './booking.js';
import { withoutGaps, type Draft } from './draft.js';

const HALF_DAY = 12 * 60;

interface Relative {
  sizeChange?: number | undefined;
  /** The note goes after the booking's own, and does not replace it. */
  addsNotes?: boolean | undefined;
}

/** The values that differ from a booking's own, with those that are relative to it worked out. */
export function editOf(
  booking: Booking,
  values: Draft,
  { sizeChange, addsNotes }: Relative = {},
): Draft {
  const { name, size, day, minute, phone, email, notes, occasion, areaWish: area } = booking;
  const own: Draft = { name, size, day, minute, phone, email, notes, occasion, area };
  const edit = withoutGaps({
    ...values,
    size: values.size ?? (sizeChange ? size + sizeChange : undefined),
  });
  if (addsNotes && notes && edit.notes) {
    edit.notes = notes.includes(edit.notes) ? notes : `${notes}; ${edit.notes}`;
  }
  const same = new Set(Object.entries(own).map((entry) => JSON.stringify(entry)));
  return Object.fromEntries(
    Object.entries(edit).filter((entry) => !same.has(JSON.stringify(entry))),
  );
}

/** The stay that ends at this time. One lasts under twelve hours, so am and pm make no difference. */
export function stayUntil(booking: Booking, minute: number): number {
  return ((minute % HALF_DAY) - (booking.minute % HALF_DAY) + HALF_DAY) % HALF_DAY;
}
