import { offersAmong } from '../../../booking/waitlist/offers.js';
import { listWaiting, loadEntry } from '../../../booking/waitlist/load-entries.js';
import { setWaiting } from '../../../booking/waitlist/settle-entry.js';
import { sayDate } from '../../../domain/wording.js';
import type { Reading } from '../../../language/reading.js';
import { dataOf, onPress, onSubmit, type Feature } from '../../transport/feature.js';
import type { Turn } from '../../transport/slack-request.js';
import { dayInPhrase } from '../reserve/list-bookings.js';
import { pageOf } from '../../views/page.js';
import type { Reply } from '../../views/reply.js';
import * as action from '../../views/actions/waitlist.js';
import {
  draftInForm,
  joinByPhrase,
  joinDraft,
  showEntryForm,
  submitEntryForm,
} from './join-waitlist.js';
import { takeFromWaitlist } from './take-entry.js';
import { ENTRIES_PER_PAGE, entryList, type WaitlistQuery } from './views/entry-list.js';
import { entryOutcome } from './views/entry-outcome.js';
import { waitingRemarks } from './waiting-remarks.js';

const staff = { role: 'staff' } as const;
const withModal = { role: 'staff', opensModal: true } as const;

async function listReply(turn: Turn, query: WaitlistQuery): Promise<Reply> {
  const all = await listWaiting(turn, query.day ?? turn.voice.today, query.through ?? query.day);
  const page = pageOf(all, { from: query.from, size: ENTRIES_PER_PAGE });
  const ofShownDays = all.filter((entry) => page.items.some(({ day }) => day === entry.day));
  return entryList(turn, query, { all, page, offers: await offersAmong(turn, ofShownDays) });
}

async function hearPhrase(turn: Turn, reading: Reading): Promise<void> {
  const { name, size, time, phone, email, ask, date, dateAssumed, through } = reading;
  const namesParty =
    [name, size, time, phone, email].some((value) => value !== undefined) ||
    ask.some((field) => field !== 'date' && field !== 'intent');
  if (namesParty) return joinByPhrase(turn, reading);
  if (!ask.includes('date') && (!date || dateAssumed)) return turn.reply(await listReply(turn, {}));
  const day = await dayInPhrase(turn, reading, (one) =>
    action.turnWaitlistPage.button(sayDate(one, turn.voice), { day: one }),
  );
  if (day) await turn.reply(await listReply(turn, { day, through }));
}

async function changeEntry(turn: Turn, id: string, isWaiting: boolean): Promise<void> {
  await setWaiting(turn.book, turn.actor(null), id, isWaiting);
  const entry = await loadEntry(turn, id);
  await turn.reply(entryOutcome(turn, entry, await waitingRemarks(turn, entry.day)));
}

export const waitlist: Feature = {
  intents: { waitlist: hearPhrase },
  presses: [
    onPress(action.joinWaitlist, withModal, (turn, draft, { group }) =>
      joinDraft(turn, draft, { id: `waitlist:${group}` }),
    ),
    onPress(action.openWaitlistForm, withModal, (turn, draft) => showEntryForm(turn, draft)),
    onPress(action.redrawWaitlistForm, staff, (turn, _value, { values, data }) => {
      const carried = dataOf(action.waitlistForm, data);
      const draft = draftInForm(values, carried);
      return showEntryForm(turn, { ...draft, minute: draft.minute ?? carried.minute });
    }),
    onPress(action.takeEntry, staff, (turn, { id, seating }) =>
      takeFromWaitlist(turn, id, seating),
    ),
    onPress(action.removeEntry, staff, (turn, { id }) => changeEntry(turn, id, false)),
    onPress(action.restoreEntry, staff, (turn, { id }) => changeEntry(turn, id, true)),
    onPress(action.turnWaitlistPage, staff, async (turn, query) =>
      turn.replace(await listReply(turn, query)),
    ),
  ],
  submissions: [onSubmit(action.waitlistForm, staff, submitEntryForm)],
};
