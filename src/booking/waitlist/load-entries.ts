import { z } from 'zod';
import { clientOf, type Prisma } from '../../db/client.js';
import type { LocalDate } from '../../domain/calendar.js';
import { Refusal } from '../../domain/refusal.js';
import { ENTRY_STATUSES, type WaitlistEntry } from '../../domain/waitlist.js';
import type { Instant } from '../../domain/zone.js';
import type { ReadContext } from '../read-context.js';
import { toDay } from '../store/rows.js';

const statusSchema = z.enum(ENTRY_STATUSES);

/** An entry lapses by the clock, whether or not a job has written that down yet. */
function toEntry(row: Prisma.WaitlistEntryModel, now: Instant): WaitlistEntry {
  const { restaurantId: _restaurantId, position: _position, ...own } = row;
  const status = statusSchema.parse(row.status);
  const lapsesAt = row.lapsesAt.getTime();
  return {
    ...own,
    day: toDay(row.day),
    status: status === 'waiting' && lapsesAt <= now ? 'lapsed' : status,
    offeredAt: row.offeredAt?.getTime() ?? null,
    lapsesAt,
    createdAt: row.createdAt.getTime(),
  };
}

/** The parties still waiting on these service days, day by day and oldest first. */
export async function listWaiting(
  { store, restaurant, now }: ReadContext,
  first: LocalDate,
  last?: LocalDate,
): Promise<WaitlistEntry[]> {
  const rows = await clientOf(store).waitlistEntry.findMany({
    where: {
      restaurantId: restaurant.id,
      day: { gte: new Date(first), lte: last === undefined ? undefined : new Date(last) },
      status: 'waiting',
      lapsesAt: { gt: new Date(now) },
    },
    orderBy: [{ day: 'asc' }, { position: 'asc' }],
  });
  return rows.map((row) => toEntry(row, now));
}

export async function loadEntry(
  { store, restaurant, now }: ReadContext,
  id: string,
): Promise<WaitlistEntry> {
  const row = await clientOf(store).waitlistEntry.findFirst({
    where: { id, restaurantId: restaurant.id },
  });
  if (row) return toEntry(row, now);
  const message = `That party is not on ${restaurant.name}'s waitlist. See who is with "/reserve waitlist".`;
  throw new Refusal('notFound', message);
}
