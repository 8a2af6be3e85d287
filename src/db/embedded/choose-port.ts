import { randomInt } from 'node:crypto';
import { createServer } from 'node:net';

export const HOST = '127.0.0.1';

/**
 * The usual port if it is free, else another. These lie below the range that systems give to
 * outgoing connections, so none of those takes the port while Postgres restarts.
 */
export async function choosePort(usual: number): Promise<number> {
  let port = usual || randomInt(20_000, 32_000);
  for (let tries = 0; tries < 50 && !(await isFree(port)); tries += 1) {
    port = randomInt(20_000, 32_000);
  }
  return port;
}

function isFree(port: number): Promise<boolean> {
  return new Promise((resolve) => {
    const probe = createServer();
    probe.once('error', () => resolve(false));
    probe.listen(port, HOST, () => probe.close(() => resolve(true)));
  });
}
