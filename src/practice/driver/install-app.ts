import type { Platform } from '../platform/platform.js';
import { requireLoopback } from '../platform/transport.js';
import type { User } from '../types.js';

export interface InstallChoices {
  /** The person presses Cancel on Slack's page. */
  cancel?: boolean;
  /** Another process of the app, for the browser to come back to. */
  returnTo?: string;
  /** The browser comes back without its cookie, as another browser would. */
  dropCookie?: boolean;
}

/** A person's browser: from the app's "Add to Slack" page, through Slack's consent, and back. */
export async function installApp(
  { workspace, app }: Platform,
  user: User,
  appUrl: string,
  { cancel, returnTo = appUrl, dropCookie }: InstallChoices = {},
) {
  const offer = await fetch(requireLoopback(`${appUrl}/slack/install`));
  const href = /href="([^"]*oauth\/v2\/authorize[^"]*)"/.exec(await offer.text())?.[1];
  if (!href) throw new Error(`The install page (HTTP ${offer.status}) has no link to Slack.`);
  const asked = new URL(href.replaceAll('&amp;', '&')).searchParams;
  if (asked.get('client_id') !== app.clientId) throw new Error('Slack knows no such client_id.');

  const redirectUri = asked.get('redirect_uri') ?? undefined;
  const scopes = asked.get('scope')?.split(',') ?? [];
  // The redirect address may be a public one, which stands for the app on loopback.
  const path = redirectUri ? new URL(redirectUri).pathname : '/slack/oauth_redirect';
  const back = requireLoopback(returnTo + path);
  back.searchParams.set('state', asked.get('state') ?? '');
  if (cancel) back.searchParams.set('error', 'access_denied');
  else {
    const consent = { userId: user.id, scopes, redirectUri };
    back.searchParams.set('code', workspace.installation.issueCode(consent));
  }
  const cookie = dropCookie ? '' : (offer.headers.getSetCookie()[0]?.split(';')[0] ?? '');
  const response = await fetch(back, { headers: { cookie }, redirect: 'manual' });
  return { status: response.status, page: await response.text() };
}
