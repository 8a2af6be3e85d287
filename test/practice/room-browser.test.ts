import { readFile } from 'node:fs/promises';
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from 'vitest';
import { lacksBrowser, launchBrowser } from '../support/browser.js';
import { startRoomApp } from './room-app.js';

const SHEET = { name: 'old.csv', mimeType: 'text/csv', buffer: Buffer.from('Ana,4') };

describe.skipIf(lacksBrowser())('the practice room in a browser', () => {
  let browser;
  beforeAll(async () => void (browser = await launchBrowser()));
  afterAll(() => browser.close());

  async function enter(viewport = { width: 1100, height: 720 }) {
    const running = await startRoomApp();
    const page = await browser.newPage({ viewport });
    const troubles = [];
    page.on('pageerror', (error) => troubles.push(error.message));
    page.on('console', (line) => line.type() === 'error' && troubles.push(line.text()));
    page.on(
      'request',
      (request) => request.url().startsWith(running.room.url) || troubles.push(request.url()),
    );
    onTestFinished(async () => {
      await page.close();
      expect([...troubles, ...running.standIn.violations]).toEqual([]);
    });
    await page.goto(running.room.url);
    const press = (name, within = page) =>
      within.getByRole('button', { name, exact: true }).click();
    const type = async (text) => {
      await page.getByRole('textbox', { name: 'Message' }).fill(text);
      await press('Send');
    };
    return { ...running, page, press, type, log: page.getByRole('log') };
  }

  test('draws rich text literally, and folds only a long section that is not expanded', async () => {
    const { log, type, press } = await enter();
    await type('/inventory');
    expect(await log.locator('.blocks b').innerText()).toBe('*rich* <b>\n'.repeat(8).trim());
    const height = async (text) => (await log.getByText(text).boundingBox()).height;
    expect(await height('folds')).toBeLessThan(await height('open'));
    await press('See more');
    await log.getByRole('button', { name: 'See more' }).waitFor({ state: 'hidden' });
    expect(await height('folds')).toBe(await height('open'));
  });

  test('draws mrkdwn, keeps plain text plain, and asks before a confirmed button', async () => {
    const { page, log, type, press } = await enter();
    expect(await page.locator('body').innerText()).toContain('This is not Slack');
    await type('/reserve <img src=x> *x* <!channel>');
    const card = log.locator('article', { hasText: 'Booked' });
    expect(await card.locator('.fields > *').first().innerText()).toBe(
      '<img src=x> *x* <!channel>',
    );
    expect(await card.locator('.fields > *').last().innerText()).toBe('<b> & site trap');
    expect(await card.locator('.blocks :is(b, i, code, a, .mention)').allInnerTexts()).toEqual([
      'Booked',
      'Saturday',
      'ANNA-12345',
      'site',
      '@Hoststand',
    ]);
    expect(await log.locator('img').count()).toBe(0);

    await press('Cancel');
    await press('Keep');
    await press('Cancel');
    await press('Yes');
    await log.getByText('Cancelled').waitFor();
    expect(await card.count()).toBe(0);

    await press('/reserve today');
    await card.getByLabel('More').selectOption('No-show');
    await card.waitFor({ state: 'detached' });
    expect(await log.locator('article').last().innerText()).toContain('No-show');
  });

  test('a modal keeps its typing through an update and an error, on a phone', async () => {
    const { page, press, seen, manager } = await enter({ width: 375, height: 700 });
    await press('/reserve');
    const field = (name) => page.getByRole('dialog').getByLabel(name, { exact: true });
    await field('Name').pressSequentially('Ana');
    await press('Book');
    await page.locator('[data-block=date]').getByText('required field').waitFor();

    await field('Guests').fill('40');
    await field('Date').fill('2026-12-19');
    await field('Time').selectOption('8:15');
    await field('Until').fill('21:30');
    for (const choice of ['Fri', 'Sun', 'Step-free', 'Patio', 'Sam']) await field(choice).check();
    await field('Sheet').setInputFiles(SHEET);
    await press('Book');
    await page.locator('[data-block=size]').getByText('The largest party is 8.').waitFor();
    expect(await field('Name').inputValue()).toBe('Ana');

    await field('Guests').fill('4');
    await field('Guests').press('Enter');
    await page.getByRole('dialog').waitFor({ state: 'hidden' });
    expect(seen.submitted).toMatchObject([
      {
        name: { value: { value: 'Ana' } },
        size: { value: { value: '4' } },
        date: { value: { selected_date: '2026-12-19' } },
        time2: { value: { selected_option: { value: '8:15' } } },
        until: { value: { selected_time: '21:30' } },
        days: { value: { selected_options: [{ value: 'Fri' }, { value: 'Sun' }] } },
        needs: { value: { selected_options: [{ value: 'Step-free' }] } },
        area: { value: { selected_option: { value: 'Patio' } } },
        staff: { value: { selected_users: [manager.user.id] } },
        file: { value: { files: [{ name: 'old.csv', size: 5 }] } },
      },
    ]);
    expect(await page.evaluate('document.documentElement.scrollWidth')).toBe(375);
  });

  test('shows threads and pictures, and takes and gives files', async () => {
    const { page, log, type, press } = await enter();
    await type('@Hoststand today');
    await log.locator('.threaded', { hasText: 'In the thread' }).waitFor();
    await log.getByRole('button', { name: 'Reply in thread' }).first().click();
    await type('@Hoststand again');
    await expect.poll(() => log.locator('.threaded').count()).toBe(3);

    await type('/restaurant report');
    await expect.poll(() => log.locator('img').evaluate((img) => img.naturalWidth)).toBe(600);

    await press('Direct message');
    await page.getByLabel('Attach a file').setInputFiles(SHEET);
    await press('Send');
    const [download] = await Promise.all([
      page.waitForEvent('download'),
      log.getByRole('link', { name: 'book.csv' }).click(),
    ]);
    expect(await readFile(await download.path(), 'utf8')).toBe('got,5');
  });

  test('each person has their own screen, and Reset clears it', async () => {
    const { page, log, type, press, seen, standIn, host, manager } = await enter();
    await type('/reserve Ana');
    await type('Good evening');
    await log.getByText('Good evening').waitFor();
    await press('Manager');
    await log.getByText('Booked').waitFor({ state: 'detached' });
    expect(await log.locator('article').count()).toBe(1);

    await press('Home');
    await page.getByText(manager.user.id).waitFor();
    await press('Host');
    await page.getByText(host.user.id).waitFor();

    await press('# front-of-house');
    await press('Reset');
    await press('Reset', page.getByRole('alertdialog'));
    await page.getByText('Take a booking').waitFor();
    expect(seen.resets).toBe(1);
    expect(standIn.messages).toEqual([]);
  });
});
