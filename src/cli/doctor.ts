import { parseArgs } from 'node:util';
import { countRestaurants } from '../booking/restaurants/find-for-operator.js';
import { storeOf } from '../db/client.js';
import { DatabaseSetupError } from '../db/database-error.js';
import { findExposure } from '../db/find-exposure.js';
import { installQueues } from '../jobs/queue/install-queues.js';
import { createLog } from '../log.js';
import { createClient } from '../slack/transport/create-client.js';
import { checkMail } from './check-mail.js';
import { checkSlack } from './check-slack.js';
import { checkTexts } from './check-texts.js';
import { readConfig, SetupError, type Config } from './config.js';
import { openStorage } from './open-storage.js';
import { refusedBySlack } from './open-workspaces.js';

const USAGE = `Usage: hoststand doctor [--mail-to ADDRESS]

Checks the settings, database, tokens, scopes, mail and texts, and says how to mend each.
With SMTP_URL set it sends one test mail, to MAIL_FROM or else to --mail-to.
`;

const log = createLog('silent');

/** Says what is well, or throws what to mend. Undefined when there is nothing to check. */
type Check = (config: Config) => Promise<string | undefined>;

const checkDatabase: Check = async (config) => {
  const storage = await openStorage(config, log);
  try {
    await installQueues(storage.database);
    const exposure = await findExposure(storage.database);
    if (exposure) throw new SetupError(exposure);
    const restaurants = await countRestaurants(storeOf(storage.database.prisma));
    const kind = config.DATABASE_URL ? 'Postgres at DATABASE_URL' : 'The embedded Postgres';
    return `${kind} answers and is migrated. Restaurants: ${restaurants}.`;
  } finally {
    await storage.close();
  }
};

const checkTransport: Check = async ({
  SLACK_APP_TOKEN: token,
  SLACK_SIGNING_SECRET: secret,
  SLACK_API_URL: apiUrl,
}) => {
  if (!token)
    return (
      secret &&
      'HTTP. Slack must reach POST /slack/events; only a delivery can prove the signing secret.'
    );
  await createClient({ botToken: token, apiUrl }, log)
    .apps.connections.open()
    .catch((error: unknown) => {
      throw refusedBySlack(error, 'SLACK_APP_TOKEN');
    });
  return 'Socket Mode. SLACK_APP_TOKEN works.';
};

const CHECKS = {
  Database: checkDatabase,
  Slack: checkSlack,
  Deliveries: checkTransport,
};

async function report(
  name: string,
  check: () => Promise<string | undefined> | string,
): Promise<boolean> {
  const print = (mark: string, text: string) =>
    process.stdout.write(`${mark.padEnd(5)}${name}: ${text}\n`);
  try {
    const text = await check();
    if (text) print('ok', text);
    return true;
  } catch (error) {
    if (!(error instanceof SetupError || error instanceof DatabaseSetupError)) throw error;
    print('FIX', error.message);
    return false;
  }
}

export async function runDoctor(args: string[]): Promise<number> {
  const { values } = parseArgs({
    args,
    options: { help: { type: 'boolean', short: 'h' }, 'mail-to': { type: 'string' } },
  });
  if (values.help) {
    process.stdout.write(USAGE);
    return 0;
  }
  const isReadable = await report(
    'Settings',
    () => readConfig(process.env) && 'Every variable that is set can be read.',
  );
  if (!isReadable) return 1;
  const config = readConfig(process.env);
  const results: boolean[] = [];
  for (const [name, check] of Object.entries(CHECKS))
    results.push(await report(name, () => check(config)));
  results.push(await report('Mail', () => checkMail(config, values['mail-to'])));
  results.push(await report('Texts', () => checkTexts(config)));
  return results.every(Boolean) ? 0 : 1;
}
