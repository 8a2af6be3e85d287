import { describe, expect, onTestFinished, test } from 'vitest';
import { findPixels } from '../../files/pictures/pixels.js';
import { lacksBrowser, launchBrowser } from '../../support/browser.js';
import { codeIn } from '../../support/workspace.js';
import { openFloor } from './open-floor.js';

/** An EXIF segment that says the camera was held on its side, as phones write it. */
const TURNED = 'ffe100224578696600004d4d002a00000008000101120003000000010006000000000000';

describe.skipIf(lacksBrowser())("the floor plan's editor in a browser", () => {
  test('a manager uploads a plan and places tables, and a host finds them in the picture', async () => {
    const { link, reserve, prisma, pictureIn, setTime, idOf, linkFor } = await openFloor();
    const browser = await launchBrowser();
    onTestFinished(() => browser.close());
    const tab = await browser.newPage({ viewport: { width: 600, height: 800 } });
    // Upright, this photo is 800 by 600 with a green band across its top.
    await tab.setContent('<body style="margin:0;height:800px;border-left:100px solid #0f0">');
    const jpeg = await tab.screenshot({ type: 'jpeg' });
    const buffer = Buffer.concat([
      jpeg.subarray(0, 2),
      Buffer.from(TURNED, 'hex'),
      jpeg.subarray(2),
    ]);

    const [troubles, origins] = [[], new Set()];
    tab.on('pageerror', (error) => troubles.push(error.message));
    tab.on('request', (request) => origins.add(new URL(request.url()).origin));
    await tab.setViewportSize({ width: 1280, height: 800 });
    await tab.goto(link);
    const upload = async (file) => {
      const chooser = tab.waitForEvent('filechooser');
      await tab.getByRole('button', { name: 'Upload a picture' }).click();
      await (await chooser).setFiles({ name: 'plan.png', mimeType: 'image/png', buffer: file });
    };
    await upload(Buffer.from('a menu'));
    await tab.getByRole('alert').getByText('not a PNG or JPEG').waitFor();
    await upload(buffer);

    const table = (name) => tab.getByRole('button', { name: new RegExp(`^${name},`) });
    await table('T1').hover();
    const board = await tab.locator('#board').boundingBox();
    await tab.mouse.down();
    await tab.mouse.move(board.x + 0.75 * board.width, board.y + 0.6 * board.height, { steps: 3 });
    await tab.mouse.up();
    await table('T2').focus();
    for (const key of ['Enter', 'Shift+ArrowDown', 'ArrowRight']) await tab.keyboard.press(key);
    await table('T3').click();
    await tab.keyboard.press('Delete');
    const spots = async () => {
      const rows = await prisma.tableSpot.findMany({ orderBy: { x: 'desc' } });
      return rows.map(({ tableId, x, y }) => [tableId, x, +y.toFixed(2)]);
    };
    await expect.poll(spots).toEqual([
      [idOf('T1'), 0.75, 0.6],
      [idOf('T2'), 0.1, 0.16],
    ]);
    await tab.getByRole('status').getByText('Saved', { exact: true }).waitFor();

    const code = codeIn(await reserve('2 for Ana at 7 table T1'));
    setTime('2026-12-18T19:00');
    await reserve(`seat ${code}`);
    setTime('2026-12-18T20:10');
    const picture = pictureIn(await reserve('floor'));
    const band = await findPixels(picture, (r, g, b) => r < 120 && g > 240 && b < 120);
    // The key has a red swatch too, above the plan.
    const red = await findPixels(picture, (r, g, b) => r > 190 && g < 60 && b < 50);
    const width = band.right - band.left;
    expect((band.bottom - band.top) / width).toBeCloseTo(100 / 800, 1);
    expect((red.right - band.left) / width).toBeCloseTo(0.75 + 0.08, 1);
    expect((red.bottom - band.top) / (0.75 * width)).toBeCloseTo(0.6 + 0.08, 1);

    await tab.getByRole('button', { name: 'Place all' }).click();
    await tab.getByRole('alert').getByText('This link has expired').waitFor();
    await tab.setViewportSize({ width: 320, height: 640 });
    await tab.goto(await linkFor());
    expect(await table('T1').getAttribute('aria-label')).toBe('T1, seats 4, 75% across, 60% down');
    expect(await tab.evaluate('document.documentElement.scrollWidth')).toBe(320);
    expect(troubles).toEqual([]);
    expect([...origins]).toEqual([new URL(link).origin]);
  });
});
