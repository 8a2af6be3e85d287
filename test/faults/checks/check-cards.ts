import { textOf } from '../../../src/practice/stand-in.js';
import { readClock, readDay } from '../load/book.js';
import { codeIn } from '../load/ledger.js';
import type { Rig } from '../rig/open-rig.js';
import type { Row } from './read-book.js';

function shows(card: string, { name, state, tables }: Row): boolean {
  const [headline, when] = card.split('\n');
  const shownTables = (when.match(/\bT\d+/g) ?? []).toSorted().join();
  return (
    headline === `${state.cancelled ? 'Cancelled' : 'Booked'}: ${name}, party of ${state.size}` &&
    readDay(when, state.day) === state.day &&
    readClock(when) === state.time &&
    (state.cancelled || shownTables === tables.toSorted().join())
  );
}

/** Each booking's newest card, in its restaurant's feed, must show it as it ended. */
export function checkCards({ restaurants }: Rig, rows: Row[]) {
  const cards = new Map<string, string>();
  let duplicateCards = 0;
  for (const { team, feed, name } of restaurants) {
    for (const message of team.messages.all()) {
      const code = codeIn(message.text);
      // A guest's change is announced in the card's thread.
      if (!code || message.channel !== feed.id || message.threadTs) continue;
      const key = `${name} ${code}`;
      if (cards.has(key)) duplicateCards++;
      cards.set(key, textOf(message));
    }
  }
  const found = { cardsMissing: [] as string[], cardsStale: [] as string[] };
  for (const row of rows) {
    const card = cards.get(`${row.restaurant} ${row.code}`);
    if (!card) found.cardsMissing.push(row.name);
    else if (!shows(card, row)) found.cardsStale.push(row.name);
  }
  return { found, duplicateCards };
}
