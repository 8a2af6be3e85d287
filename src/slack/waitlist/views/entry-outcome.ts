import type { WaitlistEntry } from '../../../domain/waitlist.js';
import { sayWhen } from '../../../domain/wording.js';
import type { Setting } from '../../core/turn.js';
import { bookDraft, seatAtDoor } from '../../reserve/actions.js';
import { completeParty, type Draft } from '../../reserve/draft.js';
import { sayParty } from '../../reserve/views/booking-card.js';
import { actions, header, lines, maskContacts, present } from '../../views/blocks.js';
import { say, type Reply } from '../../views/reply.js';
import { restoreEntry } from '../actions.js';
import { removeButton, sayWanted } from './entry.js';

const LEADS: Record<WaitlistEntry['status'], string> = {
  waiting: 'On the waitlist',
  booked: 'Booked from the waitlist',
  removed: 'Off the waitlist',
  lapsed: 'Lapsed from the waitlist',
};

/** An entry as it stands, as the answer to a change of it. */
export function entryOutcome(setting: Setting, entry: WaitlistEntry, remarks: string[]): Reply {
  const { id, status, allergies, notes, phone, email } = entry;
  const headline = `${LEADS[status]}: ${sayParty(entry)}`;
  const wanted = sayWanted(setting, entry);
  const draw = (show: (text: string) => string, contact?: string) =>
    present([
      header(show(headline)),
      ...lines([wanted.replace(/^at/, 'At')]),
      ...lines(
        present([
          ...remarks,
          allergies && `⚠️ Allergies: ${allergies}`,
          notes && `Note: ${notes}`,
          contact,
        ]).map(show),
      ),
      actions(
        status === 'waiting' && removeButton(entry),
        status === 'removed' && restoreEntry.button('Undo', { id }),
      ),
    ]);
  return {
    text: `${headline}, ${wanted}`,
    blocks: draw((text) => text, present([phone, email]).join(' · ')),
    shared: draw(maskContacts),
  };
}

/** The party need not wait. It was tried at any table and for the usual stay, so that is the offer. */
export function noNeedToWait({ voice }: Setting, { tables, stayMinutes, ...draft }: Draft): Reply {
  const party = completeParty(draft);
  const terms = tables?.length || stayMinutes ? ', at any table and for the usual stay' : '';
  const look = { style: 'primary' } as const;
  const room = party ? `${sayWhen(party, voice)} is free` : 'there is room right now';
  return say(
    `No need to wait: ${room} for a party of ${draft.size}${terms}. Nothing is saved yet.`,
    actions(
      party
        ? bookDraft.button('Book it', draft, look)
        : seatAtDoor.button('Seat them now', draft, look),
    ),
  );
}
