/**
 * Keeps a guest's own page current by asking for it again. Polling holds no connection, so any
 * process can answer. The page is swapped only when its stamp changes, which keeps the focus.
 */
export const LIVE_SCRIPT = `const live = document.getElementById('live');
const opened = Date.now();
let timer;

async function look() {
  clearTimeout(timer);
  let wait = Date.now() - opened < 15 * 60_000 ? 2500 : 15_000;
  try {
    const response = await fetch(live.dataset.address, { signal: AbortSignal.timeout(10_000) });
    if (response.status === 404) return location.assign(live.dataset.address);
    if (!response.ok) throw new Error('Not now');
    const page = new DOMParser().parseFromString(await response.text(), 'text/html');
    const fresh = page.getElementById('live');
    if (fresh.dataset.stamp !== live.dataset.stamp) {
      live.dataset.stamp = fresh.dataset.stamp;
      live.replaceChildren(...fresh.childNodes);
      document.title = page.title;
    }
  } catch {
    wait = 10_000;
  }
  clearTimeout(timer);
  timer = setTimeout(look, document.hidden ? 30_000 : wait);
}

document.addEventListener('visibilitychange', () => document.hidden || look());
timer = setTimeout(look, 2500);
`;
