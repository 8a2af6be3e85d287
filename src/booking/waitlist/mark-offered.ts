import type { LocalDate } from '../../domain/calendar.js';
import type { Deps } from '../deps.js';

/**
 * Records that the channel knows of these entries, and forgets it of the day's others, so that they
 * are announced again when room returns. No decision rests on the mark, so it takes no lock.
 */
export async function markOffered(
  { prisma, clock }: Deps,
  restaurantId: string,
  day: LocalDate,
  entryIds: readonly string[],
): Promise<void> {
  await prisma.$executeRaw`
    UPDATE waitlist_entries
    SET offered_at = CASE WHEN offered_at IS NULL THEN ${new Date(clock())}::timestamptz END
    WHERE restaurant_id = ${restaurantId}::uuid AND day = ${day}::date
      AND (id = ANY(${entryIds}::uuid[])) = (offered_at IS NULL)`;
}
