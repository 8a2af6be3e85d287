import { coversOf, isCounted, usesInventory, type Booking } from '../../../../domain/booking.js';
import { DAY_MINUTES, daysBetween, type LocalDate } from '../../../../domain/calendar.js';
import { coversCapAt, slotsOn } from '../../../../domain/inventory.js';
import { seatingAt, type ViewContext } from '../../../../domain/restaurant.js';
import { presenceOf } from '../../../../domain/room.js';
import { sayDate, sayTime } from '../../../../domain/wording.js';
import type {
  FloorBar,
  FloorPicture,
  FloorTable,
} from '../../../../files/pictures/floor-picture.js';
import { clip, context, header, lines } from '../../../views/blocks.js';
import { sayTotals } from '../../../views/booking-list.js';
import { reply, type Reply } from '../../../views/reply.js';

export function floorPicture(
  ctx: ViewContext,
  day: LocalDate,
  bookings: readonly Booking[],
): FloorPicture {
  const { restaurant, voice, now } = ctx;
  const minuteOf = (instant: number) => {
    const seating = seatingAt(restaurant, instant);
    return seating.minute + daysBetween(day, seating.day) * DAY_MINUTES;
  };
  const bars = bookings.flatMap((booking): FloorBar[] => {
    const { tableIds, name, code, size, status } = booking;
    if (status === 'cancelled' || status === 'no-show') return [];
    const { start, end } = presenceOf(ctx, booking);
    return [{ tableIds, name, code, size, status, start: minuteOf(start), end: minuteOf(end) }];
  });
  const { dayStart, locale } = restaurant.settings;
  const blocks = restaurant.blocks
    .map(({ tableId, start, end }): FloorBar => ({
      tableIds: [tableId],
      name: '',
      code: '',
      size: 0,
      status: 'blocked',
      start: Math.max(minuteOf(start), dayStart),
      end: Math.min(minuteOf(end), dayStart + DAY_MINUTES),
    }))
    .filter(({ start, end }) => start < end);
  const slots = [...slotsOn(restaurant, day)].map(([minute, places]) => ({
    minute,
    covers: coversOf(
      bookings.filter((booking) => booking.minute === minute && usesInventory(booking)),
    ),
    capacity: Math.min(
      places.reduce((sum, { maxSize, maxParties }) => sum + maxSize * maxParties, 0),
      coversCapAt(restaurant, { day, minute }) ?? Infinity,
    ),
  }));
  return {
    title: sayDate(day, voice),
    subtitle: `${restaurant.name}: ${sayTotals(bookings.filter(isCounted))}`,
    locale,
    tables: restaurant.tables,
    bars: [...bars, ...blocks],
    slots,
    now: day === voice.today ? minuteOf(now) : undefined,
  };
}

const TEXT_BUDGET = 9000;

/** The picture in words: for screen readers, and for when Slack won't take the file. */
export function floorInWords(floor: FloorPicture, aboutPicture: string): Reply {
  const time = (minute: number) => sayTime(minute, floor);
  const isUsed = ({ id }: FloorTable) => floor.bars.some(({ tableIds }) => tableIds.includes(id));
  const unused = floor.tables.filter((table) => !isUsed(table)).map(({ name }) => name);
  const tableRows = floor.tables.filter(isUsed).map(({ id, name, seats }) => {
    const stays = floor.bars
      .filter(({ tableIds }) => tableIds.includes(id))
      .toSorted((a, b) => a.start - b.start)
      .map(
        (bar) =>
          `${time(bar.start)} ${bar.status === 'blocked' ? `blocked until ${time(bar.end)}` : `${clip(bar.name, 20)} (${bar.size})`}`,
      );
    return clip(
      `${name}, ${seats} seats: ${stays.join(', ')}`,
      Math.floor(TEXT_BUDGET / floor.tables.length),
    );
  });
  const slotRows = floor.slots
    .filter(({ covers }) => covers > 0)
    .map(({ minute, covers, capacity }) => `${time(minute)}: ${covers} of ${capacity} covers`);
  const title = `Floor for ${floor.title}`;
  const rows =
    floor.tables.length > 0
      ? [...tableRows, unused.length > 0 && `Free throughout: ${unused.join(', ')}`]
      : [
          ...slotRows,
          'No tables are set up. A manager adds them with "/inventory table add T1-T8 seats 2".',
        ];
  return reply(title, header(title), ...lines(rows), context(aboutPicture));
}
