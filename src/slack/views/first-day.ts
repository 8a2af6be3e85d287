import { largestPlace } from '../../domain/inventory.js';
import type { ViewContext } from '../../domain/restaurant.js';
import { openBookingForm } from './actions/bookings.js';
import { runCommand } from './actions/general.js';
import { actions, context, header, present, section, type Block } from './blocks.js';
import { bold, joinLines } from './line.js';

/**
 * A new manager's three steps, for App Home. It is empty once the restaurant has inventory and a
 * booking, since some restaurants never want a feed.
 */
export function firstDayChecklist({ restaurant }: ViewContext, hasBookings: boolean): Block[] {
  const hasInventory = largestPlace(restaurant) > 0;
  if (hasInventory && hasBookings) return [];
  const steps = [
    {
      title: 'Say when you take bookings',
      how: 'Give your hours, and how many parties you take at each seating. Or type "/inventory add 5pm-10pm 3 parties of 4".',
      isDone: hasInventory,
      button: runCommand.button(
        'Add inventory',
        { command: '/inventory', text: '' },
        { style: 'primary' },
      ),
    },
    {
      title: 'Choose a channel for your hosts',
      how: 'Type "/restaurant feed" in the channel that should see each booking and each change.',
      isDone: restaurant.feedChannelId !== null,
    },
    {
      title: 'Take your first booking',
      how: 'Type "/reserve book 2 for Ana at 7pm tomorrow" in any channel. You can cancel it afterwards.',
      isDone: hasBookings,
      button:
        hasInventory &&
        openBookingForm.button('Take a booking', { draft: {} }, { style: 'primary' }),
    },
  ];
  const done = steps.filter(({ isDone }) => isDone).length;
  return present([
    header(`Set up ${restaurant.name}: ${done} of ${steps.length} done`),
    ...steps.flatMap(({ title, how, isDone, button }, index) =>
      isDone
        ? [section(`✅ ${index + 1}. ${title}`)]
        : [section(joinLines([bold(`⬜ ${index + 1}. ${title}`), how], '\n')), actions(button)],
    ),
    context(
      'Later, if you like: tables, closing days and a page for guests. "/inventory help" and "/restaurant help" show how.',
    ),
  ]);
}
