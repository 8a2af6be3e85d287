import { LogLevel, webApi, type Logger } from '@slack/bolt';
import type { Log } from '../../log.js';

export interface SlackAccess {
  botToken: string;
  apiUrl: string | undefined;
}

/**
 * Slack's libraries print whole payloads when debugging, and quote them after the first colon of
 * some warnings, so only the opening words of warnings and errors are kept.
 */
export function libraryLogger(log: Log): Logger {
  const opening = (message: unknown) =>
    String(message)
      .split(/[:{\n]/)[0]
      ?.slice(0, 120);
  return {
    debug() {},
    info() {},
    warn: (message: unknown) => log.warn({ from: 'slack' }, opening(message)),
    error: (message: unknown) => log.error({ from: 'slack' }, opening(message)),
    setLevel() {},
    getLevel: () => LogLevel.WARN,
    setName() {},
  };
}

/**
 * The options of a client that fails fast. By default one retries for half an hour, may post twice, and after a
 * 429 holds up every other call, the opening of modals included. Jobs do their own retrying.
 */
export function clientOptions(apiUrl: string | undefined, log: Log) {
  return {
    slackApiUrl: apiUrl,
    logger: libraryLogger(log),
    timeout: 8000,
    retryConfig: { retries: 0 },
    rejectRateLimitedCalls: true,
  };
}

export function createClient({ botToken, apiUrl }: SlackAccess, log: Log) {
  return new webApi.WebClient(botToken, clientOptions(apiUrl, log));
}
