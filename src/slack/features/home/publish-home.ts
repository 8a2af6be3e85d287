import { loadCards } from '../../../booking/guests/load-guest-facts.js';
import { loadContext, type ReadContext } from '../../../booking/read-context.js';
import { listDays, listRequests } from '../../../booking/reservations/list-bookings.js';
import { listRestaurants } from '../../../booking/restaurants/find-restaurant.js';
import { listWaiting } from '../../../booking/waitlist/load-entries.js';
import { offersAmong } from '../../../booking/waitlist/offers.js';
import type { LocalDate } from '../../../domain/calendar.js';
import type { Restaurant } from '../../../domain/restaurant.js';
import { roleOf } from '../../../domain/roles.js';
import type { SlackRequest } from '../../transport/slack-request.js';
import { toMetadata } from '../../views/form.js';
import type { Reply } from '../../views/reply.js';
import { tagControls } from '../../views/tag-controls.js';
import { MOST_RESTAURANT_BUTTONS } from '../../views/which-restaurant.js';
import { homeState } from './actions.js';
import { homeBlocks } from './views/home.js';
import type { HomeDay } from './views/service-rows.js';

/** Draws this person's App Home, with `notice` at its top. */
export async function publishHome(
  request: SlackRequest,
  carried: unknown,
  notice?: Reply,
): Promise<void> {
  // The turn's own set-up was read before whatever the person has just changed.
  const ctx = await loadContext(request.deps, request.restaurant.id);
  const { restaurant } = ctx;
  const { today } = ctx.voice;
  const { day = today, page = 0 } = homeState.safeParse(carried).data ?? {};
  const state = { day: day === today ? undefined : day, page };
  const [service, otherRestaurants] = await Promise.all([
    loadService(ctx, day, today),
    otherRestaurantsOf(request),
  ]);
  const isManager = request.role === 'manager';
  const blocks = homeBlocks(ctx, service, { state, otherRestaurants, isManager, notice });
  await request.services.client.views.publish({
    user_id: request.person.id,
    view: {
      type: 'home',
      blocks: tagControls(blocks, restaurant.id),
      private_metadata: toMetadata(restaurant.id, {}, state),
    },
  });
}

async function loadService(ctx: ReadContext, day: LocalDate, today: LocalDate): Promise<HomeDay> {
  // A request for any day needs an answer today.
  const [bookings, requests, waiting] = await Promise.all([
    listDays(ctx, day),
    day === today ? listRequests(ctx, today) : [],
    listWaiting(ctx, day, day),
  ]);
  const [cards, offers] = await Promise.all([
    loadCards(ctx, [...bookings, ...requests]),
    offersAmong(ctx, waiting),
  ]);
  return { day, bookings, cards, waiting, offers };
}

async function otherRestaurantsOf({
  deps,
  restaurant,
  person,
  hasOtherRestaurants,
}: SlackRequest): Promise<Restaurant[]> {
  if (!hasOtherRestaurants) return [];
  const most = person.standing === 'guest' ? undefined : MOST_RESTAURANT_BUTTONS + 2;
  const all = await listRestaurants(deps, restaurant.workspaceId, most);
  return all.filter(
    (otherRestaurant) => otherRestaurant.id !== restaurant.id && roleOf(person, otherRestaurant),
  );
}
