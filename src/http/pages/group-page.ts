import type { RequestHandler } from 'express';
import { findOnlineTimes } from '../../booking/online/find-online-times.js';
import { loadOpenGroup } from '../../booking/online/find-page.js';
import { contextOf } from '../../booking/read-context.js';
import { nearestTimes } from '../../domain/free-times.js';
import { refuseOnline } from '../../domain/online-rules.js';
import { hasFaults, readMinute, readWish } from './read-form.js';
import { paramOf, sendPage, typedIn, type FieldErrors, type Site } from './site.js';
import { groupPage, type RestaurantOffer } from './views/group.js';

export function showGroup({ deps, root }: Site): RequestHandler {
  return async (request, response) => {
    const slug = paramOf(request, 'slug');
    const restaurants = await loadOpenGroup(deps, slug);
    const typed = typedIn(request.query);
    const draw = (faults: FieldErrors, offers?: RestaurantOffer[]) => {
      const view = { root, slug, restaurants, now: deps.clock(), typed, faults };
      sendPage(response, groupPage(view, offers));
    };
    if (typed.date === undefined) return draw({});
    const { wish, faults } = readWish(typed);
    if (hasFaults(faults)) return draw(faults);

    const offers: RestaurantOffer[] = [];
    for (const restaurant of restaurants) {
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
