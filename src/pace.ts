import { setImmediate } from 'node:timers/promises';

const SLICE_MS = 10;
let lastPause = 0;

/** Lets the bot answer others, if long work has held the event loop for a slice of time. */
export async function pace(): Promise<void> {
  if (performance.now() - lastPause < SLICE_MS) return;
  await setImmediate();
  lastPause = performance.now();
}

export async function eachPaced<T>(items: readonly T[], visit: (item: T, index: number) => void) {
  for (const [index, item] of items.entries()) {
    visit(item, index);
    if (index % 64 === 0) await pace();
  }
}

/** Rows for one statement: few round trips, and none that takes long to encode or decode. */
export function* inBatches<T>(items: readonly T[], size = 2000): Generator<T[]> {
  for (let start = 0; start < items.length; start += size) yield items.slice(start, start + size);
}

export function addTo<K, V>(groups: Map<K, V[]>, key: K, value: V): void {
  const group = groups.get(key);
  if (group) group.push(value);
  else groups.set(key, [value]);
}
