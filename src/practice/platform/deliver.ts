import { z } from 'zod';
import type { DeliveryRecord, User } from '../types.js';
import type { Platform } from './platform.js';
import { Malformed, parseOrReject } from './rejection.js';
import { respond } from './respond.js';
import { describe, type Ack } from './transport.js';

const submissionAck = z.discriminatedUnion('response_action', [
  z.object({ response_action: z.literal('clear') }),
  z.object({ response_action: z.enum(['update', 'push']), view: z.unknown() }),
  z.object({
    response_action: z.literal('errors'),
    errors: z.record(z.string(), z.string().min(1)),
  }),
]);

/** Sends a delivery, and does with its ack what Slack would. */
export async function deliver(
  platform: Platform,
  user: User,
  delivery: DeliveryRecord,
  retryNum = 0,
): Promise<Ack> {
  const ack = await platform.app.transport.send(delivery, retryNum);
  if (ack.status !== 'ok') return ack;
  const body = isEmpty(ack.body) ? undefined : ack.body;
  try {
    if (delivery.submits) answerSubmission(platform, user, delivery.submits, body);
    else if (body && delivery.type === 'slash_commands') {
      answerCommand(platform, user, delivery, body);
    } else if (body) throw new Malformed('ignored_ack', 'Slack shows nothing from this ack');
  } catch (error) {
    platform.workspace.noteRejection(describe(delivery), error);
    return { status: 'failed' };
  }
  return ack;
}

function isEmpty(body: unknown): boolean {
  return !body || Object.values(body).every((value) => value === '');
}

function answerCommand(
  platform: Platform,
  user: User,
  delivery: DeliveryRecord,
  body: unknown,
): void {
  const { id, channel = '', payload } = delivery;
  if (body instanceof Object && 'response_type' in body && body.response_type === 'in_channel') {
    const text = [payload['command'], payload['text']].join(' ');
    platform.messages.post({ channel, user: user.id, text });
    if (Object.keys(body).length === 1) return;
  }
  respond(platform, { delivery: id, user: user.id, channel }, body);
}

function answerSubmission({ views }: Platform, user: User, viewId: string, body: unknown): void {
  if (!body) return views.close(viewId);
  const ack = parseOrReject(submissionAck, body);
  const view = views.get(viewId);
  if (ack.response_action === 'clear') return views.closeAll(user.id);
  if (ack.response_action === 'errors') {
    if (!view) return;
    const inputs = view.blocks.filter(({ type }) => type === 'input').map((b) => b.block_id);
    const keys = Object.keys(ack.errors);
    const stray = keys.filter((key) => !inputs.includes(key));
    if (keys.length === 0 || stray.length > 0) {
      throw new Malformed('invalid_errors', `not the id of an input block: ${stray.join(', ')}`);
    }
    views.save({ ...view, errors: ack.errors });
  } else if (!view) {
    // A forged or repeated submission has no open view, but its answer is still worth seeing.
    views.open(user.id, ack.view);
  } else if (ack.response_action === 'push') views.push(user.id, ack.view);
  else views.update(view, ack.view);
}
