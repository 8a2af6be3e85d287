import { loadCards } from '../../../booking/guests/load-guest-facts.js';
import { loadProfiles } from '../../../booking/guests/load-profile.js';
import { findBookings } from '../../../booking/search/find-bookings.js';
import { findGuests } from '../../../booking/search/find-guests.js';
import { readSearch } from '../../../domain/search-query.js';
import type { SlackRequest } from '../../transport/slack-request.js';
import { context } from '../../views/blocks.js';
import { pageOf } from '../../views/page.js';
import { say, type Reply } from '../../views/reply.js';
import { remember } from '../reserve/remember.js';
import { MOST_CHOICES, profileReply, whichGuest } from './views/profile.js';
import { quoted, RESULTS_PER_PAGE, searchResults, type Search } from './views/search-results.js';

export async function searchReply(request: SlackRequest, search: Search): Promise<Reply> {
  const { text, from, passed = 0 } = search;
  // Bookings made since the last page push `from` back, so a later page reads a little further.
  const most = passed + RESULTS_PER_PAGE * (from ? 2 : 1) + 1;
  const found = await findBookings(request, readSearch(text), most);
  const page = pageOf(found.bookings, { from, size: RESULTS_PER_PAGE });
  await remember(request, { seen: page.items.map(({ id }) => id) });
  return searchResults(request, search, found, {
    page,
    cards: await loadCards(request, page.items),
  });
}

export async function guestReply(request: SlackRequest, text: string): Promise<Reply> {
  if (text === '') return say('Which guest? Type "/reserve guest" and a name, phone or email.');
  const { guests, isSimilar } = await findGuests(request, readSearch(text), MOST_CHOICES + 1);
  const profiles = await loadProfiles(request, guests);
  const [only] = profiles;
  if (!only) {
    const hint = "Try one word of the name, the phone's last four digits, an email or a code.";
    return say(`No guest matches ${quoted(text)}.`, context(hint));
  }
  if (profiles.length > 1) return whichGuest(request, profiles, { text, isSimilar });
  const lead = isSimilar ? `No guest is called ${quoted(text)}. This is the closest.` : undefined;
  return profileReply(request, only, { isManager: request.role === 'manager', lead });
}
