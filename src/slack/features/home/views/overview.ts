import { coversOf, isCounted, isOpen } from '../../../../domain/booking.js';
import { GRID_MINUTES } from '../../../../domain/calendar.js';
import { allergiesToFlag } from '../../../../domain/guest.js';
import type { ViewContext } from '../../../../domain/restaurant.js';
import { sayTime } from '../../../../domain/wording.js';
import { clip, context, lines, markup, section, type Block } from '../../../views/blocks.js';
import { alert, bold, joinLines } from '../../../views/line.js';
import type { HomeDay } from './service-rows.js';

const LONGEST_BAR = 12;
/** More slots than this are written as a run of text. */
const MOST_BARS = 24;
const MOST_ALLERGIES = 40;

/** Guests arriving in each slot that has any. A walk-in counts in the slot in which it came. */
export function coversPerSlot({ voice }: ViewContext, { bookings }: HomeDay): Block | undefined {
  const counted = bookings.filter(isCounted);
  const slotOf = ({ minute }: { minute: number }) => minute - (minute % GRID_MINUTES);
  const slots = [...new Set(counted.map(slotOf))].map((minute) => ({
    time: sayTime(minute, voice),
    covers: coversOf(counted.filter((booking) => slotOf(booking) === minute)),
  }));
  if (slots.length === 0) return undefined;
  if (slots.length > MOST_BARS) {
    const run = slots.map(({ time, covers }) => `${time} *${covers}*`.replaceAll(' ', '\u00a0'));
    return section(markup(`*Covers per slot*\n${run.join(' · ')}`));
  }
  const peak = Math.max(...slots.map(({ covers }) => covers), LONGEST_BAR);
  const width = Math.max(...slots.map(({ time }) => time.length));
  const bars = slots.map(({ time, covers }) => {
    const bar = '█'.repeat(Math.ceil((covers / peak) * LONGEST_BAR));
    return `${time.padStart(width)} ${bar} ${covers}`;
  });
  return section(markup(`*Covers per slot*\n\`\`\`${bars.join('\n')}\`\`\``));
}

/** For the kitchen: the allergies of parties that are expected or in the room. */
export function allergyList(
  { voice }: ViewContext,
  { day, cards }: HomeDay,
): (Block | undefined)[] {
  const rows = cards.flatMap(({ booking, guest }) => {
    const allergies = allergiesToFlag(guest.allergies, booking.notes);
    return allergies && booking.day === day && isOpen(booking)
      ? [
          joinLines([
            bold(`${sayTime(booking.minute, voice)} · ${clip(booking.name, 40)}: `),
            alert(clip(allergies, 200)),
          ]),
        ]
      : [];
  });
  if (rows.length === 0) return [];
  const more = rows.length - MOST_ALLERGIES;
  return [
    ...lines([bold('⚠️ Allergies'), ...rows.slice(0, MOST_ALLERGIES)]),
    context(more > 0 && `And ${more} more, each marked on its row.`),
  ];
}
