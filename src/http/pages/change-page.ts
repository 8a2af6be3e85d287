import type { Request, RequestHandler } from 'express';
import { changeOwnBooking, partyStamp } from '../../booking/online/change-own-booking.js';
import { findLaterDays, findOnlineTimes } from '../../booking/online/find-online-times.js';
import { noSuchPage } from '../../booking/online/find-page.js';
import { loadOwnBooking, type OwnBooking } from '../../booking/online/own-booking.js';
import { toClock } from '../../domain/calendar.js';
import { openChangeRequest } from '../../domain/guest-change.js';
import { refuseGuestChange } from '../../domain/online-rules.js';
import { Refusal } from '../../domain/refusal.js';
import type { Html } from './html.js';
import { faultsOf, hasFaults, readChange, readWishAt } from './read-form.js';
import {
  paramOf,
  sendPage,
  typedIn,
  type FieldErrors,
  type Site,
  type TypedFields,
} from './site.js';
import { changeStep } from './views/change-step.js';
import { ownBookingPage } from './views/own-booking.js';
import { wishStep } from './views/wish-step.js';

async function loadChangeable({ deps }: Site, request: Request): Promise<OwnBooking> {
  const own = await loadOwnBooking(deps, paramOf(request, 'token'));
  if (!own.restaurant.settings.guestChanges) throw noSuchPage();
  return own;
}

/** The form starts from the change that waits, if one does, since sending it replaces that change. */
function presetOf(own: OwnBooking): TypedFields {
  const { size, day, minute, wishes } = openChangeRequest(own, own.booking) ?? own.booking;
  return { size: `${size}`, date: day, time: toClock(minute), notes: wishes ?? '' };
}

export function showChangePage(site: Site): RequestHandler {
  return async (request, response) => {
    const own = await loadChangeable(site, request);
    const preset = presetOf(own);
    const { size = preset.size, date = preset.date, change } = typedIn(request.query);
    sendPage(response, await drawStep(site, own, { ...preset, size, date, change }));
  };
}

export function takeChange(site: Site): RequestHandler {
  const { deps, root } = site;
  return async (request, response) => {
    const token = paramOf(request, 'token');
    const own = await loadChangeable(site, request);
    const typed = typedIn(request.body);
    if (typed.step === 'times') {
      const date = typed.later ?? typed.date;
      return sendPage(response, await drawStep(site, own, { ...presetOf(own), ...typed, date }));
    }
    const redraw = async (faults: FieldErrors) =>
      sendPage(
        response,
        await drawStep(site, await loadOwnBooking(deps, token), typed, faults),
        400,
      );
    const { edit, faults } = readChange(own, typed);
    if (!edit) return redraw(faults);
    try {
      await changeOwnBooking(deps, token, edit, typed.seen ?? '');
      response.redirect(303, `${root}/b/${token}`);
    } catch (error) {
      if (!(error instanceof Refusal) || error.kind === 'notFound') throw error;
      return redraw(faultsOf(error));
    }
  };
}

async function drawStep(
  { root }: Site,
  own: OwnBooking,
  typed: TypedFields,
  found: FieldErrors = {},
): Promise<Html> {
  const { booking } = own;
  const tooLate = refuseGuestChange(own, booking);
  if (tooLate) return ownBookingPage(root, own, { typed: {}, faults: { form: tooLate.message } });
  const step = { ...own, root, typed: { ...typed, seen: partyStamp(booking) }, changing: booking };
  const { wish, faults } = readWishAt(own, typed, booking);
  if (typed.change || hasFaults(faults)) return wishStep({ ...step, faults });
  const times = await findOnlineTimes(own, wish, booking);
  if (times.length > 0) return changeStep({ ...step, faults: found }, wish, times);
  const noRoom = { ...wish, laterDays: await findLaterDays(own, wish, booking) };
  return wishStep({ ...step, faults: { form: found.time ?? found.form } }, noRoom);
}
