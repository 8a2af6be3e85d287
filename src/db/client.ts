import type { Prisma } from './generated/client.js';

export { Prisma, PrismaClient } from './generated/client.js';

/** The client inside `prisma.$transaction`. */
export type Tx = Prisma.TransactionClient;
