import { expect, test } from 'vitest';
import { connect } from '../../src/db/connect.js';
import { textOf } from '../../src/practice/stand-in.js';
import { codeIn, openWorkspace } from '../support/workspace.js';

const setUp = ['/inventory add 17:00-22:00 size 4 parties 3'];

const reconnected = ({ slack }) => slack.waitFor(() => slack.openSockets === 1, 60_000);

test('an answer that is too late for its own socket goes by the response URL', async () => {
  const workspace = await openWorkspace({ setUp, socket: true });
  const { slack, host, app, database } = workspace;
  const holder = await connect(workspace.databaseUrl);
  await holder.query('BEGIN; LOCK TABLE restaurants');
  const booking = workspace.reserve('4 for Ana at 7');
  const waiting = `SELECT FROM pg_stat_activity
    WHERE datname = current_database() AND wait_event_type = 'Lock'`;
  await expect.poll(async () => (await database.pool.query(waiting)).rowCount).toBe(1);

  slack.dropSockets();
  await reconnected(workspace);
  await holder.end();
  await booking;
  await app.idle();
  expect(textOf(host.messages.at(-1))).toContain('Booked: Ana');
});

test('a confirmation sent just before the socket is found dead comes again by DM', async () => {
  const workspace = await openWorkspace({ setUp, socket: true });
  const { slack, host, reserve } = workspace;
  slack.settleWith(async () => {
    await workspace.app.idle();
    slack.dropSockets();
  });
  await reserve('4 for Ana at 7');
  await reconnected(workspace);
  slack.settleWith(() => workspace.app.idle());
  codeIn(await reserve('4 for Bo at 7'));

  await workspace.restart();
  workspace.advance(30_000);
  await workspace.runJobs();
  expect(host.dms.map(textOf)).toEqual([expect.stringContaining('Booked: Ana')]);
});
