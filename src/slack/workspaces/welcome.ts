import { markup, section } from '../views/blocks.js';
import { say, type Reply } from '../views/reply.js';

const FIRST_STEPS = [
  '1. A workspace admin says when you take bookings, which creates the restaurant:\n`/inventory add 5pm-10pm 3 parties of 4`',
  '2. Anyone on the staff can then book:\n`/reserve book 4 for Ana at 7:15 tomorrow`',
  '3. For a card for each booking, type `/invite @Hoststand` and then `/restaurant feed` in a channel.',
  'My Home tab shows the day, and `/reserve help` has more examples.',
];

/** For whoever installed the app. `hasBook` is for a workspace that has used it before. */
export function welcome(hasBook: boolean): Reply {
  if (hasBook) {
    const next =
      'Type `/reserve today` to see it. If the feed is quiet, `/invite @Hoststand` there.';
    return say('Hoststand is installed again, and your book was kept.', section(markup(next)));
  }
  return say(
    'Hoststand is installed. Here is how to take your first booking.',
    ...FIRST_STEPS.map((step) => section(markup(step))),
  );
}
