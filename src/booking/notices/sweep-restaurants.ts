import { clientOf, storeOf, type Tx } from '../../db/client.js';
import { MINUTE_MS } from '../../domain/calendar.js';
import { voiceOf } from '../../domain/restaurant.js';
import type { Instant } from '../../domain/zone.js';
import type { Deps } from '../deps.js';
import { restaurantAt } from '../store/load-restaurant.js';
import { isBriefingDue, nextBriefingAt } from './briefings.js';
import { findOutlooks, type Outlook } from './find-due.js';

export type Due = { restaurantId: string } & (
  Outlook['due'][number] | { kind: 'briefing' | 'offers' }
);

const BATCH = 20;
const RETRY_MS = MINUTE_MS;
const DOOR_RECHECK_MS = 10_000;
/** A job that was due can be missing: a backup leaves jobs out, and mail may have been off. */
const RECHECK_MS = 60 * MINUTE_MS;

/**
 * Looks at a batch of the restaurants that have changed or whose time has come, hands what is due to
 * `enqueue`, and stores when to look at each again. False if there were none.
 */
export function sweepRestaurants(
  { store, clock, log }: Deps,
  enqueue: (due: Due[], tx: Tx) => Promise<void>,
): Promise<boolean> {
  return clientOf(store).$transaction(async (db) => {
    const now = clock();
    // The latest times go first, so that a backlog of changes holds up no nudge.
    const taken = await db.$queryRaw<{ id: string }[]>`
      WITH taken AS (
        DELETE FROM sweeps WHERE id = ANY(ARRAY(
          SELECT id FROM sweeps WHERE restaurant_id = ANY(ARRAY(
            SELECT restaurant_id FROM sweeps WHERE due_at <= ${new Date(now)}
            ORDER BY due_at DESC LIMIT ${BATCH} FOR UPDATE SKIP LOCKED))
          FOR UPDATE SKIP LOCKED))
        RETURNING restaurant_id)
      SELECT DISTINCT restaurant_id AS id FROM taken`;
    if (taken.length === 0) return false;

    const ids = taken.map(({ id }) => id);
    const plans = [];
    for (const outlook of await findOutlooks(db, ids, now)) {
      // One restaurant whose set-up can't be read must not stop the sweep of all the others.
      const plan = await planSweep(db, outlook, now).catch((err: unknown) => {
        log.error({ err, restaurantId: outlook.id }, 'restaurant not swept');
        return { restaurantId: outlook.id, due: [], nextAt: now + RETRY_MS };
      });
      plans.push(plan);
    }
    await enqueue(
      plans.flatMap(({ due }) => due),
      db,
    );
    const again = plans.filter(({ nextAt }) => nextAt < Infinity);
    await db.$executeRaw`
      INSERT INTO sweeps (restaurant_id, due_at)
      SELECT * FROM unnest(${again.map(({ restaurantId }) => restaurantId)}::uuid[],
        ${again.map(({ nextAt }) => new Date(nextAt).toISOString())}::timestamptz[])`;
    return true;
  });
}

async function planSweep(db: Tx, outlook: Outlook, now: Instant) {
  const { id: restaurantId, daysToBrief } = outlook;
  const due: Due[] = outlook.due.map((each) => ({ ...each, restaurantId }));
  const times = [outlook.nextAt?.getTime() ?? Infinity];
  if (daysToBrief.length > 0) {
    const restaurant = await restaurantAt(db, outlook, now);
    const ctx = { store: storeOf(db), restaurant, now, voice: voiceOf(restaurant, now) };
    if (await isBriefingDue(ctx, daysToBrief)) due.push({ kind: 'briefing', restaurantId });
    times.push(nextBriefingAt(restaurant, daysToBrief, now));
  }
  if (outlook.waitlistIsDue) due.push({ kind: 'offers', restaurantId });
  if (outlook.hasDoorParty) times.push(now + DOOR_RECHECK_MS);
  if (due.length > 0) times.push(now + RECHECK_MS);
  // Never now or earlier, or the sweep would take this restaurant again without end.
  return { restaurantId, due, nextAt: Math.max(now + 1, Math.min(...times)) };
}
