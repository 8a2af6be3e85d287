import { coversOf, usesInventory, type Booking } from '../../../../domain/booking.js';
import { addDays, type LocalDate } from '../../../../domain/calendar.js';
import { isClosed, placesFor, planOf, stopAt } from '../../../../domain/inventory.js';
import type { ViewContext } from '../../../../domain/restaurant.js';
import { adjustmentsOn, sayRunTimes, seatingRuns } from '../../../../domain/setup/describe-day.js';
import { sayAdjustment } from '../../../../domain/setup/say-adjustment.js';
import { count, sayDate } from '../../../../domain/wording.js';
import type { WeekDay, WeekPicture } from '../../../../files/pictures/draw-week.js';
import {
  actions,
  clip,
  context,
  dotted,
  header,
  lines,
  maskContacts,
} from '../../../views/blocks.js';
import { bold, dottedLine } from '../../../views/line.js';
import { firstSteps } from '../../../views/offers.js';
import { reply, type Reply } from '../../../views/reply.js';
import { openAdjustmentForm, turnWeek } from '../actions.js';
import type { Viewer } from './inventory-list.js';

const MOST_NOTES = 4;

function weekDay(ctx: ViewContext, day: LocalDate, booked: readonly Booking[]): WeekDay {
  const { restaurant, voice } = ctx;
  const slots = [...planOf(restaurant, day).seatings].map(([minute, places]) => ({
    minute,
    places: placesFor(1, places),
    booked: booked.filter((booking) => booking.minute === minute).length,
    stop: stopAt(restaurant, { day, minute })?.effect.kind,
  }));
  const places = slots.reduce((sum, slot) => sum + (slot.stop === 'close' ? 0 : slot.places), 0);
  const fullness = dotted(
    `${booked.length} of ${count(places, 'party', 'parties')}`,
    booked.length > 0 && count(coversOf(booked), 'cover'),
  );
  const hours = seatingRuns(ctx, day)
    .filter(({ state }) => state !== 'closed')
    .map((run) => sayRunTimes(run, voice) + (run.state === 'paused' ? ' (paused)' : ''));
  // The picture may be posted in a channel.
  const notes = adjustmentsOn(ctx, day).map((one) =>
    clip(maskContacts(sayAdjustment(ctx, one)), 200),
  );
  return {
    label: sayDate(day, voice, 'short'),
    summary: places > 0 ? fullness : isClosed(restaurant, day) ? 'closed' : 'no seatings',
    hours: hours.join(' · '),
    slots,
    notes:
      notes.length > MOST_NOTES
        ? [...notes.slice(0, MOST_NOTES - 1), `And ${notes.length - MOST_NOTES + 1} more`]
        : notes,
  };
}

export function weekPicture(
  ctx: ViewContext,
  days: readonly LocalDate[],
  bookings: readonly Booking[],
): WeekPicture {
  const booked = bookings.filter(usesInventory);
  const drawn = days.map((day) =>
    weekDay(
      ctx,
      day,
      booked.filter((one) => one.day === day),
    ),
  );
  return {
    title: `${drawn[0]?.label} to ${drawn.at(-1)?.label}`,
    subtitle: dotted(
      ctx.restaurant.name,
      `${count(booked.length, 'party', 'parties')}, ${count(coversOf(booked), 'cover')}`,
    ),
    locale: ctx.voice.locale,
    days: drawn,
  };
}

export function weekInWords(
  viewer: Viewer,
  first: LocalDate,
  week: WeekPicture,
  aboutPicture?: string,
): Reply {
  const isManager = viewer.role === 'manager';
  const days = week.days.flatMap(({ label, summary, hours, notes }) =>
    lines([dottedLine(bold(label), summary), hours, ...notes.map((note) => `• ${note}`)]),
  );
  const view = reply(
    `${week.title}: ${week.subtitle}`,
    header(week.title),
    ...firstSteps(viewer, isManager),
    ...days,
    context('Hours run from the first seating to the last.', aboutPicture),
    actions(
      turnWeek.button('Week before', { first: addDays(first, -7) }),
      turnWeek.button('Week after', { first: addDays(first, 7) }),
      isManager && openAdjustmentForm.button('Add an adjustment', {}),
    ),
  );
  return { ...view, stays: true };
}
