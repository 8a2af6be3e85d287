// npx tsx test/bench/import.ts [ROWS] [csv|xlsx]: one import through Slack's listeners, then again.
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { monitorEventLoopDelay } from 'node:perf_hooks';
import { setTimeout } from 'node:timers/promises';
import { write } from '../../src/booking/unit-of-work.js';
import { readConfig } from '../../src/cli/config.js';
import { addDays, toClock, utcDate } from '../../src/domain/calendar.js';
import { startPractice } from '../../src/practice/start-practice.js';
import { makeXlsx } from '../files/import/make-xlsx.js';

const rows = Number(process.argv[2] ?? 50_000);
const format = process.argv[3] ?? 'csv';
const PER_DAY = 40;
const FIRST = ['Ana', 'Bo', 'José', 'Ida', 'Max', 'Zoë', 'Li', 'Omar', 'Priya', 'Tom', 'Eva'];

/** Sample guests with two visits each. A tenth of the rows are upcoming, and need a table. */
function makeFile() {
  const firstDay = addDays(utcDate(Date.now()), -Math.floor((0.9 * rows) / PER_DAY));
  const table = Array.from({ length: rows }, (_, n) => {
    const guest = n % (rows / 2);
    return [
      `${FIRST[guest % FIRST.length]} Sample${guest.toString(26).replace(/\d/g, (d) => 'qrstuvwxyz'[d])}`,
      2 + (n % 3),
      addDays(firstDay, Math.floor(n / PER_DAY)),
      toClock(17 * 60 + 15 * (n % 20)),
      `(202) ${200 + Math.floor(guest / 10_000)}-${String(guest % 10_000).padStart(4, '0')}`,
      `guest${guest}@example.com`,
      n % 7 === 0 ? 'A quiet corner' : '',
    ];
  });
  const all = [['Guest Name', 'Covers', 'Date', 'Time', 'Phone', 'Email', 'Notes'], ...table];
  return format === 'xlsx' ? makeXlsx({ Book: all }) : Buffer.from(all.join('\n'));
}

const dataDir = mkdtempSync(join(tmpdir(), 'hoststand-bench-'));
const practice = await startPractice(readConfig({ DATA_DIR: dataDir }));
try {
  const manager = practice.standIn.as(practice.manager);
  const files = [{ name: `book.${format}`, content: makeFile() }];

  async function measure(step, run) {
    const stalls = monitorEventLoopDelay({ resolution: 10 });
    stalls.enable();
    const [started, cpuBefore] = [performance.now(), process.cpuUsage()];
    const state = { running: true, longestWait: 0 };
    const otherWrites = (async () => {
      while (state.running) {
        const asked = performance.now();
        const actor = { restaurantId: practice.restaurantId, by: 'system' };
        await write(practice.app.book, actor, async () => ({}));
        state.longestWait = Math.max(state.longestWait, performance.now() - asked);
        await setTimeout(100);
      }
    })();
    const reply = await run();
    const seconds = (performance.now() - started) / 1000;
    state.running = false;
    await otherWrites;
    stalls.disable();
    const { user, system } = process.cpuUsage(cpuBefore);
    console.log(
      `${step}: ${seconds.toFixed(1)} s (${((user + system) / 1e6).toFixed(1)} s of Node's CPU),`,
      `peak ${Math.round(process.resourceUsage().maxRSS / 1024)} MB,`,
      `longest stall ${Math.round(stalls.max / 1e6)} ms,`,
      `longest wait for the lock ${(state.longestWait / 1000).toFixed(1)} s`,
      `\n  ${/^\d+ (upcoming|already).*/m.exec(reply.text)?.[0] ?? reply.text}`,
    );
    return reply;
  }

  console.log(`${rows} rows of ${format}, ${(files[0].content.length / 2 ** 20).toFixed(1)} MB`);
  const preview = await measure('preview', () => manager.dm('', { files }));
  await measure('import', () => manager.press(preview, /^Import/));
  await measure('preview again', () => manager.dm('', { files }));
} finally {
  await practice.stop();
  rmSync(dataDir, { recursive: true, force: true });
}
