import { clientOf, Prisma } from '../../db/client.js';
import { fold } from '../../domain/fold.js';
import type { Guest } from '../../domain/guest.js';
import { readSearch, type SearchQuery } from '../../domain/search-query.js';
import type { ReadContext } from '../read-context.js';
import { toGuest } from '../store/rows.js';
import { findBookings } from './find-bookings.js';

const BOOKINGS_TO_READ = 100;

function profileCondition({ by, text }: SearchQuery): Prisma.Sql | undefined {
  if (by === 'email') return Prisma.sql`email = ${text}`;
  if (by === 'digits') return Prisma.sql`phone LIKE ${`%${text}`}`;
  if (by === 'code' || fold(text) === '' || /[%_]/.test(text)) return undefined;
  const patterns = fold(text)
    .split(' ')
    .map((word) => `% ${word}%`);
  return Prisma.sql`' ' || search_name COLLATE "C" LIKE ALL (${patterns}::text[])`;
}

/**
 * Profiles that match, and those of bookings that do, since a booking may give another name or
 * number. Guests with a booking near today come first. "ana" means Ana where there is one, and not
 * Anatole too.
 */
export async function findGuests(ctx: ReadContext, query: SearchQuery, most: number) {
  const { restaurant } = ctx;
  const db = clientOf(ctx.store);
  const condition = profileCondition(query);
  const [direct, found] = await Promise.all([
    condition
      ? db.$queryRaw<{ id: string }[]>`
          SELECT id FROM guests WHERE restaurant_id = ${restaurant.id}::uuid AND NOT erased
          AND ${condition} LIMIT ${most}`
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
