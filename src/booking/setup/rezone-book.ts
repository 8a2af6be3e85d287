import type { Booking } from '../../domain/booking.js';
import { DAY_MINUTES, serviceMinute } from '../../domain/calendar.js';
import { isUnchanged } from '../../domain/history.js';
import { seatingAt, type Restaurant } from '../../domain/restaurant.js';
import { refile, rezone, shiftOf } from '../../domain/setup/rezone.js';
import { loadRestaurant } from '../store/load-restaurant.js';
import { toDay } from '../store/rows.js';
import type { UnitOfWork } from '../unit-of-work.js';

/**
 * After a change of zone or of the start of day, keeps everything to come at its wall-clock time.
 * Returns the bookings that this changed.
 */
export async function rezoneBook(work: UnitOfWork, old: Restaurant, unended: readonly Booking[]) {
  await rezoneBlocks(work, old);
  await refileAdjustments(work, old);
  await rezoneWaitlist(work, old);
  work.restaurant = await loadRestaurant(work.db, old.id, work.now);
  return unended.flatMap((booking) => {
    const kept = rezone(booking, old, work.restaurant);
    return isUnchanged(booking, kept) ? [] : [work.save('restamped', kept, booking)];
  });
}

async function rezoneBlocks({ db, restaurant, now }: UnitOfWork, old: Restaurant) {
  for (const { id, start, end } of old.blocks.filter((block) => block.end > now)) {
    const shift = shiftOf(seatingAt(old, start), old, restaurant);
    const data = { startsAt: new Date(start + shift), endsAt: new Date(end + shift) };
    if (shift !== 0) await db.tableBlock.update({ where: { id }, data });
  }
}

/** A one-off place keeps its date and time, and hours that ran to or from the start of the day still do. */
async function refileAdjustments({ db, restaurant }: UnitOfWork, old: Restaurant) {
  const [was, is] = [old.settings.dayStart, restaurant.settings.dayStart];
  if (was === is) return;
  for (const { id, days, hours, effect } of restaurant.adjustments) {
    if (hours.kind !== 'between') continue;
    if (effect.kind === 'add-places' && days.kind === 'dates') {
      const minute = serviceMinute(hours.start, was);
      const dates = days.dates.map((day) => refile({ day, minute }, restaurant).day);
      await db.adjustment.update({ where: { id }, data: { days: { ...days, dates } } });
    } else if (effect.kind === 'close' || effect.kind === 'pause') {
      const start = hours.start === was ? is : hours.start;
      const end = hours.end % DAY_MINUTES === was ? is || DAY_MINUTES : hours.end;
      await db.adjustment.update({ where: { id }, data: { hours: { ...hours, start, end } } });
    }
  }
}

async function rezoneWaitlist({ db, restaurant, now }: UnitOfWork, old: Restaurant) {
  const entries = await db.waitlistEntry.findMany({
    where: { restaurantId: old.id, status: 'waiting', lapsesAt: { gt: new Date(now) } },
  });
  for (const { id, ...entry } of entries) {
    const seating = { day: toDay(entry.day), minute: entry.minute };
    const { day, minute } = refile(seating, restaurant);
    const lapsesAt = entry.lapsesAt.getTime() + shiftOf(seating, old, restaurant);
    const data = { day: new Date(day), minute, lapsesAt: new Date(lapsesAt) };
    await db.waitlistEntry.update({ where: { id }, data });
  }
}
