import { expect } from 'vitest';
import { changeSettings } from '../../src/booking/setup/change-settings.js';
import { textOf } from '../../src/practice/stand-in.js';
import { openWorkspace } from '../support/workspace.js';

export const KEY = /hs_[\da-f]{48}/;
/** Saturday at 19:00 in New York, which is already Sunday in UTC. */
export const ANA = {
  name: 'Ana Silva',
  email: 'ana@example.com',
  size: 2,
  date: '2026-12-20',
  time: '00:00',
};
export const REQUEST = { ...ANA, size: '2', date: '2026-12-19', time: '19:00' };

export const textOfPage = (html: string) =>
  html
    .replace(/<head>.*<\/head>/s, '')
    .replace(/<[^>]+>/g, ' ')
    .replace(/\s+/g, ' ');

export function apiClient(url: () => string, key: string) {
  return async (method: string, path: string, body?: unknown, headers = {}) => {
    const response = await fetch(url() + path, {
      method,
      headers: { authorization: `Bearer ${key}`, 'content-type': 'application/json', ...headers },
      body: typeof body === 'string' ? body : JSON.stringify(body),
    });
    return { status: response.status, headers: response.headers, body: await response.json() };
  };
}

/** A workspace with dinner from 17:00 to 22:00, an API key, and the guests' page open. */
export async function openWebsite({ parties = 2, setUp = [], ...options } = {}) {
  const workspace = await openWorkspace({
    ...options,
    setUp: [
      ...(parties > 0 ? [`/inventory add 17:00-22:00 size 4 parties ${parties}`] : []),
      '/restaurant feed',
      '/restaurant page open',
      ...setUp,
    ],
  });
  const { prisma, manager } = workspace;
  const restaurant = await prisma.restaurant.findFirstOrThrow();
  const key = KEY.exec((await manager.command('/restaurant key')).text)![0];
  const page = `/r/${restaurant.slug}`;

  async function visit(path: string, form?: Record<string, string>, headers = {}) {
    const response = await fetch(workspace.app.url + path, {
      method: form ? 'POST' : 'GET',
      body: form && new URLSearchParams(form),
      redirect: 'manual',
      headers,
    });
    const html = await response.text();
    const { status } = response;
    const location = response.headers.get('location') ?? '';
    return { status, headers: response.headers, location, html, text: textOfPage(html) };
  }
  const ask = (fields = {}, headers = {}) =>
    visit(page, { form: crypto.randomUUID(), ...REQUEST, ...fields }, headers);

  return Object.assign(workspace, {
    restaurant,
    key,
    page,
    api: apiClient(() => workspace.app.url, key),
    visit,
    /** Sends the request form. */
    ask,
    /** The same where it must succeed. Gives the path of the guest's own page. */
    async request(fields = {}, headers = {}) {
      const { status, location, text } = await ask(fields, headers);
      expect(status, text).toBe(303);
      return location;
    },
    /** Opens a guest's change form, and sends it with these fields replaced. */
    async change(own: string, fields = {}) {
      const { html } = await visit(`${own}/change`);
      const given =
        /type="hidden" name="(\w+)" value="(.*?)"|name="(time)" value="(\S+)" required\s+checked/g;
      const preset = [...html.matchAll(given)].map((match) => match.slice(1).filter(Boolean));
      return visit(`${own}/change`, { ...Object.fromEntries(preset), ...fields });
    },
    /** The feed's messages that hold this text, once jobs have run. */
    async posts(text: string) {
      await workspace.runJobs();
      const all = workspace.slack.messagesIn(workspace.channel).map((message) => textOf(message));
      return all.filter((one) => one.includes(text));
    },
    set: (changes) =>
      changeSettings(
        workspace.app.deps,
        { restaurantId: restaurant.id, by: manager.user.id },
        restaurant,
        changes,
      ),
    /** The newest booking's card in the channel. */
    async card() {
      await workspace.runJobs();
      return workspace.slack.messagesIn(workspace.channel).at(-1);
    },
    /** A second restaurant, and its manager in its own channel. */
    async addOtherRestaurant(name = 'Harbour Grill') {
      const channel = workspace.slack.addChannel({ name: name.slice(0, 4), botIsMember: true });
      const there = workspace.slack.as(manager.user, channel);
      await there.command(`/restaurant add ${name}`);
      await there.command('/restaurant feed');
      return there;
    },
  });
}
