import { loadCard } from '../../../booking/guests/load-guest-facts.js';
import { swapTables } from '../../../booking/reservations/swap-tables.js';
import type { Booking } from '../../../domain/booking.js';
import { sayTables } from '../../../domain/restaurant.js';
import type { SlackRequest } from '../../transport/slack-request.js';
import { undo } from '../../views/actions/bookings.js';
import { cardReply, repeatedReply } from '../../views/outcome.js';

/** Swaps two parties' tables, and says where everyone sits now. One Undo takes both back. */
export async function swapParties(
  request: SlackRequest,
  firstBookingId: string,
  secondBookingId: string,
): Promise<void> {
  const { booking, change, moved, replayed } = await swapTables(
    request.deps,
    request.actor(),
    firstBookingId,
    secondBookingId,
  );
  const card = await loadCard(request, booking);
  if (replayed) return request.reply(repeatedReply(request, card));
  const tables = (ids: readonly string[] = []) => sayTables(request.restaurant, ids);
  const sayMove = ({ name, size, tableIds }: Booking, from?: readonly string[]) =>
    `${name} (${size}): ${tables(from)} → ${tables(tableIds)}`;
  const [partner, ...others] = moved.map((move) => sayMove(move.booking, move.fromTableIds));
  await request.reply(
    cardReply(request, card, {
      lead: 'Swapped',
      remarks: [
        sayMove(booking, change?.before.tableIds),
        partner,
        ...others.map((move) => `Moved to make way: ${move}`),
      ],
      buttons: [undo.button('Undo', { id: booking.id, seenVersion: booking.version })],
    }),
  );
}
