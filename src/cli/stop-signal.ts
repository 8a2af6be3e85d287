const GRACE_MS = 25_000;

/**
 * Resolves on Ctrl-C or SIGTERM. Further signals are ignored, because npm passes on one that the
 * terminal has already sent. Work that has not finished within the grace period is given up.
 */
export function stopSignal(): Promise<NodeJS.Signals> {
  return new Promise((resolve) => {
    for (const signal of ['SIGINT', 'SIGTERM'] as const) {
      process.on(signal, () => {
        setTimeout(() => process.exit(1), GRACE_MS).unref();
        resolve(signal);
      });
    }
  });
}
