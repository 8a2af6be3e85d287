import { randomBytes } from 'node:crypto';

/** Random, because the app keeps these ids as request keys, which outlive one stand-in. */
export function newId(prefix: string): string {
  return prefix + randomBytes(8).toString('hex').toUpperCase();
}
