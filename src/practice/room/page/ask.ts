import type { Confirm } from '../../block-kit/elements.js';
import { el } from './dom.js';
import { drawText } from './draw-text.js';

/** Goes ahead at once, or after a yes when there is a confirm dialog. */
export function ask(confirm: Confirm | undefined, goAhead: () => void): void {
  if (!confirm) return goAhead();
  const no = el('button', {}, confirm.deny.text);
  const yes = el('button', confirm.style ?? 'primary', confirm.confirm.text);
  const dialog = el(
    'dialog',
    { className: 'confirm', role: 'alertdialog', ariaLabel: confirm.title.text },
    el('header', {}, el('h2', {}, confirm.title.text)),
    el('div', 'blocks', drawText(confirm.text)),
    el('footer', {}, no, yes),
  );
  no.addEventListener('click', () => dialog.close());
  yes.addEventListener('click', () => {
    dialog.close();
    goAhead();
  });
  dialog.addEventListener('close', () => dialog.remove());
  document.body.append(dialog);
  dialog.showModal();
}
