import express, { Router } from 'express';
import type { ErrorRequestHandler, Request, RequestHandler } from 'express';
import type { Deps } from '../../booking/deps.js';
import { findKey } from '../../booking/online/api-keys.js';
import { Refusal } from '../../domain/refusal.js';
import type { Log } from '../../log.js';
import { BODY_LIMIT, explainError, statusOf } from '../explain-error.js';
import { limitRate } from '../limit-rate.js';
import { adjustmentRoutes } from './adjustments.js';
import { dayRoutes } from './days.js';
import { setupRoutes } from './inventories.js';
import { describeApi } from './openapi.js';
import { reservationRoutes } from './reservations.js';

const ROUTES = [...reservationRoutes, ...dayRoutes, ...setupRoutes, ...adjustmentRoutes];
const HOW_TO_CHECK = 'Send it again with the same Idempotency-Key, or read the record first.';

export function createApi(deps: Deps, publicUrl: string | undefined): Router {
  const keys = new WeakMap<Request, { id: string; restaurantId: string }>();
  function keyOf(request: Request) {
    const key = keys.get(request);
    if (key) return key;
    const message =
      'The API key is missing, wrong or revoked. Send "Authorization: Bearer hs_…" with one from "/restaurant key".';
    throw new Refusal('badApiKey', message);
  }

  const limitBadKeys = limitRate(deps, 'badKey');
  // Only a failure is counted against the address, so a good key works from anywhere, always.
  const authenticate: RequestHandler = async (request, response, next) => {
    const secret = /^bearer +(hs_\w+)$/i.exec(request.get('authorization') ?? '')?.[1];
    const key = secret && (await findKey(deps, secret));
    if (!key) return limitBadKeys(request, response, next);
    keys.set(request, key);
    return next();
  };
  const admit = [
    authenticate,
    limitRate(deps, 'api', (request) => keyOf(request).id),
    // Whatever type it claims, a body can only be JSON: curl calls it a form unless told otherwise.
    express.json({ limit: BODY_LIMIT, type: () => true, inflate: false }),
  ];

  const router = Router();
  let document: object | undefined;
  router.get('/openapi.json', (_request, response) => {
    response.json((document ??= describeApi(ROUTES, publicUrl)));
  });
  for (const route of ROUTES) {
    router[route.method](route.path, ...admit, async (request, response) => {
      response.json(await route.serve(deps, keyOf(request).restaurantId, request));
    });
  }
  return router;
}

export const unknownRoute: RequestHandler = (_request, _response, next) => {
  next(new Refusal('notFound', 'There is no such route. /openapi.json lists them.'));
};

export function answerInJson(log: Log): ErrorRequestHandler {
  return (error: unknown, request, response, _next) => {
    const refusal = explainError(error, request, log, HOW_TO_CHECK);
    if (refusal.kind === 'badApiKey') response.set('www-authenticate', 'Bearer');
    response.status(statusOf(refusal)).json({ code: refusal.code, error: refusal.message });
  };
}
