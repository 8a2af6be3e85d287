import type { Card } from '../../../../booking/guests/load-guest-facts.js';
import { isLate, isOpen, type Booking } from '../../../../domain/booking.js';
import type { LocalDate } from '../../../../domain/calendar.js';
import { allergiesToFlag } from '../../../../domain/guest.js';
import type { ViewContext } from '../../../../domain/restaurant.js';
import { bookingBehind, isOverstaying } from '../../../../domain/room.js';
import type { WaitlistEntry } from '../../../../domain/waitlist.js';
import { count, sayTime } from '../../../../domain/wording.js';
import { showBooking } from '../../../views/actions/bookings.js';
import { actions, clip, dotted, present, section, type Block } from '../../../views/blocks.js';
import {
  sayDelay,
  sayTable,
  sayWarnings,
  STATUS_WORDS,
  stepButtons,
} from '../../../views/booking-card.js';
import { sayRowTime } from '../../../views/booking-list.js';
import { textOfLine } from '../../../views/line.js';
import { entryRow } from '../../../views/waitlist-entry.js';

/** One service day. `cards` are its bookings', then those of requests for other days. */
export interface HomeDay {
  day: LocalDate;
  bookings: Booking[];
  cards: Card[];
  waiting: WaitlistEntry[];
  offers: WaitlistEntry[];
}

/** What needs the host first comes first. */
export const GROUPS = [
  'Requests to answer',
  'Overstaying',
  'Late',
  'Waitlist',
  'Due',
  'Seated',
  'Finished',
  'No-shows and cancelled',
] as const;
export type Group = (typeof GROUPS)[number];

/** A row is at most two blocks, and is drawn only if it is on the page. */
export interface HomeRow {
  group: Group;
  draw(): (Block | undefined)[];
}

function groupOf(ctx: ViewContext, booking: Booking): Group {
  const { status, day } = booking;
  if (status === 'pending') return 'Requests to answer';
  if (status === 'seated') return isOverstaying(ctx, booking) ? 'Overstaying' : 'Seated';
  if (status === 'completed') return 'Finished';
  if (status !== 'confirmed') return 'No-shows and cancelled';
  return day <= ctx.voice.today && isLate(booking, ctx.now) ? 'Late' : 'Due';
}

function bookingRow(ctx: ViewContext, { day, bookings }: HomeDay, { booking, guest }: Card) {
  const { id, name, size, status, code, occasion, notes } = booking;
  const party = `${sayRowTime(ctx, booking, booking.day !== day)} · ${name} (${size})`;
  const open = showBooking.button('Open', { id });
  if (!isOpen(booking)) {
    return [section(dotted(party, code, STATUS_WORDS[status].toLowerCase()), open)];
  }
  const behind = isOverstaying(ctx, booking) && bookingBehind(bookings, booking);
  const rows = present([
    dotted(party, sayTable(ctx, booking), sayDelay(ctx, booking)),
    behind &&
      `⚠️ Next at that table: ${behind.name} (${behind.size}) at ${sayTime(behind.minute, ctx.voice)}`,
    clip(
      sayWarnings({ ...guest, allergies: allergiesToFlag(guest.allergies, notes) })
        .map(textOfLine)
        .join(' · '),
      600,
    ),
    dotted(
      code,
      clip(guest.tags.join(', '), 60),
      guest.visits > 0 && count(guest.visits, 'visit'),
      occasion,
      notes && clip(notes, 120),
    ),
  ]);
  return [section(rows.join('\n')), actions(...stepButtons(ctx, booking), open)];
}

/** Every booking and waiting party of the service, once, group by group. */
export function serviceRows(ctx: ViewContext, service: HomeDay): HomeRow[] {
  const rows: HomeRow[] = [
    ...service.cards.map((card) => ({
      group: groupOf(ctx, card.booking),
      draw: () => bookingRow(ctx, service, card),
    })),
    ...service.waiting.map((entry) => ({
      group: 'Waitlist' as const,
      draw: () => entryRow(ctx, entry, service.offers.includes(entry)),
    })),
  ];
  return GROUPS.flatMap((group) => rows.filter((row) => row.group === group));
}
