import { isDeepStrictEqual } from 'node:util';
import { isOpen, type Booking } from '../../domain/booking.js';
import type { Actor, Deps } from '../deps.js';
import { newGuestToken } from '../guests/guest-token.js';
import type { ReadContext } from '../read-context.js';
import { Overtaken } from '../store/conflicts.js';
import type { UnitOfWork } from '../unit-of-work.js';
import { write } from '../write.js';
import { admitDrafts, takesRoom, type AdmitOptions, type Admitted } from './admit-drafts.js';
import { draftRows, type DraftedRows } from './draft-rows.js';
import { findKnown } from './find-known.js';
import { inRowOrder, type ImportRow, type Problem } from './import-row.js';
import { areUnchanged, matchGuests } from './match-guests.js';
import { settleCodes } from './settle-codes.js';
import { storeAdmitted, storeBookings, storeGuests } from './store-rows.js';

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
  /** Upcoming rows whose guests could be sent a reminder. */
  remindable: number;
  /** Those of them that would be reminded by text. */
  textable: number;
  /** Rows that name a table which the restaurant lacks. */
  withoutTable: number;
}

export interface ImportResult {
  tally: Tally;
  problems: Problem[];
}

export interface ImportOptions extends AdmitOptions {
  /** Upcoming bookings get their reminder. Otherwise the old book is taken to send it. */
  remind?: boolean;
}

const TIMEOUT_MS = 5 * 60_000;

/** What an import would do as the book stands. It stores nothing and takes no lock. */
export async function previewImport(
  ctx: ReadContext,
  rows: readonly ImportRow[],
  options: AdmitOptions = {},
): Promise<ImportResult> {
  const drafted = await draftRows(ctx, rows, 'import');
  const { fresh, differences } = await findKnown(ctx, drafted.drafts);
  return sumUp(ctx, drafted, await admitDrafts(ctx, fresh, options), differences);
}

/**
 * Stores every row that is new and fits, or on any failure none. Most of a long file is history,
 * which takes no room, so hosts go on booking until only the rest is left.
 */
export async function importBookings(
  deps: Deps,
  actor: Actor,
  rows: readonly ImportRow[],
  options: ImportOptions = {},
): Promise<ImportResult> {
  let early: Early;
  // Problems name guests and can be many, so they stay out of the result that is kept with the key.
  let problems: Problem[] = [];
  const ahead = async (work: UnitOfWork) => void (early = await storeHistory(work, rows, options));
  const decide = async (work: UnitOfWork) => {
    const outcome = await storeRest(work, early, options);
    problems = outcome.problems;
    return { tally: outcome.tally };
  };
  const { tally } = await write(deps, actor, decide, { ahead, timeoutMs: TIMEOUT_MS });
  return { tally, problems };
}

type Early = Awaited<ReturnType<typeof storeHistory>>;

/** Without the restaurant's lock, so it adds rows and changes none. */
async function storeHistory(
  work: UnitOfWork,
  rows: readonly ImportRow[],
  { onProgress, remind = false }: ImportOptions,
) {
  const { db, restaurant, actor } = work;
  // One import at a time, or two of one file would each take all its rows for new.
  await db.$executeRaw`SELECT pg_advisory_xact_lock(hashtextextended(${`import:${restaurant.id}`}, 0))`;
  const drafted = await draftRows(work, rows, actor.by);
  const claimed = new Set<string>();
  const { fresh, differences } = await findKnown(work, drafted.drafts, claimed);
  await settleCodes(work, fresh);
  const history = fresh.filter((draft) => !takesRoom(draft, work));
  const rest = fresh.filter((draft) => takesRoom(draft, work));
  for (const { booking } of rest) {
    booking.importReminder = remind;
    if (!remind || !isTextable(work, booking)) continue;
    booking.textConsentBy = actor.by;
    booking.guestToken ??= newGuestToken();
  }

  let done = 0;
  const onStored = (count: number) => onProgress?.('Saving', (done += count), fresh.length);
  onStored(0);
  const { added, changed, matched } = await matchGuests(work, history);
  await storeGuests(work, added);
  await storeBookings(work, history, onStored);
  for (const { booking } of history) claimed.add(booking.code);
  return { restaurant, drafted, claimed, differences, history, rest, changed, matched, onStored };
}

async function storeRest(
  work: UnitOfWork,
  early: Early,
  options: AdmitOptions,
): Promise<ImportResult> {
  const isSameSetup = isDeepStrictEqual(work.restaurant, early.restaurant);
  if (!isSameSetup || !(await areUnchanged(work, early.matched))) throw new Overtaken();
  await storeGuests(work, early.changed);
  // A host may have booked one of these parties meanwhile.
  const { fresh, differences } = await findKnown(work, early.rest, early.claimed);
  const admitted = await admitDrafts(work, fresh, options);
  await storeAdmitted(work, admitted, early.onStored);
  const all = { ...admitted, taken: [...early.history, ...admitted.taken] };
  return sumUp(work, early.drafted, all, [...early.differences, ...differences]);
}

const isTextable = ({ restaurant }: ReadContext, { phone }: Booking) =>
  restaurant.settings.texts && !!phone;

function sumUp(
  ctx: ReadContext,
  drafted: DraftedRows,
  admitted: Admitted,
  differences: Problem[],
): ImportResult {
  const { drafts, repeats, withoutTable } = drafted;
  const { taken, misfits, wantPlace, places } = admitted;
  const { now } = ctx;
  const toCome = taken
    .map(({ booking }) => booking)
    .filter((one) => isOpen(one) && one.startsAt > now);
  const past = taken.filter(({ booking }) => booking.startsAt < now).length;
  const tally: Tally = {
    past,
    upcoming: taken.length - past,
    known: drafts.length - taken.length - misfits.length,
    repeats: repeats.length,
    misfits: misfits.length,
    wantPlace,
    placesAdded: places.length,
    remindable: toCome.filter((one) => one.email ?? isTextable(ctx, one)).length,
    textable: toCome.filter((one) => isTextable(ctx, one)).length,
    withoutTable,
  };
  return { tally, problems: inRowOrder(repeats, differences, misfits) };
}
