import { matchGuest, maySameGuest, type Contact } from '../../domain/guest.js';
import { UNNAMED_WALK_IN } from '../reservations/seat-walk-in.js';

/** Nameless walk-ins all go by one name, so only a phone or email can say that two are one. */
export function mayBeSameParty(a: Contact, b: Contact): boolean {
  return a.name === UNNAMED_WALK_IN ? matchGuest([a], b) !== undefined : maySameGuest(a, b);
}
