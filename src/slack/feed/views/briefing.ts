import type { Card } from '../../../booking/guests/load-guest-facts.js';
import type { Service } from '../../../domain/services.js';
import { coversOf, type Booking } from '../../../domain/booking.js';
import { allergiesToFlag } from '../../../domain/guest.js';
import { isUnhappy, MOST_STARS } from '../../../domain/rating.js';
import type { ViewContext } from '../../../domain/restaurant.js';
import { count, sayDate, sayTime } from '../../../domain/wording.js';
import { turnPage } from '../../views/actions/bookings.js';
import {
  actions,
  clip,
  divider,
  dotted,
  header,
  lines,
  maskContacts,
  section,
} from '../../views/blocks.js';
import { sayParty, sayTable } from '../../views/booking-card.js';
import { alert, bold, dottedLine, type Line } from '../../views/line.js';
import { reply, type Reply } from '../../views/reply.js';

const LARGE_PARTY = 6;
const LONGEST_DETAIL = 500;

/**
 * What the floor and the kitchen should know before a service. `cards` are in order of time.
 * Allergies come first, so they are the last to be cut from a message that is too long.
 */
export function briefing(ctx: ViewContext, service: Service, cards: readonly Card[]): Reply {
  const { voice } = ctx;
  const bookings = cards.map(({ booking }) => booking);
  const title = `Briefing: ${sayDate(service.day, voice)}, from ${sayTime(service.first, voice)}`;
  const totals = `${count(coversOf(bookings), 'cover')} in ${count(bookings.length, 'party', 'parties')}`;
  const requests = bookings.filter(({ status }) => status === 'pending').length;
  const peak = peakOf(bookings);

  const list = (
    name: string,
    detailOf: (card: Card) => string | boolean | null,
    style = (text: string): Line => text,
  ) => {
    const rows = cards.flatMap((card) => {
      const { booking } = card;
      const detail = detailOf(card);
      if (!detail) return [];
      const who = bold(dotted(sayTime(booking.minute, voice), maskContacts(sayParty(booking))));
      const what = detail !== true && style(clip(maskContacts(detail), LONGEST_DETAIL));
      return [dottedLine(who, sayTable(ctx, booking), what)];
    });
    return rows.length > 0 ? [divider, ...lines([bold(name), ...rows])] : [];
  };

  const message = reply(
    `${title}: ${totals}`,
    header(title),
    section(
      dotted(
        totals,
        `peak at ${sayTime(peak.minute, voice)} with ${count(peak.covers, 'cover')} arriving`,
        requests > 0 && `${count(requests, 'request')} still to answer`,
      ),
    ),
    ...list(
      '⚠️ Allergies',
      ({ booking, guest }) => allergiesToFlag(guest.allergies, booking.notes),
      alert,
    ),
    ...list(
      '⚠️ Unhappy last time',
      ({ guest: { lastRating } }) =>
        isUnhappy(lastRating) && `rated ${lastRating} of ${MOST_STARS}`,
    ),
    ...list('Large parties', ({ booking }) => booking.size >= LARGE_PARTY),
    ...list('⭐ VIPs', ({ guest }) => guest.tags.some((tag) => /\bvip\b/i.test(tag))),
    ...list('Occasions', ({ booking }) => booking.occasion),
    actions(turnPage.button("The day's list", { of: [service.day, service.day] })),
  );
  return { ...message, stays: true };
}

function peakOf(bookings: readonly Booking[]) {
  const arriving = new Map<number, number>();
  for (const { minute, size } of bookings) arriving.set(minute, (arriving.get(minute) ?? 0) + size);
  let peak = { minute: 0, covers: 0 };
  for (const [minute, covers] of arriving) if (covers > peak.covers) peak = { minute, covers };
  return peak;
}
