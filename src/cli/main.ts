#!/usr/bin/env node
import { readFileSync } from 'node:fs';
import { z } from 'zod';
import { codeOf, DatabaseSetupError, messageOf } from '../db/database-error.js';
import { Refusal } from '../domain/refusal.js';
import { suggest } from '../language/suggest.js';
import { loadEnvFile, readConfig, SetupError, slackCredentials } from './config.js';
import { limitMemory } from './limit-memory.js';

const USAGE = `Hoststand: a restaurant's reservation book, run from Slack.

  hoststand                 Run the bot; with no Slack credentials, the practice room
  hoststand say "/reserve …"  Try a command (or one per line of input) on the practice restaurant
  hoststand parse           Read phrases from standard input, and print each as JSON
  hoststand import FILE     Bring in bookings from CSV or xlsx
  hoststand export          Write bookings or guests as CSV
  hoststand backup FILE     Copy the whole book to a file
  hoststand restore FILE    Read such a copy back
  hoststand manifest        Print the Slack app's manifest, and a link that creates the app
  hoststand doctor          Check the settings, database, token and scopes

Add --help to a command for its options. Settings come from the environment and from .env.
`;

// Each is loaded when asked for, so that `parse` does not pay for Slack and the database.
const COMMANDS: Record<string, (args: string[]) => Promise<number>> = {
  say: async (args) => (await import('./say.js')).runSay(args),
  parse: async (args) => (await import('./parse.js')).runParse(args),
  import: async (args) => (await import('./import.js')).runImport(args),
  export: async (args) => (await import('./export.js')).runExport(args),
  backup: async (args) => (await import('./backup.js')).runBackup(args),
  restore: async (args) => (await import('./backup.js')).runRestore(args),
  manifest: async (args) => (await import('./manifest.js')).runManifest(args),
  doctor: async (args) => (await import('./doctor.js')).runDoctor(args),
};

function version(): string {
  const manifest = readFileSync(new URL('../../package.json', import.meta.url), 'utf8');
  return z.object({ version: z.string() }).parse(JSON.parse(manifest)).version;
}

async function main([name, ...args]: string[]): Promise<number> {
  limitMemory();
  loadEnvFile();
  if (name === undefined) {
    const config = readConfig(process.env);
    return slackCredentials(config)
      ? (await import('./run-bot.js')).runBot(config)
      : (await import('./run-room.js')).runRoom(config);
  }
  if (['help', '--help', '-h', '--version', '-v'].includes(name)) {
    process.stdout.write(name.includes('v') ? `${version()}\n` : USAGE);
    return 0;
  }
  const command = Object.hasOwn(COMMANDS, name) ? COMMANDS[name] : undefined;
  if (command) return command(args);
  const meant = name.startsWith('/')
    ? `say "${[name, ...args].join(' ')}"`
    : suggest(name, Object.keys(COMMANDS));
  process.stderr.write(
    `There is no command "${name}".${meant ? ` Did you mean: hoststand ${meant}` : ''}\n\n${USAGE}`,
  );
  return 2;
}

// A reader such as `head` may leave early.
process.stdout.on('error', (error) => {
  if (codeOf(error) !== 'EPIPE') throw error;
});

process.exitCode = await main(process.argv.slice(2)).catch((error: unknown) => {
  const isMisuse = codeOf(error)?.startsWith('ERR_PARSE_ARGS') ?? false;
  if (error instanceof Refusal) process.stderr.write(`${error.message} (code ${error.code})\n`);
  else if (isMisuse || error instanceof SetupError || error instanceof DatabaseSetupError) {
    process.stderr.write(`${messageOf(error)}\n`);
  } else throw error;
  return isMisuse ? 2 : 1;
});
