import type { RequestHandler } from 'express';
import { findOnlineTimes } from '../../booking/online/find-online-times.js';
import { loadOpenGroup } from '../../booking/online/find-page.js';
import { deskOf } from '../../booking/read-context.js';
import { nearestTimes } from '../../domain/free-times.js';
import { refuseOnline } from '../../domain/online-rules.js';
import { hasFaults, readMinute, readWish } from './read-form.js';
import { paramOf, sendPage, typedIn, type Faults, type Site } from './site.js';
import { groupPage, type Offer } from './views/group.js';

export function showGroup({ book, root }: Site): RequestHandler {
  return async (request, response) => {
    const slug = paramOf(request, 'slug');
    const restaurants = await loadOpenGroup(book, slug);
    const typed = typedIn(request.query);
    const draw = (faults: Faults, offers?: Offer[]) => {
      const view = { root, slug, restaurants, now: book.clock(), typed, faults };
      sendPage(response, groupPage(view, offers));
    };
    if (typed.date === undefined) return draw({});
    const { wish, faults } = readWish(typed);
    if (hasFaults(faults)) return draw(faults);

    const offers: Offer[] = [];
    for (const restaurant of restaurants) {
      const minute = readMinute(restaurant, typed);
      if (minute === undefined) return draw({ time: 'Choose a time, or write it as HH:MM.' });
      const desk = deskOf(book, restaurant);
      const free = await findOnlineTimes(desk, wish);
      const wanted = { ...wish, minute };
      const hasRoom = free.includes(minute);
      const rule = refuseOnline(desk, wanted)?.message;
      offers.push({ restaurant, wanted, hasRoom, rule, nearby: nearestTimes(free, minute) });
    }
    return draw({}, offers);
  };
}
