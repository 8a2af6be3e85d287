import { clientOf } from '../../db/client.js';
import type { Booking } from '../../domain/booking.js';
import type { Contact } from '../../domain/guest.js';
import { ERASED_NAME } from '../../domain/profile.js';
import { mayBeSameParty } from '../../domain/waitlist.js';
import type { Actor, Deps } from '../deps.js';
import { contactsOf } from '../ratings/opt-outs.js';
import type { ReadContext } from '../read-context.js';
import { loadBookings } from '../store/load-bookings.js';
import { toHistoryEntry } from '../store/rows.js';
import type { UnitOfWork } from '../unit-of-work.js';
import { write } from '../write.js';
import { eraseOutcomes } from './erase-outcomes.js';
import { loadGuestRow } from './load-profile.js';

const NOBODY = { name: ERASED_NAME, phone: null, email: null, notes: null };
const BLANKS = {
  ...NOBODY,
  occasion: null,
  areaWish: null,
  cancelReason: null,
  wishes: null,
  changeRequest: null,
  textConsentBy: null,
  guestToken: null,
  importKey: null,
} satisfies Partial<Booking>;
const TIMEOUT_MS = 30_000;

/** Erases a guest's personal details wherever the book holds them. Sizes, times and statuses stay. */
export function eraseGuest(deps: Deps, actor: Actor, id: string) {
  const erase = async (work: UnitOfWork) => {
    const guest = await loadGuestRow(work, id);
    const bookings = await loadBookings(work, { guestId: id });
    if (guest.erased) return { bookings: bookings.length };
    const bookingIds = bookings.map((booking) => booking.id);
    const entries = await findEntriesOf(work, guest, bookings);
    const entryIds = entries.map((entry) => entry.id);
    const formerIds = await eraseFromFormerBookings(work, id);

    await work.db.$executeRaw`
      UPDATE history_entries SET before = before - ${Object.keys(BLANKS)}::text[],
                                 after = after - ${Object.keys(BLANKS)}::text[]
      WHERE booking_id = ANY(${bookingIds}::uuid[])`;
    // Saved as a change from the blank booking, so that neither history nor jobs get the old values.
    for (const booking of bookings) {
      const blank = { ...booking, ...BLANKS };
      work.save('erased', blank, blank);
    }
    await work.db.waitlistEntry.updateMany({
      where: { id: { in: entryIds }, status: 'waiting' },
      data: { status: 'removed', offeredAt: null },
    });
    await work.db.waitlistEntry.updateMany({
      where: { id: { in: entryIds } },
      data: { ...NOBODY, allergies: null },
    });
    await work.db.guest.updateMany({
      where: { id },
      data: { ...NOBODY, searchName: '', allergies: null, tags: [], erased: true },
    });
    await eraseFromRatings(work, guest, bookings);
    // An opt-out from texts stays: it holds only a hash, and the guest must not be texted again.
    const phone = { in: [guest, ...bookings].flatMap((one) => one.phone ?? []) };
    await work.db.text.deleteMany({
      where: {
        OR: [
          { bookingId: { in: bookingIds } },
          { entryId: { in: entryIds } },
          { bookingId: { in: formerIds }, phone },
        ],
      },
    });
    // What hosts last saw may quote the guest, and is only kept for minutes.
    await work.db.conversation.deleteMany({ where: { restaurantId: work.restaurant.id } });
    await eraseOutcomes(work, {
      ids: [id, ...(await mergedInto(work, bookingIds)), ...bookingIds, ...formerIds],
      names: [guest, ...bookings, ...entries].map(({ name }) => name),
      blanks: BLANKS,
    });
    await work.db.homeViewer.updateMany({
      where: { restaurantId: work.restaurant.id },
      data: { notice: null },
    });
    work.events.push({ type: 'guest-changed', guestId: id });
    return { bookings: bookings.length };
  };
  return write(deps, actor, erase, { timeoutMs: TIMEOUT_MS });
}

/** Entries have no profile. They are the guest's by their booking, or else by name and contact. */
export async function findEntriesOf(
  ctx: ReadContext,
  guest: Contact,
  bookings: readonly Booking[],
) {
  const rows = await clientOf(ctx.store).waitlistEntry.findMany({
    where: { restaurantId: ctx.restaurant.id },
    select: { id: true, name: true, phone: true, email: true, bookingId: true },
  });
  const contacts = new Map(
    [guest, ...bookings].map((one) => [`${one.name} ${one.phone} ${one.email}`, one]),
  );
  const own = new Set(bookings.map(({ id }) => id));
  const alike = rows.filter(
    (row) =>
      own.has(row.bookingId ?? '') ||
      [...contacts.values()].some((one) => mayBeSameParty(one, row)),
  );
  const namesakes = await loadBookings(ctx, {
    id: {
      in: alike.flatMap(({ bookingId }) => (bookingId && !own.has(bookingId) ? bookingId : [])),
    },
  });
  return alike.filter(({ bookingId }) => !namesakes.some(({ id }) => id === bookingId));
}

/** Stars stay, like sizes. An opt-out stays only where another guest has the same phone or email. */
async function eraseFromRatings(
  { db, restaurant }: UnitOfWork,
  guest: Contact,
  bookings: readonly Booking[],
) {
  const bookingId = { in: bookings.map(({ id }) => id) };
  await db.rating.updateMany({ where: { bookingId }, data: { comment: null } });
  await db.$executeRaw`
    DELETE FROM rating_opt_outs opt_out
    WHERE restaurant_id = ${restaurant.id}::uuid
      AND contact = ANY(${[guest, ...bookings].flatMap(contactsOf)}::text[])
      AND NOT EXISTS (
        SELECT FROM guests
        WHERE restaurant_id = opt_out.restaurant_id AND opt_out.contact IN (phone, email))`;
}

/** A booking that was edited into someone else's still has this guest in its earlier history. */
async function eraseFromFormerBookings(work: UnitOfWork, guestId: string): Promise<string[]> {
  const fields = Object.keys(BLANKS);
  const rows = await work.db.$queryRaw<{ id: string }[]>`
    UPDATE history_entries entry SET before = before - ${fields}::text[],
      after = CASE WHEN version < last THEN after - ${fields}::text[] ELSE after END
    FROM (SELECT booking_id, max(version) AS last FROM history_entries
          WHERE before ->> 'guestId' = ${guestId} GROUP BY booking_id) former
    WHERE entry.booking_id = former.booking_id AND version <= last
    RETURNING entry.booking_id AS id`;
  const former = await loadBookings(work, { id: { in: rows.map(({ id }) => id) } });
  const others = former.filter((booking) => booking.guestId !== guestId);
  // The mark keeps an undo from handing the booking back to the erased profile.
  for (const booking of others) work.save('erased', booking, booking);
  return others.map(({ id }) => id);
}

/** The ids of the profiles that these bookings had before a merge. */
async function mergedInto({ db }: UnitOfWork, bookingIds: readonly string[]): Promise<string[]> {
  const rows = await db.historyEntry.findMany({
    where: { bookingId: { in: [...bookingIds] }, action: 'merged' },
  });
  return rows.flatMap((row) => toHistoryEntry(row).before.guestId ?? []);
}
