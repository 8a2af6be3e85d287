import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { tmpdir } from 'node:os';
import { fileURLToPath } from 'node:url';

const MAIN = fileURLToPath(new URL('../../dist/cli/main.js', import.meta.url));

/** The built program with only these settings: neither this shell's nor a checkout's `.env`. */
export function spawnCli(args: string[], env: Record<string, string | undefined> = {}) {
  const { PATH, TZ } = process.env;
  const child = spawn(process.execPath, [MAIN, ...args], {
    cwd: tmpdir(),
    env: { PATH, TZ, ...env },
  });
  const output = { stdout: '', stderr: '' };
  child.stdout.on('data', (chunk) => (output.stdout += chunk));
  child.stderr.on('data', (chunk) => (output.stderr += chunk));
  const ended = once(child, 'close').then(([status]) => ({ status, ...output }));
  return {
    child,
    ended,
    /** Resolves with the first match in standard output. */
    async printed(pattern: RegExp) {
      for (;;) {
        const match = pattern.exec(output.stdout);
        if (match) return match;
        const early = await Promise.race([once(child.stdout, 'data').then(() => undefined), ended]);
        if (early) throw new Error(`It ended with ${early.status}: ${early.stderr}`);
      }
    },
  };
}

export function runCli(args: string[], env = {}, input = '') {
  const { child, ended } = spawnCli(args, env);
  child.stdin.end(input);
  return ended;
}

/** The settings for a bot that talks to this stand-in over HTTP. */
export function botSettings(slack, databaseUrl: string) {
  return {
    SLACK_BOT_TOKEN: slack.botToken,
    SLACK_SIGNING_SECRET: slack.signingSecret,
    SLACK_API_URL: slack.apiUrl,
    DATABASE_URL: databaseUrl,
    HOST: '127.0.0.1',
    PORT: '0',
  };
}

export async function spawnBot(env) {
  const bot = spawnCli([], env);
  const [, url] = await bot.printed(/"url":"([^"]+)".*"ready"/);
  return { ...bot, url };
}
