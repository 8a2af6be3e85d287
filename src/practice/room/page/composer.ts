import { readUploads, send } from './connection.js';
import { byId } from './dom.js';

const line = byId('line', HTMLInputElement);
const attach = byId('attach', HTMLInputElement);
const note = byId('composer-note', HTMLElement);

let inDm = false;
let threadTs: string | undefined;
let lastLine = '';

byId('composer', HTMLFormElement).addEventListener('submit', (event) => {
  event.preventDefault();
  const text = line.value.trim();
  if (!text && !attach.files?.length) return;
  const where = { inDm, threadTs };
  send(readUploads(attach).then((files) => ({ kind: 'type', text, files, ...where })));
  lastLine = text;
  line.value = '';
  dropExtras();
});
line.addEventListener('keydown', (event) => {
  if (event.key === 'Escape') dropExtras();
  if (event.key !== 'ArrowUp' || line.value) return;
  event.preventDefault();
  line.value = lastLine;
});
attach.addEventListener('change', showNote);
byId('composer-drop', HTMLButtonElement).addEventListener('click', dropExtras);

export function composeIn(dm: boolean, placeholder: string): void {
  if (dm !== inDm) dropExtras();
  inDm = dm;
  line.placeholder = placeholder;
}

export function replyTo(ts: string): void {
  threadTs = ts;
  showNote();
  line.focus();
}

export function sendLine(text: string): void {
  lastLine = text;
  send({ kind: 'type', text, files: [], inDm });
}

export function dropExtras(): void {
  threadTs = undefined;
  attach.value = '';
  showNote();
}

function showNote(): void {
  const names = Array.from(attach.files ?? [], ({ name }) => name);
  note.textContent = [...(threadTs ? ['Replying in a thread'] : []), ...names].join(' · ');
}
