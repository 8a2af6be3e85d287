// From starting the process to /healthz 200, and then the first booking's reply.
import { makeFolder, query, removeFolder } from './rig/postgres.js';
import { median, report } from './rig/report.js';
import { addRestaurants, booking, daysFromNow } from './rig/sample-book.js';
import { sendCommand } from './rig/send-command.js';
import { startBot } from './rig/start-process.js';

const ROUNDS = 5;

export async function measureReady({ postgres, slack }) {
  const starts = new Map<string, { ready: number; command: number }[]>();
  async function start(kind: string, storage, command) {
    const bot = await startBot(slack, storage);
    const asked = performance.now();
    await sendCommand(slack, bot.url, command);
    const times = { ready: bot.readyMs, command: performance.now() - asked };
    starts.set(kind, [...(starts.get(kind) ?? []), times]);
    await bot.stop();
  }

  // A first command makes the restaurant, which has no inventory to book yet.
  const list = { text: `list ${daysFromNow(2)}`, expect: /booking/ };
  for (let round = 0; round < ROUNDS; round++) {
    const url = await postgres.emptyDatabase('ready');
    await start('external Postgres, first start', { DATABASE_URL: url }, list);
    await query(url, 'DELETE FROM restaurants');
    await addRestaurants(url);
    await start('external Postgres, later', { DATABASE_URL: url }, booking(0, { phone: true }));

    const folder = makeFolder();
    try {
      await start('embedded Postgres, first start', { DATA_DIR: folder }, list);
      await start('embedded Postgres, later', { DATA_DIR: folder }, list);
    } finally {
      removeFolder(folder);
    }
  }

  for (const [kind, times] of starts) {
    const [ready, command] = ['ready', 'command'].map((key) => median(times.map((t) => t[key])));
    const figure = `${(ready / 1000).toFixed(2)} s, first reply ${command.toFixed(0)} ms`;
    report(kind, figure, 'ready in 3 s', ready <= 3000);
  }
}
