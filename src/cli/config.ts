import { existsSync } from 'node:fs';
import { z } from 'zod';
import type { OAuthSettings } from '../slack/workspaces/oauth-settings.js';

/** A fault that the operator can mend. It is printed as it is, without a stack. */
export class SetupError extends Error {
  override readonly name = 'SetupError';
}

const url = (protocol: RegExp, example: string) =>
  z.url({ protocol, error: `must be an address such as ${example}` });
const portMessage = 'must be a number from 0 to 65535';
const port = z
  .string()
  .regex(/^\d+$/, portMessage)
  .transform(Number)
  .pipe(z.int().max(65_535, portMessage));
const LEVELS = ['fatal', 'error', 'warn', 'info', 'debug', 'trace', 'silent'] as const;

const envSchema = z
  .object({
    SLACK_BOT_TOKEN: z.string(),
    SLACK_APP_TOKEN: z.string(),
    SLACK_SIGNING_SECRET: z.string(),
    SLACK_CLIENT_ID: z.string(),
    SLACK_CLIENT_SECRET: z.string(),
    SLACK_ALLOWED_WORKSPACES: z
      .string()
      .regex(
        /^[TE][A-Z0-9]+(?:[\s,]+[TE][A-Z0-9]+)*,?$/,
        'must be ids of workspaces or organisations, such as T0123ABCD,E0456EFGH',
      )
      .transform((text) => text.split(/[\s,]+/)),
    ENCRYPTION_KEY: z.string(),
    OLD_ENCRYPTION_KEY: z.string(),
    SLACK_API_URL: url(/^https?$/, 'https://slack.com/api/').transform((text) =>
      text.replace(/\/?$/, '/'),
    ),
    DATABASE_URL: z.string(),
    DATA_DIR: z.string(),
    PORT: port,
    HOST: z.string(),
    PRACTICE_HOST: z.string(),
    METRICS_PORT: port,
    METRICS_HOST: z.string(),
    LOG_LEVEL: z
      .string()
      .toLowerCase()
      .pipe(z.enum(LEVELS, `must be one of ${LEVELS.join(', ')}`)),
    SMTP_URL: url(/^smtps?$/, 'smtps://user:password@mail.example.com:465'),
    MAIL_FROM: z
      .string()
      .includes('@', { error: 'must be an email address, with or without a name' }),
    MAIL_REPLY_TO: z.string().includes('@', { error: 'must be an email address' }),
    TWILIO_ACCOUNT_SID: z.string().regex(/^AC[\da-f]{32}$/i, 'must be AC and 32 hex digits'),
    TWILIO_AUTH_TOKEN: z.string(),
    TWILIO_FROM: z.string().regex(/^\+\d{6,15}$/, 'must be a number such as +12025550100'),
    TWILIO_COUNTRIES: z
      .string()
      .toUpperCase()
      .regex(/^[A-Z]{2}(?:[\s,]+[A-Z]{2})*$/, 'must be codes of countries, such as US,CA')
      .transform((text) => text.split(/[\s,]+/)),
    TWILIO_DAILY_LIMIT: z
      .string()
      .regex(/^[1-9]\d{0,6}$/, 'must be a number of texts, such as 500')
      .transform(Number),
    TWILIO_API_URL: url(/^https?$/, 'https://api.twilio.com').transform((text) =>
      text.replace(/\/+$/, ''),
    ),
    PUBLIC_URL: url(/^https?$/, 'https://book.example.com').transform((text) =>
      text.replace(/\/+$/, ''),
    ),
    TRUST_PROXY: z
      .string()
      .regex(
        /^(?:\d+|(?:[\s,]*(?:[\d.]+(?=[\s,/]|$)|[\da-f.]*:[\da-f:.]*|loopback|linklocal|uniquelocal)(?:\/\d+)?)+)$/i,
        'must be the number of proxies in front of this server, or their addresses',
      )
      .transform((text) => (/^\d+$/.test(text) ? Number(text) : text)),
  })
  .partial();

export type Config = z.infer<typeof envSchema>;

/** Variables that are already set win over `.env`. */
export function loadEnvFile(): void {
  if (existsSync('.env')) process.loadEnvFile('.env');
}

/** An empty variable counts as unset. Faults name the variable and never quote its value. */
export function readConfig(env: NodeJS.ProcessEnv): Config {
  const given = Object.entries(env).flatMap(([name, value]) =>
    value?.trim() ? [[name, value.trim()]] : [],
  );
  const parsed = envSchema.safeParse(Object.fromEntries(given));
  if (parsed.success) return parsed.data;
  throw new SetupError(
    parsed.error.issues.map(({ path, message }) => `${path.join()} ${message}.`).join('\n'),
  );
}

/** Undefined with no Slack credentials at all. */
export function slackCredentials(config: Config) {
  const {
    SLACK_BOT_TOKEN: botToken,
    SLACK_APP_TOKEN: appToken,
    SLACK_SIGNING_SECRET: signingSecret,
  } = config;
  const transport = appToken ? { appToken } : signingSecret ? { signingSecret } : undefined;
  const oauth = botToken ? undefined : oauthSettings(config);
  const access = oauth ? { oauth } : botToken ? { botToken } : undefined;
  if (!access && !transport) return undefined;
  if (!access) {
    throw new SetupError(
      "SLACK_BOT_TOKEN is missing. Copy the Bot User OAuth Token (xoxb-…) from the app's OAuth & Permissions page. To serve many workspaces, set SLACK_CLIENT_ID and SLACK_CLIENT_SECRET instead.",
    );
  }
  if (!transport) {
    throw new SetupError(
      "SLACK_APP_TOKEN (for Socket Mode) or SLACK_SIGNING_SECRET (for HTTP) is missing. Both are on the app's Basic Information page.",
    );
  }
  return { ...access, transport, apiUrl: config.SLACK_API_URL };
}

export type SlackCredentials = NonNullable<ReturnType<typeof slackCredentials>>;

const SHORTEST_KEY = 32;

function oauthSettings(config: Config): OAuthSettings | undefined {
  const { SLACK_CLIENT_ID: clientId, SLACK_CLIENT_SECRET: clientSecret } = config;
  if (!clientId && !clientSecret) return undefined;
  if (!clientId || !clientSecret) {
    throw new SetupError(
      `${clientId ? 'SLACK_CLIENT_SECRET' : 'SLACK_CLIENT_ID'} is missing. Copy it from the app's Basic Information page.`,
    );
  }
  const encryptionKey = config.ENCRYPTION_KEY ?? '';
  if (encryptionKey.length < SHORTEST_KEY) {
    throw new SetupError(
      `ENCRYPTION_KEY is missing or shorter than ${SHORTEST_KEY} characters. It encrypts each workspace's token. Make one with "openssl rand -hex 32", and keep a copy.`,
    );
  }
  return {
    clientId,
    clientSecret,
    encryptionKey,
    oldEncryptionKey: config.OLD_ENCRYPTION_KEY,
    allowed: config.SLACK_ALLOWED_WORKSPACES,
    apiUrl: config.SLACK_API_URL,
  };
}

export function mailSettings({
  SMTP_URL: smtpUrl,
  MAIL_FROM: from,
  MAIL_REPLY_TO: replyTo,
}: Config) {
  if (!smtpUrl) return undefined;
  if (from) return { smtpUrl, from, replyTo };
  throw new SetupError(
    'MAIL_FROM is missing. With SMTP_URL set, give the address that mail is sent from.',
  );
}
