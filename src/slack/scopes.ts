/** Each scope that the bot asks for, and what stops working without it. */
export const SCOPES = {
  'app_mentions:read': 'mentions',
  'chat:write': 'the feed and replies to messages',
  commands: 'the slash commands',
  'files:read': 'imports',
  'files:write': 'exports and pictures',
  'im:history': 'DMs to the bot',
  'im:write': 'files sent by DM',
  'users:read': 'telling managers, staff and guests apart',
} as const;

/** Where Slack returns to once a workspace has granted them. */
export const REDIRECT_PATH = '/slack/oauth_redirect';

/** The scopes that were not granted, each with its use. Empty if there are none. */
export function missingScopes(granted: readonly string[]): string {
  return Object.entries(SCOPES)
    .filter(([scope]) => !granted.includes(scope))
    .map(([scope, use]) => `${scope} (for ${use})`)
    .join(', ');
}
