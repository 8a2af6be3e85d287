import { FONT_FAMILY, fontFiles, type FontStyle, type Typeface } from './typeface.js';

/** Pictures are laid out at a phone's width, so a size here is the size that a host sees. */
export const WIDTH = 390;
export const MARGIN = 8;

export const COLOURS = {
  ink: '#1d1c1d',
  muted: '#55585e',
  rule: '#cfd3d9',
  stripe: '#f4f5f7',
  paper: '#ffffff',
  light: '#cfe3fa',
  dark: '#12467e',
  alert: '#b3261e',
} as const;

export const SHARPEST_ZOOM = 3;
// 48 MB while it is drawn. A taller picture is drawn less sharply instead.
const MOST_PIXELS = 12_000_000;

export interface Box {
  x: number;
  y: number;
  width: number;
  height: number;
}

export interface Lettering extends FontStyle {
  fill?: string;
  anchor?: 'start' | 'middle' | 'end';
}

/** A part of a picture, and how far down the page it reaches. */
export interface Drawn {
  svg: string;
  bottom: number;
}

type Attributes = Record<string, string | number>;

const escape = (value: string) => value.replace(/[&<>"]/g, (sign) => `&#${sign.charCodeAt(0)};`);

export function element(name: string, attributes: Attributes, inner = ''): string {
  const written = Object.entries(attributes).map(
    ([key, value]) => ` ${key}="${typeof value === 'number' ? +value.toFixed(2) : escape(value)}"`,
  );
  return `<${name}${written.join('')}>${inner}</${name}>`;
}

export const rect = (box: Box, paint: Attributes) => element('rect', { ...box, ...paint });

export function upright(x: number, top: number, bottom: number, paint: Attributes): string {
  return element('line', { x1: x, x2: x, y1: top, y2: bottom, ...paint });
}

/** One line of text whose capitals are centred on `middle`. */
export function text(content: string, x: number, middle: number, style: Lettering): string {
  const attributes = {
    x,
    y: middle + style.size * 0.36,
    fill: style.fill ?? COLOURS.ink,
    'font-size': style.size,
    'font-weight': style.bold ? 700 : 400,
    'text-anchor': style.anchor ?? 'start',
  };
  return element('text', attributes, escape(content));
}

/** The title and the line under it. Words in a script that the font lacks are left out. */
export function heading(typeface: Typeface, title: string, subtitle: string | undefined): Drawn {
  const line = (content: string, middle: number, style: Lettering) => {
    const words = content.split(/\s+/).flatMap((word) => typeface.drawable(word) ?? []);
    const shown = words.join(' ').replace(/^[·,:–—\s]+|[·,:–—\s]+$/g, '');
    const room = WIDTH - 2 * MARGIN;
    const size = Math.max(
      11,
      style.size * Math.min(1, (room - 1) / typeface.widthOf(shown, style)),
    );
    return text(typeface.fit(shown, room, { ...style, size }), MARGIN, middle, { ...style, size });
  };
  const first = line(title, 17, { size: 16, bold: true });
  if (!subtitle) return { svg: first, bottom: 30 };
  return { svg: first + line(subtitle, 36, { size: 12, fill: COLOURS.muted }), bottom: 46 };
}

export function notice(content: string, top: number): Drawn {
  const style = { size: 13, fill: COLOURS.muted, anchor: 'middle' } as const;
  return { svg: text(content, WIDTH / 2, top + 30, style), bottom: top + 60 };
}

/** Draws each part under the one before. */
export function stack(top: number, parts: readonly ((top: number) => Drawn)[]): Drawn {
  return parts.reduce(
    (above: Drawn, part) => {
      const { svg, bottom } = part(above.bottom);
      return { svg: above.svg + svg, bottom };
    },
    { svg: '', bottom: top },
  );
}

export const HATCHED = 'url(#hatched)';
const HATCH = element(
  'pattern',
  {
    id: 'hatched',
    width: 5,
    height: 5,
    patternUnits: 'userSpaceOnUse',
    patternTransform: 'rotate(45)',
  },
  rect({ x: 0, y: 0, width: 5, height: 5 }, { fill: COLOURS.paper }) +
    rect({ x: 0, y: 0, width: 1.5, height: 5 }, { fill: '#a9adb4' }),
);

/** Rendered off the main thread, so the bot keeps answering meanwhile. */
export async function toPng({ svg, bottom }: Drawn): Promise<Buffer> {
  const { renderAsync } = await import('@resvg/resvg-js');
  const height = Math.ceil(bottom + MARGIN);
  const page = { xmlns: 'http://www.w3.org/2000/svg', width: WIDTH, height };
  const zoom = Math.min(SHARPEST_ZOOM, Math.sqrt(MOST_PIXELS / (WIDTH * height)));
  const image = await renderAsync(element('svg', page, HATCH + svg), {
    background: COLOURS.paper,
    fitTo: { mode: 'zoom', value: zoom },
    font: { loadSystemFonts: false, fontFiles: fontFiles(), defaultFontFamily: FONT_FAMILY },
    logLevel: 'off',
  });
  return image.asPng();
}
