import { clientOf } from '../../db/client.js';
import { fold } from '../../domain/fold.js';
import { maySameGuest, type Contact } from '../../domain/guest.js';
import { addTo, eachPaced, inBatches } from '../../pace.js';
import type { ReadContext } from '../read-context.js';
import { UNNAMED_WALK_IN } from '../reservations/seat-walk-in.js';
import type { DraftedRow } from './draft-rows.js';
import { problemAt, type Problem } from './import-row.js';

interface Stored extends Contact {
  code: string;
  importKey: string | null;
  day: string;
  minute: number;
  size: number;
  status: string;
}

/** Names that `maySameGuest` takes for one person always share their first word. */
const slotOf = ({ day, minute, name }: Stored) => `${day} ${minute} ${fold(name).split(' ')[0]}`;
const isSameTime = (a: Stored, b: Stored) => a.day === b.day && a.minute === b.minute;
const isSameParty = (a: Stored, b: Stored) => a.size === b.size && a.status === b.status;

/**
 * Parts the rows that the book already has from the new ones. A stored booking answers for one row
 * at most, so the surer kinds of match go first. `claimed` holds the codes of those that have
 * answered, and is added to.
 */
export async function findKnown(
  ctx: ReadContext,
  drafts: readonly DraftedRow[],
  claimed = new Set<string>(),
) {
  const unclaimed = await loadCandidates(ctx, drafts, claimed);
  const byKey = new Map<string | null, Stored>();
  const bySlot = new Map<string, Stored[]>();
  await eachPaced([...unclaimed.values()], (stored) => {
    if (stored.importKey) byKey.set(stored.importKey, stored);
    addTo(bySlot, slotOf(stored), stored);
  });
  const inSlot = (booking: Stored, suits: (stored: Stored) => boolean) =>
    bySlot
      .get(slotOf(booking))
      ?.find((one) => unclaimed.has(one.code) && suits(one) && maySameGuest(one, booking));
  const matchers: ((draft: DraftedRow) => Stored | undefined)[] = [
    ({ row, booking }) => {
      const stored = unclaimed.get(row.code ?? '');
      // Another book may have given the same code to somebody else.
      return stored && (isSameTime(stored, booking) || maySameGuest(stored, booking))
        ? stored
        : undefined;
    },
    ({ booking }) => byKey.get(booking.importKey),
    ({ booking }) => inSlot(booking, (stored) => isSameParty(stored, booking)),
    ({ booking }) => inSlot(booking, ({ name }) => name !== UNNAMED_WALK_IN),
  ];

  let fresh = drafts;
  const differences: Problem[] = [];
  for (const match of matchers) {
    if (unclaimed.size === 0) break;
    const left: DraftedRow[] = [];
    await eachPaced(fresh, (draft) => {
      const stored = match(draft);
      if (!stored || !unclaimed.delete(stored.code)) return void left.push(draft);
      claimed.add(stored.code);
      if (!isSameTime(stored, draft.booking) || !isSameParty(stored, draft.booking)) {
        const message = `The book has it as ${stored.code}, with another time, size or status. That stays as it is.`;
        differences.push(problemAt(draft.row, false, message));
      }
    });
    fresh = left;
  }
  // A key is stored once. Here a row's twin has claimed, by its code, the booking that holds it.
  const unkeyed = (draft: DraftedRow) => ({
    ...draft,
    booking: { ...draft.booking, importKey: null },
  });
  return {
    fresh: fresh.map((draft) => (byKey.has(draft.booking.importKey) ? unkeyed(draft) : draft)),
    differences,
  };
}

/** By code: the bookings on the file's days, and those that it names but which have moved since. */
async function loadCandidates(
  { store, restaurant }: ReadContext,
  drafts: readonly DraftedRow[],
  claimed: Set<string>,
) {
  const found = new Map<string, Stored>();
  const daysRead = new Set<string>();
  const byDay = drafts.toSorted((a, b) => a.booking.startsAt - b.booking.startsAt);
  for (const batch of inBatches(byDay)) {
    const days = [...new Set(batch.map(({ row }) => row.day))].filter((day) => !daysRead.has(day));
    for (const day of days) daysRead.add(day);
    const keys = batch.map(({ booking }) => booking.importKey);
    const codes = batch.flatMap(({ row }) => row.code ?? []);
    const rows = await clientOf(store).$queryRaw<Stored[]>`
      SELECT code, import_key AS "importKey", name, phone, email, minute, size, status,
        to_char(day, 'YYYY-MM-DD') AS day
      FROM bookings
      WHERE restaurant_id = ${restaurant.id}::uuid AND (
        day = ANY(${days}::date[]) OR import_key = ANY(${keys}::text[])
        OR (workspace_id = ${restaurant.workspaceId} AND code = ANY(${codes}::text[])))`;
    for (const row of rows) if (!claimed.has(row.code)) found.set(row.code, row);
  }
  return found;
}
