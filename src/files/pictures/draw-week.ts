import { GRID_MINUTES } from '../../domain/calendar.js';
import { sayTime } from '../../domain/wording.js';
import { percentFull, SHADES } from './draw-demand.js';
import {
  COLOURS,
  HATCHED,
  heading,
  MARGIN,
  rect,
  stack,
  text,
  toPng,
  upright,
  WIDTH,
  type Box,
  type Drawn,
} from './svg.js';
import { loadTypeface, type Typeface } from './typeface.js';

export interface WeekSlot {
  /** A service minute. */
  minute: number;
  places: number;
  booked: number;
  /** The effect of the closure or pause that holds then. */
  stop: string | undefined;
}

export interface WeekDay {
  label: string;
  /** How full it is, or why it has no places. */
  summary: string;
  hours: string;
  slots: WeekSlot[];
  /** What is adjusted. */
  notes: string[];
}

export interface WeekPicture {
  title: string;
  subtitle: string;
  locale: string;
  days: WeekDay[];
}

/** The hours that the picture spans, as service minutes. */
interface Axis {
  start: number;
  end: number;
}

const ROOM = WIDTH - 2 * MARGIN;
const BAR = 18;
const PAUSED = '#ffc24b';
const SMALL = { size: 10.5, fill: COLOURS.muted } as const;
const NOTE = { size: 11, fill: COLOURS.alert } as const;
const EDGE = { stroke: COLOURS.muted, 'stroke-width': 0.4 };

const xOf = ({ start, end }: Axis, minute: number) =>
  MARGIN + (ROOM * (minute - start)) / (end - start);

function hourMarks({ start, end }: Axis): number[] {
  const step = 60 * Math.ceil((end - start) / 60 / 7);
  return Array.from(
    { length: Math.ceil((end - start) / step) },
    (_, index) => start + index * step,
  );
}

function drawSlot(slot: WeekSlot, box: Box): string {
  if (slot.stop === 'close') return rect(box, { fill: HATCHED });
  const percent = percentFull({ ...slot, turnedAway: 0 }) ?? 0;
  const fill =
    percent === 0
      ? COLOURS.paper
      : (SHADES.findLast(({ from }) => from <= percent)?.fill ?? COLOURS.paper);
  const pause = slot.stop
    ? rect({ ...box, y: box.y + box.height - 5, height: 5 }, { fill: PAUSED })
    : '';
  return rect(box, { fill, ...EDGE }) + pause;
}

function drawKey(top: number): Drawn {
  const samples = [
    ['free', 0, undefined],
    ['half full', 2, undefined],
    ['full', 4, undefined],
    ['paused', 0, 'pause'],
    ['closed', 0, 'close'],
  ] as const;
  const svg = samples.map(([label, booked, stop], index) => {
    const x = MARGIN + (index * ROOM) / samples.length;
    const box = { x, y: top + 3, width: 12, height: 14 };
    return (
      drawSlot({ minute: 0, places: 4, booked, stop }, box) + text(label, x + 16, top + 10, SMALL)
    );
  });
  return { svg: svg.join(''), bottom: top + 24 };
}

function drawAxis(axis: Axis, locale: string, top: number): Drawn {
  const marks = hourMarks(axis).map((minute) => {
    const x = xOf(axis, minute);
    const label = sayTime(minute, { locale }).replace(':00 ', ' ');
    return (
      upright(x, top + 3, top + 17, { stroke: COLOURS.muted }) +
      (x < WIDTH - 40 ? text(label, x + 3, top + 10, SMALL) : '')
    );
  });
  return { svg: marks.join(''), bottom: top + 20 };
}

/** Breaks a note between words. Words in a script that the font lacks are left out. */
function wrap(typeface: Typeface, note: string): string[] {
  const rows: string[] = [];
  for (const word of note.split(' ').flatMap((one) => typeface.drawable(one) ?? [])) {
    const longer = `${rows.at(-1)} ${word}`;
    if (rows.length > 0 && typeface.widthOf(longer, NOTE) <= ROOM) rows[rows.length - 1] = longer;
    else rows.push(typeface.fit(word, ROOM, NOTE));
  }
  return rows;
}

function drawDay(typeface: Typeface, axis: Axis, day: WeekDay, top: number): Drawn {
  const y = top + 22;
  const width = xOf(axis, axis.start + GRID_MINUTES) - MARGIN;
  const notes = day.notes.flatMap((note) => wrap(typeface, note));
  const svg = [
    text(day.label, MARGIN, top + 12, { size: 13, bold: true }),
    text(day.summary, WIDTH - MARGIN, top + 12, { size: 12, anchor: 'end' }),
    rect({ x: MARGIN, y, width: ROOM, height: BAR }, { fill: COLOURS.stripe }),
    ...hourMarks(axis).map((minute) =>
      upright(xOf(axis, minute), y, y + BAR, { stroke: COLOURS.rule }),
    ),
    ...day.slots.map((slot) =>
      drawSlot(slot, { x: xOf(axis, slot.minute), y, width, height: BAR }),
    ),
    ...notes.map((row, index) => text(row, MARGIN, y + BAR + 10 + 14 * index, NOTE)),
  ];
  return { svg: svg.join(''), bottom: y + BAR + 14 * notes.length + 7 };
}

/** Seven days as a PNG: a bar for each, with its seatings shaded by how full they are. */
export async function drawWeek({ title, subtitle, locale, days }: WeekPicture): Promise<Buffer> {
  const typeface = await loadTypeface();
  const minutes = days.flatMap(({ slots }) => slots.map(({ minute }) => minute));
  const start = 60 * Math.floor(Math.min(...minutes) / 60);
  const axis = {
    start,
    end: Math.max(start + 240, 60 * Math.floor(Math.max(...minutes) / 60) + 60),
  };
  return toPng(
    stack(0, [
      () => heading(typeface, title, subtitle),
      drawKey,
      (top) => drawAxis(axis, locale, top),
      ...days.map((day) => (top: number) => drawDay(typeface, axis, day, top)),
      (top) => drawAxis(axis, locale, top),
    ]),
  );
}
