import { isOpen, type Booking, type Canceller, type Status } from './booking.js';
import { Refusal } from './refusal.js';
import { seatingAt, type RestaurantNow } from './restaurant.js';

export const STEPS = ['confirm', 'seat', 'finish', 'no-show', 'cancel'] as const;
export type Step = (typeof STEPS)[number];

export interface Cancellation {
  by?: Canceller;
  reason?: string;
}

const RULES: Record<Step, { from: Status[]; to: Status; verb: string }> = {
  confirm: { from: ['pending'], to: 'confirmed', verb: 'confirmed' },
  seat: { from: ['pending', 'confirmed'], to: 'seated', verb: 'seated' },
  // Hosts forget to press Seat, so a party can be finished directly.
  finish: { from: ['confirmed', 'seated'], to: 'completed', verb: 'marked done' },
  'no-show': { from: ['confirmed'], to: 'no-show', verb: 'marked a no-show' },
  cancel: { from: ['pending', 'confirmed', 'seated'], to: 'cancelled', verb: 'cancelled' },
};

const STANDING: Record<Status, string> = {
  pending: 'still a request',
  confirmed: 'confirmed',
  seated: 'seated',
  completed: 'finished',
  cancelled: 'cancelled',
  'no-show': 'marked a no-show',
};

export function statusAfter(step: Step): Status {
  return RULES[step].to;
}

export function wrongStatus(booking: Booking, verb: string, nextStep: string): Refusal {
  const message = `${booking.name} (${booking.code}) is ${STANDING[booking.status]}, and can't be ${verb}. ${nextStep}`;
  return new Refusal('wrongStatus', message, { bookingIds: [booking.id] });
}

export function requireOpen(booking: Booking, verb: string): void {
  if (!isOpen(booking)) throw wrongStatus(booking, verb, 'Undo that first, or make a new booking.');
}

export function refuseStep(booking: Booking, step: Step): Refusal | undefined {
  const { from, verb } = RULES[step];
  if (from.includes(booking.status)) return undefined;
  const nextStep =
    booking.status === 'pending' ? 'Confirm or decline it first.' : 'If that was a slip, undo it.';
  return wrongStatus(booking, verb, nextStep);
}

/** A party can be seated from the start of its service day; the later steps wait for its time. */
export function isPremature(
  { restaurant, now }: RestaurantNow,
  booking: Booking,
  step: Step,
): boolean {
  if (step === 'seat') return booking.day > seatingAt(restaurant, now).day;
  const isAwaited = booking.seatedAt === null && now < booking.startsAt;
  return isAwaited && (step === 'finish' || step === 'no-show');
}

export function takeStep(
  moment: RestaurantNow,
  booking: Booking,
  step: Step,
  why: Cancellation,
): Booking {
  const next = { ...booking, status: statusAfter(step), lapsesAt: null };
  // Seated days ahead of its time, a party must not hold its table all the while.
  if (step === 'seat' && !isPremature(moment, booking, step))
    return { ...next, seatedAt: moment.now };
  if (step !== 'cancel') return next;
  return { ...next, cancelledBy: why.by ?? 'restaurant', cancelReason: why.reason || null };
}
