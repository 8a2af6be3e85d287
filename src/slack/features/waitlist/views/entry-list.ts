import type { z } from 'zod';
import { coversOf } from '../../../../domain/booking.js';
import type { ViewContext } from '../../../../domain/restaurant.js';
import type { WaitlistEntry } from '../../../../domain/waitlist.js';
import { count, sayDate } from '../../../../domain/wording.js';
import {
  openWaitlistForm,
  turnWaitlistPage,
  type waitlistQuery,
} from '../../../views/actions/waitlist.js';
import { actions, context, header, present, section } from '../../../views/blocks.js';
import { pageButtons, type Page } from '../../../views/page.js';
import { reply, type Reply } from '../../../views/reply.js';
import { entryLine, removeButton, takeButton, textButton } from '../../../views/waitlist-entry.js';

export type WaitlistQuery = z.infer<typeof waitlistQuery>;

/** Each takes two of a message's 50 blocks. */
export const ENTRIES_PER_PAGE = 15;

interface Listing {
  all: WaitlistEntry[];
  page: Page<WaitlistEntry>;
  offers: WaitlistEntry[];
}

export function entryList(ctx: ViewContext, query: WaitlistQuery, listing: Listing): Reply {
  const { all, page, offers } = listing;
  const days = present([query.day, query.through]).map((day) =>
    sayDate(day, ctx.voice, query.through ? 'short' : 'long'),
  );
  const totals =
    all.length === 0
      ? 'nobody is waiting'
      : `${count(all.length, 'party', 'parties')}, ${count(coversOf(all), 'cover')}`;
  const title = `Waitlist${days.length > 0 ? ` for ${days.join(' to ')}` : ''}: ${totals}`;
  const list = reply(
    title,
    header(title),
    ...page.items.flatMap((entry) => {
      const fits = offers.includes(entry);
      return [
        section(entryLine(ctx, entry, { fits, withDate: true })),
        actions(takeButton(entry, fits), textButton(ctx, entry, fits), removeButton(entry)),
      ];
    }),
    context(page.position),
    actions(
      ...pageButtons(page, (label, from) => turnWaitlistPage.button(label, { ...query, from })),
      openWaitlistForm.button('Add a party', { day: query.day }),
    ),
  );
  return { ...list, stays: true };
}
