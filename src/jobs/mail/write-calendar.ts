import ical, { ICalCalendarMethod, ICalEventStatus } from 'ical-generator';
import type { Booking } from '../../domain/booking.js';
import type { ViewContext } from '../../domain/restaurant.js';

/** The booking's id and version make each file replace the one before it in a guest's calendar. */
export function writeCalendar({ restaurant, now }: ViewContext, booking: Booking, link?: string) {
  const calendar = ical({
    prodId: { company: 'Hoststand', product: 'Hoststand' },
    // An invitation would ask the guest for a reply that nobody reads.
    method: ICalCalendarMethod.PUBLISH,
  });
  calendar.createEvent({
    id: booking.id,
    sequence: booking.version,
    stamp: new Date(now),
    start: new Date(booking.startsAt),
    end: new Date(booking.endsAt),
    summary: `Table for ${booking.size} at ${restaurant.name}`,
    description: `Code ${booking.code}`,
    location: restaurant.settings.address || null,
    url: link ?? null,
    status: booking.status === 'cancelled' ? ICalEventStatus.CANCELLED : ICalEventStatus.CONFIRMED,
  });
  return `${calendar.toString()}\r\n`;
}
