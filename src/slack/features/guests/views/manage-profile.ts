import type { Profile } from '../../../../booking/guests/load-profile.js';
import { isOpen } from '../../../../domain/booking.js';
import type { Guest } from '../../../../domain/guest.js';
import { ERASED_NAME } from '../../../../domain/profile.js';
import type { ViewContext } from '../../../../domain/restaurant.js';
import { count } from '../../../../domain/wording.js';
import { dismiss } from '../../../views/actions/general.js';
import {
  erase,
  merge,
  openTwinSearch,
  showGuest,
  twinSearchForm,
} from '../../../views/actions/guests.js';
import { actions, clip, context, lines, section } from '../../../views/blocks.js';
import type { Modal } from '../../../views/form.js';
import { textInput } from '../../../views/inputs.js';
import { say, type Reply } from '../../../views/reply.js';
import { MOST_CHOICES, sayProfile } from './profile.js';

export function whichTwin(ctx: ViewContext, kept: Guest, twins: readonly Profile[]): Reply {
  const mergeButton = ({ guest, bookings }: Profile) => {
    const text = `${clip(guest.name, 50)}'s details and ${count(bookings.length, 'booking')} move to ${clip(kept.name, 50)}. This can't be undone.`;
    const confirm = { title: 'Merge these profiles?', text, yes: 'Merge' };
    return merge.button('Merge', { keptId: kept.id, otherId: guest.id }, { confirm });
  };
  return say(
    twins.length > 0
      ? `Which profile is also ${kept.name}? It will be merged into this one.`
      : `No other profile looks like ${kept.name}'s.`,
    ...twins
      .slice(0, MOST_CHOICES)
      .map((twin) => section(sayProfile(ctx, twin), mergeButton(twin))),
    twins.length > MOST_CHOICES && context('There are more.'),
    actions(
      openTwinSearch.button('Search for another', { id: kept.id }),
      showGuest.button('Back to the profile', { id: kept.id }),
    ),
  );
}

export function twinSearchModal({ id, name }: Guest): Modal {
  return twinSearchForm.modal(
    { id },
    {
      title: 'Merge profiles',
      submit: 'Search',
      blocks: [
        section(`Which other profile is also ${name}?`),
        textInput({ id: 'query', label: 'Name, phone, email or code' }),
      ],
    },
  );
}

export function confirmErasure(ctx: ViewContext, profile: Profile, entries: number): Reply {
  const { guest, bookings } = profile;
  const upcoming = bookings.filter((one) => isOpen(one) && one.day >= ctx.voice.today).length;
  return say(
    `Erase ${guest.name}'s personal details for good?`,
    section(sayProfile(ctx, profile)),
    ...lines([
      `The name, contact details, allergies, tags and notes go from the profile, ${count(bookings.length, 'booking')} and ${count(entries, 'waitlist entry', 'waitlist entries')}. Sizes, times and codes stay. This can't be undone.`,
      upcoming > 0 &&
        `⚠️ Still in the book as “${ERASED_NAME}”, with no contact or allergies: ${count(upcoming, 'upcoming booking')}. Cancel first if the guest is not coming.`,
    ]),
    actions(
      erase.button('Erase for good', { id: guest.id }, { style: 'danger' }),
      dismiss.button('Keep it', null),
    ),
  );
}

/** `namesakes` are other profiles that may be the same person. */
export function erased(bookings: number, namesakes: readonly Guest[]): Reply {
  return say(
    `Erased the guest's personal details. ${count(bookings, 'booking stays', 'bookings stay')} in the counts.`,
    namesakes.length > 0 &&
      section(
        `⚠️ ${count(namesakes.length, 'other profile has', 'other profiles have')} the same name. Any that is the same person needs erasing too.`,
      ),
    actions(
      ...namesakes
        .slice(0, MOST_CHOICES)
        .map(({ id }, index) => showGuest.button(`Open profile ${index + 1}`, { id })),
    ),
    context('Earlier replies in Slack, sent mail, exports and backups are not changed.'),
  );
}
