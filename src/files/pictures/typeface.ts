import { createRequire } from 'node:module';

export interface FontStyle {
  size: number;
  bold?: boolean;
}

export interface Typeface {
  widthOf(text: string, style: FontStyle): number;
  /** The text on one line without signs the font lacks; undefined if it lacks one of its letters. */
  drawable(text: string): string | undefined;
  /** The text, cut short with an ellipsis if it is wider than `width`. */
  fit(text: string, width: number, style: FontStyle): string;
}

export const FONT_FAMILY = 'DejaVu Sans Condensed';

export function fontFiles(): [regular: string, bold: string] {
  const { resolve } = createRequire(import.meta.url);
  return [
    resolve('dejavu-fonts-ttf/ttf/DejaVuSansCondensed.ttf'),
    resolve('dejavu-fonts-ttf/ttf/DejaVuSansCondensed-Bold.ttf'),
  ];
}

async function openTypeface(): Promise<Typeface> {
  const { open } = await import('fontkit');
  const [regular, bold] = await Promise.all(fontFiles().map((file) => open(file)));
  if (!regular || !bold || 'fonts' in regular || 'fonts' in bold) {
    throw new Error('The font files of dejavu-fonts-ttf are damaged. Install Hoststand again.');
  }
  const codeOf = (letter: string) => letter.codePointAt(0) ?? 0;
  const has = (letter: string) =>
    [regular, bold].every((font) => font.hasGlyphForCodePoint(codeOf(letter)));
  const graphemes = new Intl.Segmenter('en');

  const widthOf = (text: string, style: FontStyle) => {
    const font = style.bold ? bold : regular;
    let units = 0;
    for (const letter of text) units += font.glyphForCodePoint(codeOf(letter)).advanceWidth;
    return (units * style.size) / font.unitsPerEm;
  };
  return {
    widthOf,
    drawable(text) {
      const letters = Array.from(text.normalize('NFC').replace(/\s/g, ' ').replace(/\p{C}/gu, ''));
      if (letters.some((letter) => /[\p{L}\p{N}]/u.test(letter) && !has(letter))) return undefined;
      return letters.filter(has).join('').replace(/ +/g, ' ').trim() || undefined;
    },
    fit(text, width, style) {
      if (widthOf(text, style) <= width) return text;
      let kept = '';
      for (const { segment } of graphemes.segment(text)) {
        if (widthOf(`${kept}${segment}…`, style) > width) break;
        kept += segment;
      }
      return kept && `${kept.trimEnd()}…`;
    },
  };
}

let opened: Promise<Typeface> | undefined;

/** Read at the first picture, so that a process that draws none doesn't pay for it. */
export function loadTypeface(): Promise<Typeface> {
  return (opened ??= openTypeface());
}
