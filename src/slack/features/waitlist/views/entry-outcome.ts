import type { ViewContext } from '../../../../domain/restaurant.js';
import type { WaitlistEntry } from '../../../../domain/waitlist.js';
import { restoreEntry } from '../../../views/actions/waitlist.js';
import { actions, header, lines, maskContacts, present } from '../../../views/blocks.js';
import { sayParty } from '../../../views/booking-card.js';
import { alert, bold, mapLine } from '../../../views/line.js';
import type { Reply } from '../../../views/reply.js';
import { removeButton, sayWanted, takeButton, textButton } from '../../../views/waitlist-entry.js';

const LEADS: Record<WaitlistEntry['status'], string> = {
  waiting: 'On the waitlist',
  booked: 'Booked from the waitlist',
  removed: 'Off the waitlist',
  lapsed: 'Lapsed from the waitlist',
};

/** An entry as it stands, as the answer to a change of it. */
export function entryOutcome(
  ctx: ViewContext,
  entry: WaitlistEntry,
  remarks: string[],
  fitsNow = false,
): Reply {
  const { id, status, allergies, notes, phone, email } = entry;
  const headline = `${LEADS[status]}: ${sayParty(entry)}`;
  const wanted = sayWanted(ctx, entry);
  const draw = (show: (text: string) => string, contact?: string) =>
    present([
      header(show(headline)),
      ...lines(
        present([
          bold(wanted.replace(/^at/, 'At')),
          allergies && alert(`⚠️ Allergies: ${allergies}`),
          ...remarks,
          notes && `Note: ${notes}`,
          contact,
        ]).map((line) => mapLine(line, show)),
      ),
      actions(
        fitsNow && takeButton(entry),
        status === 'waiting' && textButton(ctx, entry, fitsNow),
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
