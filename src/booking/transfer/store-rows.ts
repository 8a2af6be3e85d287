import { oneOffPlaces } from '../../domain/adjustment.js';
import type { Guest } from '../../domain/guest.js';
import { asLatest } from '../../domain/setup/change-adjustments.js';
import { inBatches } from '../../pace.js';
import { storeAdjustments } from '../setup/store-diff.js';
import type { UnitOfWork } from '../unit-of-work.js';
import type { Admitted, OneOffPlace } from './admit-drafts.js';
import type { DraftedRow } from './draft-rows.js';
import { matchGuests } from './match-guests.js';
import { settleCodes } from './settle-codes.js';

export async function storeGuests(work: UnitOfWork, guests: readonly Guest[]): Promise<void> {
  for (const batch of inBatches(guests)) {
    for (const guest of batch) work.saveGuest(guest);
    await work.flush();
  }
}

export async function storeBookings(
  work: UnitOfWork,
  drafts: DraftedRow[],
  onStored: (rows: number) => void,
) {
  for (const batch of inBatches(drafts, 1000)) {
    for (const { booking } of batch) work.save('imported', booking);
    // A connection keeps its plans for checking foreign keys. Made while the book was small, they
    // read a whole table for each row, and nothing else renews them inside a transaction.
    await work.db.$executeRaw`DISCARD PLANS`;
    await work.flush();
    onStored(batch.length);
  }
}

export async function storeAdmitted(
  work: UnitOfWork,
  { taken, moved, places }: Admitted,
  onStored: (rows: number) => void,
) {
  if (places.length > 0) await addPlaces(work, places);
  await settleCodes(work, taken);
  const { added, changed } = await matchGuests(work, taken);
  await storeGuests(work, [...added, ...changed]);
  // Stored parties move first, in one statement, so that the tables they leave are free.
  for (const { before, tableIds } of moved) work.save('replanned', { ...before, tableIds }, before);
  await work.flush();
  await storeBookings(work, taken, onStored);
}

async function addPlaces(work: UnitOfWork, places: readonly OneOffPlace[]): Promise<void> {
  const merged = new Map<string, OneOffPlace>();
  for (const place of places) {
    const key = `${place.day} ${place.minute} ${place.maxSize}`;
    merged.set(key, { ...place, maxParties: (merged.get(key)?.maxParties ?? 0) + 1 });
  }
  const { restaurant, now } = work;
  const added = [...merged.values()].map((place) =>
    asLatest({ restaurant, now, by: place.createdBy }, oneOffPlaces(place, place)),
  );
  await storeAdjustments(work, added);
  await work.setupChanged();
}
