import type { Booking } from '../booking.js';
import { toSeating, toWallTime, type Seating } from '../calendar.js';
import { instantAt, type Restaurant } from '../restaurant.js';

type Clock = Pick<Restaurant, 'settings'>;

export function clockDiffers({ settings: a }: Clock, { settings: b }: Clock): boolean {
  return a.timezone !== b.timezone || a.dayStart !== b.dayStart;
}

/** The same wall time, in the service day that it now belongs to. */
export function refile(seating: Seating, { settings }: Clock): Seating {
  return toSeating(toWallTime(seating), settings.dayStart);
}

/** The booking, and the change that its guest has asked for, each in its present service day. */
export function refileBooking(booking: Booking, clock: Clock): Booking {
  const { changeRequest: asked } = booking;
  return {
    ...booking,
    ...refile(booking, clock),
    changeRequest: asked && { ...asked, ...refile(asked, clock) },
  };
}

/** How far a wall time moves between two zones, in milliseconds. */
export function shiftOf(seating: Seating, from: Clock, to: Clock): number {
  return instantAt(to, seating) - instantAt(from, seating);
}

/** The booking at the same wall time and with the same stay, under new clock settings. */
export function rezone(booking: Booking, from: Clock, to: Clock): Booking {
  const shift = shiftOf(booking, from, to);
  const { startsAt, endsAt, seatedAt, lapsesAt } = booking;
  return {
    ...refileBooking(booking, to),
    startsAt: startsAt + shift,
    endsAt: endsAt + shift,
    expectedAt: booking.expectedAt && booking.expectedAt + shift,
    seatedAt: seatedAt && seatedAt + shift,
    // A request's time to be answered runs from when it was made, but never past its seating.
    lapsesAt: lapsesAt && Math.min(lapsesAt, startsAt + shift),
  };
}
