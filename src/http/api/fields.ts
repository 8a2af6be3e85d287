import { z } from 'zod';
import { isLocalDate } from '../../domain/calendar.js';
import { LIMITS } from '../../domain/limits.js';
import { Refusal, type RefusalKind } from '../../domain/refusal.js';
import { canonicalZone } from '../../domain/zone.js';

const CLOCK = /^([01]\d|2[0-3]):[0-5]\d$/;
const clockMessage = 'must be a 24-hour time written HH:MM, such as 19:30';
const dateMessage = 'must be a real date written YYYY-MM-DD';
const zoneMessage = 'must be an IANA time zone, such as Europe/Paris';

export const clock = z.string(clockMessage).regex(CLOCK, clockMessage);
export const endClock = z.union([clock, z.literal('24:00')], clockMessage);
export const minutesOf = (time: string) => Number(time.slice(0, 2)) * 60 + Number(time.slice(3));

// Beyond these years a date's neighbour has five digits, or its zone was not yet in whole minutes.
export const date = z
  .string(dateMessage)
  .refine((text) => isLocalDate(text) && text >= '1973' && text < '9999', dateMessage)
  .meta({ format: 'date' });

export const timezone = z
  .string(zoneMessage)
  .refine(canonicalZone, zoneMessage)
  .transform((name) => canonicalZone(name) ?? name)
  .optional()
  .describe('The IANA zone of the dates and times in the request and its answer. Default: UTC.');

export function wholeNumber(most: number) {
  const message = `must be a whole number from 1 to ${most}`;
  return z.int(message).min(1, message).max(most, message);
}

export const size = wholeNumber(LIMITS.partySize);
export const text = z.string('must be a string');

/** A misspelt `timezone` would book another hour, so a field that is not known is refused. */
export const fieldsOf = z.strictObject;

const KINDS: Record<string, RefusalKind> = {
  startTime: 'unreadableTime',
  endTime: 'unreadableTime',
  time: 'unreadableTime',
  every: 'offGrid',
  maxSize: 'badMaxSize',
  maxParties: 'badMaxParties',
  date: 'unreadableDate',
  dates: 'unreadableDate',
  weekdays: 'badRange',
};

/** Parses, or refuses with the code that the interface gives to the first fault. */
export function readFields<S extends z.ZodObject>(schema: S, given: unknown): z.output<S> {
  const { success, data, error } = schema.safeParse(given, { reportInput: true });
  if (success) return data;
  const missing = error.issues.find(
    ({ input, path }) => path.length === 1 && path[0] !== 'maxParties' && (input ?? '') === '',
  );
  if (missing) throw new Refusal('missingField', `"${String(missing.path[0])}" is missing.`);

  const [issue] = error.issues;
  if (issue?.code === 'unrecognized_keys') {
    const name = [...issue.path, issue.keys[0]?.slice(0, 40)].join('.');
    const known =
      issue.path.length > 0
        ? '/openapi.json lists the fields'
        : `Send only: ${Object.keys(schema.shape).join(', ')}`;
    const message = `"${name}" is not known here. ${known}.`;
    throw new Refusal('badInput', message);
  }
  const path = issue?.path.filter((part) => typeof part === 'string') ?? [];
  const field = path.at(-1);
  if (!field) throw new Refusal('badInput', 'The body must be one JSON object.');
  throw new Refusal(KINDS[field] ?? 'badInput', `"${path.join('.')}" ${issue?.message}.`);
}
