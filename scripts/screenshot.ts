// Makes the README's pictures: npm run screenshot
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { openRoom } from '../src/cli/run-room.js';
import { startPractice } from '../src/cli/start-practice.js';
import { launchBrowser } from '../test/support/browser.js';

const LINES = [
  ['/reserve book 4 for Ana at 7:15 tomorrow', 'Booked: Ana'],
  ['/reserve make that 3', 'Changed: Ana'],
  ['/reserve 6 top 730 sat Silva', 'code 1101'],
];

const dataDir = mkdtempSync(join(tmpdir(), 'hoststand-screenshot-'));
let now = new Date(2026, 11, 18, 19, 5).getTime();
const practice = await startPractice({ DATA_DIR: dataDir }, () => now);
try {
  const room = await openRoom(practice, 0);
  const browser = await launchBrowser();
  const page = await browser.newPage({
    viewport: { width: 1000, height: 770 },
    deviceScaleFactor: 1.5,
  });
  await page.goto(room.url);
  for (const [line, answer] of LINES) {
    await page.getByRole('textbox', { name: 'Message' }).fill(line);
    await page.keyboard.press('Enter');
    await page.getByRole('log').getByText(answer).waitFor();
  }
  await page.screenshot({ path: 'docs/practice-room.png' });

  now += 42 * 60_000;
  await page.getByText('Home', { exact: true }).click();
  await page.getByText('Overstaying').waitFor();
  await page.screenshot({ path: 'docs/home.png' });
  await Promise.all([browser.close(), room.close()]);
} finally {
  await practice.stop();
  rmSync(dataDir, { recursive: true });
}
