import { describe, expect, onTestFinished, test } from 'vitest';
import { openRoom } from '../../src/cli/run-room.js';
import { startPractice } from '../../src/cli/start-practice.js';
import { clientOf } from '../../src/db/client.js';
import { lacksBrowser, launchBrowser } from '../support/browser.js';
import { createTestDatabase } from '../support/database.js';

async function enter(now: Date) {
  const database = await createTestDatabase();
  const practice = await startPractice({ DATABASE_URL: database.url }, () => now.getTime());
  const room = await openRoom(practice, 0);
  const browser = await launchBrowser();
  onTestFinished(async () => {
    await Promise.all([browser.close(), room.close()]);
    await practice.stop();
    await database.drop();
  });
  return { practice, room, page: await browser.newPage() };
}

describe.skipIf(lacksBrowser())('the practice room on the real bot', () => {
  test('define a range, book, hit a full slot, take the offered time, cancel and reset', async () => {
    const now = new Date('2026-12-18T12:00Z');
    const { practice, room, page } = await enter(now);
    const log = page.getByRole('log');
    const form = page.getByRole('dialog');
    const press = (name, within = page) =>
      within.getByRole('button', { name, exact: true }).last().click();
    const sees = (text) => log.getByText(text).last().waitFor();
    async function type(line) {
      await page.getByRole('textbox', { name: 'Message' }).fill(line);
      await press('Send');
    }
    await page.goto(room.url);

    await press('Manager');
    await type('/inventory');
    const entries = {
      'Party of up to': '4',
      'Parties per seating': '1',
    };
    await form.getByLabel('Start', { exact: true }).selectOption({ label: '3:00 PM' });
    await form.getByLabel('End', { exact: true }).selectOption({ label: '4:00 PM' });
    for (const [label, value] of Object.entries(entries)) {
      await form.getByLabel(label, { exact: true }).fill(value);
    }
    await press('Add', form);
    await sees(/3:00 PM/);

    await type('/restaurant floorplan');
    const opening = page.context().waitForEvent('page');
    await log.getByRole('link', { name: `${room.url}/floorplan/` }).click();
    const editor = await opening;
    await editor.getByRole('button', { name: /^T16, seats 8, 83% across/ }).press('ArrowLeft');
    await editor.getByText('Saved', { exact: true }).waitFor();
    await editor.close();

    await press('Host');
    await type('/reserve book 4 for Ana at 3:15pm 2026-12-22');
    await sees('Booked: Ana, party of 4');
    await type('/reserve book 2 for Bo at 3:15pm 2026-12-22');
    await sees('code 1101');
    await press('3:30 PM', log);
    await sees('Tuesday, Dec 22 at 3:30 PM');
    await press('Cancel', log);
    await press('Cancel it');
    await sees('Cancelled: Bo, party of 2');

    const { booking } = clientOf(practice.app.deps.store);
    const own = { where: { name: { in: ['Ana', 'Bo'] } }, orderBy: { name: 'asc' } };
    expect(await booking.findMany(own)).toMatchObject([
      { status: 'confirmed' },
      { status: 'cancelled' },
    ]);
    await press('Reset');
    await press('Reset', page.getByRole('dialog').or(page.getByRole('alertdialog')));
    await expect.poll(() => booking.count(own)).toBe(0);
    // The sample is in the machine's zone, and before 05:00 there it has last night as well.
    await expect.poll(() => booking.count()).toBe(now.getHours() < 5 ? 33 : 22);
    expect(practice.standIn.violations).toEqual([]);
  });

  test('shows what a guest is sent, and takes their replies', async () => {
    const { practice, room, page } = await enter(new Date(2026, 11, 18, 12));
    practice.app.jobs.work();
    const press = (name) => page.getByRole('button', { name }).click();
    async function textBack(words) {
      await page.getByLabel('Reply as +12025550143').fill(words);
      await press('Text back');
    }
    await page.goto(room.url);
    await press('To guests');
    await press('book a sample guest');
    await page.getByText('Booking confirmed: Sample Bistro').waitFor();
    await textBack('Is there parking?');
    await textBack('9');
    await page.getByText(/Sample Bistro: Your booking .* is cancelled/).waitFor();
    const link = await page.locator('.letter.text a').getAttribute('href');
    expect(await (await fetch(link)).text()).toMatch(/cancelled/i);
    await press('Direct message');
    await page.getByRole('log').getByText('Sam Sample texted: Is there parking?').waitFor();
  });
});
