import type { Deps } from '../booking/deps.js';
import { forgetUninstall } from '../booking/installations.js';
import type { Log } from '../log.js';
import { createClient } from '../slack/transport/create-client.js';
import { slackErrorOf } from '../slack/transport/responder.js';
import { InstalledWorkspaces } from '../slack/workspaces/installed-workspaces.js';
import { openSingleWorkspace } from '../slack/workspaces/workspace.js';
import { SetupError, type SlackCredentials } from './config.js';

/** The one workspace of the bot token, or else those that have installed the app. */
export async function openWorkspaces(
  slack: SlackCredentials,
  deps: Pick<Deps, 'store' | 'clock'>,
  log: Log,
) {
  if (slack.oauth) {
    const workspaces = new InstalledWorkspaces(deps, slack.oauth, log);
    const { unreadable } = await workspaces.load();
    if (unreadable.length > 0) {
      log.error({ count: unreadable.length }, 'ENCRYPTION_KEY does not open every stored token');
    }
    return { workspaces, installing: { workspaces, settings: slack.oauth } };
  }
  const { workspaces, workspaceId } = await openSingleWorkspace(
    createClient(slack, log),
    deps.clock,
  ).catch((error: unknown) => {
    throw refusedBySlack(error, 'SLACK_BOT_TOKEN');
  });
  if (workspaceId) await forgetUninstall(deps, workspaceId);
  return { workspaces };
}

export function refusedBySlack(error: unknown, variable: string): SetupError {
  const reason = slackErrorOf(error);
  return new SetupError(
    reason
      ? `Slack refused ${variable} (${reason}). Copy it again from the app's settings.`
      : `Can't reach Slack to check ${variable}. Check the network, and SLACK_API_URL if it is set.`,
  );
}
