import { setTimeout as sleep } from 'node:timers/promises';

const LOOK_MS = 20;

/** The first truthy result, or undefined once the time is up. */
export async function lookFor<T>(look: () => T | Promise<T>, ms: number, everyMs = LOOK_MS) {
  const deadline = performance.now() + ms;
  for (;;) {
    const found = await look();
    if (found) return found;
    if (performance.now() > deadline) return undefined;
    await sleep(everyMs);
  }
}

/** For what must happen. The limit is there to end a run that hangs, not to measure it. */
export async function insist<T>(what: string, look: () => T | Promise<T>, everyMs = 100) {
  const found = await lookFor(look, 90_000, everyMs);
  if (!found) throw new Error(`Waited in vain for ${what}`);
  return found;
}
