import type { FloorBar, FloorPicture } from './floor-picture.js';

/** A stretch of the day in service minutes, from one whole hour to another. */
export interface Stretch {
  start: number;
  end: number;
}

export interface TimelineRow {
  name: string;
  seats: number | undefined;
  bars: FloorBar[];
}

export interface AreaSection {
  heading: string | undefined;
  rows: TimelineRow[];
}

// With more hours across a phone, an hour's stay has no room for a name.
const MOST_HOURS = 7;
const LAST_HOUR = 60;

/** The hours in which something happens, cut into stretches that fit across a phone. */
export function stretchesOf({ bars, slots }: FloorPicture): Stretch[] {
  const parties = bars.filter(({ status }) => status !== 'blocked');
  const service = [...parties, ...slots.map(({ minute }) => ({ start: minute, end: minute + 15 }))];
  // A table blocked for the whole day should not draw the whole day.
  const spans = service.length > 0 ? service : bars;
  const hours = Array.from({ length: LAST_HOUR }, (_, hour) => hour * 60).filter((minute) =>
    spans.some(({ start, end }) => start < minute + 60 && minute < end),
  );
  const runs: Stretch[] = [];
  for (const start of hours) {
    const last = runs.at(-1);
    if (last?.end === start) last.end += 60;
    else runs.push({ start, end: start + 60 });
  }
  const stretches: Stretch[] = [];
  for (const piece of runs.flatMap(cutEvenly)) {
    const last = stretches.at(-1);
    if (last && piece.end - last.start <= MOST_HOURS * 60) last.end = piece.end;
    else stretches.push(piece);
  }
  return stretches;
}

function cutEvenly({ start, end }: Stretch): Stretch[] {
  const hours = (end - start) / 60;
  const pieces = Math.ceil(hours / MOST_HOURS);
  const edge = (index: number) => start + Math.floor((index * hours) / pieces) * 60;
  return Array.from({ length: pieces }, (_, index) => ({
    start: edge(index),
    end: edge(index + 1),
  }));
}

/** Parties without a table, in as few rows as keep them apart. */
function lanesOf(bars: FloorBar[]): TimelineRow[] {
  const lanes: TimelineRow[] = [];
  for (const bar of bars) {
    const lane = lanes.find((row) => row.bars.every(({ end }) => end <= bar.start));
    if (lane) lane.bars.push(bar);
    else lanes.push({ name: '', seats: undefined, bars: [bar] });
  }
  return lanes;
}

/** The rows of one stretch, by area. Later bars come later, so an overstay hides nobody's name. */
export function sectionsOf({ tables, bars }: FloorPicture, stretch: Stretch): AreaSection[] {
  const shown = bars
    .filter(({ start, end }) => start < stretch.end && stretch.start < end)
    .toSorted((a, b) => a.start - b.start);
  const areas = [...new Set(tables.map(({ area }) => area))];
  const sections = areas.map((area): AreaSection => ({
    heading: areas.length > 1 ? (area ?? 'Tables') : undefined,
    rows: tables
      .filter((table) => table.area === area)
      .map(({ id, name, seats }) => ({
        name,
        seats,
        bars: shown.filter(({ tableIds }) => tableIds.includes(id)),
      })),
  }));
  const adrift = shown.filter(
    ({ tableIds, status }) =>
      status !== 'blocked' && !tables.some(({ id }) => tableIds.includes(id)),
  );
  if (adrift.length === 0) return sections;
  return [...sections, { heading: 'No table', rows: lanesOf(adrift) }];
}
