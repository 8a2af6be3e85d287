import type { Deps } from '../deps.js';

/** Writes down what the clock has already decided, and returns how many entries lapsed. */
export async function lapseEntries({ prisma, clock }: Deps, restaurantId: string): Promise<number> {
  const { count } = await prisma.waitlistEntry.updateMany({
    where: { restaurantId, status: 'waiting', lapsesAt: { lte: new Date(clock()) } },
    data: { status: 'lapsed', offeredAt: null },
  });
  return count;
}
