import type { CheckedBlock } from '../../block-kit/blocks.js';
import type { Image } from '../../block-kit/elements.js';
import type { FileInfo } from '../../types.js';
import { el } from './dom.js';
import { drawControl, type ControlLocation } from './draw-control.js';
import { drawRichText, drawText } from './draw-text.js';

export function drawBlock(place: ControlLocation): HTMLElement {
  const { block, surface } = place;
  const { names } = surface;
  switch (block.type) {
    case 'header':
      return el('h3', {}, block.text.text);
    case 'divider':
      return el('hr');
    case 'rich_text':
      return el('div', {}, ...block.elements.map(drawRichText));
    case 'image':
      return el(
        'figure',
        {},
        block.title && el('figcaption', {}, block.title.text),
        drawImage(block),
      );
    case 'context': {
      const parts = block.elements.map((part) =>
        part.type === 'image' ? drawImage(part) : drawText(part, names),
      );
      return el('div', 'context', ...parts);
    }
    case 'actions':
      return el('div', 'actions', ...block.elements.map((element) => drawControl(element, place)));
    case 'section': {
      const { text, fields, accessory } = block;
      const grid = fields && el('div', 'fields', ...fields.map((field) => drawText(field, names)));
      const aside =
        accessory?.type === 'image'
          ? drawImage(accessory)
          : accessory && drawControl(accessory, place);
      const words = text && drawText(text, names);
      const mayFold = words && surface.type === 'message' && !block.expand;
      return el('div', 'section', el('div', {}, mayFold ? fold(words) : words, grid), aside);
    }
    case 'input':
      return drawInput(block, drawControl(block.element, place));
  }
}

/** Slack folds by the height drawn, so the same text can fold on a phone and not on a laptop. */
function fold(words: HTMLElement): HTMLElement {
  const more = el('button', { type: 'button', className: 'see-more', hidden: true }, 'See more');
  words.classList.add('folded');
  more.addEventListener('click', () => words.classList.remove('folded'));
  new ResizeObserver(() => {
    more.hidden = words.scrollHeight <= words.clientHeight;
  }).observe(words);
  return el('div', {}, words, more);
}

export function drawFile({ id, name, title, mimetype, size }: FileInfo): HTMLElement {
  const href = `/files/${id}`;
  const link = el('a', { href, download: name }, name);
  const caption = el('figcaption', {}, link, ` ${Math.ceil(size / 1000).toLocaleString()} kB`);
  if (!mimetype.startsWith('image/')) return el('figure', 'file', caption);
  return el('figure', {}, caption, el('img', { src: href, alt: title }));
}

function drawInput(
  block: Extract<CheckedBlock, { type: 'input' }>,
  control: HTMLElement,
): HTMLElement {
  const { label, hint, optional, element } = block;
  control.id = crypto.randomUUID();
  control.ariaLabel = label.text;
  control.autofocus = 'focus_on_load' in element && element.focus_on_load === true;
  const field = el(
    'div',
    'field',
    el(
      'label',
      { htmlFor: control.id },
      label.text,
      optional && el('span', 'optional', ' (optional)'),
    ),
    control,
    el('p', { className: 'error', role: 'alert' }),
    hint && el('p', 'hint', hint.text),
  );
  field.dataset['block'] = block.block_id;
  return field;
}

/** The page fetches nothing from elsewhere, so a picture that is not an upload shows as its text. */
function drawImage({ slack_file, image_url, alt_text }: Image): HTMLElement {
  const id = slack_file?.id ?? (slack_file?.url ?? image_url)?.match(/\/download\/(F\w+)\//)?.[1];
  return id
    ? el('img', { src: `/files/${id}`, alt: alt_text })
    : el('span', 'hint', `Picture: ${alt_text}`);
}
