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
export function checkCards({ slack, restaurants }: Rig, rows: Row[]) {
  const feeds = new Map(restaurants.map(({ feed, name }) => [feed.id, name]));
  const cards = new Map<string, string>();
  let duplicateCards = 0;
  for (const message of slack.messages.all()) {
    const code = codeIn(message.text);
    if (!code || !feeds.has(message.channel)) continue;
    const key = `${feeds.get(message.channel)} ${code}`;
    if (cards.has(key)) duplicateCards++;
    cards.set(key, textOf(message));
  }
  const found = { cardsMissing: [] as string[], cardsStale: [] as string[] };
  for (const row of rows) {
    const card = cards.get(`${row.restaurant} ${row.code}`);
    if (!card) found.cardsMissing.push(row.name);
    else if (!shows(card, row)) found.cardsStale.push(row.name);
  }
  return { found, duplicateCards };
}
