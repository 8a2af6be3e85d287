import { MINUTE_MS } from '../../domain/calendar.js';
import type { ViewContext } from '../../domain/restaurant.js';
import type { WaitlistEntry } from '../../domain/waitlist.js';
import { sayDuration, sayTime, sayWhen } from '../../domain/wording.js';
import { textEntry } from './actions/texts.js';
import { removeEntry, takeEntry } from './actions/waitlist.js';
import { clip } from './blocks.js';
import { sayParty } from './booking-card.js';
import { alert, bold, dottedLine, type Line } from './line.js';

/** "Friday, Dec 18 at 8:00 PM", or "at the door for 20 min". */
export function sayWanted({ now, voice }: ViewContext, entry: WaitlistEntry): string {
  if (!entry.walkIn) return sayWhen(entry, voice);
  const waited = Math.floor((now - entry.createdAt) / MINUTE_MS);
  return waited > 0 ? `at the door for ${sayDuration(waited)}` : 'at the door';
}

export function takeButton({ id, walkIn }: WaitlistEntry, fits = true) {
  return takeEntry.button(walkIn ? 'Seat' : 'Book', { id }, fits ? { style: 'primary' } : {});
}

/** A party at the door may be called to a table that is only about to be free. */
export function canBeTexted({ restaurant }: ViewContext, entry: WaitlistEntry, fits: boolean) {
  return restaurant.settings.texts && !!entry.phone && (fits || entry.walkIn);
}

export function textButton(ctx: ViewContext, entry: WaitlistEntry, fits = true) {
  const label = entry.walkIn ? 'Text: table is ready' : 'Text: a place is free';
  return canBeTexted(ctx, entry, fits) && textEntry.button(label, { id: entry.id });
}

export function removeButton({ id }: WaitlistEntry) {
  return removeEntry.button('Remove', { id });
}

/** A waiting party with its contact details, for one person's eyes. */
export function entryLine(
  ctx: ViewContext,
  entry: WaitlistEntry,
  { fits, withDate }: { fits: boolean; withDate: boolean },
): Line {
  const { phone, email, allergies, notes } = entry;
  return dottedLine(
    bold(sayParty(entry)),
    withDate || entry.walkIn ? sayWanted(ctx, entry) : sayTime(entry.minute, ctx.voice),
    fits && '✅ fits now',
    allergies && alert(`⚠️ ${clip(allergies, 80)}`),
    phone,
    email,
    notes && clip(notes, 80),
  );
}
