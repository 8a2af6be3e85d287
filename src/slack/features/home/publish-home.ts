import { loadCards } from '../../../booking/guests/load-guest-facts.js';
import { openDesk } from '../../../booking/read-context.js';
import { listDays } from '../../../booking/reservations/list-bookings.js';
import { listRestaurants } from '../../../booking/restaurants/find-restaurant.js';
import { loadBookings, type Desk } from '../../../booking/store/load-bookings.js';
import { offersAmong } from '../../../booking/waitlist/offers.js';
import { listWaiting } from '../../../booking/waitlist/load-entries.js';
import type { LocalDate } from '../../../domain/calendar.js';
import { voiceOf, type Restaurant } from '../../../domain/restaurant.js';
import { roleOf } from '../../../domain/roles.js';
import { toMetadata } from '../../views/form.js';
import { stamp } from '../../views/tag-controls.js';
import type { Turn } from '../../transport/slack-request.js';
import type { Reply } from '../../views/reply.js';
import { MOST_RESTAURANT_BUTTONS } from '../../views/which-restaurant.js';
import { homeState } from './actions.js';
import { homeBlocks } from './views/home.js';
import type { Service } from './views/service-rows.js';

/** Draws this person's App Home, with `notice` at its top. */
export async function publishHome(turn: Turn, carried: unknown, notice?: Reply): Promise<void> {
  // The turn's own set-up was read before whatever the person has just changed.
  const desk = await openDesk(turn.book, turn.restaurant.id);
  const { restaurant, now } = desk;
  const setting = { restaurant, now, voice: voiceOf(restaurant, now) };
  const { today } = setting.voice;
  const { day = today, page = 0 } = homeState.safeParse(carried).data ?? {};
  const state = { day: day === today ? undefined : day, page };
  const [service, sisters] = await Promise.all([loadService(desk, day, today), sistersOf(turn)]);
  const isManager = turn.role === 'manager';
  const blocks = homeBlocks(setting, service, { state, sisters, isManager, notice });
  await turn.services.client.views.publish({
    user_id: turn.person.id,
    view: {
      type: 'home',
      blocks: stamp(blocks, restaurant.id),
      private_metadata: toMetadata(restaurant.id, {}, state),
    },
  });
}

async function loadService(desk: Desk, day: LocalDate, today: LocalDate): Promise<Service> {
  // A request for any day needs an answer today.
  const elsewhere = { status: 'pending', day: { gt: new Date(today) } };
  const [bookings, requests, waiting] = await Promise.all([
    listDays(desk, day),
    day === today ? loadBookings(desk, elsewhere) : [],
    listWaiting(desk, day, day),
  ]);
  const [cards, offers] = await Promise.all([
    loadCards(desk, [...bookings, ...requests]),
    offersAmong(desk, waiting),
  ]);
  return { day, bookings, cards, waiting, offers };
}

async function sistersOf({ book, restaurant, person, hasSisters }: Turn): Promise<Restaurant[]> {
  if (!hasSisters) return [];
  const most = person.standing === 'guest' ? undefined : MOST_RESTAURANT_BUTTONS + 2;
  const all = await listRestaurants(book, restaurant.workspaceId, most);
  return all.filter((sister) => sister.id !== restaurant.id && roleOf(person, sister));
}
