import { pino, type DestinationStream, type Logger } from 'pino';
import { z } from 'zod';

export type Log = Logger;

const slackAnswer = z.object({ data: z.object({ error: z.string() }) });
const smtpAnswer = z.object({ command: z.string(), responseCode: z.number().optional() });
/** Prisma gives one code for every failure of raw SQL, and keeps Postgres's own here. */
const postgresAnswer = z.object({
  meta: z.object({
    driverAdapterError: z.object({ cause: z.object({ originalCode: z.string() }) }),
  }),
});

/**
 * Errors are logged by kind, code and stack frames only. Their messages quote what caused them,
 * such as a row or a payload, and with it a guest's details.
 */
function describeError(error: unknown, depth = 0): object {
  if (!(error instanceof Error)) return { type: typeof error };
  return {
    type: error.constructor.name,
    code: 'code' in error ? error.code : undefined,
    slack: slackAnswer.safeParse(error).data?.data.error,
    ...smtpAnswer.safeParse(error).data,
    sqlState: postgresAnswer.safeParse(error).data?.meta.driverAdapterError.cause.originalCode,
    frames: error.stack
      ?.slice(error.stack.indexOf(error.message) + error.message.length)
      .split('\n')
      .filter((line) => /^\s+at /.test(line))
      .slice(0, 8)
      .map((line) => line.trim()),
    cause: error.cause && depth < 3 ? describeError(error.cause, depth + 1) : undefined,
  };
}

export function createLog(level: string, destination?: DestinationStream): Log {
  return pino(
    { level, serializers: { err: (error: unknown) => describeError(error) } },
    destination,
  );
}
