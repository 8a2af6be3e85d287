// Scores files of a host's or a manager's lines through the real listeners.
// Usage: npm run bench -- host|manager [--misses] FILE...
import { basename } from 'node:path';
import { parseArgs } from 'node:util';
import { startApp } from '../../src/cli/start-app.js';
import { openDatabase } from '../../src/db/open-database.js';
import { parseClock } from '../../src/domain/calendar.js';
import { nearestInstant } from '../../src/domain/zone.js';
import { createLog } from '../../src/log.js';
import { startStandIn } from '../../src/practice/stand-in.js';
import { readCases } from '../language/score.js';
import { hostScorer } from '../shift/score-host.js';
import { managerScorer, NOW, SET_UP } from '../slack/inventory/score-manager.js';
import { startPostgres } from './rig/postgres.js';

const ZONE = 'America/New_York';
const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: { misses: { type: 'boolean' } },
});
const [kind, ...paths] = positionals;
let wall = NOW;
const clock = () =>
  nearestInstant({ date: wall.slice(0, 10), minute: parseClock(wall.slice(11)) }, ZONE);

const postgres = await startPostgres();
const slack = await startStandIn({ clock, ackTimeoutMs: 30_000 });
const database = await openDatabase({ url: await postgres.migratedDatabase('lines') });
const config = {
  SLACK_BOT_TOKEN: slack.botToken,
  SLACK_API_URL: slack.apiUrl,
  SLACK_SIGNING_SECRET: slack.signingSecret,
  HOST: '127.0.0.1',
  PORT: 0,
};
const app = await startApp({ config, database, log: createLog('error', process.stderr), clock });
try {
  slack.deliverTo(app.url);
  slack.settleWith(() => app.idle());
  const channel = slack.addChannel({ name: 'front-desk', botIsMember: true });
  const person = (name, role) => slack.as(slack.addUser({ name, role, tz: ZONE }), channel);
  const [manager, host] = [person('manager', 'admin'), person('host', 'member')];
  const workspace = {
    app,
    manager,
    host,
    database,
    prisma: database.prisma,
    setTime: (time) => (wall = time),
  };
  if (kind === 'manager') for (const line of SET_UP) await manager.command(line);
  const score = await (kind === 'manager' ? managerScorer : hostScorer)(workspace);

  const rows = {};
  for (const path of paths) {
    const counts = { right: 0, 'one press': 0, missed: 0, wrong: 0 };
    for (const each of readCases(path)) {
      const { verdict, text } = await score(each);
      counts[verdict]++;
      if (!values.misses || verdict === 'right' || verdict === 'one press') continue;
      const wanted = JSON.stringify([each.want, each.reply, each.then].filter(Boolean));
      console.log(
        `${verdict}: ${each.say.join(' ⏎ ')}\n  want ${wanted}\n  got  ${text.replace(/\s*\n\s*/g, ' | ').slice(0, 240)}`,
      );
    }
    rows[basename(path)] = counts;
  }
  console.table(rows);
} finally {
  await app.stop();
  await Promise.all([database.close(), slack.close()]);
  await postgres.stop();
}
