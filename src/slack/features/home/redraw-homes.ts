import {
  awaitWrites,
  forgetHomeViewer,
  listHomeViewers,
  recordRedrawing,
  type HomeViewer,
} from '../../../booking/home/home-viewers.js';
import { countHit } from '../../../booking/online/count-hit.js';
import type { Deps } from '../../../booking/deps.js';
import type { ReadContext } from '../../../booking/read-context.js';
import { MINUTE_MS, type LocalDate } from '../../../domain/calendar.js';
import { notStaff, roleOf } from '../../../domain/roles.js';
import type { Instant } from '../../../domain/zone.js';
import { homeRedrawing } from '../../../jobs/home-redrawing.js';
import { withJobLock, type JobContext } from '../../../jobs/job-context.js';
import type { JobOf } from '../../../jobs/job.js';
import { NotBefore } from '../../../jobs/queue/run-job.js';
import type { Log } from '../../../log.js';
import { slackErrorOf } from '../../transport/responder.js';
import type { Block } from '../../views/blocks.js';
import { refusalReply } from '../../views/reply.js';
import type { SlackWorkspace, Workspaces } from '../../workspaces/workspace.js';
import { drawHome, loadHomeDay, otherRestaurantsOf, readHomeState } from './draw-home.js';
import { nextChangeByClock, type HomeDay } from './views/service-rows.js';

/** Slack allows a workspace about 100 views a minute. This takes 72, and leaves the rest to presses. */
const REDRAWINGS_PER_WINDOW = 12;
const WINDOW_MS = 10_000;
/** How long the outcome of a press, with its Undo, stays at the top. */
const NOTICE_MS = 2 * MINUTE_MS;
const PERSON_MAX_AGE_MS = 5 * MINUTE_MS;
const RETRY_MS = 30_000;

interface Round {
  workspace: SlackWorkspace;
  deps: Deps;
  ctx: ReadContext;
  /** Each day is read once for all who are looking at it. */
  days: Map<LocalDate, HomeDay>;
}

/**
 * Brings a restaurant's open App Homes up to date, and plans the next redrawing that the clock calls
 * for. A failure plans one too and does not fail the job, so that retries never pile up.
 */
export async function redrawHomes(
  context: JobContext,
  { workspaces, log }: { workspaces: Workspaces; log: Log },
  { restaurantId }: JobOf<'home'>,
): Promise<void> {
  const { deps, queue } = context;
  const workspace = await workspaces.ofRestaurant(restaurantId);
  if (!workspace) return;
  await awaitWrites(deps, restaurantId);
  await withJobLock(context, restaurantId, `home:${restaurantId}`, async (ctx) => {
    const round: Round = { workspace, deps, ctx, days: new Map() };
    let next = Infinity;
    for (const viewer of await listHomeViewers(ctx)) {
      try {
        next = Math.min(next, await redrawFor(round, viewer));
      } catch (err) {
        if (err instanceof NotBefore) {
          next = err.until;
          break;
        }
        log.warn({ err }, 'Home not redrawn');
        next = Math.min(next, ctx.now - (ctx.now % RETRY_MS) + RETRY_MS);
      }
    }
    if (next < Infinity) await queue.add([homeRedrawing(restaurantId, next)]);
  });
}

/** Gives the moment at which this person's Home should be looked at again. */
async function redrawFor(round: Round, viewer: HomeViewer): Promise<Instant> {
  const { deps, ctx, days } = round;
  const { people, messenger } = round.workspace;
  const { restaurant, now } = ctx;
  const { userId, viewHash } = viewer;
  const person = await people.find(userId, PERSON_MAX_AGE_MS);
  const role = roleOf(person, restaurant);
  if (!role) {
    const { blocks } = refusalReply(notStaff(person));
    await messenger.publishHome(userId, { type: 'home', blocks }).catch((error: unknown) => {
      // Slack keeps no Home for a person who has left the workspace.
      if (!slackErrorOf(error)) throw error;
    });
    await forgetHomeViewer(ctx, userId);
    return Infinity;
  }

  const state = readHomeState(ctx, viewer.state);
  const day = state.day ?? ctx.voice.today;
  const service = days.get(day) ?? (await loadHomeDay(ctx, day));
  days.set(day, service);
  const notice = viewer.usedAt + NOTICE_MS > now ? viewer.notice : null;
  const { view, digest } = drawHome(ctx, service, {
    state,
    otherRestaurants: await otherRestaurantsOf(deps, restaurant, person),
    isManager: role === 'manager',
    // oxlint-disable-next-line no-unsafe-type-assertion -- `publishHome` stored blocks.
    notice: JSON.parse(notice ?? '[]') as Block[],
  });
  if (digest !== viewer.digest) {
    const { hits, resetAt } = await countHit(deps, `home:${restaurant.workspaceId}`, WINDOW_MS);
    if (hits > REDRAWINGS_PER_WINDOW) throw new NotBefore(resetAt);
    try {
      const hash = await messenger.publishHome(userId, view, viewHash ?? undefined);
      await recordRedrawing(ctx, viewer, { digest, viewHash: hash, ...(notice ? {} : { notice }) });
    } catch (error) {
      if (error instanceof NotBefore) throw error;
      // What Slack now holds is not known, so the next round sends Home whatever it shows.
      const isOvertaken = slackErrorOf(error) === 'hash_conflict';
      await recordRedrawing(ctx, viewer, { digest: '', viewHash: isOvertaken ? null : viewHash });
      if (!isOvertaken) throw error;
      // A press has drawn Home meanwhile. By the next round its page and notice are on record.
      return now;
    }
  }
  return Math.min(
    nextChangeByClock(ctx, service),
    notice ? viewer.usedAt + NOTICE_MS : Infinity,
    // The round after the service day ends forgets its viewers.
    Math.max(restaurant.homeViewedUntil ?? 0, now + MINUTE_MS),
  );
}
