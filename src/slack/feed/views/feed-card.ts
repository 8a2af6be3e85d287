import type { Card } from '../../../booking/guests/load-guest-facts.js';
import type { Booking } from '../../../domain/booking.js';
import { instantAt, seatingAt, type ViewContext } from '../../../domain/restaurant.js';
import { sayWhen } from '../../../domain/wording.js';
import type { Instant } from '../../../domain/zone.js';
import { context, dotted, present } from '../../views/blocks.js';
import { cardReply } from '../../views/outcome.js';
import type { Reply } from '../../views/reply.js';

const SOURCE_LABELS: Partial<Record<Booking['source'], string>> = {
  api: 'From the API',
  web: 'From the request page',
  import: 'Imported',
};

/** A booking's card in the feed. `takenBy` is the name of the host who took it. */
export function feedCard(ctx: ViewContext, card: Card, takenBy: string | undefined): Reply {
  const { source, status, startsAt, lapsesAt, cancelledBy } = card.booking;
  // A card is not redrawn by the minute, so it must not count minutes late or over.
  const timeless = { ...ctx, now: Math.min(ctx.now, startsAt) };
  const { text, shared } = cardReply(timeless, card);
  const deadline = status === 'pending' && lapsesAt && seatingAt(ctx.restaurant, lapsesAt);
  const footer = dotted(
    SOURCE_LABELS[source] ?? (takenBy && `Taken by ${takenBy}`),
    deadline && `Lapses ${sayWhen(deadline, ctx.voice, 'short')}`,
    cancelledBy === 'guest' && 'Cancelled by the guest',
  );
  return { text, blocks: present([...(shared ?? []), context(footer)]), stays: true };
}

/** When the card next gains a button: Seat as its service day begins, No-show at its time. */
export function nextRedraw(
  { restaurant, now }: ViewContext,
  booking: Booking,
): Instant | undefined {
  if (booking.status !== 'confirmed') return undefined;
  const dawn = instantAt(restaurant, { day: booking.day, minute: restaurant.settings.dayStart });
  return [dawn, booking.startsAt].find((moment) => moment > now);
}
