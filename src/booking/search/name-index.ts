import { Prisma } from '../../db/client.js';
import type { ReadContext } from '../read-context.js';

// These must be written as the indexes of the migration write them, or Postgres won't use those.
export const NAME_KEY = Prisma.sql`(name_key(name) COLLATE "C")`;

export interface NameIndex {
  /** The word that it is ordered by. */
  word: Prisma.Sql;
  /** The restaurant's rows in it. */
  rows: Prisma.Sql;
}

const part = (place: number) => Prisma.raw(`split_part(name_key(name), ' ', ${place})`);

export function rowsOf({ restaurant }: ReadContext): Prisma.Sql {
  return Prisma.sql`bookings WHERE restaurant_id = ${restaurant.id}::uuid`;
}

export function wordIndexes(ctx: ReadContext): NameIndex[] {
  return [1, 2, 3].map((place) => ({
    word: Prisma.sql`(${part(place)} COLLATE "C")`,
    rows: place === 1 ? rowsOf(ctx) : Prisma.sql`${rowsOf(ctx)} AND ${part(place)} <> ''`,
  }));
}

/** Names of four words or more are few, and are read in order of time. */
export function longNames(ctx: ReadContext): Prisma.Sql {
  return Prisma.sql`${rowsOf(ctx)} AND ${part(4)} <> ''`;
}

/** As a range, which an index serves even when the prefix comes from another row. */
export function startsWith(text: Prisma.Sql, prefix: Prisma.Sql | string): Prisma.Sql {
  return Prisma.sql`${text} >= ${prefix} AND ${text} < ${prefix} || chr(1114111)`;
}

export function unionAll(selects: readonly Prisma.Sql[]): Prisma.Sql {
  return Prisma.join(
    selects.map((select) => Prisma.sql`(${select})`),
    ' UNION ALL ',
  );
}
