import type { types } from '@slack/bolt';
import type { ViewPayload } from '../core/payloads.js';
import { plain } from '../views/blocks.js';

const BANNER = 'banner';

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
      ...view.blocks.filter((block) => block.block_id !== BANNER),
    ],
  };
}
