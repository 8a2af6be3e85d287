// The tables of one room: drawing them, and moving them by pointer or keyboard.
import { byId, saveSpot, start } from './server.js';

/** @import { Plan, Point, Spot, Table } from './server.js' */

const board = byId('board', HTMLElement);
const tray = byId('tray', HTMLElement);
const placeAll = byId('place-all', HTMLButtonElement);
const takeOff = byId('take-off', HTMLButtonElement);

/** Places are rounded to this share of the plan's width, which lines tables up. */
const STEP = 0.01;
const DRAG_FROM_PIXELS = 4;
/** @type {Record<string, [number, number]>} */
const ARROWS = { ArrowLeft: [-1, 0], ArrowRight: [1, 0], ArrowUp: [0, -1], ArrowDown: [0, 1] };

/** @type {Map<string, Spot>} */
const spots = new Map(
  start.plans.flatMap(({ id, spots: own }) =>
    own.map(({ tableId, x, y }) => [tableId, { planId: id, x, y }]),
  ),
);
const buttons = new Map(start.tables.map((table) => [table, buttonFor(table)]));
/** @type {Plan} */
let plan;
/** @type {Table | undefined} */
let selected;

/** A table's width and height, as shares of the plan's. */
function tableExtent() {
  const width = plan.tableSize / 100;
  return { width, height: (width / start.tableAspect) * plan.aspect };
}

/** @param {Point} point The nearest point at which the whole table is on the plan. */
function onPlan({ x, y }) {
  const { width, height } = tableExtent();
  return {
    x: Math.min(Math.max(x, width / 2), 1 - width / 2),
    y: Math.min(Math.max(y, height / 2), 1 - height / 2),
  };
}

/** The first place, row by row, that no table covers. */
function freePoint() {
  const { width, height } = tableExtent();
  const taken = [...spots.values()].filter(({ planId }) => planId === plan.id);
  /** The least whole number of steps that leaves a gap after a length. */
  const past = (/** @type {number} */ length, /** @type {number} */ step) =>
    Math.ceil(length / step + 0.99) * step;
  const stepDown = STEP * plan.aspect;
  for (let y = past(height / 2, stepDown); y <= 1 - height / 2; y += past(height, stepDown)) {
    for (let x = past(width / 2, STEP); x <= 1 - width / 2; x += past(width, STEP)) {
      const covers = (/** @type {Point} */ other) =>
        Math.abs(other.x - x) < width && Math.abs(other.y - y) < height;
      if (!taken.some(covers)) return { x, y };
    }
  }
  return undefined;
}

/**
 * @param {Table} table
 * @param {Point | undefined} point Undefined takes the table off the plan.
 */
function put(table, point) {
  const round = (/** @type {number} */ value, /** @type {number} */ step) =>
    +(Math.round(value / step) * step).toFixed(4);
  const spot = point && {
    planId: plan.id,
    ...onPlan({ x: round(point.x, STEP), y: round(point.y, STEP * plan.aspect) }),
  };
  if (spot) spots.set(table.id, spot);
  else spots.delete(table.id);
  saveSpot(table.id, spot ?? null);
}

/** @param {Table} table */
function select(table) {
  selected = table;
  drawTables(plan);
  buttons.get(table)?.focus({ preventScroll: true });
}

/**
 * Moves the table with the pointer. Dropped off the plan, the table goes to the tray.
 * @param {Table} table
 * @param {HTMLElement} button
 * @param {PointerEvent} down
 */
function drag(table, button, down) {
  const from = button.getBoundingClientRect();
  const grip = {
    x: down.clientX - from.x - from.width / 2,
    y: down.clientY - from.y - from.height / 2,
  };
  const ended = new AbortController();
  const { signal } = ended;
  let isDragging = false;
  const end = () => {
    ended.abort();
    button.style.transform = '';
    button.classList.remove('dragged');
  };
  button.setPointerCapture(down.pointerId);
  button.addEventListener(
    'pointermove',
    ({ clientX, clientY }) => {
      const [across, along] = [clientX - down.clientX, clientY - down.clientY];
      isDragging ||= Math.hypot(across, along) > DRAG_FROM_PIXELS;
      if (!isDragging) return;
      button.classList.add('dragged');
      button.style.transform = `translate(${across}px, ${along}px)`;
    },
    { signal },
  );
  button.addEventListener('pointercancel', end, { signal });
  button.addEventListener(
    'pointerup',
    ({ clientX, clientY }) => {
      end();
      if (!isDragging) return press(table);
      const box = board.getBoundingClientRect();
      const x = (clientX - grip.x - box.x) / box.width;
      const y = (clientY - grip.y - box.y) / box.height;
      const { width, height } = tableExtent();
      const touchesPlan =
        Math.abs(x - 0.5) < 0.5 + width / 2 && Math.abs(y - 0.5) < 0.5 + height / 2;
      put(table, touchesPlan ? { x, y } : undefined);
      select(table);
    },
    { signal },
  );
}

/** @param {Table} table */
function press(table) {
  if (!spots.has(table.id)) put(table, freePoint() ?? { x: 0.5, y: 0.5 });
  select(table);
}

/** @param {Table} table */
function buttonFor(table) {
  const button = document.createElement('button');
  const name = Object.assign(document.createElement('b'), { textContent: table.name });
  const seats = Object.assign(document.createElement('span'), {
    textContent: `seats ${table.seats}`,
  });
  button.append(name, seats);
  button.className = 'table';
  button.title = [table.name, table.area].filter(Boolean).join(', ');
  button.setAttribute('aria-describedby', 'keys');
  button.addEventListener(
    'pointerdown',
    (event) => event.button === 0 && drag(table, button, event),
  );
  // A pointer's press is handled when it lifts. This is for keyboards and screen readers.
  button.addEventListener('click', (event) => event.detail === 0 && press(table));
  button.addEventListener('keydown', (event) => {
    const spot = spots.get(table.id);
    const arrow = ARROWS[event.key];
    if (!spot || !(arrow || event.key === 'Delete' || event.key === 'Backspace')) return;
    event.preventDefault();
    const step = STEP * (event.shiftKey ? 5 : 1);
    const { x, y } = onPlan(spot);
    put(table, arrow && { x: x + arrow[0] * step, y: y + arrow[1] * step * plan.aspect });
    select(table);
  });
  return button;
}

/** @param {Plan} shown */
export function drawTables(shown) {
  plan = shown;
  board.style.setProperty('--aspect', String(plan.aspect));
  board.style.setProperty('--size', String(plan.tableSize));
  document.body.style.setProperty('--table-aspect', String(start.tableAspect));
  /** @type {HTMLElement | undefined} */
  let lastInTray;
  for (const [table, button] of buttons) {
    const spot = spots.get(table.id);
    const point = spot?.planId === plan.id ? onPlan(spot) : undefined;
    const [left, top] = point
      ? [point.x, point.y].map((share) => `${+(share * 100).toFixed(2)}%`)
      : ['', ''];
    Object.assign(button.style, { left, top });
    button.classList.toggle('selected', table === selected && !!point);
    const where = point
      ? `${Math.round(point.x * 100)}% across, ${Math.round(point.y * 100)}% down`
      : 'not placed';
    button.ariaLabel = `${table.name}, seats ${table.seats}, ${where}`;
    // Only a table that changes place is moved in the document, which keeps the focus.
    if (point && button.parentNode !== board) board.append(button);
    if (spot && !point) button.remove();
    if (spot) continue;
    if (button.parentNode !== tray)
      tray.insertBefore(button, lastInTray ? lastInTray.nextSibling : tray.firstChild);
    lastInTray = button;
  }
  placeAll.hidden = !lastInTray;
  takeOff.hidden = !selected || spots.get(selected.id)?.planId !== plan.id;
  takeOff.textContent = `Take ${selected?.name} off`;
  byId('tray-note', HTMLElement).textContent = trayNote(!!lastInTray);
}

/** @param {boolean} hasLoose */
function trayNote(hasLoose) {
  if (start.tables.length === 0)
    return 'There are no tables yet. Add them in Slack with "/inventory table add", then reload.';
  if (!hasLoose) return 'Every table is placed.';
  return freePoint() ? '' : 'This room is full. Make the tables smaller, or add a room.';
}

/** @param {string} planId A removed plan, whose tables go back to the tray. */
export function releaseTables(planId) {
  for (const [tableId, spot] of spots) {
    if (spot.planId !== planId) continue;
    spots.delete(tableId);
    // It replaces any move to that plan that is still waiting to be saved.
    saveSpot(tableId, null);
  }
}

placeAll.addEventListener('click', () => {
  for (const table of start.tables.filter(({ id }) => !spots.has(id))) {
    const point = freePoint();
    if (point) put(table, point);
  }
  drawTables(plan);
});
takeOff.addEventListener('click', () => {
  if (!selected) return;
  put(selected, undefined);
  select(selected);
});
