import type { Booking } from '../../../domain/booking.js';
import type { LocalDate } from '../../../domain/calendar.js';
import { isClosed, slotsOn } from '../../../domain/inventory.js';
import { givesNotice, onlineDays, sayCallUs } from '../../../domain/online-rules.js';
import { voiceOf, type Restaurant } from '../../../domain/restaurant.js';
import { count, sayDate, sayDuration } from '../../../domain/wording.js';
import type { Instant } from '../../../domain/zone.js';
import { html, type Html } from '../html.js';
import type { GuestWish } from '../read-form.js';
import { dateField, hidden, sizeField, type FormState } from './fields.js';
import { alert, layout, mastheadOf } from './layout.js';

export interface RequestFormState extends FormState {
  root: string;
  restaurant: Restaurant;
  now: Instant;
  /** The guest's own booking, where the form changes one. */
  changing?: Booking;
}

type NoRoom = GuestWish & { laterDays: LocalDate[] };

const DETAILS = ['name', 'email', 'phone', 'allergies', 'notes'];

export function formAddress({ root, restaurant, changing }: RequestFormState): string {
  return changing ? `${root}/b/${changing.guestToken}/change` : `${root}/r/${restaurant.slug}`;
}

const purposeOf = ({ changing }: RequestFormState) =>
  changing ? 'Change your booking' : 'Book a table';

export function stepLayout(step: RequestFormState, content: Html): Html {
  const { root, restaurant, faults, changing } = step;
  const mark = Object.values(faults).some(Boolean) ? 'Please check: ' : '';
  const title = `${mark}${purposeOf(step)} at ${restaurant.name}`;
  const frame = { root, title, masthead: mastheadOf(restaurant) };
  if (!changing) return layout(frame, content);
  return layout(
    { ...frame, head: html`<meta name="robots" content="noindex" />` },
    html`${content}
      <p><a href="${root}/b/${changing.guestToken}">Back to my booking</a></p>`,
  );
}

/** The first step: how many, and which day. */
export function wishStep(step: RequestFormState, noRoom?: NoRoom): Html {
  const { restaurant, typed, changing } = step;
  const { largestOnline } = restaurant.settings;
  const { first, last } = onlineDays(step);
  // A guest's details travel in a body, never in an address.
  const isPosted = DETAILS.some((name) => typed[name]);
  return stepLayout(
    step,
    html`<h2>${purposeOf(step)}</h2>
      ${alert(step.faults.form)}
      <form method="${isPosted ? 'post' : 'get'}" action="${formAddress(step)}">
        ${isPosted && html`<input type="hidden" name="step" value="times" />`}
        ${hidden(step, DETAILS)}
        <div class="row">
          ${sizeField(step, Math.max(largestOnline, changing?.size ?? 0))}
          ${dateField(step, first, last)}
        </div>
        <button>Show free times</button>
        ${noRoom && otherDays(step, noRoom, isPosted)}
      </form>
      <p class="hint">
        For more than ${count(largestOnline, 'guest')}, please ${sayCallUs(restaurant)}.
      </p>`,
  );
}

function sayWhyNot(step: RequestFormState, { day, size }: GuestWish): string {
  const { restaurant, now } = step;
  const date = sayDate(day, voiceOf(restaurant, now));
  if (isClosed(restaurant, day)) return `We are closed on ${date}.`;
  const { notice } = restaurant.settings;
  const lastSeating = [...slotsOn(restaurant, day).keys()].at(-1);
  const isLate = lastSeating !== undefined && !givesNotice(step, { day, minute: lastSeating });
  const rule = isLate && notice > 0 ? ` Online bookings close ${sayDuration(notice)} ahead.` : '';
  return `No times are free for ${count(size, 'guest')} on ${date}.${rule}`;
}

function otherDays(step: RequestFormState, noRoom: NoRoom, isPosted: boolean): Html {
  const { restaurant, now } = step;
  const choices = noRoom.laterDays.map((day) => {
    const date = sayDate(day, voiceOf(restaurant, now), 'short');
    const address = `${formAddress(step)}?size=${noRoom.size}&date=${day}`;
    return isPosted
      ? html`<button class="chip" name="later" value="${day}">${date}</button>`
      : html`<a class="chip" href="${address}">${date}</a>`;
  });
  const advice =
    choices.length > 0 ? 'These days have room:' : `Try another date, or ${sayCallUs(restaurant)}.`;
  return html`<div class="note" role="status">
    <p><strong>${sayWhyNot(step, noRoom)}</strong> ${advice}</p>
    ${choices.length > 0 && html`<div class="chips">${choices}</div>`}
  </div>`;
}
