import type { PlanPicture } from '../../domain/floor-plan.js';
import { COLOURS, element, MARGIN, rect, text, toPng, WIDTH } from './svg.js';

interface SampleRoom {
  name: string;
  height: number;
  svg: string;
  /** By table name, as shares of the width and height. */
  spots: Record<string, [x: number, y: number]>;
}

const line = (d: string, stroke: string, width: number) =>
  element('path', { d, fill: 'none', stroke, 'stroke-width': width });
const label = (words: string, x: number, y: number) =>
  text(words, x, y, { size: 10, fill: COLOURS.ink, anchor: 'middle' });
const ground = (height: number, fill: string) =>
  rect({ x: 0, y: 0, width: WIDTH, height }, { fill });
const shrub = (cx: number) => element('circle', { cx, cy: 118, r: 8, fill: '#7fb069' });

export const SAMPLE_ROOMS: SampleRoom[] = [
  {
    name: 'Dining room',
    height: 290,
    svg: [
      ground(290, '#f3e9d7'),
      rect({ x: 300, y: 215, width: 87, height: 72 }, { fill: '#d3d5d9' }),
      rect({ x: 110, y: 250, width: 160, height: 22 }, { fill: '#c9a87c', rx: 8 }),
      line('M326 3H3V287H30M80 287H387V3H372M300 287V215H330M362 215H387', COLOURS.ink, 5),
      line('M22 3H80M98 3H156M174 3H232M250 3H308', '#8ec5f0', 5),
      label('Entrance', 349, 16),
      label('Bar', 190, 261),
      label('Kitchen', 344, 252),
      label('To the patio', 55, 274),
    ].join(''),
    spots: {
      T1: [0.13, 0.13],
      T2: [0.325, 0.13],
      T3: [0.52, 0.13],
      T4: [0.715, 0.13],
      T5: [0.13, 0.4],
      T6: [0.325, 0.4],
      T7: [0.52, 0.4],
      T8: [0.13, 0.64],
      T9: [0.325, 0.64],
      T10: [0.52, 0.64],
      T15: [0.83, 0.38],
      T16: [0.83, 0.6],
    },
  },
  {
    name: 'Patio',
    height: 130,
    svg: [
      ground(130, '#e4eedb'),
      line('M0 3H30M80 3H390', COLOURS.ink, 5),
      ...[20, 90, 160, 230, 300, 370].map(shrub),
      label('Door', 55, 10),
    ].join(''),
    spots: { T11: [0.17, 0.48], T12: [0.39, 0.48], T13: [0.61, 0.48], T14: [0.83, 0.48] },
  },
];

export async function drawSampleRoom({ svg, height }: SampleRoom): Promise<PlanPicture> {
  return { png: await toPng({ svg, bottom: height - MARGIN }), aspect: WIDTH / height };
}
