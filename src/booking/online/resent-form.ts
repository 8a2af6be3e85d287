import type { Booking } from '../../domain/booking.js';
import { DAY_MINUTES, MINUTE_MS } from '../../domain/calendar.js';
import { fold } from '../../domain/fold.js';
import { isSameParty } from '../../domain/guest-change.js';
import { maySameGuest } from '../../domain/guest.js';
import { refuseGuestChange } from '../../domain/online-rules.js';
import type { PartyDetails } from '../../domain/party-input.js';
import { applyEdit } from '../../domain/shape-booking.js';
import { attachGuest } from '../guests/attach-guest.js';
import { loadBookings } from '../store/load-bookings.js';
import type { UnitOfWork } from '../unit-of-work.js';
import { changeAsGuest } from './change-own-booking.js';

/** What shows that a form comes from whoever made an earlier booking. A name or contact does not. */
export interface SenderProof {
  /** A hash of the form's unguessable id. */
  formId?: string | undefined;
  /** The token of the last booking that this browser made. */
  lastToken?: string | undefined;
}

const FORM_MEMORY_MS = DAY_MINUTES * MINUTE_MS;
const markOf = (formId: string | undefined, bookingId: string) => `sent:${formId}:${bookingId}`;

/** Kept with the rate counts, so that it expires with them. */
export async function markForm({ db, now }: UnitOfWork, { formId }: SenderProof, { id }: Booking) {
  if (!formId) return;
  const data = { key: markOf(formId, id), hits: 1, resetAt: new Date(now + FORM_MEMORY_MS) };
  await db.rateLimit.createMany({ data, skipDuplicates: true });
}

/** The sender's own booking that this form is a new version of: the same guest, at a time that overlaps. */
export async function findResent(work: UnitOfWork, proof: SenderProof, party: PartyDetails) {
  const sameDay = await loadBookings(work, {
    day: new Date(party.day),
    source: 'web',
    status: { in: ['pending', 'confirmed'] },
  });
  for (const booking of sameDay) {
    const again = applyEdit(work.restaurant, booking, party);
    const contact = { name: party.name, phone: party.phone ?? null, email: party.email ?? null };
    const isSameName = (fold(booking.name) || booking.name) === (fold(party.name) || party.name);
    if (!booking.guestToken || !(isSameName || maySameGuest(booking, contact))) continue;
    if (again.startsAt >= booking.endsAt || again.endsAt <= booking.startsAt) continue;
    if (booking.guestToken === proof.lastToken) return booking;
    const where = { key: markOf(proof.formId, booking.id), resetAt: { gt: new Date(work.now) } };
    if (await work.db.rateLimit.count({ where })) return booking;
  }
  return undefined;
}

/** A field that is left empty keeps its value: a browser may clear the form on the way back. */
export async function amendResent(
  work: UnitOfWork,
  booking: Booking,
  party: PartyDetails,
  textConsent?: boolean,
) {
  const refusal = !isSameParty(booking, party) && refuseGuestChange(work, booking);
  if (refusal) throw refusal;
  const { name, day, minute, size, allergies } = party;
  const contact = {
    name,
    phone: party.phone ?? booking.phone,
    email: party.email ?? booking.email,
  };
  const isSame =
    name === booking.name && contact.phone === booking.phone && contact.email === booking.email;
  let { guestId } = booking;
  if (!isSame) {
    guestId = (await attachGuest(work, contact, allergies)).guest.id;
    await work.flush();
  }
  const edit = { day, minute, size, allergies, wishes: party.notes ?? booking.wishes };
  const consentNow = textConsent && work.restaurant.settings.texts ? 'guest' : null;
  const textConsentBy = party.phone ? consentNow : booking.textConsentBy;
  await changeAsGuest(work, booking, edit, { ...contact, guestId, textConsentBy });
}
