// What the page was given, and its calls to the server. These scripts are served as they are
// written, so their types are in comments, which `npm run typecheck` checks.

/**
 * @typedef {{ id: string, name: string, seats: number, area: string | null }} Table
 * @typedef {{ x: number, y: number }} Point
 * @typedef {Point & { planId: string }} Spot
 * @typedef {{ id: string, name: string, aspect: number, tableSize: number,
 *   pictureHash: string | null, spots: (Point & { tableId: string })[] }} Plan
 */

/** @type {{ address: string, tables: Table[], plans: Plan[], tableAspect: number, uploadBytes: number }} */
// oxlint-disable-next-line no-unsafe-assignment -- editor-page.ts wrote it.
export const start = JSON.parse(document.body.dataset.start ?? '');

const SAVE_AFTER_MS = 400;
const RETRY_AFTER_MS = 5000;
/** As many as fit in one request's body. */
const SPOTS_PER_REQUEST = 100;

/**
 * @template {HTMLElement} Kind
 * @param {string} id
 * @param {new () => Kind} kind
 */
export function byId(id, kind) {
  const found = document.getElementById(id);
  if (found instanceof kind) return found;
  throw new Error(`The page has no #${id}.`);
}

const statusLine = byId('status', HTMLElement);
const alertLine = byId('alert', HTMLElement);

/** @param {string} message An empty one clears the last. */
export function warn(message) {
  alertLine.textContent = message;
  alertLine.hidden = !message;
  if (message) statusLine.textContent = 'Not saved';
}

/** @type {Map<string, Spot | null>} Moves that the server has not confirmed, by table. */
const unsaved = new Map();
/** @type {Promise<unknown>} Calls go one at a time, so that they arrive in order. */
let lastCall = Promise.resolve();
let calls = 0;
let timer = 0;

/**
 * Resolves to the plans after the change, or to none once the manager has been told why not.
 * @param {string} method
 * @param {string} path
 * @param {object} [body] A file, or fields.
 * @returns {Promise<{ plans?: Plan[], mayRetry?: boolean }>}
 */
export function call(method, path, body = {}) {
  const isFile = body instanceof Blob;
  const send = async () => {
    try {
      const response = await fetch(start.address + path, {
        method,
        body: isFile ? body : JSON.stringify(body),
        headers: { 'content-type': isFile ? 'application/octet-stream' : 'application/json' },
        signal: AbortSignal.timeout(isFile ? 180_000 : 20_000),
      });
      /** @type {{ plans?: Plan[], message?: string }} */
      // oxlint-disable-next-line no-unsafe-assignment -- create-editor.ts answers in this shape.
      const { plans, message = '' } = await response.json();
      warn(message);
      if (plans && calls === 1 && (unsaved.size === 0 || path === '/spots')) {
        statusLine.textContent = 'Saved';
      }
      return { plans, mayRetry: response.status === 429 || response.status >= 500 };
    } catch {
      warn("The server can't be reached. Check the connection, and keep this page open.");
      return { mayRetry: true };
    } finally {
      calls--;
    }
  };
  calls++;
  statusLine.textContent = isFile ? 'Uploading…' : 'Saving…';
  const result = lastCall.then(send);
  lastCall = result;
  return result;
}

async function saveSpots() {
  const batch = [...unsaved].slice(0, SPOTS_PER_REQUEST);
  if (batch.length === 0) return;
  const { plans, mayRetry } = await call('PATCH', '/spots', Object.fromEntries(batch));
  if (plans || !mayRetry) {
    for (const [tableId, spot] of batch) if (unsaved.get(tableId) === spot) unsaved.delete(tableId);
  }
  if (unsaved.size > 0) saveSoon(plans ? SAVE_AFTER_MS : RETRY_AFTER_MS);
}

/** @param {number} wait */
function saveSoon(wait) {
  if (wait === SAVE_AFTER_MS) statusLine.textContent = 'Saving…';
  clearTimeout(timer);
  timer = setTimeout(() => void saveSpots(), wait);
}

/**
 * Saves a table's place after a pause, so that a held arrow key makes one request.
 * @param {string} tableId
 * @param {Spot | null} spot
 */
export function saveSpot(tableId, spot) {
  unsaved.set(tableId, spot);
  saveSoon(SAVE_AFTER_MS);
}

addEventListener('beforeunload', (event) => {
  if (unsaved.size > 0 || calls > 0) event.preventDefault();
});
