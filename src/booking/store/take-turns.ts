const lastInLine = new Map<string, Promise<unknown>>();

/** Runs the tasks of one key one after another, in this process. */
export async function takeTurns<T>(key: string, task: () => Promise<T>): Promise<T> {
  const turn = (lastInLine.get(key) ?? Promise.resolve()).then(task, task);
  lastInLine.set(key, turn);
  try {
    return await turn;
  } finally {
    if (lastInLine.get(key) === turn) lastInLine.delete(key);
  }
}
