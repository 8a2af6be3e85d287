import { z } from 'zod';

/** What was read ahead of the lock has changed, so the unit of work starts again. */
export class Overtaken extends Error {}

const UNIQUE_VIOLATION = '23505';
const DEADLOCK = '40P01';

const postgresError = z.object({
  meta: z.object({
    driverAdapterError: z.object({
      cause: z.object({ originalCode: z.string(), originalMessage: z.string() }),
    }),
  }),
});

const causeOf = (error: unknown) =>
  postgresError.safeParse(error).data?.meta.driverAdapterError.cause;

/** Codes are unique across a workspace, which no one restaurant's lock covers. */
export function isCodeTaken(error: unknown): boolean {
  const cause = causeOf(error);
  return (
    cause?.originalCode === UNIQUE_VIOLATION &&
    cause.originalMessage.includes('bookings_workspace_id_code_key')
  );
}

/** Rows stored ahead of the lock can hold up its holder, and Postgres then ends one of the two. */
export function isOvertaken(error: unknown): boolean {
  return error instanceof Overtaken || causeOf(error)?.originalCode === DEADLOCK;
}
