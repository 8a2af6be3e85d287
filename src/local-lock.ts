const lastWaiting = new Map<string, Promise<void>>();

/** Runs the tasks of one key one after another, in this process. `release` lets the next one start early. */
export async function withLocalLock<T>(key: string, task: (release: () => void) => Promise<T>) {
  const previous = lastWaiting.get(key);
  let release = () => {};
  const released = new Promise<void>((resolve) => (release = resolve));
  lastWaiting.set(key, released);
  try {
    await previous;
    return await task(release);
  } finally {
    release();
    if (lastWaiting.get(key) === released) lastWaiting.delete(key);
  }
}
