import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { text } from 'node:stream/consumers';
import { expect, onTestFinished, test } from 'vitest';
import { createTestDatabase } from '../support/database.js';
import { openWorkspace } from '../support/workspace.js';

const SLOW = { timeout: 120_000 };
const FILE = 'name,size,date,time\nLi Wu,2,2025-06-07,00:30\nBo Ek,40,2090-03-04,19:00\n';

async function hoststand(url, args, input = '') {
  const child = spawn(process.execPath, ['--import', 'tsx', 'src/cli/main.ts', ...args], {
    env: { DATABASE_URL: url, SLACK_BOT_TOKEN: '', SLACK_APP_TOKEN: '', SLACK_SIGNING_SECRET: '' },
  });
  child.stdin.end(input);
  const [out, err, [status]] = await Promise.all([
    text(child.stdout),
    text(child.stderr),
    once(child, 'close'),
  ]);
  return { out, err, status };
}

test('a dry run prints every readable row as JSON, and an open question fails', SLOW, async () => {
  const database = await createTestDatabase();
  onTestFinished(() => database.drop());
  const dry = await hoststand(database.url, ['import', '-', '--dry-run', '--json'], FILE);
  expect(dry).toMatchObject({ status: 0, err: expect.stringContaining('practice restaurant') });
  expect(JSON.parse(dry.out)).toMatchObject({
    rows: [
      { row: 2, name: 'Li Wu', size: 2, date: '2025-06-07', time: '00:30', status: 'completed' },
      { name: 'Bo Ek', status: 'confirmed' },
    ],
    problems: [{ row: 3 }],
  });
  const asked = await hoststand(database.url, ['import', '-'], `${FILE}Al,2,03/04/2025,19:00`);
  expect(asked).toMatchObject({ status: 1, err: expect.stringContaining('--date-order dmy') });
  expect((await hoststand(database.url, ['export'])).err).toContain('Exported 0 bookings');
});

test('uses the only real restaurant, and will not guess among several', SLOW, async () => {
  const { databaseUrl: url, manager } = await openWorkspace({ setUp: ['/inventory list'] });
  const args = ['import', '-', '--add-places', '--map', 'Booker=name'];
  const done = await hoststand(url, args, FILE.replace('name', 'Booker'));
  expect(done.out).toContain('Imported 2 bookings');
  const later = await hoststand(url, ['export', '--from', '2026-01-01']);
  expect(later.out.trim().split('\r\n').slice(1)).toEqual([
    expect.stringContaining('Bo Ek,40,2090-03-04,19:00'),
  ]);
  await manager.command('/restaurant add Annex');
  expect(await hoststand(url, ['export'])).toMatchObject({
    status: 1,
    out: '',
    err: expect.stringContaining('--restaurant'),
  });
});
