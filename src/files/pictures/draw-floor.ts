import { stretchesOf } from './arrange-floor.js';
import { drawBarKey } from './draw-bar.js';
import { drawCoverRows } from './draw-covers.js';
import { drawTimeline } from './draw-timeline.js';
import type { FloorPicture } from './floor-picture.js';
import { heading, notice, stack, toPng, type Drawn } from './svg.js';
import { loadTypeface, type Typeface } from './typeface.js';

export type { BarStatus, FloorBar, FloorPicture, FloorSlot, FloorTable } from './floor-picture.js';

const TABLE_NAME_WIDTH = 56;

/** A long name keeps its end, which is where "Terrace 1" and "Terrace 2" differ. */
export function tableLabel(typeface: Typeface, name: string, position: number): string {
  const style = { size: 10.5, bold: true };
  const number = /\d{1,4}\w?$/.exec(name)?.[0] ?? '';
  const whole = typeface.drawable(name);
  if (!whole) return number ? `…${number}` : `#${position}`;
  const start = whole.slice(0, whole.length - number.length);
  return typeface.fit(start, TABLE_NAME_WIDTH - typeface.widthOf(number, style), style) + number;
}

function drawBody(typeface: Typeface, floor: FloorPicture, top: number): Drawn {
  const stretches = stretchesOf(floor);
  if (floor.tables.length === 0 && floor.slots.length > 0) return drawCoverRows(floor, top);
  if (floor.tables.length === 0 || stretches.length === 0) {
    return notice('No seatings on this day.', top);
  }
  const tables = floor.tables.map((table, index) => ({
    ...table,
    name: tableLabel(typeface, table.name, index + 1),
  }));
  const hasJoins = floor.bars.some(({ tableIds }) => tableIds.length > 1);
  return stack(top, [
    (y) => drawBarKey(typeface, hasJoins, y),
    ...stretches.map(
      (stretch) => (y: number) => drawTimeline(typeface, { ...floor, tables }, stretch, y),
    ),
  ]);
}

/** One service day as a PNG: the tables' timeline, or only the covers where there are no tables. */
export async function drawFloor(floor: FloorPicture): Promise<Buffer> {
  const typeface = await loadTypeface();
  return toPng(
    stack(0, [
      () => heading(typeface, floor.title, floor.subtitle),
      (top) => drawBody(typeface, floor, top),
    ]),
  );
}
