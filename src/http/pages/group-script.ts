/** Favourites and sorting by distance. Neither the favourites nor the position leave the browser. */
export const GROUP_SCRIPT = `const KEY = 'hoststand-favourites';
const EARTH_RADIUS_KM = 6371;
const entries = [...document.querySelectorAll('article')];
const distances = new Map();
let favourites = new Set();

/** A browser may forbid storage. Favourites then last until the page is closed. */
function useStorage(task) {
  try {
    task(localStorage);
  } catch {}
}
const load = () => useStorage((storage) => (favourites = new Set(JSON.parse(storage.getItem(KEY)))));

function arrange() {
  const rank = (entry) =>
    distances.size > 0
      ? (distances.get(entry) ?? Number.MAX_VALUE)
      : Number(!favourites.has(entry.dataset.slug));
  for (const entry of [...entries].sort((a, b) => rank(a) - rank(b))) entry.parentNode.append(entry);
}

load();
for (const entry of entries) {
  const { slug } = entry.dataset;
  const button = entry.querySelector('.favourite');
  button.hidden = false;
  button.setAttribute('aria-pressed', favourites.has(slug));
  button.addEventListener('click', () => {
    // Another tab may have changed them.
    load();
    const wanted = button.getAttribute('aria-pressed') === 'false';
    favourites[wanted ? 'add' : 'delete'](slug);
    button.setAttribute('aria-pressed', wanted);
    useStorage((storage) => storage.setItem(KEY, JSON.stringify([...favourites])));
  });
}
arrange();

/** Along the ground, by the haversine formula. */
function kilometres(from, to) {
  const radians = (degrees) => (degrees * Math.PI) / 180;
  const haversine = (degrees) => Math.sin(radians(degrees) / 2) ** 2;
  const narrowing = Math.cos(radians(from.latitude)) * Math.cos(radians(to.latitude));
  const sum = haversine(to.latitude - from.latitude) + narrowing * haversine(to.longitude - from.longitude);
  return 2 * EARTH_RADIUS_KM * Math.asin(Math.min(1, Math.sqrt(sum)));
}

function sortFrom({ coords }) {
  const inMiles = /-(US|GB)$/.test(navigator.language);
  for (const entry of entries.filter(({ dataset }) => dataset.latitude)) {
    const far = kilometres(coords, entry.dataset);
    distances.set(entry, far);
    entry.querySelector('.distance').textContent = inMiles
      ? (far / 1.609344).toFixed(1) + ' mi away'
      : far.toFixed(1) + ' km away';
  }
  arrange();
  locating.textContent = 'The nearest come first. Your position stays in your browser.';
}

const nearest = document.getElementById('nearest');
const locating = document.getElementById('locating');
if (nearest && navigator.geolocation && isSecureContext) {
  nearest.hidden = false;
  nearest.addEventListener('click', () => {
    locating.textContent = 'Finding where you are…';
    const fail = () =>
      (locating.textContent = 'Your browser did not say where you are. Allow it for this site, and try again.');
    navigator.geolocation.getCurrentPosition(sortFrom, fail, { timeout: 15_000, maximumAge: 300_000 });
  });
}
`;
