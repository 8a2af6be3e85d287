import type { Card } from '../../booking/guests/load-guest-facts.js';
import type { Booked } from '../../booking/reservations/book-party.js';
import type { Stepped } from '../../booking/reservations/set-status.js';
import type { Moved } from '../../booking/unit-of-work.js';
import { isOpen, type Booking } from '../../domain/booking.js';
import { occurrencesOf } from '../../domain/check-slot.js';
import { sayTables, type ViewContext } from '../../domain/restaurant.js';
import { sayDifference } from '../../domain/say-change.js';
import { isPremature, STEPS } from '../../domain/status.js';
import { sayTime } from '../../domain/wording.js';
import { undo } from './actions/bookings.js';
import { actions, present, type Element } from './blocks.js';
import { cardBlocks, sayBooking, sayParty, STATUS_WORDS, stepButtons } from './booking-card.js';
import type { Line, Maybe } from './line.js';
import type { Reply } from './reply.js';

export interface Extras {
  lead?: string;
  remarks?: Maybe<Line>[];
  buttons?: (Element | false | undefined)[];
}

/** A booking's card as an answer, fit for the sender and for a channel. */
export function cardReply(ctx: ViewContext, card: Card, extras: Extras = {}): Reply {
  const { lead, buttons = [] } = extras;
  const remarks = present(extras.remarks ?? []);
  const draw = (shared: boolean) =>
    present([
      ...cardBlocks(ctx, card, { lead, remarks, shared }),
      actions(...stepButtons(ctx, card.booking), ...buttons),
    ]);
  return { text: sayBooking(ctx, card.booking, lead), blocks: draw(false), shared: draw(true) };
}

const MOST_MOVES_NAMED = 12;
const FROM_WAITLIST = 'From the waitlist.';

function sayMoves({ restaurant, voice }: ViewContext, moved: readonly Moved[]): string[] {
  const named = moved.slice(0, MOST_MOVES_NAMED).map(({ booking, fromTableIds }) => {
    const tables = `${sayTables(restaurant, fromTableIds) || 'no table'} → ${sayTables(restaurant, booking.tableIds)}`;
    return `Moved ${booking.name} (${booking.size} at ${sayTime(booking.minute, voice)}): ${tables}`;
  });
  const more = moved.length - named.length;
  return more > 0 ? [...named, `And ${more} more. "/reserve floor" shows the new plan.`] : named;
}

function sayClockChange({ restaurant, voice }: ViewContext, booking: Booking) {
  const isRepeated = booking.source !== 'walk-in' && occurrencesOf(restaurant, booking) > 1;
  return (
    isRepeated &&
    `The clocks go back that night. This is the first ${sayTime(booking.minute, voice)}.`
  );
}

export function bookedReply(ctx: ViewContext, booked: Booked, extras: Extras = {}): Reply {
  const remarks = [
    booked.wasWaiting && FROM_WAITLIST,
    sayClockChange(ctx, booked.booking),
    ...sayMoves(ctx, booked.moved),
  ];
  return cardReply(ctx, booked, {
    ...extras,
    remarks: [...remarks, ...(extras.remarks ?? [])],
  });
}

/** The answer to a request that was made before: the booking as it stands now. */
export function repeatedReply(ctx: ViewContext, card: Card): Reply {
  return cardReply(ctx, card, {
    remarks: ['I had this request already, so nothing was done twice.'],
  });
}

const LEADS: Partial<Record<string, string>> = {
  edited: 'Changed',
  extended: 'Extended',
  late: 'Running late',
  undone: 'Undone',
  confirm: 'Confirmed',
};

export function changedReply(
  ctx: ViewContext,
  card: Card,
  result: Stepped,
  remarks: string[] = [],
): Reply {
  const { booking, change, moved, stillAtTable } = result;
  const status = STATUS_WORDS[booking.status];
  if (!change && result.allergiesAdded) return cardReply(ctx, card, { lead: 'Allergies noted' });
  if (!change)
    return cardReply(ctx, card, { remarks: ['It was already so. Nothing has changed.'] });
  const step = STEPS.find((one) => one === change.action);
  const differences = sayDifference(change, ctx.restaurant, ctx.voice);
  const isMove = change.action === 'edited' && change.after.startsAt !== change.before.startsAt;
  const isDeclined =
    change.before.status === 'pending' && change.after.cancelledBy === 'restaurant';
  const isUndo = change.action === 'undone';
  return cardReply(ctx, card, {
    lead: isMove ? 'Moved' : isDeclined ? 'Declined' : (LEADS[change.action] ?? status),
    remarks: [
      isUndo && change.after.status && `It is ${booking.status} again.`,
      differences.length > 0 && `What changed: ${differences.join('; ')}`,
      result.wasWaiting && FROM_WAITLIST,
      isMove && sayClockChange(ctx, booking),
      step &&
        isPremature(ctx, booking, step) &&
        '⚠️ This party is not due yet. If that was a slip, undo it.',
      ...sayMoves(ctx, moved),
      stillAtTable &&
        `⚠️ The book still has ${sayParty(stillAtTable)} (${stillAtTable.code}) at that table. Mark them done, or change a table.`,
      ...remarks,
    ],
    buttons: [
      isOpen(booking) &&
        !isUndo &&
        undo.button('Undo', { id: booking.id, seenVersion: booking.version }),
    ],
  });
}
