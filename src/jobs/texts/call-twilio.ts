import { z } from 'zod';
import type { TextLimits } from '../../domain/text.js';

export interface TextSettings extends TextLimits {
  accountSid: string;
  authToken: string;
  /** The number that texts come from. */
  from: string;
  apiUrl: string;
  publicUrl: string;
}

const TIMEOUT_MS = 15_000;

/** Twilio was certainly not given the request, so it is safe to repeat. */
export class TwilioError extends Error {
  constructor(
    readonly fault: 'account' | 'unavailable',
    /** Twilio's. */
    readonly code?: number,
  ) {
    super('Twilio did not take the request');
  }
}

const refusal = z.object({ code: z.int() });
const networkError = z.object({ cause: z.object({ code: z.string() }) });
const NEVER_CONNECTED =
  /^(?:ECONNREFUSED|ENOTFOUND|EAI_AGAIN|UND_ERR_CONNECT_TIMEOUT)$|CERT|UNABLE_TO_VERIFY/;
/** Twilio's codes for a `From` that this account can't send from. */
const BAD_SENDER = new Set([21_212, 21_606, 21_659, 21_660]);

/**
 * Reads a resource of the account, or with `form` creates one. Undefined if there is no telling
 * whether Twilio acted: it gave no answer, or failed on its own side.
 */
export async function callTwilio(
  { accountSid, authToken, apiUrl }: TextSettings,
  resource: string,
  form?: Record<string, string>,
): Promise<{ ok: boolean; body: unknown; code: number | undefined } | undefined> {
  let response: Response;
  try {
    response = await fetch(`${apiUrl}/2010-04-01/Accounts/${accountSid}/${resource}`, {
      ...(form && { method: 'POST', body: new URLSearchParams(form) }),
      headers: {
        authorization: `Basic ${Buffer.from(`${accountSid}:${authToken}`).toString('base64')}`,
      },
      redirect: 'manual',
      signal: AbortSignal.timeout(TIMEOUT_MS),
    });
  } catch (error) {
    const cause = networkError.safeParse(error).data?.cause.code ?? '';
    if (NEVER_CONNECTED.test(cause)) throw new TwilioError('unavailable');
    return undefined;
  }
  const { ok, status } = response;
  const body: unknown = await response.json().catch(() => undefined);
  const code = refusal.safeParse(body).data?.code;
  if (status >= 500) return undefined;
  if (status === 429) throw new TwilioError('unavailable', code);
  if (!ok && (status !== 400 || BAD_SENDER.has(code ?? 0))) throw new TwilioError('account', code);
  return { ok, body, code };
}
