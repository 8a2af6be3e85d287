import { createHash } from 'node:crypto';
import type { OwnBooking } from '../../../booking/online/own-booking.js';
import { openChangeRequest } from '../../../domain/guest-change.js';
import {
  cancelDeadline,
  refuseGuestCancel,
  refuseGuestConfirm,
} from '../../../domain/online-rules.js';
import { canBeRated } from '../../../domain/rating.js';
import { seatingAt, voiceOf } from '../../../domain/restaurant.js';
import { count, sayWhen } from '../../../domain/wording.js';
import type { Instant } from '../../../domain/zone.js';
import { html, type Html } from '../html.js';
import type { FormState } from './fields.js';
import { alert, layout, mastheadOf } from './layout.js';
import { givenRating, ratingForm } from './rating.js';

type Standing = [tone: 'waiting' | 'good' | 'over', headline: string, detail: string];

const sayInstant = ({ restaurant, now }: OwnBooking, instant: Instant) =>
  sayWhen(seatingAt(restaurant, instant), voiceOf(restaurant, now));

function standingOf(own: OwnBooking): Standing {
  const { status, cancelledBy, lapsesAt, guestConfirmedAt } = own.booking;
  if (status === 'pending') {
    const until = lapsesAt ? ` until ${sayInstant(own, lapsesAt)}` : '';
    return [
      'waiting',
      'Request received',
      `We are holding your table${until}. Our answer will appear on this page.`,
    ];
  }
  if (status === 'confirmed') {
    const thanks = guestConfirmedAt ? 'Thank you for telling us that you are coming. ' : '';
    return ['good', 'Confirmed', `${thanks}We look forward to seeing you.`];
  }
  if (status === 'seated' && own.booking.day >= own.voice.today)
    return ['good', 'Welcome', 'Enjoy your meal.'];
  if (status === 'seated' || status === 'completed')
    return ['good', 'Thank you for coming', 'We hope to see you again.'];
  if (status === 'no-show') return ['over', 'We missed you', 'This table is no longer held.'];
  if (cancelledBy === 'guest') return ['over', 'Cancelled', 'Thank you for letting us know.'];
  if (!own.wasRequest) return ['over', 'Cancelled', 'Sorry, we had to cancel this booking.'];
  return cancelledBy === 'system'
    ? ['over', 'Request lapsed', 'Sorry, we did not answer in time. The table is no longer held.']
    : ['over', 'Request declined', 'Sorry, we cannot take this booking.'];
}

/** Only where staff were told, as they wrote it, that the guest would see it. */
function messageOf({ booking, wasRequest }: OwnBooking): string | null {
  const isForGuest = booking.cancelledBy === 'restaurant' && (wasRequest || booking.email);
  return isForGuest ? booking.cancelReason : null;
}

function changeNote(address: string, own: OwnBooking): Html | false {
  const { booking, voice } = own;
  const request = openChangeRequest(own, booking);
  if (request) {
    return html`<form class="standing waiting" method="post" action="${address}/keep">
      <h2>Change requested</h2>
      <p>
        You asked for ${sayWhen(request, voice)}, for ${count(request.size, 'guest')}. Our answer
        will appear on this page. Until then your booking stays as it is above.
      </p>
      <button class="chip">Withdraw this change</button>
    </form>`;
  }
  if (booking.status !== 'confirmed' || !(own.changeDeclined || booking.changeRequest))
    return false;
  return html`<p class="note">
    Sorry, we could not make the change that you asked for. Your booking stays as it is above.
  </p>`;
}

function nextSteps(root: string, address: string, own: OwnBooking, form: FormState): Html {
  const { restaurant, booking, rating } = own;
  const { page, guestChanges, guestConfirms } = restaurant.settings;
  if (booking.status !== 'pending' && booking.status !== 'confirmed') {
    const again = html`<a class="chip" href="${root}/r/${restaurant.slug}">Book another time</a>`;
    return html`${rating ? givenRating(rating) : canBeRated(own, booking) && ratingForm(address, form)}
    ${page && booking.status !== 'seated' && again}`;
  }
  const confirm =
    guestConfirms &&
    !booking.guestConfirmedAt &&
    !openChangeRequest(own, booking) &&
    !refuseGuestConfirm(own, booking) &&
    html`<form method="post" action="${address}/confirm">
      <button>Yes, we are coming</button>
    </form>`;
  const tooLate = refuseGuestCancel(own, booking);
  if (tooLate) {
    return html`${confirm}
      <p class="hint">${tooLate.message}</p>`;
  }
  const isRequest = booking.status === 'pending';
  const what = isRequest ? 'request' : 'booking';
  const deadline = sayInstant(own, cancelDeadline(restaurant, booking));
  return html`${confirm}
    ${guestChanges && html`<a class="chip" href="${address}/change">Change this ${what}</a>`}
    <details>
      <summary>Cancel this ${what}</summary>
      <form method="post" action="${address}/cancel">
        <p>Your table will be offered to other guests.</p>
        <button class="danger">Yes, cancel it</button>
      </form>
    </details>
    <p class="hint">
      You can ${guestChanges && 'change or '}cancel here
      ${isRequest ? 'while the request waits' : `until ${deadline}`}. Keep this page's address, and
      share it only with your party.
    </p>`;
}

const EMPTY_FORM: FormState = { typed: {}, faults: {} };

/** Notes, tables and the guest's profile are left out: staff write in them. */
export function ownBookingPage(root: string, own: OwnBooking, form = EMPTY_FORM): Html {
  const { restaurant, booking, voice } = own;
  const address = `${root}/b/${booking.guestToken}`;
  const [tone, headline, detail] = standingOf(own);
  const message = messageOf(own);
  const draw = (state: FormState) =>
    html`<div class="standing ${tone}">
        <h2>${headline}</h2>
        <p>${detail}</p>
        ${message && html`<blockquote>${message}</blockquote>`}
      </div>
      <dl>
        <dt>When</dt>
        <dd>${sayWhen(booking, voice)}</dd>
        <dt>Party</dt>
        <dd>${count(booking.size, 'guest')}</dd>
        <dt>Name</dt>
        <dd>${booking.name}</dd>
        <dt>Code</dt>
        <dd>${booking.code}</dd>
        ${
          restaurant.settings.guestChanges &&
          booking.wishes &&
          html`<dt>Wishes</dt>
            <dd>${booking.wishes}</dd>`
        }
      </dl>
      ${changeNote(address, own)} ${nextSteps(root, address, own, state)}`;

  // The stamp leaves out what was typed, or the next poll would wipe a form that came back with a fault.
  const stamp = createHash('sha256').update(draw(EMPTY_FORM).text).digest('base64url').slice(0, 12);
  const isWaiting = booking.status === 'pending' || openChangeRequest(own, booking) !== undefined;
  const refresh = html`<noscript
    ><meta http-equiv="refresh" content="30; url=${address}"
  /></noscript>`;
  const head = html`<meta name="robots" content="noindex" />
    <script type="module" src="${root}/assets/live.js"></script>
    ${isWaiting && refresh}`;
  return layout(
    { root, title: `${headline} · ${restaurant.name}`, masthead: mastheadOf(restaurant), head },
    html`${alert(form.faults.form)}
      <div id="live" aria-live="polite" data-address="${address}" data-stamp="${stamp}">
        ${draw(form)}
      </div>
      <noscript
        ><p><a href="${address}">Check for news</a></p></noscript
      >`,
  );
}
