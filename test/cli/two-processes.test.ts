import { expect, onTestFinished, test } from 'vitest';
import { startStandIn, textOf } from '../../src/practice/stand-in.js';
import { createTestDatabase, query } from '../support/database.js';
import { botSettings, spawnBot } from '../support/run-cli.js';

test('100 requests at once for 5 places, over two processes, book 5 and tell 95 that it is full', async () => {
  const [database, slack] = await Promise.all([
    createTestDatabase({ empty: true }),
    startStandIn({ ackTimeoutMs: 60_000 }),
  ]);
  const settings = botSettings(slack, database.url);
  const bots = await Promise.all(
    ['UTC', 'Pacific/Auckland'].map((TZ) => spawnBot({ ...settings, TZ })),
  );
  onTestFinished(async () => {
    for (const { child } of bots) child.kill('SIGKILL');
    await Promise.all([slack.close(), database.drop()]);
  });
  slack.deliverTo(bots.map(({ url }) => url));
  const channel = slack.addChannel({ name: 'front-desk' });
  const manager = slack.as(slack.addUser({ name: 'manager', role: 'admin' }), channel);
  await manager.command('/inventory add 17:00-22:00 size 4 parties 5');
  await slack.waitFor(() => manager.messages.length > 0);

  const letter = (index) => String.fromCharCode(97 + index);
  const names = Array.from(
    { length: 100 },
    (_, index) => `Sam${letter(index % 10)}o${letter(Math.floor(index / 10))}`,
  );
  await Promise.all(
    names.map((name) => manager.command(`/reserve book 2 for ${name} at 7pm tomorrow`)),
  );
  // On a busy machine an ack may be late, and its answer is then sent a second way too.
  const answers = (pattern) => [
    ...new Set(manager.messages.flatMap((one) => (pattern.test(textOf(one)) && one.answers) || [])),
  ];
  await slack.waitFor(() => answers(/Booked:|code \d/).length === 100, 100_000);

  expect(answers(/Booked:/)).toHaveLength(5);
  expect(answers(/code 1101/)).toHaveLength(95);
  expect(await query(database.url, 'SELECT count(*)::int FROM bookings')).toEqual([{ count: 5 }]);
  for (const { child } of bots) child.kill('SIGTERM');
  for (const { status, stdout } of await Promise.all(bots.map(({ ended }) => ended))) {
    expect(status).toBe(0);
    expect(stdout.match(/"listener":"\/reserve"/g)).toHaveLength(50);
  }
});
