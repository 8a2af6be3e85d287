import type { Server } from 'node:net';

export function portOf(server: Server): number {
  const address = server.address();
  if (!address || typeof address === 'string') throw new Error('The server has no port yet.');
  return address.port;
}
