import { randomUUID } from 'node:crypto';
import { escape, maskContacts, type Block } from './blocks.js';
import { fitMessage } from './fit-message.js';
import type { Reply } from './reply.js';

/** What a control's `action_id` says once it is tagged. */
export interface ControlTag {
  name: string;
  restaurantId: string | undefined;
  /** Shared by the controls of one block of one reply, and by no others. */
  group: string;
  stays: boolean;
}

export const newNonce = () => randomUUID().slice(-12);

export function readControlTag(actionId: string): ControlTag {
  const [name = '', restaurantId, group = '', , stays] = actionId.split('/');
  return { name, restaurantId: restaurantId || undefined, group, stays: stays === 'stays' };
}

/**
 * Marks every control with its restaurant, so that a press acts there wherever it is made, and with
 * a nonce, so that a second press is known for what it is. Inputs keep their ids, or Slack would
 * drop what was typed.
 */
export function tagControls(blocks: readonly Block[], restaurantId = '', stays = false): Block[] {
  return blocks.map((block) => {
    const group = newNonce();
    const mark = <E extends { type: string; action_id?: string }>(element: E, index: number): E => {
      if (!element.action_id) return element;
      const [name, own = restaurantId] = element.action_id.split('/');
      return { ...element, action_id: [name, own, group, index, stays ? 'stays' : ''].join('/') };
    };
    if (block.type === 'actions')
      return { ...block, block_id: group, elements: block.elements.map(mark) };
    if (block.type === 'section' && block.accessory) {
      return { ...block, block_id: group, accessory: mark(block.accessory, 0) };
    }
    return block;
  });
}

/** The arguments for posting a reply. Pass `shared` when others can read the conversation. */
export function toMessage(reply: Reply, restaurantId?: string, shared = false) {
  return {
    text: escape(shared ? maskContacts(reply.text) : reply.text),
    blocks: tagControls(
      fitMessage((shared && reply.shared) || reply.blocks),
      restaurantId,
      reply.stays,
    ),
    mrkdwn: false,
    unfurl_links: false,
    unfurl_media: false,
  };
}
