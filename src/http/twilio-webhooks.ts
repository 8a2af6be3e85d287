import { timingSafeEqual } from 'node:crypto';
import express, { Router, type Request, type RequestHandler } from 'express';
import { z } from 'zod';
import type { Deps } from '../booking/deps.js';
import { recordOutcome, type TextOutcome } from '../booking/texts/store-texts.js';
import { takeReply } from '../booking/texts/take-reply.js';
import { parseInput } from '../domain/party-input.js';
import { Refusal } from '../domain/refusal.js';
import { TWILIO_PATHS, twilioSignature } from '../domain/twilio-signature.js';

export interface WebhookSettings {
  authToken: string;
  publicUrl: string;
}

/** Holds the longest text, in any script, percent-encoded. */
const FORM_LIMIT = 32 * 1024;
const NO_ANSWER = '<?xml version="1.0" encoding="UTF-8"?><Response/>';

const replySchema = z.object({
  MessageSid: z.string().regex(/^\w{1,64}$/, 'MessageSid is not valid.'),
  From: z.string().regex(/^[+\w ]{1,32}$/, 'From is not a sender.'),
  Body: z.string().default(''),
  OptOutType: z.string().optional(),
});
const statusSchema = z.object({
  text: z.guid('The address names no text.'),
  MessageStatus: z.string(),
  ErrorCode: z.coerce.number().pipe(z.int32().min(1)).optional().catch(undefined),
});

/** Guests' replies, and what became of our texts. Twilio signs no time, so both are safe to repeat. */
export function createTwilioWebhooks(deps: Deps, settings: WebhookSettings): Router {
  const signed =
    (handle: (fields: object, request: Request) => Promise<void>): RequestHandler =>
    async (request, response) => {
      const form = new URLSearchParams(z.string().catch('').parse(request.body));
      if (!isSigned(settings, request, form)) {
        deps.log.warn('a Twilio webhook was refused: check TWILIO_AUTH_TOKEN and PUBLIC_URL');
        throw new Refusal('badSignature', 'X-Twilio-Signature is missing or wrong.');
      }
      await handle(Object.fromEntries(form), request);
      response.type('text/xml').send(NO_ANSWER);
    };
  const onReply = signed((fields) => {
    const {
      MessageSid: sid,
      From: phone,
      Body: body,
      OptOutType,
    } = parseInput(replySchema, fields);
    return takeReply(deps, { sid, phone, body, isStop: OptOutType === 'STOP' });
  });
  const onStatus = signed(async (fields, { query }) => {
    const report = parseInput(statusSchema, { ...fields, text: query['text'] });
    await recordOutcome(deps, report.text, outcomeOf(report));
  });
  const type = 'application/x-www-form-urlencoded';
  const readForm = express.text({ type, limit: FORM_LIMIT, inflate: false });
  return Router()
    .post(TWILIO_PATHS.replies, readForm, onReply)
    .post(TWILIO_PATHS.status, readForm, onStatus);
}

function outcomeOf({ MessageStatus, ErrorCode }: z.infer<typeof statusSchema>): TextOutcome {
  if (['failed', 'undelivered', 'canceled'].includes(MessageStatus)) {
    return { status: 'failed', fault: 'undelivered', errorCode: ErrorCode };
  }
  return { status: ['delivered', 'read'].includes(MessageStatus) ? 'delivered' : 'sent' };
}

/** The address comes from PUBLIC_URL and never from headers. Twilio signs it with or without its port. */
function isSigned(settings: WebhookSettings, request: Request, form: URLSearchParams): boolean {
  const { protocol, hostname, port, pathname, search } = new URL(settings.publicUrl + request.url);
  const given = Buffer.from(request.get('x-twilio-signature') ?? '');
  return ['', `:${port || (protocol === 'https:' ? 443 : 80)}`].some((suffix) => {
    const url = `${protocol}//${hostname}${suffix}${pathname}${search}`;
    const wanted = Buffer.from(twilioSignature(settings.authToken, url, form));
    return given.length === wanted.length && timingSafeEqual(given, wanted);
  });
}
