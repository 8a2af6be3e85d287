import type { z } from 'zod';

/** An answer that a correct app can get from Slack, such as `not_in_channel`. */
export class Rejection extends Error {
  readonly code: string;

  constructor(code: string, detail?: string) {
    super(detail ? `${code}: ${detail}` : code);
    this.code = code;
  }
}

/** A rejection that is the app's own fault, and so counts as a violation. */
export class Malformed extends Rejection {}

export function parseOrReject<T>(
  schema: z.ZodType<T>,
  input: unknown,
  code = 'invalid_arguments',
): T {
  const result = schema.safeParse(input);
  if (result.success) return result.data;
  const faults = result.error.issues.map(({ path, message }) => `${path.join('.')}: ${message}`);
  throw new Malformed(code, faults.join('; '));
}

export function parseJson(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    throw new Malformed('invalid_json', text.slice(0, 80));
  }
}
