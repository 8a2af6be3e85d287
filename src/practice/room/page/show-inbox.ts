import type { InboxMessage } from '../snapshot.js';
import { send } from './connection.js';
import { el, redraw, type KeyedElement } from './dom.js';

/** One thread for each phone number and email address, the newest address first. */
export function showInbox(list: HTMLElement, messages: InboxMessage[]): void {
  const addresses = [...new Set(messages.map(({ address }) => address))].toReversed();
  const parts = addresses.flatMap((address): KeyedElement[] => {
    const own = messages.filter((message) => message.address === address);
    const isPhone = own[0]?.kind !== 'mail';
    return [
      { key: address, draw: () => el('h3', {}, `${isPhone ? 'Texts' : 'Mail'} to ${address}`) },
      ...own.map((message) => ({ key: String(message.id), draw: () => drawMessage(message) })),
      ...(isPhone ? [{ key: `reply ${address}`, draw: () => drawReplyForm(address) }] : []),
    ];
  });
  redraw(list, parts);
}

function drawMessage({ kind, subject, body, at }: InboxMessage): HTMLElement {
  // Only links to a guest's page are made live: a name in a mail may look like an address.
  const words = body
    .split(/(http:\/\/127\.0\.0\.1:\d+\/b\/[\w/-]+)/)
    .map((part, index) => (index % 2 ? el('a', { href: part, target: '_blank' }, part) : part));
  return el(
    'div',
    `letter ${kind}`,
    subject !== undefined && el('b', {}, subject),
    el('p', {}, ...words),
    el('time', {}, new Date(at).toLocaleTimeString([], { timeStyle: 'short' })),
  );
}

function drawReplyForm(phone: string): HTMLElement {
  const line = el('input', {
    ariaLabel: `Reply as ${phone}`,
    placeholder: 'Reply as the guest: 1, 9, STOP or words',
    autocomplete: 'off',
    maxLength: 1600,
    required: true,
  });
  const form = el('form', {}, line, el('button', {}, 'Text back'));
  form.addEventListener('submit', (event) => {
    event.preventDefault();
    send({ kind: 'guest-reply', phone, text: line.value });
    line.value = '';
  });
  return form;
}
