import { storeOf } from '../db/client.js';
import { createLog } from '../log.js';
import { missingScopes } from '../slack/scopes.js';
import { createClient } from '../slack/transport/create-client.js';
import { InstalledWorkspaces } from '../slack/workspaces/installed-workspaces.js';
import type { OAuthSettings } from '../slack/workspaces/oauth-settings.js';
import { SetupError, slackCredentials, type Config } from './config.js';
import { openStorage } from './open-storage.js';
import { refusedBySlack } from './open-workspaces.js';

const MOST_NAMED = 5;
const log = createLog('silent');

/** Checks the one token, or else every stored one, and their scopes. */
export async function checkSlack(config: Config): Promise<string> {
  const slack = slackCredentials(config);
  if (!slack)
    return 'No credentials are set, so "hoststand" opens the practice room. To connect a workspace, set SLACK_BOT_TOKEN with SLACK_APP_TOKEN or SLACK_SIGNING_SECRET.';
  if (slack.oauth) return checkInstallations(config, slack.oauth);
  const identity = await createClient(slack, log)
    .auth.test()
    .catch((error: unknown) => {
      throw refusedBySlack(error, 'SLACK_BOT_TOKEN');
    });
  const granted = identity.response_metadata?.scopes;
  const works = `SLACK_BOT_TOKEN works in ${identity.team ?? 'its workspace'}`;
  const note = config.SLACK_CLIENT_ID ? ' While it is set, no other workspace can install.' : '';
  if (!granted) return `${works}. Slack did not list its scopes.${note}`;
  const missing = missingScopes(granted);
  if (!missing) return `${works}, with every scope.${note}`;
  throw new SetupError(
    `The token lacks ${missing}. Add the scopes under OAuth & Permissions, and reinstall the app.`,
  );
}

async function checkInstallations(config: Config, settings: OAuthSettings): Promise<string> {
  const storage = await openStorage(config, log);
  const deps = { store: storeOf(storage.database.prisma), clock: Date.now };
  const { installations, unreadable } = await new InstalledWorkspaces(deps, settings, log)
    .load()
    .finally(() => storage.close());
  const page = `${config.PUBLIC_URL ?? ''}/slack/install`;
  if (unreadable.length > 0) {
    throw new SetupError(
      `ENCRYPTION_KEY does not open the token of ${nameSome(unreadable)}. Put the earlier key in OLD_ENCRYPTION_KEY. If it is lost, they must install again at ${page}.`,
    );
  }
  const lacking = installations.filter(({ scopes }) => missingScopes(scopes));
  if (lacking[0]) {
    throw new SetupError(
      `${nameSome(lacking)} must install again at ${page}, to grant ${missingScopes(lacking[0].scopes)}.`,
    );
  }
  if (!config.PUBLIC_URL?.startsWith('https://')) {
    throw new SetupError(
      "Installing needs HTTPS. Set PUBLIC_URL to this server's https:// address.",
    );
  }
  const who = settings.allowed ? 'Those in SLACK_ALLOWED_WORKSPACES' : 'Any workspace';
  return `Workspaces installed: ${installations.length}. ${who} may install at ${page}; only an install can prove the client secret.`;
}

function nameSome(workspaces: { name: string; workspaceId: string }[]): string {
  const named = workspaces
    .slice(0, MOST_NAMED)
    .map(({ name, workspaceId }) => `${JSON.stringify(name)} (${workspaceId})`);
  const more = workspaces.length - named.length;
  return named.join(', ') + (more > 0 ? ` and ${more} more` : '');
}
