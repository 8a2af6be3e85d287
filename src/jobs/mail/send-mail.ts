import type { SendMailOptions } from 'nodemailer';
import { z } from 'zod';
import type { MailFault } from '../job.js';
import { PermanentFailure } from '../queue/run-job.js';

export interface MailSettings {
  smtpUrl: string;
  from: string;
  /** Where replies go, unless a message names another address. */
  replyTo?: string | undefined;
}

export type MailMessage = Omit<SendMailOptions, 'to'> & { to: string };

export class MailServerError extends Error {
  constructor(
    readonly fault: MailFault,
    cause: unknown,
  ) {
    super('The mail server did not take the mail', { cause });
  }
}

/** The server takes our mail, but not for this address. */
export class RecipientRefused extends PermanentFailure {}

/** nodemailer's own run to minutes, long past when a job is taken to be abandoned. */
const TIMEOUTS = {
  dnsTimeout: 10_000,
  connectionTimeout: 10_000,
  greetingTimeout: 10_000,
  socketTimeout: 20_000,
};

/**
 * Many servers wait for the recipient before they refuse the sender or ask for a login. They then
 * give a status of the policy class, 5.7, or one of the two for a bad sender.
 */
const BLAMES_SENDER = /\b5\.(?:7\.\d+|1\.[78])\b|\b(?:sender|relay\w*|authenticat\w+)\b(?!\S*@)/i;
const BLAMES_RECIPIENT = /\b5\.1\.(?:[1-36]|10)\b/;
const LOGIN_REQUIRED = 530;

const smtpError = z
  .object({ code: z.string(), command: z.string(), response: z.string(), responseCode: z.number() })
  .partial();

/** Throws `RecipientRefused` or `MailServerError`. */
export async function sendMail(settings: MailSettings, message: MailMessage): Promise<void> {
  const { smtpUrl: url, from, replyTo } = settings;
  // Loaded at the first mail, so that it costs a start nothing.
  const { createTransport } = await import('nodemailer');
  const { username, searchParams } = new URL(url);
  // A password is sent only over TLS, unless the URL says otherwise.
  const hasChoice = searchParams.has('requireTLS') || searchParams.has('ignoreTLS');
  const tls = username && !hasChoice ? { requireTLS: true } : {};
  try {
    await createTransport({ url, ...TIMEOUTS, ...tls }).sendMail({
      ...message,
      from: message.from ?? from,
      replyTo: message.replyTo ?? replyTo,
      // As an object it is one recipient, whatever it holds; a string is read as a list.
      to: { name: '', address: message.to },
    });
  } catch (cause) {
    const fault = faultOf(cause);
    if (fault === 'recipient') throw new RecipientRefused('The address was refused', { cause });
    throw new MailServerError(fault, cause);
  }
}

function faultOf(error: unknown): MailFault | 'recipient' {
  const { code, command, response = '', responseCode = 0 } = smtpError.safeParse(error).data ?? {};
  if (code === 'ETLS') return 'encryption';
  // nodemailer itself found that the address can't be written in an envelope.
  if (code === 'EENVELOPE' && command === 'API') return 'recipient';
  if (responseCode < 500) return 'unavailable';
  if (code === 'EAUTH' || responseCode === LOGIN_REQUIRED) return 'login';
  if (command === 'RCPT TO') {
    return BLAMES_SENDER.test(response) && !BLAMES_RECIPIENT.test(response)
      ? 'sender'
      : 'recipient';
  }
  if (command === 'MAIL FROM') return 'sender';
  return command === 'DATA' ? 'message' : 'unavailable';
}
