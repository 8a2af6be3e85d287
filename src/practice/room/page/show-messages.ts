import type { Message, User } from '../../types.js';
import { el, redraw } from './dom.js';
import { drawBlock, drawFile } from './draw-block.js';
import { drawText } from './draw-text.js';

/** Shows a conversation, with each thread's replies under the message that began it. */
export function showMessages(
  list: HTMLElement,
  messages: Message[],
  users: User[],
  replyTo: (ts: string) => void,
): void {
  const known = new Set(messages.map(({ ts }) => ts));
  const rootOf = ({ ts, threadTs }: Message) => (threadTs && known.has(threadTs) ? threadTs : ts);
  const inOrder = messages.toSorted((a, b) => rootOf(a).localeCompare(rootOf(b)));
  const parts = inOrder.map((message) => ({
    key: JSON.stringify(message),
    draw: () => drawMessage(message, users, () => replyTo(rootOf(message))),
  }));
  redraw(list, parts);
}

function drawMessage(message: Message, users: User[], reply: () => void): HTMLElement {
  const { ts, text, blocks, files, names, visibleTo, threadTs } = message;
  const author = users.find(({ id }) => id === message.user);
  const name = author?.name ?? message.user;
  const isBot = author?.role === 'bot';
  const time = new Date(Number(ts) * 1000).toLocaleTimeString([], { timeStyle: 'short' });
  const replyButton = el('button', { className: 'reply', ariaLabel: 'Reply in thread' }, 'Reply');
  replyButton.addEventListener('click', reply);

  const content = blocks.map((block) => drawBlock({ surface: message, block, users }));
  // With blocks, Slack shows the text in notifications only.
  if (blocks.length === 0 && text)
    content.push(drawText({ type: 'mrkdwn', text, verbatim: true }, names));
  return el(
    'article',
    threadTs ? 'threaded' : '',
    el('div', { className: `avatar ${author?.role ?? ''}`, ariaHidden: 'true' }, name.charAt(0)),
    el(
      'header',
      {},
      el('b', {}, name),
      isBot && el('span', 'badge', 'App'),
      el('time', {}, time),
      isBot && visibleTo !== undefined && el('span', {}, 'Only visible to you'),
      !visibleTo && replyButton,
    ),
    el(
      'div',
      visibleTo && !isBot ? 'blocks command' : 'blocks',
      ...content,
      ...files.map(drawFile),
    ),
  );
}
