import { createHash, randomUUID } from 'node:crypto';
import type { RequestHandler } from 'express';
import { z } from 'zod';
import { findLaterDays, findOnlineTimes } from '../../booking/online/find-online-times.js';
import { loadOpenRestaurant } from '../../booking/online/find-page.js';
import { requestTable } from '../../booking/online/request-table.js';
import { contextOf, type ReadContext } from '../../booking/read-context.js';
import { Refusal, type RefusalKind } from '../../domain/refusal.js';
import { visitorOf } from '../limit-rate.js';
import type { Html } from './html.js';
import { hasFaults, readParty, readWishAt } from './read-form.js';
import {
  paramOf,
  sendPage,
  typedIn,
  type FieldErrors,
  type Site,
  type TypedFields,
} from './site.js';
import { detailsStep } from './views/details-step.js';
import { wishStep } from './views/wish-step.js';

/** The book's own words for these are for staff: they tell how full the room is. */
const NO_ROOM: RefusalKind[] = [
  'full',
  'neverFits',
  'noInventory',
  'closed',
  'paused',
  'offGrid',
  'skippedTime',
];

export function showRequestPage(site: Site): RequestHandler {
  return async (request, response) => {
    const ctx = contextOf(site.deps, await loadOpenRestaurant(site.deps, paramOf(request, 'slug')));
    const { size, date, time, change } = typedIn(request.query);
    const typed = { size, date, time };
    const page =
      date === undefined || change
        ? wishStep({ ...ctx, root: site.root, typed, faults: {} })
        : await drawStep(site, ctx, typed);
    sendPage(response, page);
  };
}

export function takeRequest(site: Site): RequestHandler {
  const { deps, root } = site;
  return async (request, response) => {
    const restaurant = await loadOpenRestaurant(deps, paramOf(request, 'slug'));
    const ctx = contextOf(deps, restaurant);
    const typed = typedIn(request.body);
    const redraw = async (faults: FieldErrors, status = 400) =>
      sendPage(response, await drawStep(site, ctx, typed, faults), status);
    // A guest whose day filled up picks another, and keeps what they had typed.
    if (typed.step === 'times') {
      const date = typed.later ?? typed.date;
      return sendPage(response, await drawStep(site, ctx, { ...typed, date }));
    }

    const { wish, faults: wishFaults } = readWishAt(ctx, typed);
    if (hasFaults(wishFaults)) return redraw({});
    const { party, faults } = readParty(restaurant, wish, typed);
    if (!party) return redraw(faults);
    // The same form with other answers is another request, as after the browser's Back.
    const formKey = createHash('sha256')
      .update(JSON.stringify([formIdOf(typed), party]))
      .digest('base64url');
    try {
      const sender = { restaurantId: restaurant.id, visitor: visitorOf(request), formKey };
      const { token } = await requestTable(deps, sender, party);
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
function formIdOf({ form }: TypedFields): string {
  return z.uuidv4().safeParse(form).data ?? randomUUID();
}

/** The furthest step that the answers so far allow, with the times that are free now. */
async function drawStep(
  { root }: Site,
  ctx: ReadContext,
  typed: TypedFields,
  found: FieldErrors = {},
): Promise<Html> {
  const { wish, faults } = readWishAt(ctx, typed);
  if (hasFaults(faults)) return wishStep({ ...ctx, root, typed, faults });
  const times = await findOnlineTimes(ctx, wish);
  if (times.length > 0) {
    const withId = { ...typed, form: formIdOf(typed) };
    return detailsStep({ ...ctx, root, typed: withId, faults: found }, wish, times);
  }
  const noRoom = { ...wish, laterDays: await findLaterDays(ctx, wish) };
  return wishStep({ ...ctx, root, typed, faults: { form: found.time ?? found.form } }, noRoom);
}
