import type { types } from '@slack/bolt';
import type { Card } from '../../../../booking/guests/load-guest-facts.js';
import { isLate, isOpen, type Booking } from '../../../../domain/booking.js';
import { MINUTE_MS, type LocalDate } from '../../../../domain/calendar.js';
import { openChangeRequest } from '../../../../domain/guest-change.js';
import { allergiesToFlag } from '../../../../domain/guest.js';
import { seatingAt, type ViewContext } from '../../../../domain/restaurant.js';
import { bookingBehind, isOverstaying } from '../../../../domain/room.js';
import type { WaitlistEntry } from '../../../../domain/waitlist.js';
import { sayTime } from '../../../../domain/wording.js';
import type { Instant } from '../../../../domain/zone.js';
import { showBooking, stepAction } from '../../../views/actions/bookings.js';
import { clip, option, section, type Block } from '../../../views/blocks.js';
import {
  sayDelay,
  sayGuestConfirmed,
  sayRecord,
  STATUS_WORDS,
} from '../../../views/booking-card.js';
import { bookingOption, sayRowTables, sayRowTime } from '../../../views/booking-list.js';
import { sayChangeRequest } from '../../../views/change-request.js';
import { alert, bold, dottedLine } from '../../../views/line.js';
import { canBeTexted, entryLine, takeButton } from '../../../views/waitlist-entry.js';

/** One service day. `cards` are its bookings', then those of requests for other days. */
export interface HomeDay {
  day: LocalDate;
  bookings: Booking[];
  cards: Card[];
  waiting: WaitlistEntry[];
  offers: WaitlistEntry[];
  /** On any day. */
  hasBookings: boolean;
}

/** What needs the host first comes first. */
export const GROUPS = [
  'Late',
  'Due',
  'Overstaying',
  'Waitlist',
  'Requests to answer',
  'Seated',
  'Later',
  'Booked',
  'Finished',
  'No-shows and cancelled',
] as const;
export type Group = (typeof GROUPS)[number];

/** A party is due from this long before its time. */
const DUE_WITHIN_MS = 15 * MINUTE_MS;

/** A row is one block, and is drawn only if it is on the page. */
export interface HomeRow {
  group: Group;
  /** Stands for it in its group's menu. */
  option: types.PlainTextOption;
  /** It is a waiting party that can be told by text that there is room. */
  canBeTexted?: boolean;
  draw(): Block;
}

function groupOf(ctx: ViewContext, booking: Booking): Group {
  const { status, day, startsAt } = booking;
  if (status === 'pending' || openChangeRequest(ctx, booking)) return 'Requests to answer';
  if (status === 'seated') return isOverstaying(ctx, booking) ? 'Overstaying' : 'Seated';
  if (status === 'completed') return 'Finished';
  if (status !== 'confirmed') return 'No-shows and cancelled';
  if (day !== ctx.voice.today) return 'Booked';
  if (isLate(booking, ctx.now)) return 'Late';
  return ctx.now >= startsAt - DUE_WITHIN_MS ? 'Due' : 'Later';
}

/** Only the steps that are called for now are green. */
function nextStep({ now }: ViewContext, group: Group, { id, status, endsAt, expectedAt }: Booking) {
  if (group === 'Late' && !expectedAt && now >= endsAt) {
    return stepAction.button('No-show', { id, step: 'no-show' });
  }
  const primary = { style: 'primary' } as const;
  switch (group) {
    case 'Late':
    case 'Due':
    case 'Later':
      return stepAction.button('Seat', { id, step: 'seat' }, group === 'Later' ? {} : primary);
    case 'Overstaying':
    case 'Seated':
      return stepAction.button('Done', { id, step: 'finish' }, group === 'Seated' ? {} : primary);
    case 'Requests to answer':
      return status === 'pending'
        ? stepAction.button('Confirm', { id, step: 'confirm' })
        : showBooking.button('Answer', { id });
    default:
      return showBooking.button('Open', { id });
  }
}

function bookingRow(ctx: ViewContext, { day, bookings }: HomeDay, card: Card, group: Group): Block {
  const { booking, guest } = card;
  const { name, size, status, occasion, notes } = booking;
  const party = `${sayRowTime(ctx, booking, booking.day !== day)} · ${clip(name, 40)} (${size})`;
  const button = nextStep(ctx, group, booking);
  if (!isOpen(booking)) {
    return section(dottedLine(party, STATUS_WORDS[status].toLowerCase()), button);
  }
  const delay = sayDelay(ctx, booking);
  const allergies = allergiesToFlag(guest.allergies, notes);
  const behind = group === 'Overstaying' && bookingBehind(bookings, booking);
  const until = group === 'Seated' && seatingAt(ctx.restaurant, booking.endsAt).minute;
  const line = dottedLine(
    bold(party),
    sayRowTables(ctx, booking),
    delay && bold(delay),
    sayGuestConfirmed(booking),
    clip(sayChangeRequest(ctx, booking) ?? '', 100),
    until !== false && `until ${sayTime(until, ctx.voice)}`,
    behind && `table needed at ${sayTime(behind.minute, ctx.voice)}`,
    allergies && alert(`⚠️ ${clip(allergies, 200)}`),
    ...(status === 'seated' ? [] : sayRecord(card)),
    clip(guest.tags.join(', '), 30),
    occasion && clip(occasion, 30),
    notes && notes !== allergies && clip(notes.replace(/\s+/g, ' '), 40),
  );
  return section(line, button);
}

/** Every booking and waiting party of the service, once, group by group. */
export function serviceRows(ctx: ViewContext, service: HomeDay): HomeRow[] {
  const bookingRows = service.cards.map((card): HomeRow => {
    const group = groupOf(ctx, card.booking);
    return {
      group,
      option: bookingOption(ctx, card.booking, card.booking.day !== service.day),
      draw: () => bookingRow(ctx, service, card, group),
    };
  });
  const entryRows = service.waiting.map((entry): HomeRow => {
    const fits = service.offers.includes(entry);
    return {
      group: 'Waitlist',
      option: option(`${clip(entry.name, 40)} (${entry.size})`, entry.id),
      canBeTexted: canBeTexted(ctx, entry, fits),
      draw: () =>
        section(entryLine(ctx, entry, { fits, withDate: false }), takeButton(entry, fits)),
    };
  });
  const rows = [...bookingRows, ...entryRows];
  return GROUPS.flatMap((group) => rows.filter((row) => row.group === group));
}

/** When the rows may next look different with no change to the book. */
export function nextChangeByClock({ now, voice }: ViewContext, service: HomeDay): Instant {
  if (service.day !== voice.today) return Infinity;
  const nextMinute = now - (now % MINUTE_MS) + MINUTE_MS;
  if (service.waiting.length > 0) return nextMinute;
  const moments = service.bookings
    .filter(isOpen)
    .map(({ status, startsAt, endsAt }) =>
      status === 'seated' ? endsAt : startsAt - DUE_WITHIN_MS,
    );
  return Math.max(nextMinute, Math.min(...moments));
}
