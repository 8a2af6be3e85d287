import { MINUTE_MS } from '../../domain/calendar.js';
import type { ViewContext } from '../../domain/restaurant.js';
import type { WaitlistEntry } from '../../domain/waitlist.js';
import { sayDuration, sayWhen } from '../../domain/wording.js';
import { removeEntry, takeEntry } from './actions/waitlist.js';
import { actions, clip, dotted, present, section } from './blocks.js';
import { sayParty } from './booking-card.js';

/** "Friday, Dec 18 at 8:00 PM", or "at the door for 20 min". */
export function sayWanted({ now, voice }: ViewContext, entry: WaitlistEntry): string {
  if (!entry.walkIn) return sayWhen(entry, voice);
  const waited = Math.floor((now - entry.createdAt) / MINUTE_MS);
  return waited > 0 ? `at the door for ${sayDuration(waited)}` : 'at the door';
}

export function takeButton({ id, walkIn }: WaitlistEntry, fits = true) {
  return takeEntry.button(walkIn ? 'Seat' : 'Book', { id }, fits ? { style: 'primary' } : {});
}

export function removeButton({ id }: WaitlistEntry) {
  return removeEntry.button('Remove', { id });
}

/** A waiting party with its contact details and buttons, for one person's eyes. */
export function entryRow(ctx: ViewContext, entry: WaitlistEntry, fits: boolean) {
  const { phone, email, allergies, notes } = entry;
  const rows = present([
    dotted(sayParty(entry), sayWanted(ctx, entry), fits && '✅ fits now'),
    dotted(phone, email, allergies && `⚠️ ${clip(allergies, 80)}`, notes && clip(notes, 80)),
  ]);
  return [section(rows.join('\n')), actions(takeButton(entry, fits), removeButton(entry))];
}
