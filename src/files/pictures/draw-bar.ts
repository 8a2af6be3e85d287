import type { BarStatus, FloorBar } from './floor-picture.js';
import { COLOURS, HATCHED, MARGIN, rect, text, type Box, type Drawn } from './svg.js';
import type { Typeface } from './typeface.js';

interface Look {
  label: string;
  paint: Record<string, string>;
  ink: string;
}

// Each status differs in outline or darkness as well as in colour.
const LOOKS: Record<BarStatus, Look> = {
  pending: {
    label: 'Pending',
    paint: { fill: '#fff8e1', stroke: '#7a5200', 'stroke-dasharray': '3 2' },
    ink: COLOURS.ink,
  },
  confirmed: {
    label: 'Confirmed',
    paint: { fill: COLOURS.light, stroke: COLOURS.dark },
    ink: COLOURS.ink,
  },
  seated: { label: 'Seated', paint: { fill: COLOURS.dark }, ink: COLOURS.paper },
  completed: { label: 'Done', paint: { fill: '#dddfe3' }, ink: COLOURS.muted },
  blocked: { label: 'Blocked', paint: { fill: HATCHED, stroke: COLOURS.muted }, ink: COLOURS.ink },
};

const SIZE = 10.5;
const PADDING = 2.5;
const JOINED = '↕';

/** The longest form of the name that fits, or the booking's code if the font lacks its script. */
export function labelOf(
  typeface: Typeface,
  bar: Pick<FloorBar, 'name' | 'code'> & Partial<FloorBar>,
  width: number,
  size = SIZE,
): string {
  const style = { size };
  const name = typeface.drawable(bar.name);
  const [first = '', ...rest] = name?.split(' ') ?? [];
  const initial = rest.at(-1)?.match(/^\p{Lu}/u)?.[0];
  const digits = bar.code.slice(-5);
  const fallback = bar.status === 'blocked' ? ['Blocked'] : [bar.code, `#${digits}`, digits];
  const forms = name ? [name, ...(initial ? [`${first} ${initial}`] : []), first] : fallback;
  const fitting = forms.find((form) => typeface.widthOf(form, style) <= width);
  return fitting ?? typeface.fit(forms.at(-1) ?? '', width, style);
}

export function drawBarShape(status: BarStatus, box: Box): string {
  return rect(box, { rx: 2.5, 'stroke-width': 0.8, ...LOOKS[status].paint });
}

/** Party size and name. `apart` marks a party that also sits at a table in another part of the list. */
export function drawBarLabel(typeface: Typeface, bar: FloorBar, box: Box, apart: boolean): string {
  const style = { size: SIZE, fill: LOOKS[bar.status].ink };
  const bold = { ...style, bold: true };
  const middle = box.y + box.height / 2;
  const x = box.x + PADDING;
  const room = box.width - 2 * PADDING + 1;
  if (bar.status === 'blocked') {
    const label = labelOf(typeface, bar, room - 2);
    const plate = { x, y: middle - 5.5, width: typeface.widthOf(label, style) + 2, height: 11 };
    return label && rect(plate, { fill: COLOURS.paper }) + text(label, x + 1, middle, style);
  }
  const size = `${bar.size}${apart ? JOINED : ''}`;
  const indent = typeface.widthOf(size, bold) + 2;
  if (indent - 2 > room) return '';
  const label = labelOf(typeface, bar, room - indent);
  return text(size, x, middle, bold) + text(label, x + indent, middle, style);
}

export function drawBarKey(typeface: Typeface, hasJoins: boolean, top: number): Drawn {
  const style = { size: 10, fill: COLOURS.muted };
  const middle = top + 8;
  let x = MARGIN;
  let svg = '';
  for (const { label, paint } of Object.values(LOOKS)) {
    const swatch = { x, y: middle - 5, width: 14, height: 10 };
    svg += rect(swatch, { rx: 2, 'stroke-width': 0.8, ...paint });
    svg += text(label, x + 17, middle, style);
    x += 26 + typeface.widthOf(label, style);
  }
  if (hasJoins) svg += text(`${JOINED} Joined`, x, middle, style);
  return { svg, bottom: top + 18 };
}
