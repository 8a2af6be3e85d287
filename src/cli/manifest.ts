import { parseArgs } from 'node:util';
import { writeManifest } from '../slack/write-manifest.js';
import { readConfig, SetupError } from './config.js';

const USAGE = `Usage: hoststand manifest [--socket | --http] [--oauth] [--url https://HOST]

Prints the Slack app's manifest, and a link that opens Slack's app creation with it filled in.
It follows your settings. Before you have any, choose with these:

  --socket   Socket Mode, which needs no public address (the default)
  --http     Slack sends its requests to this server
  --oauth    Many workspaces install the app; by HTTP unless --socket is given
  --url      This server's address, in place of PUBLIC_URL
`;

export function runManifest(args: string[]): number {
  const flag = { type: 'boolean' } as const;
  const { values } = parseArgs({
    args,
    options: {
      socket: flag,
      http: flag,
      oauth: flag,
      url: { type: 'string' },
      help: { ...flag, short: 'h' },
    },
  });
  if (values.help) {
    process.stdout.write(USAGE);
    return 0;
  }
  if (values.socket && values.http) throw new SetupError('Give --socket or --http, not both.');
  const config = readConfig({ ...process.env, ...(values.url && { PUBLIC_URL: values.url }) });
  const oauth = values.oauth ?? Boolean(config.SLACK_CLIENT_ID && !config.SLACK_BOT_TOKEN);
  const socket = values.socket ?? Boolean(config.SLACK_APP_TOKEN);
  const http = values.http ?? (!socket && (oauth || Boolean(config.SLACK_SIGNING_SECRET)));
  const publicUrl = config.PUBLIC_URL ?? '';
  if ((http || oauth) && !publicUrl.startsWith('https://')) {
    throw new SetupError(
      'Slack must reach this server over HTTPS. Set PUBLIC_URL, or give --url https://book.example.com.',
    );
  }
  const { yaml, link } = writeManifest({ http, oauth, publicUrl });
  const mode = `${http ? 'HTTP' : 'Socket Mode'}, in ${oauth ? 'many workspaces' : 'one workspace'}`;
  // The link is in a comment, so that the whole output can be saved or pasted.
  process.stdout.write(
    `# For ${mode}.\n${yaml}\n# To create the app from this, open:\n# ${link}\n`,
  );
  return 0;
}
