import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { parse } from 'yaml';
import { readConfig, slackCredentials } from '../../src/cli/config.js';
import { runCli } from '../support/run-cli.js';

const PUBLIC_URL = 'https://book.example.com';
const EVENTS_URL = `${PUBLIC_URL}/slack/events`;

async function manifestFor(args, env = {}) {
  const { stdout } = await runCli(['manifest', ...args], env);
  const link = new URL(/https:\/\/api\.slack\.com\S+/.exec(stdout)[0]);
  expect(JSON.parse(link.searchParams.get('manifest_json'))).toEqual(parse(stdout));
  return parse(stdout);
}

test('the manifest follows the settings, or the flags before there are any', async () => {
  expect(await manifestFor([])).toEqual(parse(readFileSync('manifest.yml', 'utf8')));

  const http = await manifestFor([], { SLACK_SIGNING_SECRET: 'sample', PUBLIC_URL });
  expect(new Set(http.features.slash_commands.map(({ url }) => url))).toEqual(
    new Set([EVENTS_URL]),
  );
  expect(http.settings).toMatchObject({
    socket_mode_enabled: false,
    event_subscriptions: { request_url: EVENTS_URL },
    interactivity: { request_url: EVENTS_URL },
  });
  expect(http.oauth_config.redirect_urls).toBeUndefined();

  const many = await manifestFor(['--oauth', '--url', `${PUBLIC_URL}/`]);
  expect(many.features).toEqual(http.features);
  expect(many.oauth_config.redirect_urls).toEqual([`${PUBLIC_URL}/slack/oauth_redirect`]);
  expect(many.settings.event_subscriptions.bot_events).toEqual(
    expect.arrayContaining(['app_uninstalled', 'tokens_revoked']),
  );

  expect(await runCli(['manifest', '--http'], {})).toMatchObject({
    status: 1,
    stderr: expect.stringContaining('PUBLIC_URL'),
  });
});

test('settings for many workspaces that are incomplete name what is missing', () => {
  const read = (env) => () => slackCredentials(readConfig(env));
  const app = { SLACK_CLIENT_ID: '1.2', SLACK_CLIENT_SECRET: 'sample' };
  expect(read({ SLACK_CLIENT_ID: '1.2' })).toThrow(/^SLACK_CLIENT_SECRET is missing/);
  expect(read({ ...app, ENCRYPTION_KEY: 'short' })).toThrow(/^ENCRYPTION_KEY/);
  expect(read({ ...app, ENCRYPTION_KEY: 'k'.repeat(32) })).toThrow(/SLACK_SIGNING_SECRET/);
  expect(read({ SLACK_ALLOWED_WORKSPACES: 'harbour' })).toThrow(/must be ids/);
  expect(read({ ...app, SLACK_BOT_TOKEN: 'xoxb-1', SLACK_APP_TOKEN: 'xapp-1' })()).toMatchObject({
    botToken: 'xoxb-1',
  });
});
