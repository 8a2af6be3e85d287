import type { ViewContext } from '../../../domain/restaurant.js';
import type { WaitlistEntry } from '../../../domain/waitlist.js';
import { count } from '../../../domain/wording.js';
import { actions, context, header, maskContacts, section } from '../../views/blocks.js';
import { sayParty } from '../../views/booking-card.js';
import { bold, joinLines, textOfLine } from '../../views/line.js';
import { reply, type Reply } from '../../views/reply.js';
import { sayWanted, takeButton, textButton } from '../../views/waitlist-entry.js';

const MOST_SHOWN = 20;

/** Tells a channel which waiting parties fit now. `entries` are oldest first. */
export function roomMade(ctx: ViewContext, entries: readonly WaitlistEntry[]): Reply {
  const shown = entries.slice(0, MOST_SHOWN);
  const more = entries.length - shown.length;
  const sayEntry = (entry: WaitlistEntry, joint: string) =>
    joinLines([bold(maskContacts(sayParty(entry))), sayWanted(ctx, entry)], joint);
  const title = `Room for ${entries.length === 1 ? 'a party' : count(entries.length, 'party', 'parties')} on the waitlist`;
  const message = reply(
    [title, ...shown.slice(0, 1).map((entry) => textOfLine(sayEntry(entry, ', ')))].join(': '),
    header(title),
    ...shown.flatMap((entry) => [
      section(sayEntry(entry, '\n'), takeButton(entry)),
      actions(textButton(ctx, entry)),
    ]),
    context(
      `${more > 0 ? `And ${more} more. ` : ''}The place is not held. "/reserve waitlist" has the contact details.`,
    ),
  );
  return { ...message, shared: message.blocks, stays: true };
}
