import { z } from 'zod';
import type { Booking } from '../../domain/booking.js';
import { openChangeRequest } from '../../domain/guest-change.js';
import type { ViewContext } from '../../domain/restaurant.js';
import { sayWhen } from '../../domain/wording.js';
import { defineAction } from './action.js';
import { present, type Element } from './blocks.js';

export const answerChangeAction = defineAction(
  'answer-change',
  z.object({ id: z.guid(), askedAt: z.number(), accepts: z.boolean() }),
);

/** Undefined unless a change waits for staff. */
export function sayChangeRequest(ctx: ViewContext, booking: Booking): string | undefined {
  const request = openChangeRequest(ctx, booking);
  if (!request) return undefined;
  const { size, wishes } = request;
  const note = wishes === booking.wishes ? '' : `, wishes: ${wishes ?? 'none'}`;
  return `Asks to change to ${sayWhen(request, ctx.voice, 'short')}, party of ${size}${note}`;
}

export function changeRequestButtons(ctx: ViewContext, booking: Booking): Element[] {
  const request = openChangeRequest(ctx, booking);
  if (!request) return [];
  const seen = { id: booking.id, askedAt: request.askedAt };
  return present([
    answerChangeAction.button('Accept change', { ...seen, accepts: true }, { style: 'primary' }),
    answerChangeAction.button('Decline change', { ...seen, accepts: false }),
  ]);
}
