import type { ApiKey } from '../../../../booking/online/api-keys.js';
import { seatingAt, type ViewContext } from '../../../../domain/restaurant.js';
import { count, sayDate } from '../../../../domain/wording.js';
import { runCommand } from '../../../views/actions/general.js';
import { actions, context, markup, sayWho, section } from '../../../views/blocks.js';
import { say, type Reply } from '../../../views/reply.js';
import { revoke } from '../actions.js';

const newKeyButton = () => runCommand.button('New key', { command: '/restaurant', text: 'key' });
const listButton = () =>
  runCommand.button('All keys', { command: '/restaurant', text: 'key list' });

function revokeButton({ id, hint }: Pick<ApiKey, 'id' | 'hint'>) {
  const text = `Whatever uses the key that ends in ${hint} stops working at once. Its bookings stay.`;
  const confirm = { title: 'Revoke this key?', text, yes: 'Revoke it' };
  return revoke.button('Revoke', { id }, { style: 'danger', confirm });
}

/** The key is kept out of `text`, which notifications show. */
export function keyMade(key: { id: string; hint: string; secret: string }, publicUrl?: string) {
  return say(
    'Here is a new API key. Copy it now: it is shown only once.',
    section(markup(`\`${key.secret}\``)),
    context(
      `Send it from your website's server as "Authorization: Bearer", never from a browser. It can read and change every booking here. The API is described at ${publicUrl ?? ''}/openapi.json`,
    ),
    actions(listButton(), revokeButton(key)),
  );
}

export function keyAlreadyMade(key: { id: string; hint: string }): Reply {
  return say(
    `The key that ends in ${key.hint} was already made, and can't be shown again. If you missed it, revoke it and make another.`,
    actions(newKeyButton(), revokeButton(key)),
  );
}

export function keyList({ restaurant, voice }: ViewContext, keys: ApiKey[], lead?: string): Reply {
  const standing =
    keys.length > 0
      ? `${count(keys.length, 'API key')} in use.`
      : 'There are no API keys, so the API is closed.';
  const rows = keys.map((key) => {
    const day = sayDate(seatingAt(restaurant, key.createdAt).day, voice);
    const text = `Ends in \`${key.hint}\` · made by ${sayWho(key.createdBy)} on ${day}`;
    return section(markup(text), revokeButton(key));
  });
  return say(lead ? `${lead} ${standing}` : standing, ...rows, actions(newKeyButton()));
}
