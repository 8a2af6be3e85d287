import { PLAN_LIMITS, type PlanPicture } from '../../domain/floor-plan.js';
import { Refusal } from '../../domain/refusal.js';
import { element, SHARPEST_ZOOM, WIDTH } from './svg.js';

const SIGNATURES = { 'image/png': '89504e470d0a1a0a', 'image/jpeg': 'ffd8ff' };
const LEAST_SIDE = 100;
/** Beyond these, width over height, the tables would not fit or the plan would not fit a screen. */
const ASPECTS = { tallest: 1 / 2, widest: 3 };
const STORED_PIXELS = 1_400_000;

/** By EXIF orientation: how a camera's picture, drawn in a unit square, is set upright. */
const UPRIGHT: Record<number, string> = {
  2: '-1 0 0 1 1 0',
  3: '-1 0 0 -1 1 1',
  4: '1 0 0 -1 0 1',
  5: '0 1 1 0 0 0',
  6: '0 1 -1 0 1 0',
  7: '0 -1 -1 0 1 1',
  8: '0 -1 1 0 0 1',
};

const unreadable = (cause: string) =>
  new Refusal('unreadableFile', `${cause} Save the plan as a PNG or JPEG, and upload that.`);

export function uploadTooLarge(): Refusal {
  const megabytes = PLAN_LIMITS.uploadBytes / 1024 ** 2;
  return new Refusal('tooLarge', `That picture is over ${megabytes} MB. Upload a smaller copy.`);
}

/** The size as it is shown, read from the header, so that nothing too large is ever decoded. */
async function measure(bytes: Buffer) {
  const { imageSize } = await import('image-size');
  let size;
  try {
    size = imageSize(bytes);
  } catch {
    throw unreadable('That picture is damaged.');
  }
  const { orientation = 1 } = size;
  const isTurned = orientation >= 5 && orientation <= 8;
  const [width, height] = isTurned ? [size.height, size.width] : [size.width, size.height];
  const has = `That picture is ${width} by ${height} pixels`;
  if (width * height > PLAN_LIMITS.uploadPixels) {
    const message = `${has}, over ${PLAN_LIMITS.uploadPixels / 1e6} megapixels. Upload a smaller copy.`;
    throw new Refusal('tooLarge', message);
  }
  if (Math.min(width, height) < LEAST_SIDE) {
    throw new Refusal('badInput', `${has}. Upload one of at least ${LEAST_SIDE} each way.`);
  }
  return { width, height, orientation };
}

let lastRender: Promise<unknown> = Promise.resolve();

/** One at a time in a process, because the largest picture takes 100 MB once it is decoded. */
async function renderInTurn(svg: string) {
  const { renderAsync } = await import('@resvg/resvg-js');
  const rendering = lastRender
    .then(() => renderAsync(svg, { font: { loadSystemFonts: false }, logLevel: 'off' }))
    .catch(() => undefined);
  lastRender = rendering.then(() => undefined);
  return rendering;
}

/**
 * Checks an upload by its bytes, whatever it is called, and draws it again: upright, no larger than
 * it will be shown, and without what else the file held, such as where a photo was taken.
 */
export async function readUpload(bytes: Buffer): Promise<PlanPicture> {
  if (bytes.length > PLAN_LIMITS.uploadBytes) throw uploadTooLarge();
  const start = bytes.toString('hex', 0, 8);
  const [type] = Object.entries(SIGNATURES).find(([, hex]) => start.startsWith(hex)) ?? [];
  if (!type) throw unreadable('That file is not a PNG or JPEG picture.');
  const { width, height, orientation } = await measure(bytes);

  // A picture of an extreme shape is given margins.
  const aspect = Math.min(Math.max(width / height, ASPECTS.tallest), ASPECTS.widest);
  const fullWidth = Math.max(width, height * aspect);
  const pageWidth = Math.min(fullWidth, WIDTH * SHARPEST_ZOOM, Math.sqrt(STORED_PIXELS * aspect));
  const page = { width: Math.round(pageWidth), height: Math.round(pageWidth / aspect) };
  const [across, down] = [width, height].map((side) => (side * pageWidth) / fullWidth);
  const corner = `${(page.width - (across ?? 0)) / 2} ${(page.height - (down ?? 0)) / 2}`;
  const image = element('image', {
    width: 1,
    height: 1,
    preserveAspectRatio: 'none',
    transform: `translate(${corner}) scale(${across} ${down}) matrix(${UPRIGHT[orientation] ?? '1 0 0 1 0 0'})`,
    href: `data:${type};base64,${bytes.toString('base64')}`,
  });
  const svg = element('svg', { xmlns: 'http://www.w3.org/2000/svg', ...page }, image);
  const drawn = await renderInTurn(svg);
  // The renderer leaves out a picture that it can't decode, and says nothing.
  if (!drawn?.pixels.some((byte) => byte !== 0))
    throw unreadable('That picture is damaged or empty.');
  return { png: drawn.asPng(), aspect: page.width / page.height };
}
