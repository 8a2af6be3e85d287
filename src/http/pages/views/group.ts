import { toClock, type Seating } from '../../../domain/calendar.js';
import { onlineDays } from '../../../domain/online-rules.js';
import { voiceOf, type Restaurant } from '../../../domain/restaurant.js';
import { count, sayTime, sayWhen } from '../../../domain/wording.js';
import type { Instant } from '../../../domain/zone.js';
import { html, type Html } from '../html.js';
import { dateField, input, sizeField, type FormState } from './fields.js';
import { layout, whereabouts } from './layout.js';

export interface RestaurantOffer {
  restaurant: Restaurant;
  /** On this restaurant's own wall clock. */
  wanted: Seating & { size: number };
  hasRoom: boolean;
  /** The rule for guests that stands in the way, if one does. */
  rule: string | undefined;
  nearby: number[];
}

interface Group extends FormState {
  root: string;
  slug: string;
  restaurants: readonly Restaurant[];
  now: Instant;
}

export function groupPage(group: Group, offers?: RestaurantOffer[]): Html {
  const { root, slug, restaurants, now } = group;
  const largest = Math.max(...restaurants.map(({ settings }) => settings.largestOnline));
  const days = restaurants
    .flatMap((restaurant) => Object.values(onlineDays({ restaurant, now })))
    .toSorted();
  const masthead = html`<h1>Find a table</h1>
    <p>See which of our restaurants has room.</p>`;
  return layout(
    { root, title: 'Find a table', masthead },
    html`<form method="get" action="${root}/g/${slug}">
        <div class="row">
          ${sizeField(group, largest)} ${dateField(group, days[0] ?? '', days.at(-1) ?? '')}
          ${input(group, { name: 'time', label: 'Time' }, html`type="time" required`, '19:00')}
        </div>
        <button>Find a table</button>
      </form>
      ${offers ? results(group, offers) : restaurants.map((restaurant) => entry(root, restaurant))}`,
  );
}

function entry(root: string, restaurant: Restaurant, more?: Html): Html {
  return html`<article>
    <h3><a href="${root}/r/${restaurant.slug}">${restaurant.name}</a></h3>
    <div class="hint">${whereabouts(restaurant)}</div>
    ${more}
  </article>`;
}

function results(group: Group, offers: RestaurantOffer[]): Html {
  const section = (id: string, title: string, some: RestaurantOffer[]) =>
    some.length > 0 &&
    html`<section id="${id}">
      <h2>${title}</h2>
      ${some.map((offer) => entry(group.root, offer.restaurant, choices(group, offer)))}
    </section>`;
  const [free, others] = [
    offers.filter((one) => one.hasRoom),
    offers.filter((one) => !one.hasRoom),
  ];
  return html`${section('free', 'With room', free)}
  ${section('not-free', 'No room at that time', others)}`;
}

function choices(
  { root, now }: Group,
  { restaurant, wanted, hasRoom, rule, nearby }: RestaurantOffer,
): Html {
  const voice = voiceOf(restaurant, now);
  const link = (minute: number, label: string) => {
    const query = new URLSearchParams({
      size: `${wanted.size}`,
      date: wanted.day,
      time: toClock(minute),
    });
    return html`<a class="chip" href="${root}/r/${restaurant.slug}?${query.toString()}"
      >${label}</a
    >`;
  };
  if (hasRoom) {
    const label = `${count(wanted.size, 'guest')}, ${sayWhen(wanted, voice)}`;
    return html`<div class="chips">${link(wanted.minute, label)}</div>`;
  }
  if (nearby.length === 0) return html`<p>${rule ?? 'Nothing is free that day.'}</p>`;
  return html`<p>Other times that day:</p>
    <div class="chips">${nearby.map((minute) => link(minute, sayTime(minute, voice)))}</div>`;
}
