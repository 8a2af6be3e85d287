import { afterAll, beforeAll, describe, expect, onTestFinished, test } from 'vitest';
import { startApp } from '../../src/cli/start-app.js';
import { createLog } from '../../src/log.js';
import { textOf } from '../../src/practice/stand-in.js';
import { lacksBrowser, launchBrowser } from '../support/browser.js';
import { openWebsite } from './website.js';

describe.skipIf(lacksBrowser())("the guests' pages in a browser", () => {
  let browser;
  beforeAll(async () => void (browser = await launchBrowser()));
  afterAll(() => browser.close());

  async function openPhone(options = {}) {
    const tab = await browser.newPage({ viewport: { width: 320, height: 640 }, ...options });
    const troubles = [];
    tab.on('pageerror', (error) => troubles.push(error.message));
    tab.on('console', (line) => {
      // The browser also reports a form that comes back with its faults.
      if (line.type() === 'error' && !line.text().includes('400')) troubles.push(line.text());
    });
    onTestFinished(async () => {
      await tab.close();
      expect(troubles).toEqual([]);
    });
    return tab;
  }

  test('a request is confirmed in Slack, and the page on another server follows', async () => {
    const { page, host, card, settings, database, clock, prisma } = await openWebsite();
    const other = await startApp({ config: settings, database, clock, log: createLog('silent') });
    onTestFinished(() => other.stop());
    const tab = await openPhone();
    await tab.goto(other.url + page);
    await tab.getByLabel('Party size').selectOption('3');
    await tab.getByLabel('Date').fill('2026-12-19');
    await tab.getByRole('button', { name: 'Show free times' }).click();
    await tab.getByLabel('7:15 PM').check();
    await tab.getByLabel('Name').fill('Ana <img src=x>');
    await tab.getByLabel('Email').fill('ana@example.com');
    expect(await tab.evaluate('document.documentElement.scrollWidth')).toBe(320);
    await tab.getByRole('button', { name: 'Request this table' }).click();
    await tab.getByRole('heading', { name: 'Request received' }).waitFor();

    await tab.evaluate('window.neverReloaded = true');
    await host.press(await card(), 'Confirm');
    await tab.getByRole('heading', { name: 'Confirmed' }).waitFor();
    expect(await tab.evaluate('window.neverReloaded')).toBe(true);
    expect(await tab.locator('dl').innerText()).toMatch(/7:15 PM.*3 guests.*Ana <img src=x>/s);

    await tab.getByText('Cancel this booking').click();
    await tab.getByRole('button', { name: 'Yes, cancel it' }).click();
    await tab.getByRole('heading', { name: 'Cancelled' }).waitFor();
    expect(await prisma.booking.findMany()).toMatchObject([{ cancelledBy: 'guest' }]);
  });

  test('one guest goes from request through change and visit to rating', async () => {
    const setUp = ['guest-changes', 'guest-confirms', 'ratings'].map(
      (name) => `/restaurant set ${name} on`,
    );
    const { app, page, host, card, reserve, setTime, posts, prisma, slack, channel } =
      await openWebsite({ setUp });
    const tab = await openPhone();
    const click = (name) => tab.getByRole('button', { name }).click();
    const fitsPhone = async () =>
      expect(await tab.evaluate('document.documentElement.scrollWidth')).toBe(320);
    await tab.goto(`${app.url}${page}?size=2&date=2026-12-19&time=19:00`);
    for (const allergies of ['', 'Peanuts']) {
      if (allergies) await tab.goBack();
      await tab.getByLabel('Name').fill('Ana Silva');
      await tab.getByLabel('Email').fill('ana@example.com');
      await tab.getByLabel('Allergies').fill(allergies);
      await click('Request this table');
      await tab.getByRole('heading', { name: 'Request received' }).waitFor();
    }
    const [request] = await posts('From the request page');
    expect(request).toContain('Peanuts');
    const [{ code }, ...others] = await prisma.booking.findMany();
    expect(others).toEqual([]);
    await host.press(
      slack.messagesIn(channel).find((one) => textOf(one) === request),
      'Confirm',
    );

    await tab.getByRole('link', { name: 'Change this booking' }).click();
    await tab.getByRole('link', { name: 'Date or size' }).click();
    await tab.getByLabel('Party size').selectOption('4');
    await tab.getByLabel('Date').fill('2026-12-20');
    await click('Show free times');
    await tab.getByLabel('8:30 PM').check();
    await tab.getByLabel('Wishes').fill('A high chair');
    await fitsPhone();
    await click('Send this change');
    await tab.getByRole('heading', { name: 'Change requested' }).waitFor();
    expect(await tab.locator('dl').innerText()).toMatch(/Saturday.*7:00 PM.*2 guests/s);
    await host.press(await card(), 'Accept change');
    await tab.locator('dl', { hasText: /Sunday.*8:30 PM.*4 guests.*high chair/s }).waitFor();
    await click('Yes, we are coming');
    await tab.getByText('Thank you for telling us').waitFor();

    setTime('2026-12-20T20:30');
    await reserve(`seat ${code}`);
    await reserve(`done ${code}`);
    await tab.getByRole('group', { name: 'Overall' }).getByLabel('4 stars').check();
    await tab.getByRole('group', { name: 'Food' }).getByLabel('5 stars').check();
    await tab.getByLabel('Comment').fill('Lovely');
    await fitsPhone();
    await click('Send my rating');
    await tab.getByRole('heading', { name: 'Thank you for your rating' }).waitFor();
    expect(await posts('★★★★☆ · food 5 · “Lovely”')).toHaveLength(1);
  });

  test("the group's page keeps favourites and sorts by distance, asking no other site", async () => {
    const { app, page, addOtherRestaurant, manager } = await openWebsite();
    await manager.command('/restaurant set name Alder');
    for (const [name, coordinates] of [
      ['Birch', '48.8566, 2.3522'],
      ['Cedar', '51.5074° N, 0.1278° W'],
    ]) {
      const there = await addOtherRestaurant(name);
      await there.command(`/restaurant set coordinates ${coordinates}`);
      await there.command('/restaurant page open');
    }
    const geolocation = { latitude: 51.5074, longitude: -0.1278 };
    const tab = await openPhone({ geolocation, permissions: ['geolocation'], locale: 'fr-FR' });
    const asked = [];
    tab.on('request', (request) => asked.push(request.url()));
    const names = () => tab.locator('h3').allInnerTexts();
    await tab.goto(app.url + page.replace('/r/', '/g/'));
    await tab.getByLabel('Favourite: Birch').click();
    await tab.reload();
    await tab.getByRole('button', { name: 'Favourite: Birch', pressed: true }).waitFor();
    expect(await names()).toEqual(['Birch', 'Alder', 'Cedar']);
    await tab.getByRole('button', { name: 'Nearest first' }).click();
    await tab.getByText('343.6 km away').waitFor();
    expect(await names()).toEqual(['Cedar', 'Birch', 'Alder']);
    expect(asked.filter((url) => !url.startsWith(app.url) || url.includes('?'))).toEqual([]);
  });

  test('works by keyboard alone, without JavaScript', async () => {
    const { app, page, prisma } = await openWebsite();
    const tab = await openPhone({ javaScriptEnabled: false });
    const press = async (...keys) => {
      for (const key of keys) await tab.keyboard.press(key);
    };
    await tab.goto(app.url + page);
    await press('Tab', 'ArrowDown', 'Tab', 'Enter');
    await tab.getByRole('heading', { name: '3 guests on Friday, Dec 18' }).waitFor();
    await press('Tab', 'Tab', 'ArrowDown', 'ArrowDown', 'Tab');
    await tab.keyboard.type('Bo');
    await press('Enter');

    await tab.locator('#email:focus').waitFor();
    await tab.keyboard.type('bo@example.com');
    await press('Enter');
    await tab.getByRole('link', { name: 'Check for news' }).waitFor();
    expect(await prisma.booking.findMany()).toMatchObject([
      { name: 'Bo', size: 3, minute: 17 * 60 + 30, status: 'pending' },
    ]);
  });
});
