import { renderAsync } from '@resvg/resvg-js';
import { imageSize } from 'image-size';

const render = (width, height, inner) =>
  renderAsync(
    `<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="${height}">${inner}</svg>`,
    { font: { loadSystemFonts: false } },
  );

export async function solidPng(width: number, height: number, fill: string) {
  return (await render(width, height, `<rect width="100%" height="100%" fill="${fill}"/>`)).asPng();
}

/** The box around every pixel of a PNG that `matches`, or undefined if none does. */
export async function findPixels(png, matches: (red, green, blue) => boolean) {
  const { width, height } = imageSize(png);
  const href = `data:image/png;base64,${Buffer.from(png).toString('base64')}`;
  const { pixels } = await render(
    width,
    height,
    `<image width="100%" height="100%" href="${href}"/>`,
  );
  const box = { left: width, top: height, right: -1, bottom: -1 };
  for (let at = 0; at < pixels.length; at += 4) {
    if (!matches(pixels[at], pixels[at + 1], pixels[at + 2])) continue;
    const [x, y] = [(at / 4) % width, Math.floor(at / 4 / width)];
    [box.left, box.right] = [Math.min(box.left, x), Math.max(box.right, x)];
    [box.top, box.bottom] = [Math.min(box.top, y), Math.max(box.bottom, y)];
  }
  return box.right < 0 ? undefined : box;
}
