import type { Restaurant } from '../../../domain/restaurant.js';
import { html, type Html } from '../html.js';

export const ICON =
  '<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 32 32"><rect width="32" height="32" rx="7" fill="#1d3b31"/><circle cx="16" cy="16" r="9" fill="none" stroke="#e2b55a" stroke-width="3"/></svg>';

interface Frame {
  root: string;
  title: string;
  masthead: Html;
  head?: Html;
}

export function layout({ root, title, masthead, head }: Frame, content: Html): Html {
  return html`<!doctype html>
    <html lang="en">
      <head>
        <meta charset="utf-8" />
        <meta name="viewport" content="width=device-width, initial-scale=1" />
        <title>${title}</title>
        <link rel="icon" href="${root}/assets/icon.svg" />
        <link rel="stylesheet" href="${root}/assets/guest.css" />
        ${head}
      </head>
      <body>
        <header>${masthead}</header>
        <main>${content}</main>
      </body>
    </html>`;
}

export function whereabouts({ settings: { address, phone } }: Restaurant): Html {
  const dialled = /\+?\d[\d ().-]*/.exec(phone)?.[0].replace(/[^\d+]/g, '');
  return html`${address && html`<p>${address}</p>`}
  ${phone && html`<p>${dialled ? html`<a href="tel:${dialled}">${phone}</a>` : phone}</p>`}`;
}

export function mastheadOf(restaurant: Restaurant): Html {
  return html`<h1>${restaurant.name}</h1>
    ${whereabouts(restaurant)}`;
}

export function alert(message: string | undefined): Html {
  return html`${message && html`<p class="alert" role="alert">${message}</p>`}`;
}

export function troublePage(root: string, title: string, message: string): Html {
  return layout({ root, title, masthead: html`<h1>${title}</h1>` }, html`<p>${message}</p>`);
}
