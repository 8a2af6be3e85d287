import type { Card } from '../../../../booking/guests/load-guest-facts.js';
import { coversOf } from '../../../../domain/booking.js';
import type { LocalDate } from '../../../../domain/calendar.js';
import type { Command } from '../../../../domain/command.js';
import { allergiesToFlag } from '../../../../domain/guest.js';
import type { ViewContext } from '../../../../domain/restaurant.js';
import type { Table } from '../../../../domain/tables/types.js';
import { LARGE_PARTY, type Topic } from '../../../../domain/topics.js';
import { count, sayDate, sayList, sayTime } from '../../../../domain/wording.js';
import { pickBooking, turnPage } from '../../../views/actions/bookings.js';
import { actions, clip, context, dotted, lines, option } from '../../../views/blocks.js';
import { sayDelay, sayTable, STATUS_WORDS } from '../../../views/booking-card.js';
import { ROWS_PER_PAGE, sayRowTime } from '../../../views/booking-list.js';
import { alert, bold, dottedLine, quiet } from '../../../views/line.js';
import { reply, type Reply } from '../../../views/reply.js';

const TITLES: Record<Topic, string> = {
  covers: 'Booked',
  next: 'Next',
  first: 'First',
  last: 'Last',
  remaining: 'Still to come',
  late: 'Late',
  seated: 'Seated now',
  allergies: 'Allergies',
  large: `Parties of ${LARGE_PARTY} or more`,
  occasions: 'Occasions',
  vips: 'VIPs',
  notes: 'Notes',
  cancelled: 'Cancelled',
  'no-shows': 'No-shows',
  tables: 'Tables',
};

/** Says of each table that was asked about who is at it, or with none named, which are free. */
export function sayTablesNow(
  { restaurant }: ViewContext,
  asked: readonly Table[],
  cards: readonly Card[],
): string {
  const seatedAt = ({ id }: Table) =>
    cards.find(({ booking }) => booking.status === 'seated' && booking.tableIds.includes(id))
      ?.booking;
  if (asked.length > 0) {
    return asked
      .map((table) =>
        seatedAt(table)
          ? `${table.name} is taken: ${seatedAt(table)?.name}.`
          : `${table.name} is free now.`,
      )
      .join(' ');
  }
  const free = restaurant.tables
    .filter((table) => !seatedAt(table))
    .map(({ name, seats }) => `${name} (${seats})`);
  return restaurant.tables.length === 0
    ? 'No tables are set up.'
    : `Nobody is seated at: ${sayList(free) || 'none'}.`;
}

/** The answer to a question about a day, and under it only the bookings that it rests on. */
export function dayAnswer(
  ctx: ViewContext,
  { topic, between }: Command,
  days: [LocalDate, LocalDate],
  cards: readonly Card[],
  headline?: string,
): Reply {
  const { voice } = ctx;
  const isSpan = days[0] !== days[1];
  const when = dotted(
    [...new Set(days)].map((day) => sayDate(day, voice, isSpan ? 'short' : 'long')).join(' to '),
    between && between[0] === between[1] && sayTime(between[0], voice),
  );
  const parties = count(cards.length, 'party', 'parties');
  const countsCovers = !topic || topic === 'covers' || topic === 'remaining' || topic === 'seated';
  const covers = countsCovers
    ? `${count(coversOf(cards.map(({ booking }) => booking)), 'cover')} in `
    : '';
  const totals = cards.length === 0 ? 'none' : covers + parties;
  const title = headline ?? `${TITLES[topic ?? 'covers']}: ${totals} (${when})`;
  const shown = topic === 'covers' && cards.length > 5 ? [] : cards.slice(0, ROWS_PER_PAGE);
  const rows = shown.map(({ booking, guest }) => {
    const allergies = allergiesToFlag(guest.allergies, booking.notes);
    const state =
      sayDelay(ctx, booking) ??
      (booking.status !== 'confirmed' && STATUS_WORDS[booking.status].toLowerCase());
    return dottedLine(
      bold(`${sayRowTime(ctx, booking, isSpan)} ${clip(booking.name, 40)} (${booking.size})`),
      sayTable(ctx, booking),
      state,
      allergies && alert(`⚠️ ${allergies}`),
      booking.occasion,
      booking.notes && clip(booking.notes, 80),
      quiet(booking.code),
    );
  });
  const choices = shown.map(({ booking }) =>
    option(`${sayRowTime(ctx, booking, isSpan)} ${clip(booking.name, 24)}`, booking.id),
  );
  const answer = reply(
    title,
    ...lines([bold(title), ...rows]),
    context(
      shown.length > 0 &&
        cards.length > shown.length &&
        `And ${cards.length - shown.length} more in the list.`,
    ),
    actions(
      pickBooking.menu('Open a booking', choices),
      turnPage.button('The whole list', { of: days }),
    ),
  );
  return { ...answer, stays: true };
}
