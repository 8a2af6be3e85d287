import { needsReminder } from '../../booking/notices/find-due.js';
import { findLetterOwed, letterKey } from '../../booking/notices/letters.js';
import { hasNotice, recordNotice, seatingKey } from '../../booking/notices/notices.js';
import { findBooking } from '../../booking/store/load-bookings.js';
import type { JobOf } from '../job.js';
import { Hopeless } from '../queue/run-job.js';
import { recordSent, withPresent, type Tools } from '../job-context.js';
import type { Mailer } from './create-mailer.js';

export function sendLetter(tools: Tools, mailer: Mailer, job: JobOf<'letter'>): Promise<void> {
  return withPresent(tools, job.restaurantId, `mail:${job.bookingId}`, async (present) => {
    const booking = await findBooking(present, { id: job.bookingId });
    const kind = booking && (await findLetterOwed(present, booking, job.version));
    if (!kind) return;
    await mailer(present, kind, booking);
    await recordSent(() => recordNotice(present, letterKey(booking)));
  });
}

export function sendReminder(tools: Tools, mailer: Mailer, job: JobOf<'reminder'>): Promise<void> {
  return withPresent(tools, job.restaurantId, `mail:${job.bookingId}`, async (present) => {
    const booking = await findBooking(present, { id: job.bookingId });
    if (!booking || !needsReminder(booking, present.now)) return;
    const key = seatingKey('reminder', booking);
    if (await hasNotice(present, key)) return;
    await mailer(present, 'reminder', booking).catch(async (error: unknown) => {
      // Without a notice, every sweep would ask for it again.
      if (error instanceof Hopeless) await recordNotice(present, key);
      throw error;
    });
    await recordSent(() => recordNotice(present, key));
  });
}
