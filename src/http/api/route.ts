import { createHash } from 'node:crypto';
import type { Request } from 'express';
import type { z } from 'zod';
import type { Actor, Deps, RequestKey } from '../../booking/deps.js';
import { loadContext, type ReadContext } from '../../booking/read-context.js';
import { Refusal } from '../../domain/refusal.js';
import { fieldsOf, readFields, timezone } from './fields.js';

/** One authenticated request. It is also a `ReadContext` for reading the book. */
export interface ApiRequest extends ReadContext {
  deps: Deps;
  actor: Actor;
  /** Of the request's dates and times, and of the answer's. */
  zone: string;
  /** The `:id` or `:code` of the path. */
  ref: string;
}

type Fields = z.ZodObject & z.ZodType<{ timezone?: string }>;

interface Spec {
  /** The operation's id in the OpenAPI document. */
  name: string;
  method: 'get' | 'post' | 'patch' | 'delete';
  path: string;
  summary: string;
  /** The body of a POST or PATCH, and otherwise the query. */
  input: Fields;
  answer: z.ZodType;
}

/** Both the router and the OpenAPI document are made from these. */
export interface Route extends Spec {
  serve(deps: Deps, restaurantId: string, request: Request): Promise<unknown>;
}

export const zoneOnly = fieldsOf({ timezone });
export const MOST_KEY_LENGTH = 255;

export const takesBody = ({ method }: Spec) => method === 'post' || method === 'patch';

export function defineRoute<I extends Fields, A extends z.ZodType>(
  spec: Spec & { input: I; answer: A },
  run: (call: ApiRequest, input: z.output<I>) => Promise<z.output<A>> | z.output<A>,
): Route {
  return {
    ...spec,
    async serve(deps, restaurantId, request) {
      const hasBody = takesBody(spec);
      const query = hasBody ? readFields(zoneOnly, request.query) : {};
      const input = readFields<I>(spec.input, hasBody ? (request.body ?? {}) : request.query);
      const zone = input.timezone ?? query.timezone ?? 'UTC';
      if (query.timezone && query.timezone !== zone) {
        throw new Refusal('badInput', 'The body and the query name different zones. Send one.');
      }
      const content = [spec.name, zone, { ...input, timezone: undefined }];
      const key = spec.method === 'post' ? keyOf(request, content) : undefined;
      const ctx = await loadContext(deps, restaurantId);
      const actor = { restaurantId, by: 'api', key };
      const ref = Object.values(request.params).join();
      try {
        return await run({ ...ctx, deps, actor, zone, ref }, input);
      } catch (error) {
        throw namingZone(error, ctx.restaurant.settings.timezone, zone);
      }
    },
  };
}

/** `content` is parsed, so the order of fields and the spacing of the JSON don't count. */
function keyOf(request: Request, content: unknown): RequestKey | undefined {
  const id = request.get('idempotency-key');
  if (id === undefined) return undefined;
  if (id.length === 0 || id.length > MOST_KEY_LENGTH) {
    const message = `Idempotency-Key must be 1 to ${MOST_KEY_LENGTH} characters, such as a UUID.`;
    throw new Refusal('badInput', message);
  }
  const fingerprint = createHash('sha256').update(JSON.stringify(content)).digest('hex');
  return { id: `api:${id}`, fingerprint };
}

/** The book words its refusals on the restaurant's wall clock, which may not be the caller's. */
function namingZone(error: unknown, ownZone: string, zone: string): unknown {
  if (!(error instanceof Refusal) || ownZone === zone || error.kind === 'skippedTime') return error;
  if (!/\d:\d\d/.test(error.message)) return error;
  return new Refusal(error.kind, `${error.message} (Times here are in ${ownZone}.)`);
}
