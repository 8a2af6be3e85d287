import { z } from 'zod';
import type { MailFault } from '../jobs/job.js';
import { MailServerError, RecipientRefused, sendMail } from '../jobs/mail/send-mail.js';
import { mailSettings, SetupError, type Config } from './config.js';

const REMEDIES: Record<MailFault, string> = {
  unavailable:
    "The mail server can't be reached, or is not taking mail. Check the host and port in SMTP_URL, and the server's certificate.",
  encryption:
    'The mail server offers no working TLS, so the password was not sent. Use smtps:// or another port in SMTP_URL. For a relay on a network that you trust, add ?requireTLS=false.',
  login:
    'The mail server wants a login, or refused this one. Check the user and password in SMTP_URL.',
  sender:
    'The mail server refused MAIL_FROM. Verify that address with your mail provider, or use one that this login may send from.',
  message:
    'The mail server refused the message. Check that MAIL_FROM is verified with your mail provider, and that the account may send.',
};

const answered = z.object({ response: z.string() });

/** Sends a test mail, since a server refuses a sender only when it is given one. */
export async function checkMail(config: Config, to?: string): Promise<string | undefined> {
  const mail = mailSettings(config);
  if (!mail) {
    if (to) throw new SetupError('--mail-to needs SMTP_URL and MAIL_FROM to be set.');
    return undefined;
  }
  const address = to ?? /<([^<>]+)>/.exec(mail.from)?.[1] ?? mail.from;
  const advice = config.PUBLIC_URL ? '' : ' Set PUBLIC_URL to give guests a link to their booking.';
  try {
    await sendMail(mail, {
      to: address,
      subject: 'A test from Hoststand',
      text: '"hoststand doctor" sent this to check that mail can go out.\n',
    });
    return `The server at SMTP_URL took a test mail for ${address}.${advice}`;
  } catch (error) {
    if (!(error instanceof MailServerError || error instanceof RecipientRefused)) throw error;
    const response = answered.safeParse(error.cause).data?.response;
    const said = response ? ` It said: ${response.replace(/\s+/g, ' ').slice(0, 200)}` : '';
    if (error instanceof MailServerError) throw new SetupError(REMEDIES[error.fault] + said);
    if (to) throw new SetupError(`The mail server refused ${to}. Try another address.${said}`);
    return `The server at SMTP_URL answers, but takes no mail for ${address}. To test sending, run: hoststand doctor --mail-to ADDRESS.${advice}`;
  }
}
