import type { types } from '@slack/bolt';
import { z } from 'zod';
import { plain } from '../views/blocks.js';
import { blocksSchema, type ViewPayload } from './payloads.js';

const BANNER = 'banner';
const plainText = z.looseObject({ type: z.literal('plain_text'), text: z.string() });
const unwrapEscapes = (text: string) =>
  text.replaceAll('&lt;', '<').replaceAll('&gt;', '>').replaceAll('&amp;', '&');

/** Slack echoes blocks with their text escaped, and with a key that its types don't take back. */
function asSent(blocks: ViewPayload['blocks']): ViewPayload['blocks'] {
  const json = JSON.stringify(blocks, (key, value: unknown) => {
    if (key === 'max_file_size_bytes') return undefined;
    const text = plainText.safeParse(value).data;
    return text ? { ...text, text: unwrapEscapes(text.text) } : value;
  });
  return blocksSchema.parse(JSON.parse(json));
}

/** The same form with a line above it. Its inputs keep their ids, and so what was typed. */
export function withBanner(view: ViewPayload, text: string): types.ModalView {
  return {
    type: 'modal',
    title: plain(view.title?.text ?? 'Hoststand', 24),
    close: plain('Close'),
    submit: plain(view.submit?.text ?? 'Save', 24),
    callback_id: view.callback_id,
    private_metadata: view.private_metadata,
    blocks: [
      { type: 'section', block_id: BANNER, text: plain(text) },
      ...asSent(view.blocks).filter((block) => block.block_id !== BANNER),
    ],
  };
}
