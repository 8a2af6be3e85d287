import type { Booking } from '../../../domain/booking.js';
import { DAY_MINUTES, toClock, toWallTime } from '../../../domain/calendar.js';
import { LIMITS } from '../../../domain/limits.js';
import { voiceOf } from '../../../domain/restaurant.js';
import { count, sayDate, sayDuration, sayTime } from '../../../domain/wording.js';
import { html, type Html } from '../html.js';
import type { GuestWish } from '../read-form.js';
import { faultOf, hidden, input, takesFocus, textarea } from './fields.js';
import { alert } from './layout.js';
import { formAddress, stepLayout, type RequestFormState } from './wish-step.js';

export const WISHES = {
  name: 'notes',
  label: 'Wishes (optional)',
  hint: 'A birthday, a high chair, a quiet corner.',
};

/**
 * The second step. Size and date are fixed here: were they fields, a guest without JavaScript could
 * change one and pick a time that was offered for the other.
 */
export function detailsStep(
  step: RequestFormState,
  wish: GuestWish,
  times: number[],
  earlier?: Booking,
): Html {
  const { autoConfirm, cancelCutoff } = step.restaurant.settings;
  const promise = autoConfirm
    ? 'Your table is confirmed at once.'
    : 'We hold the table while we look at your request.';
  const until = cancelCutoff > 0 ? `${sayDuration(cancelCutoff)} before` : 'your time';
  const contactHint = 'An email address or a phone number is enough.';
  return stepLayout(
    step,
    html`${wishHeading(step, wish)} ${alert(step.faults.form)}
      ${earlier && earlierNote(step, earlier)}
      <form method="post" action="${formAddress(step)}">
        ${hidden(step, ['form', 'size', 'date'])} ${timeChoices(step, wish, times)}
        ${input(step, { name: 'name', label: 'Name' }, html`autocomplete="name" maxlength="${LIMITS.name}" required`)}
        ${input(step, { name: 'email', label: 'Email', hint: contactHint }, html`type="email" autocomplete="email"`)}
        ${input(step, { name: 'phone', label: 'Phone' }, html`type="tel" autocomplete="tel"`)}
        ${step.restaurant.settings.texts && textConsentBox(step)}
        ${input(step, { name: 'allergies', label: 'Allergies (optional)' }, html`maxlength="${LIMITS.notes}"`)}
        ${textarea(step, WISHES)}
        <button>${autoConfirm ? 'Book this table' : 'Request this table'}</button>
        <p class="hint">${promise} You can cancel online until ${until}.</p>
      </form>`,
  );
}

/** Never ticked for the guest. */
function textConsentBox({ restaurant, typed }: RequestFormState): Html {
  return html`<label class="consent">
    <input type="checkbox" name="texts" value="yes" ${typed.texts === 'yes' && html`checked`} />
    <span>
      ${restaurant.name} may text me about this booking. Message and data rates may apply. Reply
      STOP to opt out.
    </span>
  </label>`;
}

/** For the browser that has just made a booking on this day. */
function earlierNote({ root, restaurant, now }: RequestFormState, booking: Booking): Html {
  const time = sayTime(booking.minute, voiceOf(restaurant, now));
  return html`<p class="note">
    We have <a href="${root}/b/${booking.guestToken}">your table for ${time}</a>. Sending this form
    with the same name, for about that time, updates it. For a second table, give another name.
  </p>`;
}

export function wishHeading(step: RequestFormState, { size, day }: GuestWish): Html {
  return html`<div class="heading">
    <h2>${count(size, 'guest')} on ${sayDate(day, voiceOf(step.restaurant, step.now))}</h2>
    <a href="${formAddress(step)}?size=${size}&amp;date=${day}&amp;change=1"
      >${step.changing ? 'Date or size' : 'Change'}</a
    >
  </div>`;
}

export function timeChoices(step: RequestFormState, { day }: GuestWish, times: number[]): Html {
  const voice = voiceOf(step.restaurant, step.now);
  const choices = times.map((minute, index) => {
    const clock = toClock(minute);
    const state = [
      clock === step.typed.time && html` checked`,
      index === 0 && takesFocus(step, 'time') && html` autofocus`,
    ];
    const nextDate =
      minute >= DAY_MINUTES && sayDate(toWallTime({ day, minute }).date, voice, 'short');
    return html`<label class="time">
      <input type="radio" name="time" value="${clock}" required ${state} />
      <span>${sayTime(minute, voice)}${nextDate && html` <small>${nextDate}</small>`}</span>
    </label>`;
  });
  return html`<fieldset ${step.faults.time && html`aria-describedby="time-fault"`}>
    <legend>Time</legend>
    ${faultOf(step, 'time')}
    <div class="times">${choices}</div>
  </fieldset>`;
}
