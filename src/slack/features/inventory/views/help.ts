import type { Role } from '../../../../domain/roles.js';
import { actions, context, markup, section } from '../../../views/blocks.js';
import { reply, type Reply } from '../../../views/reply.js';
import { inventoryButton, openRangeForm } from '../actions.js';

const TOPICS: Record<string, string[]> = {
  Look: ['`/inventory list` · `friday` · `week` · `tables` · `history`'],
  'Say when you take bookings': [
    '`/inventory add 5pm-10pm 3 parties of 4`',
    '`/inventory add 18:00-02:00 size 6 parties 1 every 30 fri,sat`',
    '`/inventory edit size 4 parties 5` · `remove 17:00-22:00 size 4`',
  ],
  'Special days and limits': [
    '`/inventory close dec 25` · `open dec 25` · `pause tonight` · `resume` · `undo`',
    '`/inventory close mondays` · `close lunch tomorrow` · `close patio tonight` · `pause for an hour`',
    '`/inventory last seating 9pm sundays` · `extend dinner until 11pm friday`',
    'Or say it in a sentence, and see its effect before you confirm it.',
    '`/inventory add 7pm-11pm 2 parties of 8 on dec 31` · `extra 7:30pm friday size 4`',
    '`/inventory covers 20` · `covers 12 19:00-20:00` · `covers off`',
  ],
  'Tables, if you want them': [
    '`/inventory table add T1-T8 seats 2` · `table add P1-P3 seats 4 group patio`',
    '`/inventory table edit T1 seats 4` · `table remove T1` · `table block T1` · `table unblock T1`',
  ],
};

export function inventoryHelp(role: Role): Reply {
  return reply(
    'Try "/inventory add 5pm-10pm 3 parties of 4".',
    ...Object.entries(TOPICS).map(([topic, rows]) =>
      section(markup([`*${topic}*`, ...rows].join('\n'))),
    ),
    actions(
      role === 'manager' && openRangeForm.button('Add a range', {}),
      inventoryButton('See the inventory', 'list'),
    ),
    context('Staff may look. Only managers make changes.'),
  );
}
