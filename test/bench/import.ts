// A manager sends the bot a long file, while a host keeps booking in the same restaurant.
import { setTimeout as sleep } from 'node:timers/promises';
import { startStandIn, textOf } from '../../src/practice/stand-in.js';
import { toClock } from '../../src/domain/calendar.js';
import { makeXlsx } from '../files/import/make-xlsx.js';
import { query } from './rig/postgres.js';
import { report } from './rig/report.js';
import { addRestaurants, booking, daysFromNow, nameOf, phoneOf } from './rig/sample-book.js';
import { startBot } from './rig/start-process.js';

const PER_DAY = 40;
const GIVE_UP_MS = 180_000;

/** Sample guests with two visits each. A tenth of the rows are upcoming, and need a table. */
function makeFile(rows: number, format: string) {
  const table = Array.from({ length: rows }, (_, n) => {
    const guest = n % (rows / 2);
    return [
      nameOf(guest),
      2 + (n % 3),
      daysFromNow(Math.floor((n - 0.9 * rows) / PER_DAY)),
      toClock(17 * 60 + 15 * (n % 20)),
      phoneOf(guest),
      `guest${guest}@example.com`,
      n % 7 === 0 ? 'A quiet corner' : '',
    ];
  });
  const all = [['Guest Name', 'Covers', 'Date', 'Time', 'Phone', 'Email', 'Notes'], ...table];
  const content = format === 'xlsx' ? makeXlsx({ Deps: all }) : Buffer.from(all.join('\n'));
  return { name: `book.${format}`, content };
}

export async function measureImport({ postgres }, [rows, format = 'csv']) {
  for (const count of rows ? [Number(rows)] : [5000, 50_000]) {
    const slack = await startStandIn();
    await importOnce(postgres, slack, count, format).finally(() => slack.close());
  }
}

async function importOnce(postgres, slack, rows: number, format: string) {
  const url = await postgres.migratedDatabase('import');
  await addRestaurants(url, { tables: 30 });
  await query(url, 'UPDATE restaurants SET workspace_id = $1', [slack.teamId]);
  const bot = await startBot(slack, { DATABASE_URL: url });
  slack.deliverTo(bot.url);
  const manager = slack.as(slack.addUser({ name: 'manager', role: 'admin' }));
  const host = slack.as(slack.addUser({ name: 'host' }));
  const saying = (person, pattern) => person.messages.filter((one) => pattern.test(textOf(one)));

  const waits: number[] = [];
  const state = { importing: true };
  async function keepBooking() {
    for (let n = 0; state.importing; n++, await sleep(250)) {
      const asked = performance.now();
      await host.command(`/reserve ${booking(100_000 + n, { firstDay: -700 }).text}`);
      await slack.waitFor(() => saying(host, /Booked:/).length > n, GIVE_UP_MS);
      waits.push((performance.now() - asked) / 1000);
    }
  }
  async function time(act, pattern) {
    const started = performance.now();
    await act();
    const message = await slack.waitFor(() => saying(manager, pattern).at(-1), GIVE_UP_MS);
    return { message, seconds: (performance.now() - started) / 1000 };
  }
  async function runImport() {
    const preview = await time(() => manager.dm('', { files }), /Nothing is stored/i);
    const stored = await time(() => manager.press(preview.message, /^Import/), /Imported/);
    return [preview.seconds, stored.seconds];
  }

  // Postgres takes stock of a small book, as it will have in a restaurant that tried the bot first.
  for (let n = 0; n < 20; n++) await manager.command(`/reserve ${booking(n).text}`);
  await query(url, 'ANALYZE');

  const files = [makeFile(rows, format)];
  const [[preview, storing]] = await Promise.all([
    runImport().finally(() => (state.importing = false)),
    keepBooking(),
  ]);
  const [{ count }] = await query(
    url,
    `SELECT count(*)::int FROM bookings WHERE source = 'import'`,
  );
  const { peak } = bot.memory();
  const figure = `${storing.toFixed(1)} s, after a preview of ${preview.toFixed(1)} s`;
  report(`${count} of ${rows} rows of ${format}`, figure, 'under 30 s', preview + storing < 30);
  report('peak memory', `${peak.toFixed(0)} MB`, 'under 500 MB', peak < 500);
  report('longest wait for a booking', `${Math.max(...waits).toFixed(1)} s of ${waits.length}`);
  await bot.stop();
}
