import { createHash } from 'node:crypto';
import type { Request, RequestHandler } from 'express';
import { ipKeyGenerator, rateLimit, type RateLimitInfo } from 'express-rate-limit';
import type { Deps } from '../booking/deps.js';
import { countHit, forgetHits, takeBackHit } from '../booking/online/count-hit.js';
import { MINUTE_MS } from '../domain/calendar.js';
import { Refusal } from '../domain/refusal.js';
import { count } from '../domain/wording.js';

export const RATES = {
  /** Per key. The rest are per visitor. */
  api: { limit: 3000, minutes: 1 },
  badKey: { limit: 60, minutes: 1 },
  page: { limit: 120, minutes: 1 },
  /** A guest's own page asks for itself every few seconds. */
  ownPage: { limit: 300, minutes: 1 },
  form: { limit: 60, minutes: 10 },
} as const;

/** One home or office is given a whole IPv6 prefix, so the prefix is the visitor. */
const IPV6_PREFIX = 56;

/** Who is asking, by network address, which is never stored as it is. */
export function visitorOf({ ip = '' }: Request): string {
  // Some proxies add the client's port, which changes with every connection.
  const [, v6, v4] = /^(?:\[(.+)\]|([\d.]+))(?::\d+)?$/.exec(ip) ?? [];
  const network = ipKeyGenerator(v6 ?? v4 ?? ip, IPV6_PREFIX);
  return createHash('sha256').update(network).digest('base64url').slice(0, 22);
}

type Counted = Request & { rateLimit?: RateLimitInfo };

export function limitRate(
  deps: Deps,
  name: keyof typeof RATES,
  whose: (request: Request) => string = visitorOf,
): RequestHandler {
  const { limit, minutes } = RATES[name];
  const windowMs = minutes * MINUTE_MS;
  return rateLimit({
    limit,
    windowMs,
    keyGenerator: (request) => `${name}:${whose(request)}`,
    store: {
      async increment(key) {
        const { hits, resetAt } = await countHit(deps, key, windowMs);
        return { totalHits: hits, resetTime: new Date(resetAt) };
      },
      decrement: (key) => takeBackHit(deps, key),
      resetKey: (key) => forgetHits(deps, key),
    },
    // The library's headers read the system's clock, and its checks write to the console.
    legacyHeaders: false,
    standardHeaders: false,
    validate: false,
    handler(request: Counted, response, next) {
      const waitMs = (request.rateLimit?.resetTime?.getTime() ?? 0) - deps.clock();
      const seconds = Math.max(1, Math.ceil(waitMs / 1000));
      const wait =
        seconds > 90 ? count(Math.ceil(seconds / 60), 'minute') : count(seconds, 'second');
      response.set('retry-after', String(seconds));
      next(new Refusal('rateLimited', `Too many requests. Try again in ${wait}.`));
    },
  });
}
