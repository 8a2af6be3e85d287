import { TABLE_ASPECT, TABLE_SIZES, type FloorPlan } from '../../domain/floor-plan.js';
import type { TableUse } from '../../domain/table-uses.js';
import { tableLabel } from './draw-floor.js';
import { labelOf } from './draw-bar.js';
import {
  COLOURS,
  element,
  HATCHED,
  heading,
  MARGIN,
  rect,
  stack,
  text,
  toPng,
  WIDTH,
  type Box,
  type Drawn,
} from './svg.js';
import { loadTypeface, type Typeface } from './typeface.js';

/** One table as it is now, with its words already short enough for a small box. */
export interface TableMarker {
  id: string;
  name: string;
  /** With those of the tables that it is joined to. */
  seats: number;
  state: TableUse['state'];
  party: { name: string; code: string; size: number } | undefined;
  /** Such as "40m", "+10m" or "7:30". */
  timing: string;
  /** When the party after this one comes. */
  next: string;
}

export interface RoomsNow {
  title: string;
  subtitle: string;
  plans: (FloorPlan & { picture: Uint8Array | undefined })[];
  markers: TableMarker[];
}

interface Placed {
  marker: TableMarker;
  box: Box;
}

// Each state differs in its words, and in outline or darkness, as well as in colour.
const LOOKS = {
  free: { label: 'Free', ink: '#14602e', paint: { fill: COLOURS.paper, stroke: '#1f7a3d' } },
  due: {
    label: 'Due next',
    ink: COLOURS.ink,
    paint: { fill: '#ffdf8a', stroke: '#7a5200', 'stroke-dasharray': '3 2' },
  },
  seated: {
    label: 'Seated',
    ink: COLOURS.paper,
    paint: { fill: COLOURS.dark, stroke: COLOURS.dark },
  },
  overstaying: {
    label: 'Overstaying',
    ink: COLOURS.paper,
    paint: { fill: '#d12b1f', stroke: '#4d0b06', 'stroke-width': 2.2 },
  },
  blocked: { label: 'Blocked', ink: COLOURS.ink, paint: { fill: HATCHED, stroke: COLOURS.muted } },
} as const;

const PLAN_WIDTH = WIDTH - 2 * MARGIN;
/** A marker is laid out at this size, and scaled to the size that the plan gives it. */
const MARKER = { width: 60, height: 60 / TABLE_ASPECT, padding: 3.5 };
/** Below this width a marker has two larger lines, and leaves out the guest's name. */
const COMPACT_BELOW = 45;
const NEXT = '›';
const LOOSE_COLUMNS = 6;

function drawMarker(typeface: Typeface, { marker, box }: Placed): string {
  const { party, state, timing } = marker;
  const { ink: fill, paint, label } = LOOKS[state];
  const { width, height, padding } = MARKER;
  const room = width - 2 * padding;
  /** Words at the left, shrunk to fit, and others at the right if a little shrinking makes room. */
  const row = (middle: number, size: number, left: string, right = '', bold = false) => {
    const leftWidth = typeface.widthOf(left, { size, bold });
    const bothWidth = leftWidth + 2 + typeface.widthOf(right, { size: size * 0.88 });
    const fits = right !== '' && room / bothWidth >= 0.8;
    const style = { size: size * Math.min(1, room / (fits ? bothWidth : leftWidth)), fill, bold };
    const small = { size: style.size * 0.88, fill, anchor: 'end' } as const;
    return (
      text(left, padding, middle, style) + (fits ? text(right, width - padding, middle, small) : '')
    );
  };
  const guests = party ? `${party.size}/${marker.seats}` : String(marker.seats);
  const next = marker.next && NEXT + marker.next;
  const words =
    box.width < COMPACT_BELOW
      ? row(13, 17, marker.name, String(party?.size ?? marker.seats), true) +
        row(32, 16, timing || next)
      : row(9.5, 11.5, marker.name, guests, true) +
        row(23, 11, party ? labelOf(typeface, party, room, 11) : label) +
        row(36, 10.5, timing || next, timing && next, timing !== '');
  const plate = { x: 2, y: 3, width: width - 4, height: height - 6 };
  const shape =
    rect({ x: 0, y: 0, width, height }, { rx: 5, 'stroke-width': 1.3, ...paint }) +
    (state === 'blocked' ? rect(plate, { fill: COLOURS.paper, opacity: 0.6 }) : '');
  const transform = `translate(${box.x} ${box.y}) scale(${box.width / width})`;
  return element('g', { transform }, shape + words);
}

/** A bar from each of a party's joined tables to the one before it. */
function drawJoins(placed: readonly Placed[]): string {
  const centre = ({ box }: Placed) => [box.x + box.width / 2, box.y + box.height / 2] as const;
  return placed
    .map((one, index) => {
      const { party, state } = one.marker;
      const other =
        party && placed.slice(0, index).findLast(({ marker }) => marker.party?.code === party.code);
      if (!other) return '';
      const [[x1, y1], [x2, y2]] = [centre(one), centre(other)];
      return element('line', {
        x1,
        y1,
        x2,
        y2,
        stroke: LOOKS[state].paint.stroke,
        'stroke-width': 5,
      });
    })
    .join('');
}

function drawRoomName(typeface: Typeface, name: string, top: number): Drawn {
  const style = { size: 11, bold: true, fill: COLOURS.muted };
  const label = typeface.fit(typeface.drawable(name) ?? 'Room', PLAN_WIDTH, style);
  return { svg: text(label, MARGIN, top + 12, style), bottom: top + 21 };
}

const within = (value: number, most: number) => Math.min(Math.max(value, 0), most);

function drawRoom(
  typeface: Typeface,
  { aspect, tableSize, spots, picture }: RoomsNow['plans'][number],
  markers: readonly TableMarker[],
  top: number,
): Drawn {
  const frame = { x: MARGIN, y: top, width: PLAN_WIDTH, height: PLAN_WIDTH / aspect };
  const width = (PLAN_WIDTH * tableSize) / 100;
  const height = width / TABLE_ASPECT;
  const placed = markers.flatMap((marker) => {
    const spot = spots.find(({ tableId }) => tableId === marker.id);
    if (!spot) return [];
    const x = frame.x + within(spot.x * frame.width - width / 2, frame.width - width);
    const y = frame.y + within(spot.y * frame.height - height / 2, frame.height - height);
    return [{ marker, box: { x, y, width, height } }];
  });
  // The picture is paled, so that the tables stand out even on a photo.
  const href = picture && `data:image/png;base64,${Buffer.from(picture).toString('base64')}`;
  const ground = href
    ? element('image', { ...frame, href, opacity: 0.6, preserveAspectRatio: 'none' })
    : rect(frame, { fill: COLOURS.stripe });
  const border = rect(frame, { fill: 'none', stroke: COLOURS.rule });
  const tables = placed.map((one) => drawMarker(typeface, one)).join('');
  return { svg: ground + border + drawJoins(placed) + tables, bottom: top + frame.height };
}

/** Tables that are on no plan, in rows, so that none is ever missing from the picture. */
function drawLoose(typeface: Typeface, markers: readonly TableMarker[], top: number): Drawn {
  const width = (PLAN_WIDTH * (TABLE_SIZES.usual - 0.5)) / 100;
  const height = width / TABLE_ASPECT;
  const gap = (PLAN_WIDTH - LOOSE_COLUMNS * width) / (LOOSE_COLUMNS - 1);
  const svg = markers.map((marker, index) => {
    const x = MARGIN + (index % LOOSE_COLUMNS) * (width + gap);
    const y = top + Math.floor(index / LOOSE_COLUMNS) * (height + gap);
    return drawMarker(typeface, { marker, box: { x, y, width, height } });
  });
  const rows = Math.ceil(markers.length / LOOSE_COLUMNS);
  return { svg: svg.join(''), bottom: top + rows * (height + gap) };
}

function drawKey(typeface: Typeface, top: number): Drawn {
  const style = { size: 9.5, fill: COLOURS.muted };
  const middle = top + 7;
  let [x, svg] = [MARGIN, ''];
  for (const { label, paint } of Object.values(LOOKS)) {
    svg += rect(
      { x, y: middle - 5, width: 12, height: 10 },
      { ...paint, rx: 2, 'stroke-width': 0.8 },
    );
    svg += text(label, x + 15, middle, style);
    x += 23 + typeface.widthOf(label, style);
  }
  return { svg: svg + text(`${NEXT} Next party`, x, middle, style), bottom: top + 14 };
}

/** The rooms as they are now, as a PNG. */
export async function drawPlan({ title, subtitle, plans, markers: given }: RoomsNow) {
  const typeface = await loadTypeface();
  const markers = given.map((marker, index) => ({
    ...marker,
    name: tableLabel(typeface, marker.name, index + 1),
  }));
  const placedIds = new Set(plans.flatMap(({ spots }) => spots.map(({ tableId }) => tableId)));
  const loose = markers.filter(({ id }) => !placedIds.has(id));
  const part = (name: string, draw: (top: number) => Drawn) => [
    (top: number) => drawRoomName(typeface, name, top),
    draw,
  ];
  return toPng(
    stack(0, [
      () => heading(typeface, title, subtitle),
      (top) => drawKey(typeface, top),
      ...plans.flatMap((plan) => part(plan.name, (top) => drawRoom(typeface, plan, markers, top))),
      ...(loose.length > 0
        ? part('Not on the plan', (top) => drawLoose(typeface, loose, top))
        : []),
    ]),
  );
}
