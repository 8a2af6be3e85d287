import { createHash } from 'node:crypto';
import type { OwnBooking } from '../../../booking/online/own-booking.js';
import { cancelDeadline, refuseGuestCancel } from '../../../domain/online-rules.js';
import { seatingAt, voiceOf } from '../../../domain/restaurant.js';
import { count, sayWhen } from '../../../domain/wording.js';
import type { Instant } from '../../../domain/zone.js';
import { html, type Html } from '../html.js';
import { alert, layout, mastheadOf } from './layout.js';

type Standing = [tone: 'waiting' | 'good' | 'over', headline: string, detail: string];

const sayInstant = ({ restaurant, now }: OwnBooking, instant: Instant) =>
  sayWhen(seatingAt(restaurant, instant), voiceOf(restaurant, now));

function standingOf(own: OwnBooking): Standing {
  const { status, cancelledBy, lapsesAt } = own.booking;
  if (status === 'pending') {
    const until = lapsesAt ? ` until ${sayInstant(own, lapsesAt)}` : '';
    return [
      'waiting',
      'Request received',
      `We are holding your table${until}. Our answer will appear on this page.`,
    ];
  }
  if (status === 'confirmed') return ['good', 'Confirmed', 'We look forward to seeing you.'];
  if (status === 'seated') return ['good', 'Welcome', 'Enjoy your meal.'];
  if (status === 'completed') return ['good', 'Thank you for coming', 'We hope to see you again.'];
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

function nextSteps(root: string, address: string, own: OwnBooking): Html {
  const { restaurant, booking } = own;
  if (booking.status !== 'pending' && booking.status !== 'confirmed') {
    const again = html`<a class="chip" href="${root}/r/${restaurant.slug}">Book another time</a>`;
    return html`${restaurant.settings.page && booking.status !== 'seated' && again}`;
  }
  const tooLate = refuseGuestCancel(own, booking);
  if (tooLate) return html`<p class="hint">${tooLate.message}</p>`;
  return html`<details>
      <summary>Cancel this ${booking.status === 'pending' ? 'request' : 'booking'}</summary>
      <form method="post" action="${address}/cancel">
        <p>Your table will be offered to other guests.</p>
        <button class="danger">Yes, cancel it</button>
      </form>
    </details>
    <p class="hint">
      You can cancel here until ${sayInstant(own, cancelDeadline(restaurant, booking))}. Keep this
      page's address, and share it only with your party.
    </p>`;
}

/** Notes, tables and the guest's profile are left out: staff write in them. */
export function ownBookingPage(root: string, own: OwnBooking, fault?: string): Html {
  const { restaurant, booking, now } = own;
  const address = `${root}/b/${booking.guestToken}`;
  const [tone, headline, detail] = standingOf(own);
  const message = messageOf(own);
  const content = html`<div class="standing ${tone}">
      <h2>${headline}</h2>
      <p>${detail}</p>
      ${message && html`<blockquote>${message}</blockquote>`}
    </div>
    <dl>
      <dt>When</dt>
      <dd>${sayWhen(booking, voiceOf(restaurant, now))}</dd>
      <dt>Party</dt>
      <dd>${count(booking.size, 'guest')}</dd>
      <dt>Name</dt>
      <dd>${booking.name}</dd>
      <dt>Code</dt>
      <dd>${booking.code}</dd>
    </dl>
    ${nextSteps(root, address, own)}`;

  const stamp = createHash('sha256').update(content.text).digest('base64url').slice(0, 12);
  const refresh = html`<noscript
    ><meta http-equiv="refresh" content="30; url=${address}"
  /></noscript>`;
  const head = html`<meta name="robots" content="noindex" />
    <script type="module" src="${root}/assets/live.js"></script>
    ${booking.status === 'pending' && refresh}`;
  return layout(
    { root, title: `${headline} · ${restaurant.name}`, masthead: mastheadOf(restaurant), head },
    html`${alert(fault)}
      <div id="live" aria-live="polite" data-address="${address}" data-stamp="${stamp}">
        ${content}
      </div>
      <noscript
        ><p><a href="${address}">Check for news</a></p></noscript
      >`,
  );
}
