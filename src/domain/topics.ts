import { isCounted, isLate, type Booking } from './booking.js';
import { allergiesToFlag, type GuestFacts } from './guest.js';
import type { Instant } from './zone.js';

/** What a host can ask about a day's bookings, short of the whole list. */
export const TOPICS = [
  'covers',
  'next',
  'first',
  'last',
  'remaining',
  'late',
  'seated',
  'allergies',
  'large',
  'occasions',
  'vips',
  'notes',
  'cancelled',
  'no-shows',
  'tables',
] as const;

export type Topic = (typeof TOPICS)[number];

export const LARGE_PARTY = 6;

interface BookedGuest {
  booking: Booking;
  guest: GuestFacts;
}

const isAwaited = ({ status }: Booking) => status === 'confirmed' || status === 'pending';

/** Those of the `parties`, which are in order of time, that the topic is about. */
export function partiesFor<P extends BookedGuest>(
  topic: Topic | undefined,
  parties: readonly P[],
  now: Instant,
): P[] {
  const counted = parties.filter(({ booking }) => isCounted(booking));
  const where = (
    test: (booking: Booking, guest: GuestFacts) => unknown,
    among: readonly P[] = counted,
  ) => among.filter(({ booking, guest }) => test(booking, guest));
  const sameTimeAs = (party: P | undefined) =>
    where(({ startsAt }) => startsAt === party?.booking.startsAt);
  switch (topic) {
    case 'next': {
      // A party that is overdue may walk in at any moment, so it is next too.
      const coming = counted.find(({ booking }) => isAwaited(booking) && booking.startsAt >= now);
      return where((one) => isAwaited(one) && one.startsAt <= (coming?.booking.startsAt ?? now));
    }
    case 'first':
      return sameTimeAs(counted[0]);
    case 'last':
      return sameTimeAs(counted.at(-1));
    case 'remaining':
      return where(isAwaited);
    case 'late':
      return where(
        (one) => isLate(one, now) || (isAwaited(one) && (one.expectedAt ?? one.startsAt < now)),
      );
    case 'seated':
    case 'tables':
      return where(({ status }) => status === 'seated');
    case 'allergies':
      return where(({ notes }, { allergies }) => allergiesToFlag(allergies, notes));
    case 'large':
      return where(({ size }) => size >= LARGE_PARTY);
    case 'occasions':
      return where(
        ({ occasion, notes }) => occasion ?? /birthday|anniversary|cake/i.test(notes ?? ''),
      );
    case 'vips':
      return where(({ notes }, { tags }) => /\bvip\b/i.test([notes, ...tags].join(' ')));
    case 'notes':
      return where(({ notes, occasion, areaWish }) => notes ?? occasion ?? areaWish);
    case 'cancelled':
      return where(({ status }) => status === 'cancelled', parties);
    case 'no-shows':
      return where(({ status }) => status === 'no-show', parties);
    default:
      return counted;
  }
}
