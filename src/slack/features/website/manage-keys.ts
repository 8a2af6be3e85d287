import { createKey, HINT_LENGTH, listKeys, revokeKey } from '../../../booking/online/api-keys.js';
import { Refusal } from '../../../domain/refusal.js';
import type { Turn } from '../../transport/slack-request.js';
import { keyAlreadyMade, keyList, keyMade } from './views/keys.js';

export async function manageKeys(turn: Turn, text: string): Promise<void> {
  const [verb = '', ...rest] = text.trim().toLowerCase().split(/\s+/);
  if (/^(|new|add|create)$/.test(verb)) return makeKey(turn);
  if (/^(list|show|all)$/.test(verb)) return showKeys(turn);
  if (/^(revoke|remove|delete)$/.test(verb)) return revokeNamed(turn, rest.join(''));
  const message =
    'Type "/restaurant key" for a new API key, "/restaurant key list" to see them, or "/restaurant key revoke" to end one.';
  throw new Refusal('notUnderstood', message);
}

async function showKeys(turn: Turn, lead?: string): Promise<void> {
  await turn.reply(keyList(turn, await listKeys(turn), lead));
}

/** The reply has no `shared` form, so it goes to the manager alone wherever they asked. */
async function makeKey(turn: Turn): Promise<void> {
  const { secret, ...key } = await createKey(turn.book, turn.actor());
  await turn.reply(
    secret ? keyMade({ ...key, secret }, turn.services.publicUrl) : keyAlreadyMade(key),
  );
}

/** Takes a key's last characters, or all of it. */
async function revokeNamed(turn: Turn, typed: string): Promise<void> {
  if (!typed) return showKeys(turn);
  const hint = typed.replace(/[^\da-z]/g, '').slice(-HINT_LENGTH);
  const key = (await listKeys(turn)).find((live) => live.hint === hint);
  if (key) return endKey(turn, key);
  const message = `No key in use ends like that. Give its last ${HINT_LENGTH} characters, as "/restaurant key list" shows them.`;
  throw new Refusal('notFound', message);
}

export async function endKey(turn: Turn, { id }: { id: string }): Promise<void> {
  const { hint } = await revokeKey(turn.book, turn.actor(null), id);
  await showKeys(turn, `Revoked the key that ends in ${hint}.`);
}
