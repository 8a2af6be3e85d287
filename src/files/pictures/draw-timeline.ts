import { sayTime } from '../../domain/wording.js';
import { sectionsOf, type AreaSection, type Stretch, type TimelineRow } from './arrange-floor.js';
import { drawBarLabel, drawBarShape } from './draw-bar.js';
import { drawCoverColumns, peakOf } from './draw-covers.js';
import type { FloorPicture } from './floor-picture.js';
import { COLOURS, MARGIN, rect, text, upright, WIDTH, type Drawn } from './svg.js';
import type { Typeface } from './typeface.js';

const NAME = { size: 10.5, bold: true };
const SEATS = { size: 9.5, fill: COLOURS.muted, anchor: 'end' } as const;
const HEADING_HEIGHT = 16;
const RIGHT = WIDTH - MARGIN;
// In a long list the hours are repeated, so that they are never a screen away.
const LONG_LIST = 24;

interface Frame {
  typeface: Typeface;
  locale: string;
  stretch: Stretch;
  left: number;
  rowHeight: number;
  xOf: (minute: number) => number;
}

/** What goes under the now line, and the words that go over it. */
interface Layers {
  shapes: string;
  words: string;
  bottom: number;
}

function hoursOf({ start, end }: Stretch): number[] {
  return Array.from({ length: (end - start) / 60 }, (_, index) => start + index * 60);
}

function drawHours({ stretch, locale, xOf }: Frame, top: number): string {
  const label = (minute: number) => sayTime(minute, { locale }).replace(':00 ', ' ');
  return hoursOf(stretch)
    .map((minute) => text(label(minute), xOf(minute) + 2, top + 8, { size: 10.5 }))
    .join('');
}

function drawRows(frame: Frame, rows: TimelineRow[], top: number): Layers {
  const { typeface, stretch, left, rowHeight, xOf } = frame;
  const bottom = top + rows.length * rowHeight;
  let [stripes, bars, words] = ['', '', ''];
  rows.forEach((row, index) => {
    const y = top + index * rowHeight;
    const stripe = { x: MARGIN - 2, y, width: RIGHT - MARGIN + 2, height: rowHeight };
    if (index % 2 === 0) stripes += rect(stripe, { fill: COLOURS.stripe });
    words += text(row.name, MARGIN, y + rowHeight / 2, NAME);
    if (row.seats) words += text(String(row.seats), left - 3, y + rowHeight / 2, SEATS);

    for (const bar of row.bars) {
      // Joined tables that are neighbours in the list share one tall bar.
      if (rows[index - 1]?.bars.includes(bar)) continue;
      const after = rows.findIndex((other, at) => at > index && !other.bars.includes(bar));
      const joined = (after < 0 ? rows.length : after) - index;
      const x = xOf(Math.max(bar.start, stretch.start)) + 0.6;
      const widthTo = (end: number) => Math.max(1, xOf(Math.min(end, stretch.end)) - 0.6 - x);
      const box = { x, y: y + 1.5, width: widthTo(bar.end), height: joined * rowHeight - 3 };
      const next = row.bars[row.bars.indexOf(bar) + 1];
      const inView = { ...box, width: widthTo(Math.min(bar.end, next?.start ?? Infinity)) };
      bars += drawBarShape(bar.status, box);
      words += drawBarLabel(typeface, bar, inView, joined < bar.tableIds.length);
    }
  });
  const rule = { stroke: COLOURS.rule, 'stroke-width': 0.7 };
  const rules = [...hoursOf(stretch), stretch.end].map((minute) =>
    upright(xOf(minute), top, bottom, rule),
  );
  return { shapes: stripes + rules.join('') + bars, words, bottom };
}

function drawSections(frame: Frame, sections: AreaSection[], top: number): Layers {
  const { typeface } = frame;
  const layers = { shapes: '', words: '', bottom: top };
  let rowsSinceHours = Infinity;
  for (const { heading, rows } of sections) {
    if (rowsSinceHours + rows.length > LONG_LIST) {
      layers.words += drawHours(frame, layers.bottom + 2);
      layers.bottom += HEADING_HEIGHT + 2;
      rowsSinceHours = 0;
    }
    if (heading) {
      const style = { size: 10, bold: true, fill: COLOURS.muted };
      const label = typeface.fit(
        typeface.drawable(heading.toUpperCase()) ?? 'AREA',
        RIGHT - MARGIN,
        style,
      );
      layers.words += text(label, MARGIN, layers.bottom + 9, style);
      layers.bottom += HEADING_HEIGHT;
    }
    const { shapes, words, bottom } = drawRows(frame, rows, layers.bottom);
    layers.shapes += shapes;
    layers.words += words;
    layers.bottom = bottom;
    rowsSinceHours += rows.length;
  }
  if (rowsSinceHours > LONG_LIST) {
    layers.words += drawHours(frame, layers.bottom);
    layers.bottom += HEADING_HEIGHT;
  }
  return layers;
}

/** One stretch of the day: tables down, time across, and the covers underneath. */
export function drawTimeline(
  typeface: Typeface,
  floor: FloorPicture,
  stretch: Stretch,
  top: number,
): Drawn {
  const { now, locale, tables } = floor;
  const widest = Math.max(...tables.map(({ name }) => typeface.widthOf(name, NAME)));
  const left = MARGIN + Math.max(40, widest + 17);
  const xOf = (minute: number) =>
    left + ((minute - stretch.start) * (RIGHT - left)) / (stretch.end - stretch.start);
  const rowHeight = tables.length > LONG_LIST ? 16 : 20;
  const frame = { typeface, locale, stretch, left, rowHeight, xOf };
  const isInside = (minute: number) => stretch.start <= minute && minute < stretch.end;

  const hasNow = now !== undefined && isInside(now);
  const rows = drawSections(frame, sectionsOf(floor, stretch), top + (hasNow ? 14 : 4));
  const slots = floor.slots.filter(({ minute }) => isInside(minute));
  const covers = drawCoverColumns(typeface, slots, { xOf, peak: peakOf(floor.slots) }, rows.bottom);
  let nowLine = '';
  if (hasNow) {
    const label = { size: 10, bold: true, fill: COLOURS.alert, anchor: 'middle' } as const;
    nowLine =
      upright(xOf(now), top + 14, rows.bottom, { stroke: COLOURS.alert, 'stroke-width': 1.2 }) +
      text(`Now ${sayTime(now, floor)}`, Math.min(xOf(now), RIGHT - 34), top + 8, label);
  }
  return { svg: rows.shapes + nowLine + rows.words + covers.svg, bottom: covers.bottom };
}
