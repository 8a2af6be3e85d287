import { createHash, randomUUID } from 'node:crypto';
import type { Request, RequestHandler } from 'express';
import { z } from 'zod';
import { findLaterDays, findOnlineTimes } from '../../booking/online/find-online-times.js';
import { loadOpenRestaurant } from '../../booking/online/find-page.js';
import { findUpcomingByToken } from '../../booking/online/own-booking.js';
import { requestTable } from '../../booking/online/request-table.js';
import { contextOf, type ReadContext } from '../../booking/read-context.js';
import { MINUTE_MS } from '../../domain/calendar.js';
import { Refusal } from '../../domain/refusal.js';
import { visitorOf } from '../limit-rate.js';
import type { Html } from './html.js';
import { faultsOf, hasFaults, readParty, readWishAt } from './read-form.js';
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

/** Lets a guest who goes Back be known, though the browser has fetched a new form. */
const LAST_BOOKING = { cookie: 'hoststand_booking', lifeMs: 60 * MINUTE_MS };

const hashOf = (value: unknown) =>
  createHash('sha256').update(JSON.stringify(value)).digest('base64url');

function lastTokenOf(request: Request): string | undefined {
  return new RegExp(`(?:^|; )${LAST_BOOKING.cookie}=([\\w-]+)`).exec(
    request.get('cookie') ?? '',
  )?.[1];
}

export function showRequestPage(site: Site): RequestHandler {
  return async (request, response) => {
    const ctx = contextOf(site.deps, await loadOpenRestaurant(site.deps, paramOf(request, 'slug')));
    const { size, date, time, change } = typedIn(request.query);
    const typed = { size, date, time };
    const page =
      date === undefined || change
        ? wishStep({ ...ctx, root: site.root, typed, faults: {} })
        : await drawStep(site, request, ctx, typed);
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
      sendPage(response, await drawStep(site, request, ctx, typed, faults), status);
    // A guest whose day filled up picks another, and keeps what they had typed.
    if (typed.step === 'times') {
      const date = typed.later ?? typed.date;
      return sendPage(response, await drawStep(site, request, ctx, { ...typed, date }));
    }

    const { wish, faults: wishFaults } = readWishAt(ctx, typed);
    if (hasFaults(wishFaults)) return redraw({});
    const { party, faults } = readParty(restaurant, wish, typed);
    if (!party) return redraw(faults);
    const formId = formIdOf(typed);
    const textConsent = typed.texts === 'yes';
    const sender = {
      textConsent,
      restaurantId: restaurant.id,
      visitor: visitorOf(request),
      formKey: hashOf([formId, party, ...(textConsent ? ['texts'] : [])]),
      formId: hashOf(formId),
      lastToken: lastTokenOf(request),
    };
    try {
      const { token } = await requestTable(deps, sender, party);
      response.cookie(LAST_BOOKING.cookie, token ?? '', {
        httpOnly: true,
        sameSite: 'strict',
        secure: site.origin?.startsWith('https:'),
        path: `${root}/r/${restaurant.slug}`,
        maxAge: LAST_BOOKING.lifeMs,
      });
      response.redirect(303, `${root}/b/${token}`);
    } catch (error) {
      if (!(error instanceof Refusal) || error.kind === 'notFound') throw error;
      return redraw(faultsOf(error), error.kind === 'tooManyOpenRequests' ? 429 : 400);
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
  request: Request,
  ctx: ReadContext,
  typed: TypedFields,
  found: FieldErrors = {},
): Promise<Html> {
  const { wish, faults } = readWishAt(ctx, typed);
  if (hasFaults(faults)) return wishStep({ ...ctx, root, typed, faults });
  const lastToken = lastTokenOf(request);
  const last = lastToken ? await findUpcomingByToken(ctx, lastToken) : undefined;
  const earlier = last?.day === wish.day ? last : undefined;
  const times = await findOnlineTimes(ctx, wish, earlier);
  if (times.length > 0) {
    const withId = { ...typed, form: formIdOf(typed) };
    return detailsStep({ ...ctx, root, typed: withId, faults: found }, wish, times, earlier);
  }
  const noRoom = { ...wish, laterDays: await findLaterDays(ctx, wish) };
  return wishStep({ ...ctx, root, typed, faults: { form: found.time ?? found.form } }, noRoom);
}
