import type { Profile } from '../../../../booking/guests/load-profile.js';
import type { ViewContext } from '../../../../domain/restaurant.js';
import { count, sayDate, sayWhen } from '../../../../domain/wording.js';
import { openBookingForm } from '../../../views/actions/bookings.js';
import {
  askToErase,
  chooseTwin,
  openProfileForm,
  showGuest,
  turnProfilePage,
} from '../../../views/actions/guests.js';
import { actions, clip, context, dotted, header, lines, section } from '../../../views/blocks.js';
import { alert, bold, dottedLine, joinLines, type Line } from '../../../views/line.js';
import { pageButtons, pageOf } from '../../../views/page.js';
import { sayRating } from '../../../views/rating.js';
import { reply, say, type Reply } from '../../../views/reply.js';
import { datedRows, quoted } from './search-results.js';

const BOOKINGS_PER_PAGE = 15;
const RATINGS_SHOWN = 3;
export const MOST_CHOICES = 15;

const sayRecord = ({ facts, bookings }: Profile) =>
  dotted(
    count(facts.visits, 'visit'),
    count(facts.noShows, 'no-show'),
    count(bookings.length, 'booking'),
  );

export function profileReply(
  ctx: ViewContext,
  profile: Profile,
  { isManager, from, lead }: { isManager: boolean; from?: string; lead?: string },
): Reply {
  const { id, name, phone, email, allergies, tags, notes } = profile.guest;
  const page = pageOf(profile.bookings, { from, size: BOOKINGS_PER_PAGE });
  // The allergy stands once, above, and not on every row.
  const facts = { ...profile.facts, allergies: null };
  return reply(
    `${lead ?? 'Guest profile:'} ${name}`,
    lead && section(lead),
    header(name),
    ...lines([
      allergies && alert(`⚠️ Allergies: ${allergies}`),
      dotted(phone, email) || 'No phone or email',
      sayRecord(profile),
      tags.length > 0 && `Tags: ${tags.join(', ')}`,
      notes && `Notes: ${notes}`,
      ...profile.ratings
        .slice(0, RATINGS_SHOWN)
        .map(
          ({ booking, rating }) =>
            `Rated ${sayDate(booking.day, ctx.voice, 'short')}: ${sayRating(rating)}`,
        ),
    ]),
    actions(
      openBookingForm.button('New booking', { draft: { name, phone, email } }),
      openProfileForm.button('Edit', { id }),
      isManager && chooseTwin.button('Merge…', { id }),
      isManager && askToErase.button('Erase…', { id }),
    ),
    ...datedRows(
      ctx,
      page.items.map((booking) => ({ booking, guest: facts })),
    ),
    context(page.position),
    actions(
      ...pageButtons(page, (label, next) => turnProfilePage.button(label, { id, from: next })),
    ),
  );
}

/** Enough to tell two guests of one name apart. */
export function sayProfile({ voice }: ViewContext, profile: Profile): Line {
  const { name, phone, email, allergies } = profile.guest;
  const [nearest] = profile.bookings;
  return joinLines(
    [
      dottedLine(bold(name), phone, email, allergies && alert(`⚠️ ${clip(allergies, 40)}`)),
      dotted(sayRecord(profile), nearest && `${sayWhen(nearest, voice, 'short')}, ${nearest.code}`),
    ],
    '\n',
  );
}

export function whichGuest(
  ctx: ViewContext,
  profiles: readonly Profile[],
  { text, isSimilar }: { text: string; isSimilar: boolean },
): Reply {
  const asked = isSimilar
    ? `No guest is called ${quoted(text)}. Do you mean a similar name?`
    : 'Which guest do you mean?';
  const choices = say(
    asked,
    ...profiles
      .slice(0, MOST_CHOICES)
      .map((one) => section(sayProfile(ctx, one), showGuest.button('Open', { id: one.guest.id }))),
    profiles.length > MOST_CHOICES &&
      context("There are more. Add the surname, or give the phone's last digits or a code."),
  );
  return { ...choices, stays: true };
}
