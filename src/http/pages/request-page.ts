import { createHash, randomUUID } from 'node:crypto';
import type { RequestHandler } from 'express';
import { z } from 'zod';
import { findLaterDays, findOnlineTimes } from '../../booking/online/find-online-times.js';
import { loadOpenRestaurant } from '../../booking/online/find-page.js';
import { requestTable } from '../../booking/online/request-table.js';
import { deskOf } from '../../booking/read-context.js';
import type { Desk } from '../../booking/store/load-bookings.js';
import { Refusal, type RefusalKind } from '../../domain/refusal.js';
import { visitorOf } from '../limit-rate.js';
import type { Html } from './html.js';
import { hasFaults, readParty, readWishAt } from './read-form.js';
import { paramOf, sendPage, typedIn, type Faults, type Site, type Typed } from './site.js';
import { detailsStep } from './views/details-step.js';
import { wishStep } from './views/wish-step.js';

/** The book's own words for these are for staff: they tell how full the room is. */
const NO_ROOM: RefusalKind[] = [
  'full',
  'noInventory',
  'closed',
  'paused',
  'offGrid',
  'skippedTime',
];

export function showRequestPage(site: Site): RequestHandler {
  return async (request, response) => {
    const desk = deskOf(site.book, await loadOpenRestaurant(site.book, paramOf(request, 'slug')));
    const { size, date, time, change } = typedIn(request.query);
    const typed = { size, date, time };
    const page =
      date === undefined || change
        ? wishStep({ ...desk, root: site.root, typed, faults: {} })
        : await drawStep(site, desk, typed);
    sendPage(response, page);
  };
}

export function takeRequest(site: Site): RequestHandler {
  const { book, root } = site;
  return async (request, response) => {
    const restaurant = await loadOpenRestaurant(book, paramOf(request, 'slug'));
    const desk = deskOf(book, restaurant);
    const typed = typedIn(request.body);
    const redraw = async (faults: Faults, status = 400) =>
      sendPage(response, await drawStep(site, desk, typed, faults), status);
    // A guest whose day filled up picks another, and keeps what they had typed.
    if (typed.step === 'times') {
      const date = typed.later ?? typed.date;
      return sendPage(response, await drawStep(site, desk, { ...typed, date }));
    }

    const { wish, faults: wishFaults } = readWishAt(desk, typed);
    if (hasFaults(wishFaults)) return redraw({});
    const { party, faults } = readParty(restaurant, wish, typed);
    if (!party) return redraw(faults);
    // The same form with other answers is another request, as after the browser's Back.
    const formKey = createHash('sha256')
      .update(JSON.stringify([formIdOf(typed), party]))
      .digest('base64url');
    try {
      const sender = { restaurantId: restaurant.id, visitor: visitorOf(request), formKey };
      const { token } = await requestTable(book, sender, party);
      response.redirect(303, `${root}/b/${token}`);
    } catch (error) {
      if (!(error instanceof Refusal) || error.kind === 'notFound') throw error;
      if (NO_ROOM.includes(error.kind)) {
        return redraw({ time: 'Sorry, that time is no longer available. Please pick another.' });
      }
      const status = error.kind === 'tooManyOpenRequests' ? 429 : 400;
      return redraw({ [error.detail.field ?? 'form']: error.message }, status);
    }
  };
}

/** A repeat is answered with the guest's own page, so only an unguessable id may mark one. */
function formIdOf({ form }: Typed): string {
  return z.uuidv4().safeParse(form).data ?? randomUUID();
}

/** The furthest step that the answers so far allow, with the times that are free now. */
async function drawStep(
  { root }: Site,
  desk: Desk,
  typed: Typed,
  found: Faults = {},
): Promise<Html> {
  const { wish, faults } = readWishAt(desk, typed);
  if (hasFaults(faults)) return wishStep({ ...desk, root, typed, faults });
  const times = await findOnlineTimes(desk, wish);
  if (times.length > 0) {
    const withId = { ...typed, form: formIdOf(typed) };
    return detailsStep({ ...desk, root, typed: withId, faults: found }, wish, times);
  }
  const noRoom = { ...wish, laterDays: await findLaterDays(desk, wish) };
  return wishStep({ ...desk, root, typed, faults: { form: found.time ?? found.form } }, noRoom);
}
