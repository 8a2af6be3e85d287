import { createKey, HINT_LENGTH, listKeys, revokeKey } from '../../../booking/online/api-keys.js';
import { Refusal } from '../../../domain/refusal.js';
import type { SlackRequest } from '../../transport/slack-request.js';
import { keyAlreadyMade, keyList, keyMade } from './views/keys.js';

export async function manageKeys(request: SlackRequest, text: string): Promise<void> {
  const [verb = '', ...rest] = text.trim().toLowerCase().split(/\s+/);
  if (/^(|new|add|create)$/.test(verb)) return makeKey(request);
  if (/^(list|show|all)$/.test(verb)) return showKeys(request);
  if (/^(revoke|remove|delete)$/.test(verb)) return revokeNamed(request, rest.join(''));
  const message =
    'Type "/restaurant key" for a new API key, "/restaurant key list" to see them, or "/restaurant key revoke" to end one.';
  throw new Refusal('notUnderstood', message);
}

async function showKeys(request: SlackRequest, lead?: string): Promise<void> {
  await request.reply(keyList(request, await listKeys(request), lead));
}

/** The reply has no `shared` form, so it goes to the manager alone wherever they asked. */
async function makeKey(request: SlackRequest): Promise<void> {
  const { secret, ...key } = await createKey(request.deps, request.actor());
  await request.reply(
    secret ? keyMade({ ...key, secret }, request.services.publicUrl) : keyAlreadyMade(key),
  );
}

/** Takes a key's last characters, or all of it. */
async function revokeNamed(request: SlackRequest, typed: string): Promise<void> {
  if (!typed) return showKeys(request);
  const hint = typed.replace(/[^\da-z]/g, '').slice(-HINT_LENGTH);
  const key = (await listKeys(request)).find((live) => live.hint === hint);
  if (key) return endKey(request, key);
  const message = `No key in use ends like that. Give its last ${HINT_LENGTH} characters, as "/restaurant key list" shows them.`;
  throw new Refusal('notFound', message);
}

export async function endKey(request: SlackRequest, { id }: { id: string }): Promise<void> {
  const { hint } = await revokeKey(request.deps, request.actor(null), id);
  await showKeys(request, `Revoked the key that ends in ${hint}.`);
}
