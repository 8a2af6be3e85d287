// The rooms: choosing, adding, naming and removing them, and their pictures.
import { drawTables, releaseTables } from './board.js';
import { byId, call, start, warn } from './server.js';

const fileInput = byId('file', HTMLInputElement);
const nameInput = byId('name', HTMLInputElement);
const sizeInput = byId('size', HTMLInputElement);
const picture = byId('picture', HTMLImageElement);
const rooms = byId('rooms', HTMLElement);

let { plans } = start;
/** The room on show. With none, the page offers to add one. */
let shownId = plans[0]?.id;
const shownPlan = () => plans.find(({ id }) => id === shownId);

/**
 * @param {string} label
 * @param {string | undefined} id
 */
function tabFor(label, id) {
  const tab = Object.assign(document.createElement('button'), { textContent: label });
  tab.ariaCurrent = String(id === shownId);
  tab.addEventListener('click', () => {
    shownId = id;
    draw();
    rooms.querySelector('[aria-current=true]')?.closest('button')?.focus();
  });
  return tab;
}

function draw() {
  const plan = shownPlan();
  rooms.hidden = plans.length === 0;
  rooms.replaceChildren(
    ...plans.map(({ name, id }) => tabFor(name, id)),
    tabFor('+ Add a room', undefined),
  );
  byId('new-room', HTMLElement).hidden = !!plan;
  byId('room', HTMLElement).hidden = !plan;
  if (!plan) return;
  const source = `${start.address}/plans/${plan.id}/picture?${plan.pictureHash}`;
  if (plan.pictureHash && picture.getAttribute('src') !== source) picture.src = source;
  picture.hidden = byId('remove-picture', HTMLElement).hidden = !plan.pictureHash;
  byId('set-picture', HTMLElement).textContent = plan.pictureHash
    ? 'Replace the picture'
    : 'Upload a picture';
  if (document.activeElement !== nameInput) nameInput.value = plan.name;
  if (document.activeElement !== sizeInput) sizeInput.value = String(plan.tableSize);
  drawTables(plan);
}

/**
 * Asks the server for a change, and shows the rooms as they then are.
 * @param {string} method
 * @param {string} path
 * @param {object} [body]
 */
async function change(method, path, body) {
  const { plans: changed } = await call(method, path, body);
  if (!changed) return;
  for (const { id } of plans) if (!changed.some((plan) => plan.id === id)) releaseTables(id);
  plans = changed;
  if (method === 'POST' || (shownId && !shownPlan())) shownId = plans.at(-1)?.id;
  draw();
}

/**
 * @param {string} id
 * @param {() => unknown} listener
 */
function onClick(id, listener) {
  byId(id, HTMLElement).addEventListener('click', listener);
}

onClick('add-blank', () => change('POST', '/plans'));
onClick('add-pictured', () => fileInput.click());
onClick('set-picture', () => fileInput.click());
onClick(
  'remove-picture',
  () =>
    confirm('Remove the picture? The tables stay where they are.') &&
    change('DELETE', `/plans/${shownId}/picture`),
);
onClick('remove-room', () => {
  const question = `Remove ${shownPlan()?.name} from the plan? Its tables and their bookings stay in the book.`;
  return confirm(question) && change('DELETE', `/plans/${shownId}`);
});

fileInput.addEventListener('change', () => {
  const file = fileInput.files?.[0];
  fileInput.value = '';
  if (!file) return;
  if (file.size > start.uploadBytes) {
    warn(`That picture is over ${start.uploadBytes / 1024 ** 2} MB. Upload a smaller copy.`);
  } else if (shownId) void change('PUT', `/plans/${shownId}/picture`, file);
  else void change('POST', '/pictures', file);
});
nameInput.addEventListener('change', () => {
  void change('PATCH', `/plans/${shownId}`, { name: nameInput.value });
});
sizeInput.addEventListener('input', () => {
  const plan = shownPlan();
  if (plan) drawTables({ ...plan, tableSize: sizeInput.valueAsNumber });
});
sizeInput.addEventListener('change', () => {
  void change('PATCH', `/plans/${shownId}`, { tableSize: sizeInput.valueAsNumber });
});

draw();
