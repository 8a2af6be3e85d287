import { clientOf, Prisma } from '../../db/client.js';
import { fold } from '../../domain/fold.js';
import type { Guest } from '../../domain/guest.js';
import { readSearch, type SearchQuery } from '../../domain/search-query.js';
import type { ReadContext } from '../read-context.js';
import { toGuest } from '../store/rows.js';
import { findBookings } from './find-bookings.js';
import { startsWith, unionAll } from './name-index.js';

const BOOKINGS_TO_READ = 100;

/** A word's profiles are counted only this far, which tells a rare word from a common one. */
const COMMON = 200;

const nameWord = (place: number) => Prisma.raw(`split_part(search_name, ' ', ${place})`);

/**
 * Profiles in which each typed word begins a word of the name. The rarest word is looked up in the
 * indexes, and the rest are checked. Names of four words or more are few, and are all checked.
 */
function profilesByName(rows: Prisma.Sql, words: string[], most: number): Prisma.Sql {
  const lookUp = (typed: Prisma.Sql, check: Prisma.Sql, limit: number) =>
    [1, 2, 3].map((place) => {
      const key = Prisma.sql`(${nameWord(place)} COLLATE "C")`;
      return Prisma.sql`${rows} AND ${nameWord(place)} <> '' AND ${startsWith(key, typed)}
        AND ${check} ORDER BY ${key} LIMIT ${limit}`;
    });
  // coalesce hides the check from the planner, which would otherwise give up the index's order.
  const hasAll = Prisma.sql`coalesce(
    ' ' || search_name COLLATE "C" LIKE ALL (${words.map((word) => `% ${word}%`)}::text[]), false)`;
  const sample = unionAll(lookUp(Prisma.sql`word`, Prisma.sql`true`, COMMON));
  const rarest =
    words.length === 1
      ? Prisma.sql`SELECT ${words[0]}::text AS word`
      : Prisma.sql`
    SELECT word FROM unnest(${words}::text[]) word
    ORDER BY (SELECT count(*) FROM (${sample}) sample), length(word) DESC LIMIT 1`;
  const hits = unionAll([
    ...lookUp(Prisma.sql`rarest.word`, hasAll, most),
    Prisma.sql`${rows} AND ${nameWord(4)} <> '' AND ${hasAll} ORDER BY created_at LIMIT ${most}`,
  ]);
  return Prisma.sql`SELECT DISTINCT hit.* FROM (${rarest}) rarest, LATERAL (${hits}) hit`;
}

/** Selects the `id` and `created_at` of profiles that match, as the migrations' indexes spell it. */
function selectProfiles({ restaurant }: ReadContext, { by, text }: SearchQuery, most: number) {
  const rows = Prisma.sql`
    SELECT id, created_at FROM guests WHERE restaurant_id = ${restaurant.id}::uuid AND NOT erased`;
  if (by === 'email') return Prisma.sql`${rows} AND email = ${text}`;
  if (by === 'digits') {
    const key = Prisma.sql`(reverse(phone) COLLATE "C")`;
    const backwards = Array.from(text).toReversed().join('');
    return Prisma.sql`${rows} AND reverse(phone) <> '' AND ${startsWith(key, backwards)} ORDER BY ${key} LIMIT ${most}`;
  }
  if (by === 'code' || fold(text) === '' || /[%_]/.test(text)) return undefined;
  return profilesByName(rows, fold(text).split(' '), most);
}

/**
 * Profiles that match, and those of bookings that do, since a booking may give another name or
 * number. Guests with a booking near today come first. "ana" means Ana where there is one, and not
 * Anatole too.
 */
export async function findGuests(ctx: ReadContext, query: SearchQuery, most: number) {
  const db = clientOf(ctx.store);
  const profiles = selectProfiles(ctx, query, most);
  const [direct, found] = await Promise.all([
    profiles
      ? db.$queryRaw<{ id: string }[]>`
          SELECT id FROM (${profiles}) found ORDER BY created_at, id LIMIT ${most}`
      : [],
    findBookings(ctx, query, BOOKINGS_TO_READ),
  ]);
  const isSimilar = found.match === 'similar' && direct.length === 0;
  const booked = found.match !== 'similar' || isSimilar ? found.bookings : [];
  const ids = [
    ...new Set([...booked.flatMap(({ guestId }) => guestId ?? []), ...direct.map(({ id }) => id)]),
  ];
  const rows = await db.guest.findMany({ where: { id: { in: ids }, erased: false } });
  const guests = rows.map(toGuest).toSorted((a, b) => ids.indexOf(a.id) - ids.indexOf(b.id));
  const words = fold(query.text).split(' ');
  const isWhole = ({ name }: Guest) => words.every((word) => fold(name).split(' ').includes(word));
  const whole = query.by === 'name' ? guests.filter(isWhole) : [];
  return { guests: (whole.length > 0 ? whole : guests).slice(0, most), isSimilar };
}

/** Other profiles that may be the same person: by phone, by email, by name, or by first name. */
export async function findTwins(ctx: ReadContext, guest: Guest, most: number): Promise<Guest[]> {
  const { name, phone, email } = guest;
  const clues = new Set([phone, email, name, name.split(' ')[0]]);
  const twins = new Map<string, Guest>();
  for (const clue of clues) {
    if (!clue) continue;
    const { guests } = await findGuests(ctx, readSearch(clue), most + 1);
    for (const twin of guests) if (twin.id !== guest.id) twins.set(twin.id, twin);
  }
  return [...twins.values()].slice(0, most);
}
