import type { Booking } from './booking.js';
import type { Restaurant } from './restaurant.js';

/** A way to reach guests. Each keeps its own record of what a guest has been told. */
export interface GuestChannel {
  /** The field of a booking that says where to send. */
  contact: 'email' | 'phone';
  /** Starts the keys of its notices. */
  keyPrefix: string;
  reaches(restaurant: Restaurant, booking: Booking): boolean;
}

export const MAIL: GuestChannel = {
  contact: 'email',
  keyPrefix: '',
  reaches: (_restaurant, { email }) => !!email,
};

export const TEXTS: GuestChannel = {
  contact: 'phone',
  keyPrefix: 'text-',
  reaches: ({ settings }, { phone, textConsentBy }) => settings.texts && !!phone && !!textConsentBy,
};
