import { createHash } from 'node:crypto';
import type { types } from '@slack/bolt';
import type { Deps } from '../../../booking/deps.js';
import { loadCards } from '../../../booking/guests/load-guest-facts.js';
import type { ReadContext } from '../../../booking/read-context.js';
import {
  hasAnyBooking,
  listDays,
  listRequests,
} from '../../../booking/reservations/list-bookings.js';
import { listRestaurants } from '../../../booking/restaurants/find-restaurant.js';
import { listWaiting } from '../../../booking/waitlist/load-entries.js';
import { offersAmong } from '../../../booking/waitlist/offers.js';
import type { LocalDate } from '../../../domain/calendar.js';
import type { Restaurant, ViewContext } from '../../../domain/restaurant.js';
import { roleOf, type Person } from '../../../domain/roles.js';
import { present } from '../../views/blocks.js';
import { toMetadata } from '../../views/form.js';
import { tagControls } from '../../views/tag-controls.js';
import { MOST_RESTAURANT_BUTTONS } from '../../views/which-restaurant.js';
import { homeState, type HomeState } from './actions.js';
import { homeBlocks, homeFooter, type HomeLook } from './views/home.js';
import type { HomeDay } from './views/service-rows.js';

/** A state that can't be read counts as today's first page. */
export function readHomeState({ voice }: ViewContext, carried: unknown): HomeState {
  const { day = voice.today, page = 0 } = homeState.safeParse(carried).data ?? {};
  return day === voice.today ? { page } : { day, page };
}

export async function loadHomeDay(ctx: ReadContext, day: LocalDate): Promise<HomeDay> {
  const { today } = ctx.voice;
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
  const hasBookings = cards.length > 0 || (await hasAnyBooking(ctx));
  return { day, bookings, cards, waiting, offers, hasBookings };
}

export async function otherRestaurantsOf(
  deps: Deps,
  restaurant: Restaurant,
  person: Person,
): Promise<Restaurant[]> {
  const most = person.standing === 'guest' ? undefined : MOST_RESTAURANT_BUTTONS + 2;
  const all = await listRestaurants(deps, restaurant.workspaceId, most);
  return all.filter((other) => other.id !== restaurant.id && roleOf(person, other));
}

/** The view, and a digest that is the same for two views that differ only in when they were drawn. */
export function drawHome(
  ctx: ViewContext,
  service: HomeDay,
  look: HomeLook,
): { view: types.HomeView; digest: string } {
  const { id } = ctx.restaurant;
  const blocks = homeBlocks(ctx, service, look);
  return {
    view: {
      type: 'home',
      blocks: tagControls(present([...blocks, homeFooter(ctx)]), id),
      private_metadata: toMetadata(id, {}, look.state),
    },
    digest: createHash('sha256').update(JSON.stringify(blocks)).digest('base64url'),
  };
}
