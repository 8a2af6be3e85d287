import { Faults } from './faults.js';
import { Files } from './files.js';
import { Grants } from './grants.js';
import { Messages } from './messages.js';
import { Transport } from './transport.js';
import { Views } from './views.js';
import { Workspace } from './workspace.js';

export interface PlatformOptions {
  /** Epoch milliseconds. Triggers and response URLs age by it; signatures and acks do not. */
  clock?: () => number;
  teamId?: string;
  /** The scopes that the bot's token has. */
  scopes?: string[];
  /** The slash commands that are installed. */
  commands?: string[];
  /** Slack's is 3,000. */
  ackTimeoutMs?: number;
}

const SCOPES = [
  'commands',
  'chat:write',
  'app_mentions:read',
  'im:history',
  'im:write',
  'files:read',
  'files:write',
  'users:read',
];

export function createPlatform(origin: string, options: PlatformOptions) {
  const workspace = new Workspace(options.teamId ?? 'T0STANDIN', origin, options.clock ?? Date.now);
  return {
    workspace,
    scopes: options.scopes ?? SCOPES,
    commands: options.commands ?? ['/reserve', '/inventory', '/restaurant'],
    messages: new Messages(workspace),
    views: new Views(workspace),
    files: new Files(origin),
    grants: new Grants(workspace),
    faults: new Faults(),
    transport: new Transport(workspace, options.ackTimeoutMs ?? 3000),
    settle: (): Promise<unknown> => Promise.resolve(),
  };
}

export type Platform = ReturnType<typeof createPlatform>;
