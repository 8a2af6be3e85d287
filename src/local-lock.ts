const lastInLine = new Map<string, Promise<void>>();

/** Runs the tasks of one key one after another, in this process. A task may call the next early. */
export async function takeTurns<T>(key: string, task: (callNext: () => void) => Promise<T>) {
  const previous = lastInLine.get(key);
  let callNext = () => {};
  const turn = new Promise<void>((resolve) => (callNext = resolve));
  lastInLine.set(key, turn);
  try {
    await previous;
    return await task(callNext);
  } finally {
    callNext();
    if (lastInLine.get(key) === turn) lastInLine.delete(key);
  }
}
