import { coversOf, isCounted, usesInventory } from '../../../../domain/booking.js';
import { DAY_MINUTES, daysBetween, type LocalDate } from '../../../../domain/calendar.js';
import type { DayState } from '../../../../domain/check-slot.js';
import { coversCapAt, slotsOn } from '../../../../domain/inventory.js';
import { seatingAt, type ViewContext } from '../../../../domain/restaurant.js';
import { presenceOf, roomOf } from '../../../../domain/room.js';
import { sayDate, sayTime } from '../../../../domain/wording.js';
import type {
  FloorBar,
  FloorPicture,
  FloorTable,
} from '../../../../files/pictures/floor-picture.js';
import { clip, present } from '../../../views/blocks.js';
import { sayTotals } from '../../../views/booking-list.js';
import { bold, joinLines, type Line } from '../../../views/line.js';

export function floorPicture(ctx: ViewContext, day: LocalDate, dayState: DayState): FloorPicture {
  const bookings = dayState.bookings.filter((booking) => booking.day === day);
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
  const blocks = roomOf(dayState, day)
    .blocks.map(({ tableId, start, end }): FloorBar => ({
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

/**
 * The pictures in words: for screen readers, and for when Slack won't take the file. `nowByTable`
 * says what is happening at each table that is not free now.
 */
export function floorInWords(floor: FloorPicture, nowByTable: ReadonlyMap<string, string>): Line[] {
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
    const now = nowByTable.has(id) ? `now ${nowByTable.get(id)}. All day: ` : '';
    const most = Math.floor(TEXT_BUDGET / floor.tables.length) - name.length;
    return joinLines([bold(name), clip(`, ${seats} seats: ${now}${stays.join(', ')}`, most)]);
  });
  const slotRows = floor.slots
    .filter(({ covers }) => covers > 0)
    .map(({ minute, covers, capacity }) => `${time(minute)}: ${covers} of ${capacity} covers`);
  if (floor.tables.length === 0) return slotRows;
  return present([...tableRows, unused.length > 0 && `Free throughout: ${unused.join(', ')}`]);
}
