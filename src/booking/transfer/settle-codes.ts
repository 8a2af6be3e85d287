import { randomInt } from 'node:crypto';
import { clientOf } from '../../db/client.js';
import { makeCode } from '../../domain/code.js';
import { eachPaced, inBatches } from '../../pace.js';
import type { ReadContext } from '../read-context.js';
import type { DraftedRow } from './draft-rows.js';

/** Gives a new code to each booking whose own is taken, in the workspace or earlier in the file. */
export async function settleCodes(
  { store, restaurant }: ReadContext,
  drafts: readonly DraftedRow[],
) {
  const used = new Set<string>();
  // Codes from the file go first: guests already know them.
  let unsettled = drafts
    .toSorted((a, b) => Number(a.row.code === null) - Number(b.row.code === null))
    .map(({ booking }) => booking);
  for (let tries = 1; unsettled.length > 0; tries++) {
    for (const batch of inBatches(unsettled)) {
      const taken = await clientOf(store).$queryRaw<{ code: string }[]>`
        SELECT code FROM bookings WHERE workspace_id = ${restaurant.workspaceId}
          AND code = ANY(${batch.map(({ code }) => code)}::text[])`;
      for (const { code } of taken) used.add(code);
    }
    const clashing: typeof unsettled = [];
    await eachPaced(unsettled, (booking) => {
      if (used.has(booking.code)) {
        booking.code = makeCode(booking.name, randomInt, tries);
        clashing.push(booking);
      } else used.add(booking.code);
    });
    unsettled = clashing;
  }
}
