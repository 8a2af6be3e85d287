import type { Request, RequestHandler } from 'express';
import { withdrawChange } from '../../booking/online/change-own-booking.js';
import { noSuchPage } from '../../booking/online/find-page.js';
import {
  cancelOwnBooking,
  confirmOwnBooking,
  loadOwnBooking,
} from '../../booking/online/own-booking.js';
import { hasOptedOut, optOutOfRatings } from '../../booking/ratings/opt-outs.js';
import { rateVisit } from '../../booking/ratings/rate-visit.js';
import { Refusal } from '../../domain/refusal.js';
import { readRating } from './read-form.js';
import { paramOf, sendPage, typedIn, type Site, type TypedFields } from './site.js';
import { ownBookingPage } from './views/own-booking.js';
import { unsubscribePage } from './views/rating.js';

const tokenOf = (request: Request) => paramOf(request, 'token');

export function showBookingPage({ deps, root }: Site): RequestHandler {
  return async (request, response) => {
    sendPage(response, ownBookingPage(root, await loadOwnBooking(deps, tokenOf(request))));
  };
}

/** Acts on a form of the guest's page and returns to it. `failure` leads the words of a refusal. */
function onForm(
  { deps, root }: Site,
  failure: string,
  act: (token: string, typed: TypedFields) => Promise<unknown>,
): RequestHandler {
  return async (request, response) => {
    const [token, typed] = [tokenOf(request), typedIn(request.body)];
    try {
      await act(token, typed);
      response.redirect(303, `${root}/b/${token}`);
    } catch (error) {
      if (!(error instanceof Refusal) || error.kind === 'notFound') throw error;
      const { field } = error.detail;
      const faults = field ? { [field]: error.message } : { form: `${failure} ${error.message}` };
      sendPage(
        response,
        ownBookingPage(root, await loadOwnBooking(deps, token), { typed, faults }),
        400,
      );
    }
  };
}

export const cancelBooking = (site: Site) =>
  onForm(site, 'Not cancelled.', (token) => cancelOwnBooking(site.deps, { token }));

export const confirmBooking = (site: Site) =>
  onForm(site, 'Not confirmed.', async (token) => {
    const { restaurant } = await loadOwnBooking(site.deps, token);
    if (!restaurant.settings.guestConfirms) throw noSuchPage();
    await confirmOwnBooking(site.deps, { token });
  });

export const keepBooking = (site: Site) =>
  onForm(site, 'Not withdrawn.', (token) => withdrawChange(site.deps, token));

export const rateBooking = (site: Site) =>
  onForm(site, 'Not saved.', (token, typed) => rateVisit(site.deps, token, readRating(typed)));

/** Only a POST opts out, because mail scanners open every link. */
export function unsubscribe({ deps, root }: Site): RequestHandler {
  return async (request, response) => {
    if (request.method === 'POST') await optOutOfRatings(deps, tokenOf(request));
    const own = await loadOwnBooking(deps, tokenOf(request));
    sendPage(response, unsubscribePage(root, own, await hasOptedOut(own, own.booking)));
  };
}
