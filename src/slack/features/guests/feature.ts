import { eraseGuest, findEntriesOf } from '../../../booking/guests/erase-guest.js';
import {
  loadGuest,
  loadGuestRow,
  loadProfile,
  loadProfiles,
} from '../../../booking/guests/load-profile.js';
import { mergeGuests } from '../../../booking/guests/merge-guests.js';
import { findGuests, findTwins } from '../../../booking/search/find-guests.js';
import { maySameGuest } from '../../../domain/guest.js';
import { Refusal } from '../../../domain/refusal.js';
import { readSearch } from '../../../domain/search-query.js';
import { count } from '../../../domain/wording.js';
import { onPress, onSubmit, type Feature } from '../../transport/feature.js';
import type { SlackRequest } from '../../transport/slack-request.js';
import * as action from '../../views/actions/guests.js';
import { searchReply } from './search-book.js';
import { showProfile, submitProfile } from './submit-profile.js';
import { confirmErasure, erased, twinSearchModal, whichTwin } from './views/manage-profile.js';
import { profileModal } from './views/profile-form.js';
import { MOST_CHOICES, profileReply } from './views/profile.js';

const staff = { role: 'staff' } as const;
const manager = { role: 'manager' } as const;

async function searchForTwin(request: SlackRequest, id: string, text: string): Promise<void> {
  const kept = await loadGuest(request, id);
  const { guests } = await findGuests(request, readSearch(text), MOST_CHOICES + 2);
  const others = guests.filter((guest) => guest.id !== id);
  if (others.length === 0) {
    const message = 'No other profile matches that. Try one word of the name, or a code.';
    throw new Refusal('notFound', message, { field: 'query' });
  }
  await request.reply(whichTwin(request, kept, await loadProfiles(request, others)));
}

async function eraseForGood(request: SlackRequest, id: string): Promise<void> {
  const guest = await loadGuestRow(request, id);
  const twins = guest.erased ? [] : await findTwins(request, guest, MOST_CHOICES);
  const { bookings } = await eraseGuest(request.deps, request.actor(null), id);
  const namesakes = twins.filter((twin) => maySameGuest(twin, guest));
  await request.reply(erased(bookings, namesakes));
}

export const guests: Feature = {
  presses: [
    onPress(action.turnSearchPage, staff, async (request, search) =>
      request.replace(await searchReply(request, search)),
    ),
    onPress(action.showGuest, staff, (request, { id }) => showProfile(request, id)),
    onPress(action.turnProfilePage, staff, async (request, { id, from }) => {
      const isManager = request.role === 'manager';
      await request.replace(
        profileReply(request, await loadProfile(request, id), { isManager, from }),
      );
    }),
    onPress(action.openProfileForm, { ...staff, opensModal: true }, async (request, { id }) =>
      request.showModal(profileModal(await loadGuest(request, id))),
    ),
    onPress(action.chooseTwin, manager, async (request, { id }) => {
      const kept = await loadGuest(request, id);
      const twins = await findTwins(request, kept, MOST_CHOICES + 1);
      await request.reply(whichTwin(request, kept, await loadProfiles(request, twins)));
    }),
    onPress(action.openTwinSearch, { ...manager, opensModal: true }, async (request, { id }) =>
      request.showModal(twinSearchModal(await loadGuest(request, id))),
    ),
    onPress(action.merge, manager, async (request, { keptId, otherId }) => {
      const { moved } = await mergeGuests(request.deps, request.actor(), keptId, otherId);
      await showProfile(
        request,
        keptId,
        `Merged. ${count(moved, 'booking')} moved to this profile.`,
      );
    }),
    onPress(action.askToErase, manager, async (request, { id }) => {
      const profile = await loadProfile(request, id);
      const entries = await findEntriesOf(request, profile.guest, profile.bookings);
      await request.reply(confirmErasure(request, profile, entries.length));
    }),
    onPress(action.erase, manager, (request, { id }) => eraseForGood(request, id)),
  ],
  submissions: [
    onSubmit(action.profileForm, staff, submitProfile),
    onSubmit(action.twinSearchForm, manager, (request, values, { id }) =>
      searchForTwin(request, id, values.text('query') ?? ''),
    ),
  ],
};
