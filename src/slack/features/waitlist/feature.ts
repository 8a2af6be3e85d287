import { listWaiting, loadEntry } from '../../../booking/waitlist/load-entries.js';
import { offersAmong } from '../../../booking/waitlist/offers.js';
import { setWaiting } from '../../../booking/waitlist/settle-entry.js';
import { dataOf, onPress, onSubmit, type Feature } from '../../transport/feature.js';
import type { SlackRequest } from '../../transport/slack-request.js';
import * as action from '../../views/actions/waitlist.js';
import { pageOf } from '../../views/page.js';
import type { Reply } from '../../views/reply.js';
import { draftInForm, joinDraft, showEntryForm, submitEntryForm } from './join-waitlist.js';
import { takeFromWaitlist } from './take-entry.js';
import { ENTRIES_PER_PAGE, entryList, type WaitlistQuery } from './views/entry-list.js';
import { entryOutcome } from './views/entry-outcome.js';
import { waitingRemarks } from './waiting-remarks.js';

const staff = { role: 'staff' } as const;
const withModal = { role: 'staff', opensModal: true } as const;

async function listReply(request: SlackRequest, query: WaitlistQuery): Promise<Reply> {
  const all = await listWaiting(
    request,
    query.day ?? request.voice.today,
    query.through ?? query.day,
  );
  const page = pageOf(all, { from: query.from, size: ENTRIES_PER_PAGE });
  const ofShownDays = all.filter((entry) => page.items.some(({ day }) => day === entry.day));
  return entryList(request, query, { all, page, offers: await offersAmong(request, ofShownDays) });
}

export async function showWaitlist(request: SlackRequest, query: WaitlistQuery): Promise<void> {
  await request.reply(await listReply(request, query));
}

async function changeEntry(request: SlackRequest, id: string, isWaiting: boolean): Promise<void> {
  await setWaiting(request.deps, request.actor(null), id, isWaiting);
  const entry = await loadEntry(request, id);
  await request.reply(entryOutcome(request, entry, await waitingRemarks(request, entry.day)));
}

export const waitlist: Feature = {
  presses: [
    onPress(action.joinWaitlist, withModal, (request, draft, { group }) =>
      joinDraft(request, draft, { id: `waitlist:${group}` }),
    ),
    onPress(action.openWaitlistForm, withModal, (request, draft) => showEntryForm(request, draft)),
    onPress(action.redrawWaitlistForm, staff, (request, _value, { values, data }) => {
      const carried = dataOf(action.waitlistForm, data);
      const draft = draftInForm(values, carried);
      return showEntryForm(request, { ...draft, minute: draft.minute ?? carried.minute });
    }),
    onPress(action.takeEntry, staff, (request, { id, seating }) =>
      takeFromWaitlist(request, id, seating),
    ),
    onPress(action.removeEntry, staff, (request, { id }) => changeEntry(request, id, false)),
    onPress(action.restoreEntry, staff, (request, { id }) => changeEntry(request, id, true)),
    onPress(action.turnWaitlistPage, staff, async (request, query) =>
      request.replace(await listReply(request, query)),
    ),
  ],
  submissions: [onSubmit(action.waitlistForm, staff, submitEntryForm)],
};
