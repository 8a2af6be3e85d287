import type { IncomingMessage, ServerResponse } from 'node:http';
import { ErrorCode, InstallProvider, type CodedError, type Installation } from '@slack/oauth';
import type { Deps } from '../../booking/deps.js';
import { listRestaurants } from '../../booking/restaurants/find-restaurant.js';
import { Refusal } from '../../domain/refusal.js';
import type { Log } from '../../log.js';
import { REDIRECT_PATH, SCOPES } from '../scopes.js';
import { clientOptions, createClient } from '../transport/create-client.js';
import { slackErrorOf } from '../transport/responder.js';
import { toMessage } from '../views/tag-controls.js';
import type { InstalledWorkspaces } from './installed-workspaces.js';
import { isAllowed, type OAuthSettings } from './oauth-settings.js';
import { deriveKey } from './token-cipher.js';
import { welcome } from './welcome.js';

interface InstallerNeeds {
  deps: Deps;
  log: Log;
  settings: OAuthSettings;
  workspaces: InstalledWorkspaces;
  /** Without it, Slack returns to the first redirect URL in the app's settings. */
  publicUrl: string | undefined;
  /** The "Add to Slack" page, around the link to Slack. */
  drawOffer: (slackUrl: string) => string;
}

/** The two steps of Slack's OAuth flow. Their state is in a signed cookie, so any process can take either. */
export function createInstaller(needs: InstallerNeeds) {
  const { deps, log, settings, workspaces, publicUrl } = needs;
  const { clientId, clientSecret, apiUrl } = settings;
  const options = clientOptions(apiUrl, log);
  const provider = new InstallProvider({
    clientId,
    clientSecret,
    stateSecret: deriveKey(settings.encryptionKey, 'install state').toString('hex'),
    installUrlOptions: {
      scopes: Object.keys(SCOPES),
      redirectUri: publicUrl && publicUrl + REDIRECT_PATH,
    },
    authorizationUrl: new URL('../oauth/v2/authorize', apiUrl ?? 'https://slack.com/api/').href,
    renderHtmlForInstallPath: needs.drawOffer,
    clientOptions: options,
    logger: options.logger,
  });

  /** Slack has installed the app by now, so a workspace that is turned away must not keep it. */
  async function turnAway(botToken: string | undefined, message: string): Promise<never> {
    await createClient({ botToken: botToken ?? '', apiUrl }, log)
      .apps.uninstall({ client_id: clientId, client_secret: clientSecret })
      .catch((err: unknown) => log.warn({ err }, 'refused installation not removed'));
    throw new Refusal('installNotAllowed', message);
  }

  async function admit({ team, enterprise, user, bot, appId }: Installation) {
    if (!team || !bot) {
      const message =
        'Hoststand is added to one workspace at a time, and not to a whole organisation. Start again, and choose a workspace.';
      return turnAway(bot?.token, message);
    }
    const details = {
      workspaceId: team.id,
      name: team.name ?? '',
      enterpriseId: enterprise?.id ?? null,
      botUserId: bot.userId,
      scopes: bot.scopes,
      installedBy: user.id,
    };
    if (!isAllowed(settings, details)) {
      const message = `This Hoststand serves only the workspaces that its operator has named. Ask them to add ${team.id} to SLACK_ALLOWED_WORKSPACES.`;
      return turnAway(bot.token, message);
    }
    if (bot.refreshToken) {
      const message =
        'This Slack app rotates its tokens, which Hoststand does not support. Its operator must create the app from "hoststand manifest".';
      return turnAway(bot.token, message);
    }
    const hasBook = (await listRestaurants(deps, team.id, 1)).length > 0;
    const workspace = await workspaces.install(details, bot.token);
    log.info({ workspaceId: team.id, userId: user.id }, 'installed');
    await workspace.messenger
      .post(user.id, toMessage(welcome(hasBook)))
      .catch((err: unknown) => log.warn({ err }, 'welcome not sent'));
    const link = new URLSearchParams({ app: appId ?? '', team: team.id });
    return { name: workspace.name, slackUrl: `https://slack.com/app_redirect?${String(link)}` };
  }

  return {
    offer: (request: IncomingMessage, response: ServerResponse) =>
      provider.handleInstallPath(request, response),

    /** Stores the installation, or throws a refusal. It sends nothing but a cookie. */
    async finish(request: IncomingMessage, response: ServerResponse) {
      const granted = new Promise<Installation>((resolve, reject) => {
        void provider.handleCallback(request, response, {
          afterInstallation(installation) {
            resolve(installation);
            // False keeps the library from storing the token itself, unencrypted.
            return Promise.resolve(false);
          },
          failure: (error) => reject(explainCallback(error)),
        });
      });
      return admit(await granted);
    },
  };
}

const STALE_LINK =
  'This link is used up, is over ten minutes old, or was opened in another browser. Start again, with cookies allowed.';
const CALLBACK_FAULTS: Record<string, string> = {
  [ErrorCode.AuthorizationError]: 'You cancelled, so nothing was installed.',
  [ErrorCode.MissingCodeError]: STALE_LINK,
  [ErrorCode.MissingStateError]: STALE_LINK,
  [ErrorCode.InvalidStateError]: STALE_LINK,
};

function explainCallback(error: CodedError): Refusal {
  const reason = slackErrorOf(error);
  const message = reason
    ? `Slack refused the installation (${reason}). Start again. If it happens again, the operator should check SLACK_CLIENT_ID, SLACK_CLIENT_SECRET and PUBLIC_URL.`
    : CALLBACK_FAULTS[error.code];
  return message
    ? new Refusal('installIncomplete', message)
    : new Refusal('slackUnavailable', 'Slack did not answer. Start again.');
}
