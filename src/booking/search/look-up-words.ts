import { distance } from 'fastest-levenshtein';
import { clientOf, Prisma } from '../../db/client.js';
import { oneSlipFrom } from '../../domain/spelling.js';
import type { ReadContext } from '../read-context.js';
import { startsWith, unionAll, wordIndexes } from './name-index.js';

/** A typed word, and the words of the restaurant's names that it may stand for. */
export interface Word {
  typed: string;
  /** Those that begin with it. */
  completions: string[];
  /** More begin with it than were read. */
  isCut: boolean;
  /** Those that it may be a mistyping of. */
  corrections: string[];
  /** How many bookings have a completion, counted only far enough to tell rare from common. */
  frequency: number;
}

const MOST_WORDS = 6;
const MOST_COMPLETIONS = 40;
const COMMON = 200;
/** From this length a word may have two slips in it, if they come after its stem. */
const LONG_WORD = 6;
const STEM = 3;

/** The distinct words that begin with `typed`, hopping through each index from one to the next. */
function completionsOf(ctx: ReadContext, typed: Prisma.Sql): Prisma.Sql {
  return unionAll(
    wordIndexes(ctx).map(
      ({ word, rows }) => Prisma.sql`
        WITH RECURSIVE hop (term, step) AS (
          (SELECT ${word}, 0 FROM ${rows} AND ${startsWith(word, typed)} ORDER BY 1 LIMIT 1)
          UNION ALL
          SELECT next.term, step + 1 FROM hop, LATERAL (
            SELECT ${word} AS term FROM ${rows}
            AND ${word} > hop.term AND ${word} < ${typed} || chr(1114111) ORDER BY 1 LIMIT 1) next
          WHERE step < ${MOST_COMPLETIONS}
        ) SELECT * FROM hop`,
    ),
  );
}

/** Folds the text as the indexes do, and finds what each of its words begins. */
export async function lookUpWords(ctx: ReadContext, text: string): Promise<Word[]> {
  const typed = Prisma.sql`typed`;
  const sample = wordIndexes(ctx).map(
    ({ word, rows }) =>
      Prisma.sql`SELECT ${word} FROM ${rows} AND ${startsWith(word, typed)} ORDER BY 1 LIMIT ${COMMON}`,
  );
  const rows = await clientOf(ctx.store).$queryRaw<Omit<Word, 'corrections'>[]>`
    SELECT typed, coalesce(completions, '{}') AS completions, coalesce(cut, false) AS "isCut",
      CASE WHEN cardinality(words) = 1 THEN 0
           ELSE (SELECT count(*)::int FROM (${unionAll(sample)}) sample) END AS frequency
    FROM string_to_array(name_key(${text}), ' ') words, unnest(words[:${MOST_WORDS}]) typed, LATERAL (
      SELECT array_agg(DISTINCT term) AS completions, max(step) = ${MOST_COMPLETIONS} AS cut
      FROM (${completionsOf(ctx, typed)}) hops) found`;
  return rows.map((row) => ({ ...row, corrections: [] }));
}

/** Asks the indexes for each near spelling, which costs the same however many names there are. */
export async function withCorrections(ctx: ReadContext, word: Word): Promise<Word> {
  const near = oneSlipFrom(word.typed);
  if (near.length === 0) return word;
  const probes = wordIndexes(ctx).map(
    (index) => Prisma.sql`
      SELECT term FROM unnest(${near}::text[]) term, LATERAL (
        SELECT FROM ${index.rows} AND ${index.word} = term ORDER BY starts_at LIMIT 1) found`,
  );
  const letters = Array.from(word.typed);
  const stem = Prisma.sql`${letters.slice(0, STEM).join('')}::text`;
  const alike = Prisma.sql`SELECT term FROM (${completionsOf(ctx, stem)}) hops`;
  const found = await clientOf(ctx.store).$queryRaw<{ term: string }[]>`
    ${unionAll(letters.length >= LONG_WORD ? [...probes, alike] : probes)}`;
  const terms = new Set(found.map(({ term }) => term));
  return { ...word, corrections: [...terms].filter((term) => distance(term, word.typed) <= 2) };
}
