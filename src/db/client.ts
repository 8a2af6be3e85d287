import type { Prisma } from './generated/client.js';

export { Prisma, PrismaClient } from './generated/client.js';

/** The client inside `prisma.$transaction`. */
export type Tx = Prisma.TransactionClient;

const CLIENT = Symbol('client');

/**
 * The database as other folders hold it: they can pass it to `src/booking`, but can't query it,
 * because only `clientOf` opens it and they may not import this file.
 */
export interface Store<Client extends Tx = Tx> {
  readonly [CLIENT]: Client;
}

export const storeOf = <Client extends Tx>(client: Client): Store<Client> => ({ [CLIENT]: client });

export const clientOf = <Client extends Tx>(store: Store<Client>): Client => store[CLIENT];
