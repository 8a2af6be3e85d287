import type { Seating } from '../../domain/calendar.js';
import type { Draft } from '../../domain/draft.js';
import { largestPlace } from '../../domain/inventory.js';
import type { Refusal } from '../../domain/refusal.js';
import type { Restaurant, ViewContext } from '../../domain/restaurant.js';
import { sayDate, sayTime } from '../../domain/wording.js';
import { bookDraft, openBookingForm, showBooking } from './actions/bookings.js';
import { runCommand } from './actions/general.js';
import { joinWaitlist } from './actions/waitlist.js';
import { actions, present, section, type Block, type Element } from './blocks.js';
import { refusalReply, type Reply } from './reply.js';

/** What to do next, for a restaurant that has no inventory at all. */
export function firstSteps({ restaurant }: ViewContext, isManager: boolean): Block[] {
  if (largestPlace(restaurant) > 0) return [];
  const example = '"/inventory add 5pm-10pm 3 parties of 4"';
  if (!isManager)
    return [
      section(`This restaurant has no inventory yet. Ask a manager to add some, as in ${example}.`),
    ];
  return present([
    section(`This restaurant has no inventory yet. Say when you take bookings, as in ${example}.`),
    actions(
      runCommand.button('Add inventory', { command: '/inventory', text: '' }, { style: 'primary' }),
    ),
  ]);
}

export interface OfferedTimes {
  wantedDay: string | undefined;
  /** All on one day. */
  times: Seating[];
  /** "book" or "move it". */
  verb: string;
  button(label: string, seating: Seating): Element | undefined;
}

/** The times share a row with `others`, so that one press settles the matter. */
export function offerBlocks(
  { voice }: ViewContext,
  offer: OfferedTimes,
  ...others: (Element | false | undefined)[]
) {
  const [first] = offer.times;
  const day = first && first.day !== offer.wantedDay ? ` on ${sayDate(first.day, voice)}` : '';
  const buttons = offer.times.map((seating) =>
    offer.button(sayTime(seating.minute, voice), seating),
  );
  return [
    first && section(`Nearest free times${day}. Press one to ${offer.verb}:`),
    actions(...buttons, ...others),
  ];
}

export interface Alternatives {
  times: Seating[];
  /** The workspace's other restaurants with room at the very time. */
  otherRestaurants: Restaurant[];
  isManager: boolean;
}

export function notBooked(
  ctx: ViewContext,
  refusal: Refusal,
  draft: Draft,
  found: Alternatives,
): Reply {
  const setUp = firstSteps(ctx, found.isManager);
  const offer = {
    wantedDay: draft.day,
    times: found.times,
    verb: 'book',
    button: (label: string, seating: Seating) => bookDraft.button(label, { ...draft, ...seating }),
  };
  const elsewhere = found.otherRestaurants.map(({ id, name }) =>
    bookDraft.button(`Book at ${name}`, { ...draft, tables: undefined }, { restaurantId: id }),
  );
  return refusalReply(
    refusal,
    ...setUp,
    found.otherRestaurants.length > 0 &&
      section(
        `There is room then at ${found.otherRestaurants.map(({ name }) => name).join(' and at ')}.`,
      ),
    ...offerBlocks(
      ctx,
      offer,
      ...elsewhere,
      refusal.kind === 'tableUnavailable' &&
        bookDraft.button('Any table', { ...draft, tables: undefined }),
      refusal.kind === 'full' && joinWaitlist.button('Add to waitlist', draft),
      setUp.length === 0 && openBookingForm.button('Open the form', { draft }),
    ),
  );
}

export function askAboutTwin(refusal: Refusal, draft: Draft): Reply {
  const [id] = refusal.detail.bookingIds ?? [];
  return refusalReply(
    refusal,
    section('Is this another party?'),
    actions(
      id && showBooking.button('No, show that booking', { id }),
      bookDraft.button('Yes, book it too', { ...draft, twice: true }),
    ),
  );
}
