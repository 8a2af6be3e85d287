import { MINUTE_MS } from '../../../domain/calendar.js';
import type { WaitlistEntry } from '../../../domain/waitlist.js';
import { sayDuration, sayWhen } from '../../../domain/wording.js';
import type { Setting } from '../../core/turn.js';
import { takeEntry } from '../actions.js';

/** "Friday, Dec 18 at 8:00 PM", or "at the door for 20 min". */
export function sayWanted({ now, voice }: Setting, entry: WaitlistEntry): string {
  if (!entry.walkIn) return sayWhen(entry, voice);
  const waited = Math.floor((now - entry.createdAt) / MINUTE_MS);
  return waited > 0 ? `at the door for ${sayDuration(waited)}` : 'at the door';
}

export function takeButton({ id, walkIn }: WaitlistEntry) {
  return takeEntry.button(walkIn ? 'Seat' : 'Book', { id }, { style: 'primary' });
}
