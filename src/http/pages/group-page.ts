import type { RequestHandler } from 'express';
import { findOnlineTimes } from '../../booking/online/find-online-times.js';
import { loadOpenGroup } from '../../booking/online/find-page.js';
import { summariseRatings, type RatingSummary } from '../../booking/ratings/load-ratings.js';
import { contextOf } from '../../booking/read-context.js';
import { fold } from '../../domain/fold.js';
import { nearestTimes } from '../../domain/free-times.js';
import { refuseOnline } from '../../domain/online-rules.js';
import type { Restaurant } from '../../domain/restaurant.js';
import { hasFaults, readMinute, readWish } from './read-form.js';
import {
  paramOf,
  sendPage,
  typedIn,
  type FieldErrors,
  type Site,
  type TypedFields,
} from './site.js';
import { groupPage, type RestaurantOffer } from './views/group.js';

function passesFilters({ name, settings }: Restaurant, typed: TypedFields): boolean {
  const hasPrice = !typed.price || typed.price === String(settings.priceRange);
  return hasPrice && fold(name).includes(fold(typed.name ?? ''));
}

export function showGroup({ deps, root }: Site): RequestHandler {
  return async (request, response) => {
    const slug = paramOf(request, 'slug');
    const restaurants = await loadOpenGroup(deps, slug);
    const typed = typedIn(request.query);
    const shown = restaurants.filter((restaurant) => passesFilters(restaurant, typed));
    const ratings = new Map<string, RatingSummary | undefined>();
    for (const restaurant of shown.filter(({ settings }) => settings.showRating)) {
      ratings.set(restaurant.id, await summariseRatings(contextOf(deps, restaurant)));
    }
    const draw = (faults: FieldErrors, offers?: RestaurantOffer[]) => {
      const view = { root, slug, restaurants, shown, ratings, now: deps.clock(), typed, faults };
      sendPage(response, groupPage(view, offers));
    };
    if (typed.date === undefined) return draw({});
    const { wish, faults } = readWish(typed);
    if (hasFaults(faults)) return draw(faults);

    const offers: RestaurantOffer[] = [];
    for (const restaurant of shown) {
      const minute = readMinute(restaurant, typed);
      if (minute === undefined) return draw({ time: 'Choose a time, or write it as HH:MM.' });
      const ctx = contextOf(deps, restaurant);
      const free = await findOnlineTimes(ctx, wish);
      const wanted = { ...wish, minute };
      const hasRoom = free.includes(minute);
      const rule = refuseOnline(ctx, wanted)?.message;
      offers.push({ restaurant, wanted, hasRoom, rule, nearby: nearestTimes(free, minute) });
    }
    return draw({}, offers);
  };
}
