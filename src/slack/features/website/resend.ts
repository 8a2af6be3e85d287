import { resendConfirmation } from '../../../booking/notices/resend-confirmation.js';
import type { BookingRef } from '../../../booking/store/load-bookings.js';
import { sayList } from '../../../domain/wording.js';
import type { SlackRequest } from '../../transport/slack-request.js';
import { context } from '../../views/blocks.js';
import { sayBooking } from '../../views/booking-card.js';
import { say } from '../../views/reply.js';

/** The reply names the address, so that the host can check it with the guest. */
export async function resendToGuest(request: SlackRequest, ref: BookingRef): Promise<void> {
  const { booking, to } = await resendConfirmation(request.deps, request.actor(), ref);
  const what = booking.status === 'pending' ? 'Word that we have the request' : 'The confirmation';
  const addresses = sayList(to.flatMap((contact) => booking[contact] ?? []));
  await request.reply(
    say(`${what} is on its way to ${addresses}.`, context(sayBooking(request, booking))),
  );
}
