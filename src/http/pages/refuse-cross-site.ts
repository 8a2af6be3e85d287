import type { Request, RequestHandler } from 'express';
import { Refusal } from '../../domain/refusal.js';
import type { Site } from './site.js';

const COOKIE = 'hoststand_here';

export class CrossSiteRefusal extends Refusal {}

/**
 * Browsers name a request's source in Sec-Fetch-Site, but not over plain http, nor if they are old.
 * Under our referrer policy those send "Origin: null" even from our own pages, so they alone get a
 * cookie, which holds nothing and which another site's form would not bring.
 */
export function refuseCrossSite({ origin, root }: Site): RequestHandler {
  return (request, response, next) => {
    if (request.method === 'POST' && !isOurs(request, origin)) {
      const message =
        'That form came from another site. Open our own page, and send it from there.';
      throw new CrossSiteRefusal('badInput', message);
    }
    if (!request.get('sec-fetch-site')) {
      response.cookie(COOKIE, '1', { httpOnly: true, sameSite: 'strict', path: root || '/' });
    }
    next();
  };
}

function isOurs(request: Request, publicOrigin: string | undefined): boolean {
  const site = request.get('sec-fetch-site');
  if (site) return site === 'same-origin' || site === 'none';
  const origin = request.get('origin');
  if (origin === 'null') return request.get('cookie')?.includes(`${COOKIE}=`) ?? false;
  return !origin || origin === publicOrigin || URL.parse(origin)?.host === request.host;
}
