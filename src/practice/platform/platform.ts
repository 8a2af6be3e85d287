import { Faults } from './faults.js';
import { Files } from './files.js';
import { Grants } from './grants.js';
import { Messages } from './messages.js';
import { newId } from './new-id.js';
import { Transport } from './transport.js';
import { Views } from './views.js';
import { Workspace } from './workspace.js';

export interface PlatformOptions {
  /** Epoch milliseconds. Triggers and response URLs age by it; signatures and acks do not. */
  clock?: () => number;
  teamId?: string;
  teamName?: string;
  /** The Enterprise Grid organisation that the workspace is in. */
  enterpriseId?: string;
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

/** The app as Slack knows it, which every workspace shares. */
interface SlackApp {
  clientId: string;
  clientSecret: string;
  appToken: string;
  violations: string[];
  transport: Transport;
  /** Each step of a person's waits for this after the ack. */
  settle: () => Promise<unknown>;
}

/** One workspace's Slack. The first registers the app, and later ones are given it. */
export function createPlatform(origin: string, options: PlatformOptions, known?: SlackApp) {
  const { teamId = 'T0STANDIN', clock = Date.now } = options;
  const workspace = new Workspace(teamId, origin, clock, known?.violations ?? []);
  const app: SlackApp = known ?? {
    clientId: newId('client.'),
    clientSecret: newId(''),
    appToken: newId('xapp-'),
    violations: workspace.violations,
    transport: new Transport(workspace, options.ackTimeoutMs ?? 3000),
    settle: () => Promise.resolve(),
  };
  return {
    app,
    workspace,
    teamName: options.teamName ?? 'Practice',
    enterpriseId: options.enterpriseId,
    scopes: options.scopes ?? SCOPES,
    commands: options.commands ?? ['/reserve', '/inventory', '/restaurant'],
    messages: new Messages(workspace),
    views: new Views(workspace),
    files: new Files(origin),
    grants: new Grants(workspace),
    faults: new Faults(),
  };
}

export type Platform = ReturnType<typeof createPlatform>;
