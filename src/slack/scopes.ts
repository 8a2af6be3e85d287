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
