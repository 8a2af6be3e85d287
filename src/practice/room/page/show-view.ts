import type { User, View } from '../../types.js';
import { send } from './connection.js';
import { byId, redraw } from './dom.js';
import { drawBlock } from './draw-block.js';

const dialog = byId('modal', HTMLDialogElement);
const body = byId('modal-blocks', HTMLElement);
const submit = byId('modal-submit', HTMLButtonElement);
const close = byId('modal-close', HTMLButtonElement);

byId('modal-form', HTMLFormElement).addEventListener('submit', (event) => {
  event.preventDefault();
  if (!submit.hidden) send({ kind: 'submit' });
});
close.addEventListener('click', () => send({ kind: 'close' }));
dialog.addEventListener('cancel', (event) => {
  // A dismissed file chooser sends the same event up from its input.
  if (event.target !== dialog) return;
  event.preventDefault();
  send({ kind: 'close' });
});

export function showModal(view: View | undefined, users: User[]): void {
  if (view?.type !== 'modal') {
    dialog.close();
    body.replaceChildren();
    return;
  }
  byId('modal-title', HTMLElement).textContent = view.title.text;
  close.textContent = view.close?.text ?? 'Close';
  submit.textContent = view.submit?.text ?? '';
  submit.hidden = !view.submit;
  showView(body, view, users);
  if (!dialog.open) dialog.showModal();
}

export function showView(parent: HTMLElement, view: View, users: User[]): void {
  const parts = view.blocks.map((block) => ({
    // An input ignores new initial values, so they are no reason to draw it again.
    key: JSON.stringify([view.id, block], (name, value: unknown) =>
      block.type === 'input' && name.startsWith('initial_') ? undefined : value,
    ),
    draw: () => drawBlock({ surface: view, block, users }),
  }));
  redraw(parent, parts);

  let firstNew: HTMLElement | undefined;
  for (const field of parent.querySelectorAll<HTMLElement>('.field')) {
    const error = view.errors[field.dataset['block'] ?? ''] ?? '';
    const line = field.querySelector('.error');
    if (!line || line.textContent === error) continue;
    line.textContent = error;
    field.classList.toggle('invalid', error !== '');
    if (error) firstNew ??= field;
  }
  firstNew?.scrollIntoView({ block: 'nearest' });
}
