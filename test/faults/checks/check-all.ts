import type { Ledger } from '../load/ledger.js';
import type { Rig } from '../rig/open-rig.js';
import { checkAdjustments } from './check-adjustments.js';
import { checkCapacity } from './check-capacity.js';
import { checkCards } from './check-cards.js';
import { checkLedger } from './check-ledger.js';
import { readBook } from './read-book.js';

/** Every list in `found` is empty when all is well. */
export async function checkAll(rig: Rig, ledger: Ledger) {
  const rows = await readBook(rig);
  const told = checkLedger(
    ledger,
    rows,
    await rig.postgres.query('SELECT name FROM waitlist_entries'),
  );
  const { found: cards, duplicateCards } = checkCards(rig, rows);
  const { found: adjusted, adjustments } = await checkAdjustments(rig, ledger);
  return {
    found: { ...told.found, ...(await checkCapacity(rig)), ...cards, ...adjusted },
    counts: { ...told.counts, adjustments, duplicateCards },
  };
}
