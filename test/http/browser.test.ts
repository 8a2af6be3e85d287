import { afterAll, beforeAll, describe, expect, onTestFinished, test } from 'vitest';
import { startApp } from '../../src/cli/start-app.js';
import { createLog } from '../../src/log.js';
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
