import { readFileSync } from 'node:fs';
import { parseDocument } from 'yaml';
import { REDIRECT_PATH } from './scopes.js';

export interface ManifestMode {
  /** Slack sends deliveries by HTTP, and not by socket. */
  http: boolean;
  /** Workspaces install the app for themselves. */
  oauth: boolean;
  /** Either of those needs it. */
  publicUrl: string;
}

/** manifest.yml, which is for Socket Mode in one workspace, changed for this mode. */
export function writeManifest({ http, oauth, publicUrl }: ManifestMode) {
  const source = readFileSync(new URL('../../manifest.yml', import.meta.url), 'utf8');
  const manifest = parseDocument(source.replace(/^#.*\n/gm, ''));
  if (http) {
    const url = `${publicUrl}/slack/events`;
    for (let at = 0; manifest.hasIn(['features', 'slash_commands', at]); at++) {
      manifest.setIn(['features', 'slash_commands', at, 'url'], url);
    }
    manifest.setIn(['settings', 'event_subscriptions', 'request_url'], url);
    manifest.setIn(['settings', 'interactivity', 'request_url'], url);
    manifest.setIn(['settings', 'socket_mode_enabled'], false);
  }
  if (oauth) {
    manifest.setIn(['oauth_config', 'redirect_urls'], [publicUrl + REDIRECT_PATH]);
    for (const event of ['app_uninstalled', 'tokens_revoked']) {
      manifest.addIn(['settings', 'event_subscriptions', 'bot_events'], event);
    }
  }
  const json = encodeURIComponent(JSON.stringify(manifest));
  return {
    yaml: manifest.toString(),
    link: `https://api.slack.com/apps?new_app=1&manifest_json=${json}`,
  };
}
