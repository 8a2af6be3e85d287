import type { RatingSummary } from '../../../booking/ratings/load-ratings.js';
import { toClock, type Seating } from '../../../domain/calendar.js';
import { LIMITS } from '../../../domain/limits.js';
import { onlineDays } from '../../../domain/online-rules.js';
import { voiceOf, type Restaurant } from '../../../domain/restaurant.js';
import { count, sayTime, sayWhen } from '../../../domain/wording.js';
import type { Instant } from '../../../domain/zone.js';
import { html, type Html } from '../html.js';
import { dateField, field, hidden, input, sizeField, type FormState } from './fields.js';
import { layout } from './layout.js';
import { listing, PRICE_WORDS, sayPrice } from './listing.js';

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
  /** Those that pass the visitor's filters. */
  shown: readonly Restaurant[];
  /** By restaurant id, where a manager shows them. */
  ratings: ReadonlyMap<string, RatingSummary | undefined>;
  now: Instant;
}

export function groupPage(group: Group, offers?: RestaurantOffer[]): Html {
  const { root, slug, restaurants, shown, now } = group;
  const largest = Math.max(...restaurants.map(({ settings }) => settings.largestOnline));
  const days = restaurants
    .flatMap((restaurant) => Object.values(onlineDays({ restaurant, now })))
    .toSorted();
  const masthead = html`<h1>Find a table</h1>
    <p>See which of our restaurants has room.</p>`;
  const head = html`<script type="module" src="${root}/assets/group.js"></script>`;
  const none = html`<p class="note">
    No restaurant matches. <a href="${root}/g/${slug}">Show them all</a>
  </p>`;
  return layout(
    { root, title: 'Find a table', masthead, head },
    html`<form method="get" action="${root}/g/${slug}">
        ${hidden(group, ['name', 'price'])}
        <div class="row">
          ${sizeField(group, largest)} ${dateField(group, days[0] ?? '', days.at(-1) ?? '')}
          ${input(group, { name: 'time', label: 'Time' }, html`type="time" required`, '19:00')}
        </div>
        <button>Find a table</button>
      </form>
      ${restaurants.length > 1 && filters(group)} ${shown.length === 0 && none}
      ${offers ? results(group, offers) : shown.map((restaurant) => entry(group, restaurant))}`,
  );
}

/** A form of its own, so that the list can be narrowed before a date is chosen. */
function filters(group: Group): Html {
  const { root, slug, restaurants, shown, typed } = group;
  const prices = PRICE_WORDS.map((word, index) => {
    const selected = typed.price === `${index + 1}` && html`selected`;
    return html`<option value="${index + 1}" ${selected}>${sayPrice(index + 1)} ${word}</option>`;
  });
  const price = (shared: Html) =>
    html`<select ${shared}>
      <option value="">Any</option>
      ${prices}
    </select>`;
  const hasPrices = restaurants.some(({ settings }) => settings.priceRange);
  const hasPositions = shown.some(({ settings }) => settings.coordinates);
  return html`<form method="get" action="${root}/g/${slug}" class="divided" role="search">
    ${hidden(group, ['size', 'date', 'time'])}
    <div class="row">
      ${input(group, { name: 'name', label: 'Restaurant' }, html`type="search" maxlength="${LIMITS.name}" placeholder="Part of a name"`)}
      ${hasPrices && field(group, { name: 'price', label: 'Price' }, price)}
    </div>
    <div class="row">
      <button class="chip">Filter</button>
      ${hasPositions && html`<button type="button" class="chip" id="nearest" hidden>Nearest first</button>`}
    </div>
    <p class="hint" id="locating" role="status"></p>
  </form>`;
}

function entry({ root, ratings }: Group, restaurant: Restaurant, more?: Html): Html {
  return listing(root, restaurant, ratings.get(restaurant.id), more);
}

function results(group: Group, offers: RestaurantOffer[]): Html {
  const section = (id: string, title: string, some: RestaurantOffer[]) =>
    some.length > 0 &&
    html`<section id="${id}">
      <h2>${title}</h2>
      ${some.map((offer) => entry(group, offer.restaurant, choices(group, offer)))}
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
