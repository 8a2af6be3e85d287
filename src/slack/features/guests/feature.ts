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
import type { Turn } from '../../transport/slack-request.js';
import * as action from '../../views/actions/guests.js';
import { guestReply, searchReply } from './search-book.js';
import { showProfile, submitProfile } from './submit-profile.js';
import { confirmErasure, erased, twinSearchModal, whichTwin } from './views/manage-profile.js';
import { profileModal } from './views/profile-form.js';
import { MOST_CHOICES, profileReply } from './views/profile.js';

const staff = { role: 'staff' } as const;
const manager = { role: 'manager' } as const;

async function searchForTwin(turn: Turn, id: string, text: string): Promise<void> {
  const kept = await loadGuest(turn, id);
  const { guests } = await findGuests(turn, readSearch(text), MOST_CHOICES + 2);
  const others = guests.filter((guest) => guest.id !== id);
  if (others.length === 0) {
    const message = 'No other profile matches that. Try one word of the name, or a code.';
    throw new Refusal('notFound', message, { field: 'query' });
  }
  await turn.reply(whichTwin(turn, kept, await loadProfiles(turn, others)));
}

async function eraseForGood(turn: Turn, id: string): Promise<void> {
  const guest = await loadGuestRow(turn, id);
  const twins = guest.erased ? [] : await findTwins(turn, guest, MOST_CHOICES);
  const { bookings } = await eraseGuest(turn.book, turn.actor(null), id);
  const namesakes = twins.filter((twin) => maySameGuest(twin, guest));
  await turn.reply(erased(bookings, namesakes));
}

export const guests: Feature = {
  intents: {
    find: async (turn, { query = '' }) => turn.reply(await searchReply(turn, { text: query })),
    guest: async (turn, { query = '' }) => turn.reply(await guestReply(turn, query)),
  },
  presses: [
    onPress(action.turnSearchPage, staff, async (turn, search) =>
      turn.replace(await searchReply(turn, search)),
    ),
    onPress(action.showGuest, staff, (turn, { id }) => showProfile(turn, id)),
    onPress(action.turnProfilePage, staff, async (turn, { id, from }) => {
      const isManager = turn.role === 'manager';
      await turn.replace(profileReply(turn, await loadProfile(turn, id), { isManager, from }));
    }),
    onPress(action.openProfileForm, { ...staff, opensModal: true }, async (turn, { id }) =>
      turn.showModal(profileModal(await loadGuest(turn, id))),
    ),
    onPress(action.chooseTwin, manager, async (turn, { id }) => {
      const kept = await loadGuest(turn, id);
      const twins = await findTwins(turn, kept, MOST_CHOICES + 1);
      await turn.reply(whichTwin(turn, kept, await loadProfiles(turn, twins)));
    }),
    onPress(action.openTwinSearch, { ...manager, opensModal: true }, async (turn, { id }) =>
      turn.showModal(twinSearchModal(await loadGuest(turn, id))),
    ),
    onPress(action.merge, manager, async (turn, { keptId, otherId }) => {
      const { moved } = await mergeGuests(turn.book, turn.actor(), keptId, otherId);
      await showProfile(turn, keptId, `Merged. ${count(moved, 'booking')} moved to this profile.`);
    }),
    onPress(action.askToErase, manager, async (turn, { id }) => {
      const profile = await loadProfile(turn, id);
      const entries = await findEntriesOf(turn, profile.guest, profile.bookings);
      await turn.reply(confirmErasure(turn, profile, entries.length));
    }),
    onPress(action.erase, manager, (turn, { id }) => eraseForGood(turn, id)),
  ],
  submissions: [
    onSubmit(action.profileForm, staff, submitProfile),
    onSubmit(action.twinSearchForm, manager, (turn, values, { id }) =>
      searchForTwin(turn, id, values.text('query') ?? ''),
    ),
  ],
};
