import { sayTime } from '../../domain/wording.js';
import type { FloorPicture, FloorSlot } from './floor-picture.js';
import { COLOURS, MARGIN, rect, text, WIDTH, type Drawn } from './svg.js';
import type { Typeface } from './typeface.js';

const CAPACITY = { fill: COLOURS.paper, stroke: COLOURS.muted, 'stroke-width': 0.5 };
const COVERS = { fill: COLOURS.dark };
const COLUMN_HEIGHT = 24;
const ROW_HEIGHT = 18;

export const peakOf = (slots: readonly FloorSlot[]) =>
  Math.max(1, ...slots.flatMap(({ covers, capacity }) => [covers, capacity]));

/** Under a timeline: a column for each seating, with its covers and its capacity in figures. */
export function drawCoverColumns(
  typeface: Typeface,
  slots: readonly FloorSlot[],
  { xOf, peak }: { xOf: (minute: number) => number; peak: number },
  top: number,
): Drawn {
  if (slots.length === 0) return { svg: '', bottom: top };
  const base = top + 4 + COLUMN_HEIGHT;
  const width = xOf(15) - xOf(0) - 1.5;
  const widest = typeface.widthOf(String(peak), { size: 1, bold: true });
  const figure = { size: Math.min(10, width / widest), anchor: 'middle' } as const;
  const columns = slots.map(({ minute, covers, capacity }) => {
    const x = xOf(minute) + 0.75;
    const column = (guests: number) => {
      const height = (COLUMN_HEIGHT * guests) / peak;
      return { x, y: base - height, width, height };
    };
    return (
      rect(column(capacity), CAPACITY) +
      rect(column(covers), COVERS) +
      text(String(covers), x + width / 2, base + 7, { ...figure, bold: true }) +
      text(String(capacity), x + width / 2, base + 18, { ...figure, fill: COLOURS.muted })
    );
  });
  const labels =
    text('Covers', MARGIN, base + 7, { size: 10, bold: true }) +
    text('out of', MARGIN, base + 18, { size: 10, fill: COLOURS.muted });
  return { svg: labels + columns.join(''), bottom: base + 26 };
}

/** For a restaurant without tables: a row for each seating. */
export function drawCoverRows({ slots, locale, now }: FloorPicture, top: number): Drawn {
  const [left, right] = [68, WIDTH - 78];
  const scale = (right - left) / peakOf(slots);
  const inOrder = slots.toSorted((a, b) => a.minute - b.minute);
  const present = inOrder.findLast(({ minute }) => now !== undefined && minute <= now);
  let y = top + 18;
  let svg = text('Covers per seating, against inventory', MARGIN, top + 7, {
    size: 11,
    fill: COLOURS.muted,
  });
  for (const slot of inOrder) {
    const { minute, covers, capacity } = slot;
    const middle = y + ROW_HEIGHT / 2;
    const bar = (guests: number) => ({ x: left, y: y + 3, width: guests * scale, height: 12 });
    svg += text(sayTime(minute, { locale }), left - 6, middle, { size: 12, anchor: 'end' });
    svg += rect(bar(capacity), CAPACITY) + rect(bar(covers), COVERS);
    svg += text(`${covers} of ${capacity}`, WIDTH - MARGIN, middle, {
      size: 12,
      anchor: 'end',
      bold: covers >= capacity,
    });
    y += ROW_HEIGHT;
    if (slot === present && slot !== inOrder.at(-1)) {
      const line = { x: left, y: y + 5, width: WIDTH - MARGIN - left, height: 1.5 };
      const label = { size: 10, bold: true, anchor: 'end', fill: COLOURS.alert } as const;
      svg += rect(line, { fill: COLOURS.alert }) + text('Now', left - 6, y + 5.5, label);
      y += 12;
    }
  }
  return { svg, bottom: y };
}
