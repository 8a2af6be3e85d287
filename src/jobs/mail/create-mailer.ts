import type { LetterKind } from '../../booking/notices/letters.js';
import { MAIL } from '../../domain/guest-channel.js';
import type { LetterSender } from '../send-letters.js';
import { sendMail, type MailSettings } from './send-mail.js';
import { writeLetter } from './write-letter.js';

const WITH_CALENDAR: LetterKind[] = [
  'confirmed',
  'changed',
  'change-declined',
  'reinstated',
  'cancelled',
];

export function createMailer(
  settings: MailSettings,
  publicUrl: string | undefined,
  send = sendMail,
): LetterSender {
  return {
    ...MAIL,
    async send(ctx, kind, booking) {
      const { email, guestToken, status } = booking;
      const link =
        publicUrl && guestToken ? `${publicUrl.replace(/\/+$/, '')}/b/${guestToken}` : undefined;
      if (!email || (kind === 'rating-request' && !link)) return;
      // Loaded at the first letter, so that they cost a start nothing.
      const { writeCalendar } = await import('./write-calendar.js');
      const { default: parseAddresses } = await import('nodemailer/lib/addressparser');
      const [sender] = parseAddresses(settings.from, { flatten: true });
      // The address stays the operator's, since it is the one that the mail server may send from.
      const from = {
        name: ctx.restaurant.name.replace(/\s+/g, ' '),
        address: sender?.address ?? '',
      };
      const hasCalendar = WITH_CALENDAR.includes(kind) && status !== 'pending';
      await send(settings, {
        from,
        to: email,
        replyTo: ctx.restaurant.settings.replyTo || undefined,
        headers: {
          'Auto-Submitted': 'auto-generated',
          ...(kind === 'rating-request' && {
            'List-Unsubscribe': `<${link}/unsubscribe>`,
            'List-Unsubscribe-Post': 'List-Unsubscribe=One-Click',
          }),
        },
        ...writeLetter(ctx, kind, booking, link),
        attachments: hasCalendar ? [writeCalendar(ctx, booking, from, link)] : [],
      });
    },
  };
}
