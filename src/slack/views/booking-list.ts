import type { z } from 'zod';
import type { Card } from '../../booking/guests/load-guest-facts.js';
import { coversOf, isCounted, isOpen, type Booking } from '../../domain/booking.js';
import { addDays, toWallTime } from '../../domain/calendar.js';
import { allergiesToFlag } from '../../domain/guest.js';
import { isClosed } from '../../domain/inventory.js';
import { sayTables, type ViewContext } from '../../domain/restaurant.js';
import { count, sayDate, sayTime } from '../../domain/wording.js';
import { openBookingForm, pickBooking, turnPage, type listSchema } from './actions/bookings.js';
import { actions, clip, context, header, lines, option, type Block } from './blocks.js';
import { sayDelay, STATUS_WORDS } from './booking-card.js';
import { alert, bold, dottedLine, joinLines, quiet, type Line } from './line.js';
import { pageButtons, type Page } from './page.js';
import { reply, type Reply } from './reply.js';

export type ListQuery = z.infer<typeof listSchema>;

/** Slack's cap on a message's size is not documented; this many rows stay well inside reports of it. */
export const ROWS_PER_PAGE = 50;

/** "7:15 PM", or "Sat, Dec 19, 7:15 PM" in a list of several days. */
export function sayRowTime({ voice }: ViewContext, booking: Booking, withDate: boolean): string {
  const time = sayTime(booking.minute, voice);
  return withDate ? `${sayDate(toWallTime(booking).date, voice, 'short')}, ${time}` : time;
}

/** "T7", or "table 7" where the name alone could be taken for a size. */
export function sayRowTables({ restaurant }: ViewContext, { tableIds }: Booking): string {
  return sayTables(restaurant, tableIds).replace(/^\d/, 'table $&');
}

export function bookingOption(ctx: ViewContext, booking: Booking, withDate: boolean) {
  const { id, name, size } = booking;
  return option(`${sayRowTime(ctx, booking, withDate)} ${clip(name, 24)} (${size})`, id);
}

function bookingRow(ctx: ViewContext, { booking, guest }: Card, withDate: boolean): Line {
  const allergies = allergiesToFlag(guest.allergies, booking.notes);
  const delay = sayDelay(ctx, booking);
  // Parties that have left, or are not coming, don't stand out.
  const stress = isOpen(booking) ? bold : (text: string) => text;
  return dottedLine(
    withDate && stress(sayRowTime(ctx, booking, true)),
    stress(`${clip(booking.name, 40)} (${booking.size})`),
    isCounted(booking) && sayRowTables(ctx, booking),
    delay
      ? bold(delay)
      : booking.status !== 'confirmed' && STATUS_WORDS[booking.status].toLowerCase(),
    allergies && (isOpen(booking) ? alert : stress)(`⚠️ ${clip(allergies, 60)}`),
    quiet(booking.code),
  );
}

/** Rows of bookings, with a menu that opens any of them. At most `ROWS_PER_PAGE`. */
export function bookingRows(
  ctx: ViewContext,
  cards: readonly Card[],
  withDate: boolean,
): (Block | undefined)[] {
  const options = cards.map(({ booking }) => bookingOption(ctx, booking, withDate));
  // One day's rows stand under their times, which keeps each to one line on a phone.
  const rows = cards.map((card, index) => {
    const row = bookingRow(ctx, card, withDate);
    const { minute } = card.booking;
    if (withDate || minute === cards[index - 1]?.booking.minute) return row;
    return joinLines([index > 0 && '\n', bold(sayTime(minute, ctx.voice)), '\n', row]);
  });
  return [...lines(rows), actions(pickBooking.menu('Open a booking', options))];
}

export function sayTotals(bookings: readonly Booking[]): string {
  const counted = bookings.filter(isCounted);
  if (counted.length === 0) return 'no bookings';
  return `${count(counted.length, 'party', 'parties')}, ${count(coversOf(counted), 'cover')}`;
}

function titleOf({ voice }: ViewContext, { of }: ListQuery): string {
  if (of === 'mine') return 'Your upcoming bookings';
  const [first, last] = of;
  return first === last
    ? sayDate(first, voice)
    : `${sayDate(first, voice, 'short')} to ${sayDate(last, voice, 'short')}`;
}

export function bookingList(
  ctx: ViewContext,
  query: ListQuery,
  { all, page, cards }: { all: Booking[]; page: Page<Booking>; cards: Card[] },
): Reply {
  const { of } = query;
  const cancelled = all.filter(({ status }) => status === 'cancelled').length;
  const title = `${titleOf(ctx, query)}: ${query.cancelled ? `${cancelled} cancelled` : sayTotals(all)}`;
  const day = of !== 'mine' && of[0] === of[1] ? of[0] : undefined;
  const toggle = query.cancelled ? 'Back to the bookings' : `${cancelled} cancelled`;
  const list = reply(
    title,
    header(title),
    day && isClosed(ctx.restaurant, day) && context('The restaurant is closed on this day.'),
    ...bookingRows(ctx, cards, day === undefined),
    context(page.position),
    actions(
      ...pageButtons(page, (label, from) => turnPage.button(label, { ...query, from })),
      (cancelled > 0 || query.cancelled) &&
        turnPage.button(toggle, { of, cancelled: !query.cancelled }),
      // After midnight "today" is still last night's service, so the days either side are a press away.
      ...(day ? [addDays(day, -1), addDays(day, 1)] : []).map((other) =>
        turnPage.button(sayDate(other, ctx.voice, 'short'), { of: [other, other] }),
      ),
      cards.length === 0 &&
        openBookingForm.button('New booking', {
          draft: day && day >= ctx.voice.today ? { day } : {},
        }),
    ),
  );
  return { ...list, stays: true };
}
