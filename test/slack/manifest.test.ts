import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { parse } from 'yaml';
import { commandsOf } from '../../src/slack/transport/hear-typing.js';
import { features } from '../../src/slack/features/all.js';
import { SCOPES } from '../../src/slack/scopes.js';

const manifest = parse(readFileSync('manifest.yml', 'utf8'));
const source = ['slack', 'jobs', 'cli']
  .flatMap((folder) =>
    readdirSync(join('src', folder), { recursive: true }).map((path) => join('src', folder, path)),
  )
  .filter((path) => path.endsWith('.ts'))
  .map((path) => readFileSync(path, 'utf8'))
  .join('\n');
const found = (pattern) =>
  [...new Set([...source.matchAll(pattern)].map(([, name]) => name.replace(/\s/g, '')))].toSorted();

/** From Slack's documentation. A method or event that is not here fails the test until it is added. */
const SCOPE_OF = {
  'apps.connections.open': null,
  'apps.uninstall': null,
  'auth.test': null,
  'chat.delete': 'chat:write',
  'chat.postEphemeral': 'chat:write',
  'chat.postMessage': 'chat:write',
  'chat.update': 'chat:write',
  'conversations.open': 'im:write',
  'files.info': 'files:read',
  filesUploadV2: 'files:write',
  'users.info': 'users:read',
  'views.open': null,
  'views.publish': null,
  'views.update': null,
  app_home_opened: null,
  app_mention: 'app_mentions:read',
  message: 'im:history',
};
const methods = found(
  /\b((?:chat|conversations|views|users|auth|reactions|pins|team)\s*\.\w+|(?<=client\s*\.)files\s*\.\w+|apps\s*\.connections\s*\.\w+|filesUploadV2)\(/g,
).filter((name) => !/\.(map|filter|join|includes|some)$/.test(name));
const events = found(/app\.event\(\s*'(\w+)'/g);

test('the manifest has the commands and events that the code hears', () => {
  const commands = manifest.features.slash_commands.map(({ command }) => command);
  expect(commands.toSorted()).toEqual([...commandsOf({ features }).keys()].toSorted());
  expect(manifest.settings.event_subscriptions.bot_events).toEqual(
    events.map((name) => (name === 'message' ? 'message.im' : name)),
  );
});

test('the manifest asks for the scopes that the code needs, and no others', () => {
  const used = [...methods, ...events];
  expect(Object.keys(SCOPE_OF)).toEqual(expect.arrayContaining(used));
  const needed = [
    ...new Set(['commands', ...used.flatMap((name) => SCOPE_OF[name] ?? [])]),
  ].toSorted();
  expect(manifest.oauth_config.scopes.bot).toEqual(needed);
  expect(Object.keys(SCOPES)).toEqual(needed);
});
