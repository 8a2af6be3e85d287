import type { RequestHandler } from 'express';
import { cancelOwnBooking, loadOwnBooking } from '../../booking/online/own-booking.js';
import { Refusal } from '../../domain/refusal.js';
import { paramOf, sendPage, type Site } from './site.js';
import { ownBookingPage } from './views/own-booking.js';

export function showBookingPage({ deps, root }: Site): RequestHandler {
  return async (request, response) => {
    sendPage(response, ownBookingPage(root, await loadOwnBooking(deps, paramOf(request, 'token'))));
  };
}

export function cancelBooking({ deps, root }: Site): RequestHandler {
  return async (request, response) => {
    const token = paramOf(request, 'token');
    try {
      await cancelOwnBooking(deps, token);
      response.redirect(303, `${root}/b/${token}`);
    } catch (error) {
      if (!(error instanceof Refusal)) throw error;
      const own = await loadOwnBooking(deps, token);
      sendPage(response, ownBookingPage(root, own, `Not cancelled. ${error.message}`), 400);
    }
  };
}
