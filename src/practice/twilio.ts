import { randomBytes } from 'node:crypto';
import { once } from 'node:events';
import { createServer } from 'node:http';
import express, { type RequestHandler } from 'express';
import { z } from 'zod';
import { OPTED_OUT_CODE } from '../domain/text.js';
import { TWILIO_PATHS, twilioSignature } from '../domain/twilio-signature.js';
import { portOf } from './port-of.js';

const messageSchema = z.object({
  To: z.string().regex(/^\+[1-9]\d{5,14}$/),
  From: z.string(),
  Body: z.string().min(1).max(1600),
  StatusCallback: z.url({ hostname: /^127\.0\.0\.1$/ }),
  ValidityPeriod: z.coerce.number().int().min(1).max(36_000),
});
export type TwilioMessage = z.infer<typeof messageSchema> & { sid: string };

/** How to answer in place of taking a text. `taken` takes it all the same, and status 0 hangs up. */
interface TwilioFault {
  status: number;
  code?: number;
  taken?: boolean;
}

const SENDER = '+12025550100';
const BLOCKS = /^(?:stop|stopall|unsubscribe|cancel|end|quit)$/i;
const UNBLOCKS = /^(?:start|yes|unstop)$/i;

const randomHex = () => randomBytes(16).toString('hex');

/** Plays Twilio on loopback: it takes texts, keeps the list of blocked numbers, and signs webhooks. */
export async function startTwilio(onMessage?: (message: TwilioMessage) => void) {
  const [accountSid, authToken] = [`AC${randomHex()}`, randomHex()];
  const messages: TwilioMessage[] = [];
  const blocked = new Set<string>();
  const state: { appUrl: string; fault?: TwilioFault | undefined } = { appUrl: '' };

  const logIn: RequestHandler = ({ headers }, response, next) => {
    const login = Buffer.from(`${accountSid}:${authToken}`).toString('base64');
    if (headers.authorization === `Basic ${login}`) return next();
    response.status(401).json({ code: 20_003 });
  };
  const takeMessage: RequestHandler = (request, response) => {
    const refuse = (status: number, code?: number) => {
      if (status) response.status(status).json({ code });
      else request.socket.destroy();
    };
    const { fault } = state;
    const given = messageSchema.safeParse(request.body).data;
    if (!given) return refuse(400, 21_211);
    if (given.From !== SENDER) return refuse(400, 21_606);
    if (blocked.has(given.To)) return refuse(400, OPTED_OUT_CODE);
    const message = { ...given, sid: `SM${randomHex()}` };
    if (!fault || fault.taken) {
      messages.push(message);
      onMessage?.(message);
    }
    if (fault) return refuse(fault.status, fault.code);
    response.status(201).json({ sid: message.sid, status: 'queued' });
  };
  const listNumbers: RequestHandler = ({ query }, response) => {
    const number = { phone_number: SENDER, sms_url: state.appUrl + TWILIO_PATHS.replies };
    response.json({ incoming_phone_numbers: query['PhoneNumber'] === SENDER ? [number] : [] });
  };
  const account = `/2010-04-01/Accounts/${accountSid}`;
  const server = createServer(
    express()
      .use(logIn, express.urlencoded())
      .post(`${account}/Messages.json`, takeMessage)
      .get(`${account}/IncomingPhoneNumbers.json`, listNumbers),
  );
  await once(server.listen(0, '127.0.0.1'), 'listening');

  /** Gives the status of the answer. */
  async function callWebhook(address: string, fields: Record<string, string>): Promise<number> {
    const url = address.replace(/#.*/, '');
    const body = new URLSearchParams({ AccountSid: accountSid, ...fields });
    const headers = { 'x-twilio-signature': twilioSignature(authToken, url, body) };
    const response = await fetch(url, { method: 'POST', headers, body });
    await response.text();
    return response.status;
  }

  return {
    config: {
      TWILIO_ACCOUNT_SID: accountSid,
      TWILIO_AUTH_TOKEN: authToken,
      TWILIO_FROM: SENDER,
      TWILIO_API_URL: `http://127.0.0.1:${portOf(server)}`,
    },
    messages,
    blocked,
    deliverTo: (appUrl: string) => void (state.appUrl = appUrl),
    /** Lasts until it is called with nothing. */
    failWith: (fault?: TwilioFault) => void (state.fault = fault),
    /** A guest texts the number. */
    reply(From: string, Body: string, MessageSid = `SM${randomHex()}`) {
      if (BLOCKS.test(Body.trim())) blocked.add(From);
      if (UNBLOCKS.test(Body.trim())) blocked.delete(From);
      const fields = { MessageSid, From, To: SENDER, Body };
      return callWebhook(state.appUrl + TWILIO_PATHS.replies, fields);
    },
    /** Reports what became of a text. */
    report({ sid, StatusCallback }: TwilioMessage, MessageStatus: string, errorCode?: number) {
      const error = errorCode && { ErrorCode: String(errorCode) };
      return callWebhook(StatusCallback, { MessageSid: sid, MessageStatus, ...error });
    },
    async close() {
      const closed = new Promise((resolve) => server.close(resolve));
      server.closeAllConnections();
      await closed;
    },
  };
}
