import { describe, expect, it } from 'vitest';
import { sectionsOf, stretchesOf } from '../../../src/files/pictures/arrange-floor.js';
import { labelOf } from '../../../src/files/pictures/draw-bar.js';
import { drawDemand, percentFull } from '../../../src/files/pictures/draw-demand.js';
import { drawFloor, tableLabel } from '../../../src/files/pictures/draw-floor.js';
import { loadTypeface } from '../../../src/files/pictures/typeface.js';
import { sampleDemand, sampleFloor } from './samples.js';

const typeface = await loadTypeface();
const ana = {
  tableIds: ['T1'],
  start: 1140,
  end: 1260,
  name: 'Ana',
  code: 'ANNA-12345',
  size: 2,
  status: 'confirmed',
};
const floor = {
  title: 'Saturday',
  locale: 'en-US',
  tables: [{ id: 'T1', name: 'T1', seats: 2, area: null }],
  bars: [ana],
  slots: [{ minute: 1140, covers: 2, capacity: 8 }],
};

function sizeOf(png: Buffer) {
  expect(png.subarray(1, 4).toString()).toBe('PNG');
  return { width: png.readUInt32BE(16), height: png.readUInt32BE(20) };
}

async function expectAllDifferent(pictures: Promise<Buffer>[]) {
  const drawn = await Promise.all(pictures);
  expect(new Set(drawn.map((png) => png.toString('base64'))).size).toBe(pictures.length);
}

describe('the floor', { timeout: 60_000 }, () => {
  it('keeps to the width of a phone, and grows downwards with the tables', async () => {
    const small = sizeOf(await drawFloor(sampleFloor()));
    const large = sizeOf(await drawFloor(sampleFloor('large')));
    expect([small.width, large.width]).toEqual([1170, 1170]);
    expect(large.height).toBeGreaterThan(2 * small.height);
  });

  it('shows each status, the name, the time now and the covers', () =>
    expectAllDifferent(
      [
        floor,
        ...['pending', 'seated', 'completed', 'blocked'].map((status) => ({
          ...floor,
          bars: [{ ...ana, status }],
        })),
        { ...floor, bars: [{ ...ana, name: 'Bob' }] },
        { ...floor, now: 1170 },
        { ...floor, slots: [{ minute: 1140, covers: 4, capacity: 8 }] },
      ].map(drawFloor),
    ));

  it('is drawn without tables, without bookings, and without either', () =>
    expectAllDifferent(
      [{ tables: [] }, { bars: [] }, { bars: [], slots: [] }].map((rest) =>
        drawFloor({ ...floor, ...rest }),
      ),
    ));

  it('draws markup and control characters as text', async () => {
    const typed = '</text><rect/> & "x" \u0000\uFFFF\uD800';
    const tables = [{ ...floor.tables[0], name: typed }];
    const png = await drawFloor({
      ...floor,
      title: typed,
      tables,
      bars: [{ ...ana, name: typed }],
    });
    expect(sizeOf(png)).toEqual(sizeOf(await drawFloor(floor)));
  });

  it.each([
    ['Joe Bloggs', 80, 'Joe Bloggs'],
    ['Joe Bloggs', 35, 'Joe B'],
    ['Maximiliana', 35, 'Maxi…'],
    ['Nguyễn Дмитрий', 99, 'Nguyễn Дмитрий'],
    ['Bo 🎂\n', 80, 'Bo'],
    ['王小明', 80, 'ANNA-12345'],
    ['王小明', 40, '#12345'],
  ])('labels %j in %i points as %j', (name, width, label) => {
    expect(labelOf(typeface, { ...ana, name }, width)).toBe(label);
  });

  it('keeps the number of a table whose name is too long or in another script', () => {
    expect(tableLabel(typeface, 'Terrace by the window 12', 1)).toMatch(/^Ter.*…12$/);
    expect(tableLabel(typeface, '卓3', 1)).toBe('…3');
    expect(tableLabel(typeface, '座敷', 2)).toBe('#2');
  });

  it('splits a long day, leaves out the closed hours, and runs past midnight', () => {
    const hours = (...spans) =>
      stretchesOf({
        ...floor,
        slots: [],
        bars: spans.map(([start, end, status = 'confirmed']) => ({
          ...ana,
          start: start * 60,
          end: end * 60,
          status,
        })),
      }).map(({ start, end }) => `${start / 60}-${end / 60}`);
    expect(hours([12, 14.5], [18, 23])).toEqual(['12-15', '18-23']);
    expect(hours([11, 23])).toEqual(['11-17', '17-23']);
    expect(hours([22, 25.5], [5, 29, 'blocked'])).toEqual(['22-26']);
  });

  it('lists parties that have no table', () => {
    const bars = [
      { ...ana, tableIds: [] },
      { ...ana, tableIds: ['gone'] },
    ];
    const last = sectionsOf({ ...floor, bars }, { start: 1140, end: 1260 }).at(-1);
    expect(last.heading).toBe('No table');
    expect(last.rows.map((row) => row.bars)).toEqual([[bars[0]], [bars[1]]]);
  });
});

describe('demand', { timeout: 60_000 }, () => {
  const cell = { weekday: 5, minute: 1140, places: 8, booked: 4, turnedAway: 0 };
  const draw = (...cells) => drawDemand({ title: 'November', locale: 'en-GB', cells });

  it('fits a month of lunches and dinners on the screen of a phone', async () => {
    const { width, height } = sizeOf(await drawDemand(sampleDemand()));
    expect(height / width).toBeLessThan(2);
  });

  it('shows how full each cell was and who was turned away, also where there were no places', () =>
    expectAllDifferent([
      draw(),
      draw(cell),
      draw({ ...cell, weekday: 6 }),
      draw({ ...cell, booked: 5 }),
      draw({ ...cell, turnedAway: 2 }),
      draw({ ...cell, places: 0, booked: 0, turnedAway: 2 }),
    ]));

  it('adds up cells of one weekday and time', async () => {
    expect(
      (await draw(cell, { ...cell, booked: 8 })).equals(await draw({ ...cell, booked: 6 })),
    ).toBe(true);
  });

  it('rounds to 100 only when full, and to 0 only when empty', () => {
    const percents = [0, 1, 999, 1000].map((booked) =>
      percentFull({ ...cell, places: 1000, booked }),
    );
    expect(percents).toEqual([0, 1, 99, 100]);
  });
});
