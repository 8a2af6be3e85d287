import { openBookingForm } from '../../../views/actions/bookings.js';
import { actions, context, markup, section } from '../../../views/blocks.js';
import { reply, type Reply } from '../../../views/reply.js';

const TOPICS: Record<string, string[]> = {
  Book: [
    '`/reserve book 4 for Ana at 7:15 tomorrow`, then perhaps `make that 5` or `undo`',
    '`/reserve 4 top 730 sat smith 202-555-0143 note: window`',
    '`/reserve availability 4 friday` · `waitlist 4 for Bo at 8pm`',
  ],
  Change: [
    '`/reserve move Ana to 8pm` · `Ana is 6 now` · `cancel Ana` · `undo Ana`',
    '`/reserve swap Ana and Bo` · `tag Ana VIP` · `resend Ana`',
  ],
  'During service': [
    '`/reserve Ana is here` · `Ana running 20 min late` · `no-show Ana` · `walk-in 2`',
    '`/reserve extend Ana` · `done Ana` · `T5 just left`',
  ],
  Look: [
    '`/reserve today` · `list friday` · `mine` · `floor` · `any allergies tonight?`',
    '`/reserve find ana` · `show ANNA-12345` · `guest ana`',
  ],
  'For managers': [
    '`/inventory help` for places and tables · `/restaurant help` for settings, files and reports',
  ],
};

export function help(...setUp: Reply['blocks']): Reply {
  return reply(
    'Try "/reserve book 4 for Ana at 7:15 tomorrow".',
    ...setUp,
    ...Object.entries(TOPICS).map(([topic, rows]) =>
      section(markup([`*${topic}*`, ...rows].join('\n'))),
    ),
    actions(openBookingForm.button('New booking', { draft: {} })),
    context(
      'All of this also works in a mention or a DM. Paste several bookings, one to a line, to take them together. When in doubt, I ask.',
    ),
  );
}
