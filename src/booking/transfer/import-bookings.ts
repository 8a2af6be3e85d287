import type { ExtraPlace } from '../../domain/restaurant.js';
import type { Actor, Book } from '../book.js';
import { openDesk } from '../open-desk.js';
import type { Desk } from '../store/load-bookings.js';
import { write } from '../unit-of-work.js';
import type { Work } from '../work.js';
import { admitDrafts, type AdmitOptions, type Admitted } from './admit-drafts.js';
import { draftRows, type Drafts } from './draft-rows.js';
import { findKnown } from './find-known.js';
import { inRowOrder, type ImportRow, type OnProgress, type Problem } from './import-row.js';
import { matchGuests } from './match-guests.js';
import { inBatches } from './pace.js';
import { settleCodes } from './settle-codes.js';

/** Every row given is in exactly one of the first five. */
export interface Tally {
  past: number;
  upcoming: number;
  known: number;
  repeats: number;
  misfits: number;
  /** Misfits that a one-off place would let in. */
  wantPlace: number;
  placesAdded: number;
  /** Rows that name a table which the restaurant lacks. */
  withoutTable: number;
}

export interface Outcome {
  tally: Tally;
  problems: Problem[];
}

const TIMEOUT_MS = 5 * 60_000;

/** What an import would do as the book stands. It stores nothing and takes no lock. */
export async function previewImport(
  desk: Desk,
  rows: readonly ImportRow[],
  options: AdmitOptions = {},
): Promise<Outcome> {
  const { tally, problems } = await plan(desk, await draftRows(desk, rows, 'import'), options);
  return { tally, problems };
}

/** Stores every row that is new and fits, or on any failure none. */
export async function importBookings(
  book: Book,
  actor: Actor,
  rows: readonly ImportRow[],
  options: AdmitOptions = {},
): Promise<Outcome> {
  const desk = await openDesk(book, actor.restaurantId);
  const early = await draftRows(desk, rows, actor.by);
  // Problems name guests and can be many, so they stay out of the result that is kept with the key.
  let problems: Problem[] = [];
  const decide = async (work: Work) => {
    const isSameSetup = work.restaurant === desk.restaurant;
    const drafts = isSameSetup ? early : await draftRows(work, rows, actor.by);
    const planned = await plan(work, drafts, options);
    await store(work, planned.admitted, options.onProgress);
    problems = planned.problems;
    return { tally: planned.tally };
  };
  const { tally } = await write(book, actor, decide, { timeoutMs: TIMEOUT_MS });
  return { tally, problems };
}

async function plan(desk: Desk, { drafts, repeats, withoutTable }: Drafts, options: AdmitOptions) {
  const { fresh, differences } = await findKnown(desk, drafts);
  const admitted = await admitDrafts(desk, fresh, options);
  const past = admitted.taken.filter(({ booking }) => booking.startsAt < desk.now).length;
  const tally: Tally = {
    past,
    upcoming: admitted.taken.length - past,
    known: drafts.length - fresh.length,
    repeats: repeats.length,
    misfits: admitted.misfits.length,
    wantPlace: admitted.wantPlace,
    placesAdded: admitted.places.length,
    withoutTable,
  };
  return { admitted, tally, problems: inRowOrder(repeats, differences, admitted.misfits) };
}

async function store(work: Work, { taken, moved, places }: Admitted, onProgress?: OnProgress) {
  onProgress?.('Saving', 0, taken.length);
  if (places.length > 0) await addPlaces(work, places);
  await settleCodes(work, taken);
  for (const guests of inBatches(await matchGuests(work, taken))) {
    for (const guest of guests) work.saveGuest(guest);
    await work.flush();
  }
  // Stored parties move first, in one statement, so that the tables they leave are free.
  for (const { before, tableIds } of moved) work.save('replanned', { ...before, tableIds }, before);
  await work.flush();
  let done = 0;
  for (const batch of inBatches(taken, 1000)) {
    for (const { booking } of batch) work.save('imported', booking);
    await work.flush();
    onProgress?.('Saving', (done += batch.length), taken.length);
  }
}

async function addPlaces(work: Work, places: readonly ExtraPlace[]): Promise<void> {
  const merged = new Map<string, Omit<ExtraPlace, 'id'>>();
  for (const { id: _id, ...place } of places) {
    const key = `${place.day} ${place.minute} ${place.maxSize}`;
    merged.set(key, { ...place, maxParties: (merged.get(key)?.maxParties ?? 0) + 1 });
  }
  const own = { restaurantId: work.restaurant.id, createdAt: new Date(work.now) };
  for (const batch of inBatches([...merged.values()])) {
    await work.db.extraPlace.createMany({
      data: batch.map((place) => ({ ...place, ...own, day: new Date(place.day) })),
    });
  }
  await work.setupChanged();
}
