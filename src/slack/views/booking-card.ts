import type { Card } from '../../booking/guests/load-guest-facts.js';
import { isLate, stayOf, type Booking, type Status } from '../../domain/booking.js';
import { MINUTE_MS } from '../../domain/calendar.js';
import { allergiesToFlag } from '../../domain/guest.js';
import { isUnhappy, MOST_STARS } from '../../domain/rating.js';
import { sayTables, seatingAt, type ViewContext } from '../../domain/restaurant.js';
import { isOverstaying } from '../../domain/room.js';
import { count, sayDuration, sayTime, sayWhen } from '../../domain/wording.js';
import { extend, openCancelForm, openEditForm, stepAction, undo } from './actions/bookings.js';
import {
  context,
  dotted,
  header,
  lines,
  maskContacts,
  present,
  type Block,
  type Element,
} from './blocks.js';
import { changeRequestButtons, sayChangeRequest } from './change-request.js';
import { alert, bold, dottedLine, mapLine, type Line } from './line.js';

export const STATUS_WORDS: Record<Status, string> = {
  pending: 'Request',
  confirmed: 'Booked',
  seated: 'Seated',
  completed: 'Done',
  cancelled: 'Cancelled',
  'no-show': 'No-show',
};

export const sayParty = ({ name, size }: Pick<Booking, 'name' | 'size'>) =>
  `${name}, party of ${size}`;

export function sayTable({ restaurant }: ViewContext, { tableIds }: Pick<Booking, 'tableIds'>) {
  return tableIds.length > 0 && `table ${sayTables(restaurant, tableIds)}`;
}

/** "20 min late" or "10 min over", when a party needs the host's eye. */
export function sayDelay(ctx: ViewContext, booking: Booking): string | undefined {
  const since = (instant: number) =>
    sayDuration(Math.max(1, Math.floor((ctx.now - instant) / MINUTE_MS)));
  if (booking.day !== ctx.voice.today) return undefined;
  if (isLate(booking, ctx.now)) return `${since(booking.startsAt)} late`;
  if (booking.status === 'confirmed' && booking.expectedAt) {
    return `running late, expected ${sayTime(seatingAt(ctx.restaurant, booking.expectedAt).minute, ctx.voice)}`;
  }
  return isOverstaying(ctx, booking) ? `${since(booking.endsAt)} over` : undefined;
}

/** What a host should know before they hold a table for this party. */
export function sayRecord({ booking, guest }: Card): string[] {
  const noShows = guest.noShows - (booking.status === 'no-show' ? 1 : 0);
  return present([
    noShows > 0 && `⚠️ ${count(noShows, 'past no-show')}`,
    isUnhappy(guest.lastRating) && `⚠️ Last rating: ${guest.lastRating} of ${MOST_STARS}`,
  ]);
}

export const sayGuestConfirmed = ({ status, guestConfirmedAt }: Booking) =>
  status === 'confirmed' && guestConfirmedAt !== null && '✓ guest confirmed';

/** One sentence that stands for a card in a notification. */
export function sayBooking(
  ctx: ViewContext,
  booking: Booking,
  lead = STATUS_WORDS[booking.status],
) {
  return `${lead}: ${sayParty(booking)}, ${sayWhen(booking, ctx.voice)}, ${booking.code}`;
}

interface CardLook {
  lead?: string;
  remarks?: readonly Line[];
  /** It is for a channel, and holds no phone number or email. */
  shared: boolean;
}

/** A booking at a glance, with its code in the small print. */
export function cardBlocks(
  ctx: ViewContext,
  card: Card,
  { lead = STATUS_WORDS[card.booking.status], remarks = [], shared }: CardLook,
): Block[] {
  const { booking, guest } = card;
  const tags = guest.tags.join(', ');
  const allergies = allergiesToFlag(guest.allergies, booking.notes);
  const asked = sayChangeRequest(ctx, booking);
  const details = present([
    asked && bold(asked),
    allergies && alert(`⚠️ Allergies: ${allergies}`),
    ...sayRecord(card),
    dotted(tags, guest.visits > 0 && count(guest.visits, 'visit')),
    dotted(booking.occasion, booking.areaWish && `Would like: ${booking.areaWish}`),
    booking.notes && `Note: ${booking.notes}`,
    booking.cancelReason && `Reason: ${booking.cancelReason}`,
    !shared && dotted(booking.phone, booking.email),
    ...remarks,
  ]);
  const table =
    booking.status !== 'cancelled' && booking.status !== 'no-show' && sayTable(ctx, booking);
  const delay = sayDelay(ctx, booking);
  const headline = `${lead}: ${sayParty(booking)}`;
  return present([
    header(shared ? maskContacts(headline) : headline),
    ...lines([
      dottedLine(
        bold(sayWhen(booking, ctx.voice)),
        table,
        delay && bold(delay),
        sayGuestConfirmed(booking),
      ),
      ...(shared ? details.map((detail) => mapLine(detail, maskContacts)) : details),
    ]),
    context(dotted(booking.code, `for ${sayDuration(stayOf(booking))}`)),
  ]);
}

/** The steps that make sense now, the likeliest first. */
export function stepButtons(ctx: ViewContext, booking: Booking): Element[] {
  const { now, voice } = ctx;
  const { id, status } = booking;
  const primary = { style: 'primary' } as const;
  const edit = openEditForm.button('Edit', { id });
  if (status === 'pending') {
    return present([
      stepAction.button('Confirm', { id, step: 'confirm' }, primary),
      openCancelForm.button('Decline', { id }),
      edit,
    ]);
  }
  if (status === 'seated') {
    return present([
      stepAction.button('Done', { id, step: 'finish' }, primary),
      extend.button('+30 min', { id }),
      edit,
    ]);
  }
  if (status !== 'confirmed')
    return present([undo.button('Undo', { id, seenVersion: booking.version })]);
  const text = `${sayParty(booking)}, ${sayWhen(booking, voice)}.`;
  const confirm = { title: 'Cancel this booking?', text: maskContacts(text), yes: 'Cancel it' };
  return present([
    ...changeRequestButtons(ctx, booking),
    booking.day <= voice.today && stepAction.button('Seat', { id, step: 'seat' }, primary),
    booking.startsAt <= now && stepAction.button('No-show', { id, step: 'no-show' }),
    edit,
    stepAction.button('Cancel', { id, step: 'cancel' }, { confirm }),
  ]);
}
