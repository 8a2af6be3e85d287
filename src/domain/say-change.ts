import { stayOf } from './booking.js';
import type { HistoryAction, HistoryEntry, Snapshot } from './history.js';
import { sayTables, type Restaurant } from './restaurant.js';
import { sayDuration, sayTime, sayWhen, type Voice } from './wording.js';

const HEADLINES: Record<HistoryAction, string> = {
  booked: 'Booked',
  imported: 'Imported',
  edited: 'Changed',
  extended: 'Extended',
  swapped: 'Swapped tables',
  late: 'Running late',
  'guest-confirmed': 'Confirmed that they are coming',
  'change-asked': 'Asked for a change',
  'change-declined': 'Change declined',
  'change-withdrawn': 'Change withdrawn',
  'held-longer': 'Held longer, until staff have been reminded',
  confirm: 'Confirmed',
  seat: 'Seated',
  finish: 'Finished',
  'no-show': 'Marked a no-show',
  cancel: 'Cancelled',
  undone: 'Undone',
  replanned: 'Re-planned',
  restamped: 'Kept at its time through a change of clock settings',
  merged: 'Guest profiles merged',
  erased: 'Personal details erased',
};

/** What a change did, field by field: "party of 4 → 6". Contact details are named, never shown. */
export function sayDifference(
  { before, after }: Pick<HistoryEntry, 'before' | 'after'>,
  restaurant: Restaurant,
  voice: Voice,
): string[] {
  const readers: Record<string, (side: Snapshot) => string | number | null | undefined> = {
    '': ({ day, minute }) => {
      if (!day || minute === undefined) return undefined;
      return before.day === after.day
        ? sayTime(minute, voice)
        : sayWhen({ day, minute }, voice, 'short');
    },
    'party of': ({ size }) => size,
    stay: ({ startsAt, endsAt }) => startsAt && endsAt && sayDuration(stayOf({ startsAt, endsAt })),
    table: ({ tableIds }) => tableIds && sayTables(restaurant, tableIds),
    name: ({ name }) => name,
    note: ({ notes }) => notes && `“${notes}”`,
    occasion: ({ occasion }) => occasion,
    area: ({ areaWish }) => areaWish,
  };
  const parts = Object.entries(readers)
    .filter(([, read]) => read(before) !== read(after))
    .map(([label, read]) => `${label} ${read(before) || 'none'} → ${read(after) || 'none'}`.trim());
  if (after.pinned !== undefined) parts.push(after.pinned ? 'table pinned' : 'table unpinned');
  if ('phone' in after) parts.push('phone');
  else if ('textConsentBy' in after)
    parts.push(after.textConsentBy ? 'agrees to texts' : 'no texts');
  if ('email' in after) parts.push('email');
  return parts;
}

/** One line of a booking's history, without who and when. */
export function sayChange(entry: HistoryEntry, restaurant: Restaurant, voice: Voice): string {
  const { action, after } = entry;
  const parts = action === 'erased' ? [] : sayDifference(entry, restaurant, voice);
  if (action === 'undone' && after.status) parts.unshift(`now ${after.status}`);
  const asked = after.changeRequest;
  if (asked) parts.push(`asks for ${sayWhen(asked, voice, 'short')}, party of ${asked.size}`);
  if (after.cancelReason) parts.push(`“${after.cancelReason}”`);
  const headline = HEADLINES[action] + (after.cancelledBy === 'guest' ? ' by the guest' : '');
  return parts.length > 0 ? `${headline}: ${parts.join('; ')}` : headline;
}
