import type { z } from 'zod';
import type { Card } from '../../../../booking/guests/load-guest-facts.js';
import type { FoundBookings } from '../../../../booking/search/find-bookings.js';
import type { Booking } from '../../../../domain/booking.js';
import type { ViewContext } from '../../../../domain/restaurant.js';
import { count } from '../../../../domain/wording.js';
import {
  MOST_RESULTS,
  showGuest,
  turnSearchPage,
  type searchSchema,
} from '../../../views/actions/guests.js';
import { actions, clip, context, header } from '../../../views/blocks.js';
import { bookingRows } from '../../../views/booking-list.js';
import type { Page } from '../../../views/page.js';
import { reply, say, type Reply } from '../../../views/reply.js';

export type Search = z.infer<typeof searchSchema>;

/** Few, because a search reads only as far as it shows. */
export const RESULTS_PER_PAGE = 20;

export const quoted = (text: string) => `“${clip(text, 60)}”`;

/** Rows of bookings under the headings Upcoming and Past. */
export function datedRows(ctx: ViewContext, cards: readonly Card[]) {
  const isPast = ({ booking }: Card) =>
    booking.day < ctx.voice.today || booking.status === 'completed';
  const parts = { Upcoming: cards.filter((card) => !isPast(card)), Past: cards.filter(isPast) };
  return Object.entries(parts).flatMap(([title, some]) =>
    some.length > 0 ? [context(title), ...bookingRows(ctx, some, true)] : [],
  );
}

export function searchResults(
  ctx: ViewContext,
  { text }: Search,
  { bookings, match }: FoundBookings,
  { page, cards }: { page: Page<Booking>; cards: Card[] },
): Reply {
  const tooBroad =
    match === 'broad' &&
    context('Many names begin like that, and some are left out. Type more of the name.');
  if (bookings.length === 0) {
    const hint = "Try one word of the name, the phone's last four digits, an email or a code.";
    return say(`No booking matches ${quoted(text)}.`, tooBroad || context(hint));
  }
  const passed = bookings.findIndex(({ id }) => id === page.items[0]?.id);
  const shown = passed + cards.length;
  const amount = page.position ? `Bookings ${passed + 1}–${shown}` : count(shown, 'booking');
  const title = `${amount} for ${match === 'similar' ? 'names like ' : ''}${quoted(text)}`;
  const [guestId, ...otherGuests] = new Set(bookings.map((booking) => booking.guestId));
  const turnTo = (label: string, from: string | undefined, before: number) =>
    from && before <= MOST_RESULTS && turnSearchPage.button(label, { text, from, passed: before });
  const list = reply(
    title,
    header(title),
    ...datedRows(ctx, cards),
    tooBroad,
    page.next && shown > MOST_RESULTS && context('There are more. Narrow the search to see them.'),
    actions(
      turnTo('Previous', page.previous, Math.max(0, passed - RESULTS_PER_PAGE)),
      turnTo('Next', page.next, shown),
      guestId && otherGuests.length === 0 && showGuest.button('Guest profile', { id: guestId }),
    ),
  );
  return { ...list, stays: true };
}
