import { deflateRawSync, inflateRawSync } from 'node:zlib';
import type { z } from 'zod';
import { Refusal } from '../../domain/refusal.js';

/** A value as text for Slack to carry, compressed if it is long; undefined if it still won't fit. */
export function pack(value: unknown, most: number): string | undefined {
  const json = JSON.stringify(value);
  if (json.length <= most) return json;
  const packed = `~${deflateRawSync(json).toString('base64')}`;
  return packed.length <= most ? packed : undefined;
}

export function outOfDate(): Refusal {
  return new Refusal('badInput', 'That button or form is out of date. Type the command again.');
}

/** Undefined if the text is not a packed value of this schema. */
export function unpack<S extends z.ZodType>(
  schema: S,
  text: string,
): { data: z.output<S> } | undefined {
  try {
    const json = text.startsWith('~')
      ? inflateRawSync(Buffer.from(text.slice(1), 'base64'), { maxOutputLength: 65_536 }).toString()
      : text;
    return { data: schema.parse(JSON.parse(json)) };
  } catch {
    return undefined;
  }
}
