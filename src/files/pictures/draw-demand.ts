import { sayTime, WEEKDAYS } from '../../domain/wording.js';
import {
  COLOURS,
  heading,
  MARGIN,
  notice,
  rect,
  stack,
  text,
  toPng,
  WIDTH,
  type Box,
  type Drawn,
} from './svg.js';
import { loadTypeface } from './typeface.js';

export interface DemandPicture {
  title: string;
  subtitle?: string | undefined;
  locale: string;
  /** Cells of one weekday and minute are added up. */
  cells: readonly DemandCell[];
}

/** Counts of parties over the whole period. */
export interface DemandCell {
  /** Of the service day: 1 is Monday and 7 is Sunday. */
  weekday: number;
  /** A service minute. */
  minute: number;
  places: number;
  booked: number;
  turnedAway: number;
}

type Counts = Pick<DemandCell, 'places' | 'booked' | 'turnedAway'>;

const LEFT = 56;
const COLUMN = (WIDTH - MARGIN - LEFT) / WEEKDAYS.length;
const ROW = 20;
const BADGE = 18;
export const SHADES = [
  { from: 0, fill: '#eef4fc', ink: COLOURS.ink },
  { from: 40, fill: COLOURS.light, ink: COLOURS.ink },
  { from: 70, fill: '#86b4e8', ink: COLOURS.ink },
  { from: 90, fill: COLOURS.dark, ink: COLOURS.paper },
] as const;

function total(cells: readonly DemandCell[]): Counts {
  const sum = (key: keyof Counts) => cells.reduce((amount, cell) => amount + cell[key], 0);
  return { places: sum('places'), booked: sum('booked'), turnedAway: sum('turnedAway') };
}

/** 100 only when every place was taken, and 0 only when none was. */
export function percentFull({ places, booked }: Counts): number | undefined {
  if (places === 0) return undefined;
  if (booked >= places) return 100;
  return booked === 0 ? 0 : Math.min(99, Math.max(1, Math.round((100 * booked) / places)));
}

function drawBadge(parties: number, x: number, middle: number): string {
  const label = parties > 999 ? `${Math.floor(parties / 1000)}k` : String(parties);
  const size = label.length > 2 ? 8 : 10.5;
  return (
    rect(
      { x, y: middle - 7.5, width: BADGE, height: 15 },
      { rx: 7.5, fill: '#ffc24b', stroke: COLOURS.ink, 'stroke-width': 0.8 },
    ) + text(label, x + BADGE / 2, middle, { size, bold: true, anchor: 'middle' })
  );
}

function drawCell(counts: Counts, box: Box): string {
  const percent = percentFull(counts);
  const middle = box.y + box.height / 2;
  const badge =
    counts.turnedAway > 0
      ? drawBadge(counts.turnedAway, box.x + box.width - BADGE - 1, middle)
      : '';
  const shade = SHADES.findLast(({ from }) => percent !== undefined && from <= percent);
  const style = { size: 11, anchor: 'end', fill: shade?.ink ?? COLOURS.muted } as const;
  const figure = text(String(percent ?? '–'), box.x + 23, middle, style);
  const outline = { fill: COLOURS.paper, stroke: COLOURS.rule, 'stroke-width': 0.6 };
  return rect(box, { rx: 2, ...(shade ? { fill: shade.fill } : outline) }) + figure + badge;
}

function drawRow(label: string, cells: readonly DemandCell[], top: number): Drawn {
  const days = WEEKDAYS.map((_, index) =>
    drawCell(total(cells.filter(({ weekday }) => weekday === index + 1)), {
      x: LEFT + index * COLUMN + 0.5,
      y: top + 0.5,
      width: COLUMN - 1,
      height: ROW - 1,
    }),
  );
  const name = text(label, LEFT - 4, top + ROW / 2, { size: 10.5, anchor: 'end' });
  return { svg: name + days.join(''), bottom: top + ROW };
}

function drawWeekdays(top: number): Drawn {
  const style = { size: 11.5, bold: true, anchor: 'middle' } as const;
  const names = WEEKDAYS.map((name, index) =>
    text(name.slice(0, 3), LEFT + (index + 0.5) * COLUMN, top + 12, style),
  );
  return { svg: names.join(''), bottom: top + 22 };
}

function drawKey(top: number): Drawn {
  const style = { size: 10.5, fill: COLOURS.muted };
  const middle = top + 10;
  const svg =
    rect({ x: MARGIN, y: middle - 7.5, width: 22, height: 15 }, { rx: 2, fill: SHADES[2].fill }) +
    text('75', MARGIN + 11, middle, { size: 11, anchor: 'middle' }) +
    text('% of places booked', MARGIN + 26, middle, style) +
    drawBadge(3, 148, middle) +
    text('parties turned away', 170, middle, style) +
    text('–  no inventory', WIDTH - MARGIN, middle, { ...style, anchor: 'end' });
  return { svg, bottom: top + 20 };
}

function drawGrid({ cells: given, locale }: DemandPicture, top: number): Drawn {
  const cells = given.filter(({ places, turnedAway }) => places + turnedAway > 0);
  if (cells.length === 0) return notice('No inventory and no refusals in this period.', top);
  const minutes = [...new Set(cells.map(({ minute }) => minute))].toSorted((a, b) => a - b);
  const rows = minutes.map((minute, index) => (y: number) => {
    const isAfterBreak = minute - (minutes[index - 1] ?? minute) > 60;
    const own = cells.filter((cell) => cell.minute === minute);
    return drawRow(sayTime(minute, { locale }), own, y + (isAfterBreak ? 8 : 0));
  });
  return stack(top, [
    drawKey,
    drawWeekdays,
    ...rows,
    drawWeekdays,
    (y) => drawRow('All day', cells, y),
  ]);
}

/** Weekday by time as a PNG: how full inventory was, and where parties were turned away. */
export async function drawDemand(demand: DemandPicture): Promise<Buffer> {
  const typeface = await loadTypeface();
  return toPng(
    stack(0, [
      () => heading(typeface, demand.title, demand.subtitle),
      (top) => drawGrid(demand, top),
    ]),
  );
}
