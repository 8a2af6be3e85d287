import ical, { ICalCalendarMethod, ICalEventStatus } from 'ical-generator';
import type { Booking } from '../../domain/booking.js';
import type { ViewContext } from '../../domain/restaurant.js';

/** An attachment. The booking's id and version make each file replace the one before it. */
export function writeCalendar(
  { restaurant, now }: ViewContext,
  booking: Booking,
  organizer: { name: string; address: string },
  link: string | undefined,
) {
  const isCancelled = booking.status === 'cancelled';
  // An invitation (REQUEST) would ask the guest for a reply that nobody reads.
  const method = isCancelled ? ICalCalendarMethod.CANCEL : ICalCalendarMethod.PUBLISH;
  const calendar = ical({ prodId: { company: 'Hoststand', product: 'Hoststand' }, method });
  calendar.createEvent({
    id: booking.id,
    sequence: booking.version,
    stamp: new Date(now),
    start: new Date(booking.startsAt),
    end: new Date(booking.endsAt),
    summary: `Table for ${booking.size} at ${restaurant.name}`,
    description: `Code ${booking.code}`,
    // A quoted parameter has no way to hold a quotation mark.
    organizer: { name: organizer.name.replaceAll('"', "'"), email: organizer.address },
    location: restaurant.settings.address || null,
    url: link ?? null,
    status: isCancelled ? ICalEventStatus.CANCELLED : ICalEventStatus.CONFIRMED,
  });
  return {
    filename: 'booking.ics',
    contentType: `text/calendar; charset=utf-8; method=${method}`,
    content: `${calendar.toString()}\r\n`,
  };
}
