import { readFileSync } from 'node:fs';
import express, { Router, type ErrorRequestHandler } from 'express';
import { noSuchPage } from '../../booking/online/find-page.js';
import { BODY_LIMIT, explainError, statusOf } from '../explain-error.js';
import { limitRate } from '../limit-rate.js';
import {
  cancelBooking,
  confirmBooking,
  keepBooking,
  rateBooking,
  showBookingPage,
  unsubscribe,
} from './booking-page.js';
import { showChangePage, takeChange } from './change-page.js';
import { showGroup } from './group-page.js';
import { GROUP_SCRIPT } from './group-script.js';
import { LIVE_SCRIPT } from './live-script.js';
import { CrossSiteRefusal, refuseCrossSite } from './refuse-cross-site.js';
import { showRequestPage, takeRequest } from './request-page.js';
import { sendPage, type Site } from './site.js';
import { ICON, troublePage } from './views/layout.js';

const PAGES = ['/r', '/b', '/g'];

export function createPages(site: Site): Router {
  const { deps } = site;
  const router = Router();
  const assets = {
    'guest.css': readFileSync(new URL('guest.css', import.meta.url), 'utf8'),
    'live.js': LIVE_SCRIPT,
    'group.js': GROUP_SCRIPT,
    'icon.svg': ICON,
  };
  for (const [name, content] of Object.entries(assets)) {
    router.get(`/assets/${name}`, (_request, response) => {
      response.type(name).set('cache-control', 'public, max-age=600').send(content);
    });
  }

  const browsing = limitRate(deps, 'page');
  const sending = limitRate(deps, 'form');
  const form = express.urlencoded({ limit: BODY_LIMIT, parameterLimit: 50, inflate: false });
  router.use(PAGES, refuseCrossSite(site));
  router.get('/r/:slug', browsing, showRequestPage(site));
  router.post('/r/:slug', sending, form, takeRequest(site));
  router.get('/g/:slug', browsing, showGroup(site));
  router.get('/b/:token', limitRate(deps, 'ownPage'), showBookingPage(site));
  router.post('/b/:token/cancel', sending, form, cancelBooking(site));
  router.post('/b/:token/confirm', sending, form, confirmBooking(site));
  router.get('/b/:token/change', browsing, showChangePage(site));
  router.post('/b/:token/change', sending, form, takeChange(site));
  router.post('/b/:token/keep', sending, form, keepBooking(site));
  router.post('/b/:token/rating', sending, form, rateBooking(site));
  router.get('/b/:token/unsubscribe', browsing, unsubscribe(site));
  router.post('/b/:token/unsubscribe', sending, unsubscribe(site));
  router.use(PAGES, (_request, _response, next) => next(noSuchPage()));
  router.use(answerWithPage(site));
  return router;
}

function answerWithPage({ log, root }: Site): ErrorRequestHandler {
  return (error: unknown, request, response, _next) => {
    const refusal = explainError(error, request, log, 'It is safe to send it again.');
    const status = refusal instanceof CrossSiteRefusal ? 403 : statusOf(refusal);
    const title = status === 404 ? 'Page not found' : 'That did not work';
    sendPage(response, troublePage(root, title, refusal.message), status);
  };
}
