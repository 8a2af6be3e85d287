const lastWaiting = new Map<string, Promise<void>>();

/** Runs the tasks of one key one after another, in this process. A task may call the next early. */
export async function withLocalLock<T>(key: string, task: (release: () => void) => Promise<T>) {
  const previous = lastWaiting.get(key);
  let release = () => {};
  const turn = new Promise<void>((resolve) => (release = resolve));
  lastWaiting.set(key, turn);
  try {
    await previous;
    return await task(release);
  } finally {
    release();
    if (lastWaiting.get(key) === turn) lastWaiting.delete(key);
  }
}
