import type { Booking } from '../../../domain/booking.js';
import { LIMITS } from '../../../domain/limits.js';
import { voiceOf } from '../../../domain/restaurant.js';
import { count, sayWhen } from '../../../domain/wording.js';
import { html, type Html } from '../html.js';
import type { GuestWish } from '../read-form.js';
import { timeChoices, WISHES, wishHeading } from './details-step.js';
import { hidden, input, textarea } from './fields.js';
import { alert } from './layout.js';
import { formAddress, stepLayout, type RequestFormState } from './wish-step.js';

/** The second step of a change. Known allergies are the profile's, so they are added to and never shown. */
export function changeStep(
  step: RequestFormState & { changing: Booking },
  wish: GuestWish,
  times: number[],
): Html {
  const { restaurant, now, changing: booking } = step;
  const needsStaff = booking.status === 'confirmed' && !restaurant.settings.autoConfirm;
  const promise = needsStaff
    ? 'Another time or a larger party needs our answer. Until then you keep the table that you have.'
    : 'If the change cannot be made, you keep the table that you have.';
  const allergies = {
    name: 'allergies',
    label: 'Add an allergy (optional)',
    hint: 'We keep those that you have told us of.',
  };
  return stepLayout(
    step,
    html`<p class="note">
        You now have ${sayWhen(booking, voiceOf(restaurant, now))}, for
        ${count(booking.size, 'guest')}.
      </p>
      ${wishHeading(step, wish)} ${alert(step.faults.form)}
      <form method="post" action="${formAddress(step)}">
        ${hidden(step, ['seen', 'size', 'date'])} ${timeChoices(step, wish, times)}
        ${input(step, allergies, html`maxlength="${LIMITS.notes}"`)} ${textarea(step, WISHES)}
        <button>Send this change</button>
        <p class="hint">${promise}</p>
      </form>`,
  );
}
