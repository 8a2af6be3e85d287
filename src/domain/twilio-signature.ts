import { createHmac } from 'node:crypto';

/** Below PUBLIC_URL. */
export const TWILIO_PATHS = { replies: '/twilio/messages', status: '/twilio/status' };

/** What Twilio sends as `X-Twilio-Signature` when it posts this form to this address. */
export function twilioSignature(authToken: string, url: string, form: URLSearchParams): string {
  const fields = [...new Set(form.keys())]
    .toSorted()
    .flatMap((name) => [...new Set(form.getAll(name))].toSorted().map((value) => name + value));
  return createHmac('sha1', authToken)
    .update(url + fields.join(''))
    .digest('base64');
}
