import { openBookingForm } from '../../../views/actions/bookings.js';
import { actions, context, markup, section } from '../../../views/blocks.js';
import { reply, type Reply } from '../../../views/reply.js';

const TOPICS: Record<string, string[]> = {
  Deps: [
    '`/reserve book 4 for Ana at 7:15 tomorrow`',
    '`/reserve 4 top 730 fri smith 202-555-0143 note: window`',
    '`/reserve availability 4 friday` · `walk-in 2` · `waitlist 4 for Bo at 8pm`',
  ],
  Look: [
    '`/reserve today` · `list friday` · `mine` · `floor`',
    '`/reserve find ana` · `show ANNA-12345` · `guest ana`',
  ],
  Change: [
    '`/reserve move ANNA-12345 to 8pm` · `change Ana to 6 people`',
    '`/reserve seat Ana` · `done` · `extend` · `no-show` · `cancel` · `undo`, each with a name or a code',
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
    context('Any order works, also in a mention or a DM. When in doubt, I ask.'),
  );
}
