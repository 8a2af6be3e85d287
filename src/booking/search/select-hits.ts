import { Prisma } from '../../db/client.js';
import type { ReadContext } from '../read-context.js';
import type { Word } from './look-up-words.js';
import { longNames, NAME_KEY, rowsOf, startsWith, unionAll, wordIndexes } from './name-index.js';

/** Upcoming is from `today`, the start of the service day. `most` rows are wanted either side. */
export interface Reach {
  today: Date;
  most: number;
}

/** How far from today a search that no index serves will read, in bookings. */
const UNINDEXED_REACH = 2000;

/** Like every query here, it selects the `id` and `starts_at` of bookings, in no order. */
function nearest(rows: Prisma.Sql, { today, most }: Reach): Prisma.Sql {
  return unionAll([
    Prisma.sql`SELECT id, starts_at FROM ${rows} AND starts_at >= ${today}::timestamptz
               ORDER BY starts_at, id LIMIT ${most}`,
    Prisma.sql`SELECT id, starts_at FROM ${rows} AND starts_at < ${today}::timestamptz
               ORDER BY starts_at DESC, id DESC LIMIT ${most}`,
  ]);
}

const termsOf = (word: Word) => [...new Set([...word.completions, ...word.corrections])];

const hasMark = (mark: string) => Prisma.sql`strpos(name, ${mark}) > 0`;

/** A folded word holds no punctuation, so nothing in it is special to LIKE. */
function hasWord({ typed, corrections }: Word): Prisma.Sql {
  const patterns = [`% ${typed}%`, ...corrections.map((term) => `% ${term} %`)];
  return Prisma.sql`' ' || ${NAME_KEY} || ' ' LIKE ANY (${patterns}::text[])`;
}

/** Names with all these words and `marks`. The rarest word leads, and the rest are checked. */
export function hitsByName(
  ctx: ReadContext,
  words: Word[],
  marks: string[],
  reach: Reach,
): Prisma.Sql {
  // A word that no index holds leads too: only a long name can have it, so no other need be read.
  const [lead] = words.toSorted(
    (a, b) =>
      Number(termsOf(b).length === 0) - Number(termsOf(a).length === 0) ||
      Number(a.isCut) - Number(b.isCut) ||
      a.frequency - b.frequency ||
      b.typed.length - a.typed.length,
  );
  // coalesce hides the check from the planner, which would take it to pass next to nothing, give up
  // the index's order, and start parallel workers: tens of milliseconds, even to read no rows.
  const hasAll = (some: Word[]) => {
    const checks = [...some.map(hasWord), ...marks.map(hasMark)];
    return Prisma.sql`coalesce(${Prisma.join([Prisma.sql`true`, ...checks], ' AND ')}, false)`;
  };
  const hasOthers = hasAll(words.filter((word) => word !== lead));
  return unionAll([
    ...wordIndexes(ctx).map(
      ({ word, rows }) => Prisma.sql`
        SELECT hit.* FROM unnest(${lead ? termsOf(lead) : []}::text[]) term, LATERAL (
          ${nearest(Prisma.sql`${rows} AND ${word} = term AND ${hasOthers}`, reach)}) hit`,
    ),
    nearest(Prisma.sql`${longNames(ctx)} AND ${hasAll(words)}`, reach),
  ]);
}

function matching(ctx: ReadContext, condition: Prisma.Sql): Prisma.Sql {
  return Prisma.sql`SELECT id, starts_at FROM ${rowsOf(ctx)} AND ${condition}`;
}

export function hitsByCode(ctx: ReadContext, code: string): Prisma.Sql {
  return matching(ctx, Prisma.sql`workspace_id = ${ctx.restaurant.workspaceId} AND code = ${code}`);
}

/** A whole address, or one that is typed as far as its `@` or beyond. */
export function hitsByEmail(ctx: ReadContext, email: string): Prisma.Sql {
  return matching(ctx, startsWith(Prisma.sql`email COLLATE "C"`, email));
}

/** The end of a phone number. Five digits may also be the number of an upcoming booking's code. */
export function hitsByDigits(ctx: ReadContext, digits: string, today: string): Prisma.Sql {
  const backwards = Array.from(digits).toReversed().join('');
  const phones = matching(ctx, startsWith(Prisma.sql`(reverse(phone) COLLATE "C")`, backwards));
  if (digits.length !== 5) return phones;
  const codes = Prisma.sql`day >= ${today}::date AND right(code, 5) = ${digits}`;
  return unionAll([phones, matching(ctx, codes)]);
}

/** For text with no word in it, such as "%": the names around today that hold it as typed. */
export function hitsByText(ctx: ReadContext, text: string, today: string): Prisma.Sql {
  const around = unionAll([
    Prisma.sql`SELECT id, starts_at, name FROM ${rowsOf(ctx)} AND day >= ${today}::date
               ORDER BY day LIMIT ${UNINDEXED_REACH}`,
    Prisma.sql`SELECT id, starts_at, name FROM ${rowsOf(ctx)} AND day < ${today}::date
               ORDER BY day DESC LIMIT ${UNINDEXED_REACH}`,
  ]);
  return Prisma.sql`SELECT id, starts_at FROM (${around}) around WHERE strpos(name, ${text}) > 0`;
}
