import { addDays, datesThrough, DAY_MINUTES, type LocalDate } from '../../../../domain/calendar.js';
import { coversOf, usesInventory, type Booking } from '../../../../domain/booking.js';
import type { AdjustedScope } from '../../../../domain/adjustment.js';
import { closedMinutes, includesTable } from '../../../../domain/closed-tables.js';
import type { ViewContext } from '../../../../domain/restaurant.js';
import { describeDay } from '../../../../domain/setup/describe-day.js';
import { sayAlike, sayDates, sayHours } from '../../../../domain/setup/say-setup.js';
import { count, sayDate, sayList, sayTime } from '../../../../domain/wording.js';
import { actions, lines } from '../../../views/blocks.js';
import { bold } from '../../../views/line.js';
import { reply, type Reply } from '../../../views/reply.js';
import { inventoryButton } from '../actions.js';

const MOST_KINDS_OF_DAY = 10;

export const daysAsked = ({ voice }: ViewContext, days: LocalDate[]) =>
  days.length > 0 ? days : datesThrough(voice.today, addDays(voice.today, 6));

/** When a party can come, on the first of the days that were asked about. */
export function sayFreeSpan({ voice }: ViewContext, day: LocalDate, size: number, free: number[]) {
  const [first, last] = [free[0], free.at(-1)];
  const party = `a party of ${size} on ${sayDate(day, voice)}`;
  if (first === undefined || last === undefined) return `There is no free time for ${party}.`;
  return `For ${party}, the earliest free time is ${sayTime(first, voice)} and the latest is ${sayTime(last, voice)}.`;
}

/** Whether some tables, or those of an area, are in use on a day. */
export function sayTablesOpen(
  { restaurant, voice }: ViewContext,
  day: LocalDate,
  scope: AdjustedScope,
) {
  const tables = restaurant.tables.filter((table) => includesTable(scope, table));
  const states = tables.map((table) => {
    const closed = closedMinutes(restaurant, table, day).map((run) =>
      run.end - run.start >= DAY_MINUTES ? 'all day' : `from ${sayHours(run, voice)}`,
    );
    return [table.name, closed[0] ? `closed ${sayList(closed)}` : 'in use'] as const;
  });
  return tables[0] && `On ${sayDate(day, voice)}: ${sayAlike(states, ' ')}.`;
}

/** The hours and places of some days, with the days that are alike together. */
export function hoursAnswer(
  ctx: ViewContext,
  days: LocalDate[],
  bookings: readonly Booking[],
  lead?: string,
): Reply {
  const alike = new Map<string, LocalDate[]>();
  for (const day of days) {
    const said = describeDay(ctx, day).join('\n');
    alike.set(said, [...(alike.get(said) ?? []), day]);
  }
  const blocks = [...alike].slice(0, MOST_KINDS_OF_DAY).flatMap(([said, dates]) => {
    const booked = bookings.filter((one) => usesInventory(one) && dates.includes(one.day));
    const totals = `${count(booked.length, 'party', 'parties')} booked, ${count(coversOf(booked), 'cover')}`;
    return lines([bold(sayDates(dates, ctx.voice)), ...said.split('\n'), totals]);
  });
  const [first = ctx.voice.today] = days;
  return reply(
    lead ?? `${sayDate(first, ctx.voice)}: ${describeDay(ctx, first).join('; ')}`,
    ...lines([lead]),
    ...blocks,
    actions(inventoryButton('Slot by slot', first), inventoryButton('See the inventory', 'list')),
  );
}
