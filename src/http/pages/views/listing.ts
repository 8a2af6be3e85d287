import type { RatingSummary } from '../../../booking/ratings/load-ratings.js';
import { MOST_STARS } from '../../../domain/rating.js';
import type { Restaurant } from '../../../domain/restaurant.js';
import { count } from '../../../domain/wording.js';
import { html, type Html } from '../html.js';
import { whereabouts } from './layout.js';

export const PRICE_WORDS = ['Inexpensive', 'Moderate', 'Expensive', 'Very expensive'];

/** Dots, since the currency is not known. */
export const sayPrice = (range: number) => '●'.repeat(range).padEnd(PRICE_WORDS.length, '○');

/** One restaurant on the group's page. The script shows the button and fills in the distance. */
export function listing(
  root: string,
  restaurant: Restaurant,
  rating: RatingSummary | undefined,
  more?: Html,
): Html {
  const { name, slug, settings } = restaurant;
  const { description, cuisine, priceRange, menuUrl, mapUrl, coordinates: at } = settings;
  const link = (address: string, label: string) =>
    /^https?:/.test(address) && html`<a href="${address}" rel="noreferrer">${label}</a>`;
  const links = [link(menuUrl, 'Menu'), link(mapUrl, 'Map')].filter(Boolean);
  const facts = [
    cuisine && html`<li>${cuisine}</li>`,
    priceRange &&
      html`<li>
        <span aria-hidden="true">${sayPrice(priceRange)}</span> ${PRICE_WORDS[priceRange - 1]}
      </li>`,
    rating &&
      html`<li>
        <span class="gold" aria-hidden="true">★</span> ${rating.overall.toFixed(1)} of ${MOST_STARS}
        (${count(rating.count, 'rating')})
      </li>`,
  ];
  const position = at && html`data-latitude="${at.latitude}" data-longitude="${at.longitude}"`;
  return html`<article data-slug="${slug}" ${position}>
    <div class="heading">
      <h3><a href="${root}/r/${slug}">${name}</a></h3>
      <button class="favourite" aria-label="Favourite: ${name}" hidden></button>
    </div>
    <ul class="facts">
      ${facts}
      <li class="distance"></li>
    </ul>
    ${description && html`<p>${description}</p>`}
    <div class="hint">${whereabouts(restaurant)}</div>
    ${links.length > 0 && html`<p class="facts">${links}</p>`} ${more}
  </article>`;
}
