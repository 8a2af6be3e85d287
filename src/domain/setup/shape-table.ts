import { randomUUID } from 'node:crypto';
import { fold } from '../fold.js';
import { LIMITS } from '../limits.js';
import { cleanText } from '../party-input.js';
import { Refusal } from '../refusal.js';
import type { Table } from '../tables/types.js';

export type TableChanges = Partial<Omit<Table, 'id'>>;

const refuse = (field: string, message: string) => new Refusal('badTable', message, { field });
/** Hosts name a table loosely, so "T-1" and "t1" could not be told apart. */
const nameKey = (name: string) => fold(name).replaceAll(' ', '');

/** A label as the other tables spell it: "Patio" and "patio" must be one group. */
function labelOf(others: readonly Table[], field: 'area' | 'group', typed?: string | null) {
  const label = cleanText(typed ?? '');
  if (label.length > LIMITS.tableName) {
    throw refuse(field, `The ${field} can have up to ${LIMITS.tableName} characters. Shorten it.`);
  }
  if (!label) return null;
  const known = others.map((table) => table[field]);
  return known.find((other) => other?.toLowerCase() === label.toLowerCase()) ?? label;
}

export function shapeTable(others: readonly Table[], fields: Partial<Table> & { name: string }) {
  const { id = randomUUID(), name, seats = 0, minParty = 1, walkInOnly = false } = fields;
  if (!Number.isInteger(seats) || seats < 1 || seats > LIMITS.partySize) {
    throw refuse('seats', `Seats must be a whole number from 1 to ${LIMITS.partySize}.`);
  }
  if (!Number.isInteger(minParty) || minParty < 1 || minParty > seats) {
    const message = `${name} would seat ${seats}, so its least party must be from 1 to ${seats}, not ${minParty}.`;
    throw refuse('minParty', message);
  }
  const area = labelOf(others, 'area', fields.area);
  const group = labelOf(others, 'group', fields.group);
  return { id, name, seats, minParty, area, group, walkInOnly } satisfies Table;
}

export function checkRoom(tables: readonly Table[]): void {
  if (tables.length > LIMITS.tables) {
    throw refuse('names', `A restaurant can have up to ${LIMITS.tables} tables.`);
  }
  const seen = new Map<string, string>();
  for (const { name } of tables) {
    const twin = seen.get(nameKey(name));
    if (twin) {
      const message = `There is already a table ${twin}. Pick another name, or change it with "/inventory table edit ${twin} seats 4".`;
      throw refuse('names', message);
    }
    seen.set(nameKey(name), name);
  }
}
