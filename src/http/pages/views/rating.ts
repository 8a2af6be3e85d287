import type { OwnBooking } from '../../../booking/online/own-booking.js';
import { ASPECTS, MOST_STARS, sayStars, type Rating } from '../../../domain/rating.js';
import { count } from '../../../domain/wording.js';
import { html, type Html } from '../html.js';
import { faultOf, takesFocus, textarea, type FormState } from './fields.js';
import { layout, mastheadOf } from './layout.js';

const SCORES = ['overall', ...ASPECTS] as const;
const labelOf = (name: string) => name.charAt(0).toUpperCase() + name.slice(1);

function starChoices(state: FormState, name: (typeof SCORES)[number]): Html {
  const choices = Array.from({ length: MOST_STARS }, (_, index) => {
    const stars = index + 1;
    const attributes = [
      name === 'overall' && html` required`,
      state.typed[name] === `${stars}` && html` checked`,
      index === 0 && takesFocus(state, name) && html` autofocus`,
    ];
    return html`<label>
      <input
        type="radio"
        name="${name}"
        value="${stars}"
        aria-label="${count(stars, 'star')}"
        ${attributes}
      />
      <span aria-hidden="true"></span>
    </label>`;
  });
  return html`<fieldset
    class="score"
    ${state.faults[name] && html`aria-describedby="${name}-fault"`}
  >
    <legend>${labelOf(name)}</legend>
    <div class="stars">${choices}</div>
    ${faultOf(state, name)}
  </fieldset>`;
}

export function ratingForm(address: string, state: FormState): Html {
  return html`<form method="post" action="${address}/rating" class="divided">
    <h2>How was your visit?</h2>
    <div>${SCORES.map((name) => starChoices(state, name))}</div>
    ${textarea(state, { name: 'comment', label: 'Comment (optional)', hint: 'Only our staff will read it.' })}
    <button>Send my rating</button>
    <p class="hint">Only “Overall” is needed. A rating can be sent once.</p>
  </form>`;
}

export function givenRating(rating: Rating): Html {
  const rows = SCORES.map((name) => {
    const stars = rating[name];
    return (
      stars &&
      html`<dt>${labelOf(name)}</dt>
        <dd class="gold">
          <span role="img" aria-label="${count(stars, 'star')}">${sayStars(stars)}</span>
        </dd>`
    );
  });
  return html`<section class="divided">
    <h2>Thank you for your rating</h2>
    <dl>${rows}</dl>
    ${rating.comment && html`<blockquote>${rating.comment}</blockquote>`}
  </section>`;
}

export function unsubscribePage(
  root: string,
  { restaurant, booking }: OwnBooking,
  isDone: boolean,
) {
  const title = isDone ? 'We will not ask again' : 'Stop messages that ask for a rating?';
  const head = html`<meta name="robots" content="noindex" />`;
  return layout(
    { root, title, masthead: mastheadOf(restaurant), head },
    html`<h2>${title}</h2>
      <p>You will still get confirmations and reminders of your bookings.</p>
      ${
        !isDone &&
        html`<form method="post" action="${root}/b/${booking.guestToken}/unsubscribe">
          <button>Yes, stop them</button>
        </form>`
      }`,
  );
}
