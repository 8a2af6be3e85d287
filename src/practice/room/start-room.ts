import { once } from 'node:events';
import { createServer } from 'node:http';
import { portOf } from '../port-of.js';
import type { PracticeRoom } from './perform-input.js';
import { createRoutes } from './routes.js';

export interface RunningRoom {
  url: string;
  close(): Promise<void>;
}

const PORT_TROUBLES: Record<string, string> = {
  EADDRINUSE: 'is already in use',
  EACCES: 'is not open to this user',
};

/** Serves a chat window on the stand-in, by default on loopback only. Port 0 takes any free one. */
export async function startRoom({
  port,
  address = '127.0.0.1',
  ...room
}: PracticeRoom & { port: number; address?: string | undefined }): Promise<RunningRoom> {
  const server = createServer(createRoutes(room)).listen(port, address);
  try {
    await once(server, 'listening');
  } catch (cause) {
    const trouble = cause instanceof Error && 'code' in cause && PORT_TROUBLES[String(cause.code)];
    if (!trouble) throw cause;
    const example = port === 3001 || port < 1024 ? 8080 : 3001;
    throw new Error(`Port ${port} ${trouble}. Set PORT to another, such as PORT=${example}.`, {
      cause,
    });
  }
  return {
    url: `http://127.0.0.1:${portOf(server)}`,
    async close() {
      const closed = new Promise((resolve) => server.close(resolve));
      server.closeAllConnections();
      await closed;
    },
  };
}
