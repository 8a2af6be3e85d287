import { recordHomeUse } from '../../../booking/home/home-viewers.js';
import { loadContext } from '../../../booking/read-context.js';
import type { SlackRequest } from '../../transport/slack-request.js';
import type { Reply } from '../../views/reply.js';
import { drawHome, loadHomeDay, otherRestaurantsOf, readHomeState } from './draw-home.js';
import { noticeBlocks } from './views/notice.js';

/** Draws this person's App Home, with `outcome` at its top, and keeps it live from now on. */
export async function publishHome(
  request: SlackRequest,
  carried: unknown,
  outcome?: Reply,
): Promise<void> {
  const { deps, person } = request;
  // The request's own set-up was read before whatever the person has just changed.
  const ctx = await loadContext(deps, request.restaurant.id);
  const state = readHomeState(ctx, carried);
  const [service, otherRestaurants] = await Promise.all([
    loadHomeDay(ctx, state.day ?? ctx.voice.today),
    request.hasOtherRestaurants ? otherRestaurantsOf(deps, ctx.restaurant, person) : [],
  ]);
  const notice = outcome ? noticeBlocks(outcome) : [];
  const isManager = request.role === 'manager';
  const { view, digest } = drawHome(ctx, service, { state, otherRestaurants, isManager, notice });
  const published = await request.services.client.views.publish({ user_id: person.id, view });
  await recordHomeUse(deps, ctx, person.id, {
    state,
    notice: outcome ? JSON.stringify(notice) : null,
    digest,
    viewHash: published.view?.hash ?? null,
  }).catch((err: unknown) => request.log.warn({ err }, 'Home drawn, but not kept live'));
}
