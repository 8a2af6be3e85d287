import { isOpen, type Booking, type Canceller, type Status } from './booking.js';
import { Refusal } from './refusal.js';
import { seatingAt, voiceOf, type Restaurant } from './restaurant.js';
import { sayWhen } from './wording.js';
import type { Instant } from './zone.js';

export const STEPS = ['confirm', 'seat', 'finish', 'no-show', 'cancel'] as const;
export type Step = (typeof STEPS)[number];

export interface Cancellation {
  by?: Canceller;
  reason?: string;
}

const RULES: Record<Step, { from: Status[]; to: Status; verb: string }> = {
  confirm: { from: ['pending'], to: 'confirmed', verb: 'confirmed' },
  seat: { from: ['pending', 'confirmed'], to: 'seated', verb: 'seated' },
  // Hosts forget to press Seat, so a party whose time has come can be finished directly.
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

export function refuseStep(restaurant: Restaurant, booking: Booking, step: Step, now: Instant) {
  const { from, verb } = RULES[step];
  if (!from.includes(booking.status)) {
    const nextStep =
      booking.status === 'pending'
        ? 'Confirm or decline it first.'
        : 'If that was a slip, undo it.';
    return wrongStatus(booking, verb, nextStep);
  }
  const early = booking.status !== 'seated' && now < booking.startsAt;
  const onLaterDay = booking.day > seatingAt(restaurant, now).day;
  const tooSoon = step === 'seat' ? onLaterDay : step === 'finish' || step === 'no-show';
  if (!early || !tooSoon) return undefined;
  const when = sayWhen(booking, voiceOf(restaurant, now));
  const nextStep = { seat: 'Move it to today first.', finish: 'Seat the party first.' };
  const advice = step === 'seat' || step === 'finish' ? nextStep[step] : 'Cancel it instead.';
  const message = `${booking.name} (${booking.code}) is not due until ${when}, and can't be ${verb} yet. ${advice}`;
  return new Refusal('wrongStatus', message, { bookingIds: [booking.id] });
}

export function takeStep(booking: Booking, step: Step, now: Instant, why: Cancellation): Booking {
  const next = { ...booking, status: statusAfter(step), lapsesAt: null };
  if (step === 'seat') return { ...next, seatedAt: now };
  if (step !== 'cancel') return next;
  return { ...next, cancelledBy: why.by ?? 'restaurant', cancelReason: why.reason || null };
}
