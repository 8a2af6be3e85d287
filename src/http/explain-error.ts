import type { Request } from 'express';
import { z } from 'zod';
import { explainFailure, fateUnknown } from '../booking/explain-failure.js';
import { Refusal, type RefusalKind } from '../domain/refusal.js';
import type { Log } from '../log.js';
import { outcomes } from '../outcomes.js';

/** Holds the longest form that a guest can fill in, in any script, percent-encoded. */
export const BODY_LIMIT = 16 * 1024;

const STATUSES: Partial<Record<RefusalKind, number>> = {
  badApiKey: 401,
  badSignature: 403,
  notFound: 404,
  noRestaurant: 404,
  tooLarge: 413,
  rateLimited: 429,
  notSaved: 503,
  fateUnknown: 503,
};

export function statusOf({ kind }: Refusal): number {
  return STATUSES[kind] ?? 400;
}

/** What Express and its body parsers throw for a request that they can't read. */
const unreadable = z.object({ status: z.int().min(400).max(499), type: z.string().optional() });

/** Any error as a refusal. The log never gets the address, which may hold a guest's token. */
export function explainError(error: unknown, request: Request, log: Log, howToCheck: string) {
  const refusal = toRefusal(error, request, log, howToCheck);
  outcomes.emit('refusal', 'http', refusal.code);
  return refusal;
}

function toRefusal(error: unknown, request: Request, log: Log, howToCheck: string): Refusal {
  if (error instanceof Refusal) return error;
  const fault = unreadable.safeParse(error).data;
  if (fault?.status === 413) {
    return new Refusal('tooLarge', `The request is over ${BODY_LIMIT / 1024} KB. Shorten it.`);
  }
  if (fault) {
    const message =
      fault.type === 'entity.parse.failed'
        ? 'The body is not valid JSON. Send one JSON object.'
        : "The request can't be read. Check its address, and send it as uncompressed UTF-8.";
    return new Refusal('badInput', message);
  }
  log.error({ err: error, method: request.method }, 'request failed');
  // This may be a repeat of a request that was saved, and sending it again is harmless.
  if (request.method === 'POST' && request.get('idempotency-key')) return fateUnknown(howToCheck);
  return request.method === 'GET'
    ? new Refusal('notSaved', "The book can't be read just now. Try again in a moment.")
    : explainFailure(error, howToCheck);
}
