import { expect, test } from 'vitest';
import { textOf } from '../../src/practice/stand-in.js';
import { connect } from '../../src/db/connect.js';
import { codeIn, openWorkspace } from '../support/workspace.js';

const setUp = ['/inventory add 17:00-22:00 size 4 parties 3'];

/** Stalls every query on restaurants until the result is called. Meanwhile steps end at their ack. */
async function stallDatabase({ databaseUrl, slack, app }) {
  const client = await connect(databaseUrl);
  await client.query('BEGIN; LOCK TABLE restaurants');
  slack.settleWith(async () => {});
  return async () => {
    await client.end();
    await app.idle();
  };
}

test('with a stalled database, a command is acked and then answered', async () => {
  const workspace = await openWorkspace({ setUp });
  const release = await stallDatabase(workspace);
  expect(await workspace.reserve('4 for Ana at 7')).toMatchObject({ ack: 'ok', text: '' });
  await release();
  expect(textOf(workspace.host.messages.at(-1))).toContain('Booked: Ana');
});

test.each(['', 'book'])(
  'with a stalled database, "/reserve %s" still opens its modal',
  async (text) => {
    const workspace = await openWorkspace({ setUp });
    const release = await stallDatabase(workspace);
    await workspace.reserve(text);
    expect(textOf(workspace.host.modal)).toContain('One moment');
    workspace.advance(10_000);
    await release();
    expect(textOf(workspace.host.modal)).toContain('New booking');
  },
);

test('with a stalled database, a submitted form stays open and then shows its refusal', async () => {
  const workspace = await openWorkspace({ setUp });
  const { host } = workspace;
  await host.press(await workspace.reserve('4 for Ana tomorrow'), 'Open the form');
  const release = await stallDatabase(workspace);
  expect((await host.submit({ Time: '7:00 PM', Phone: '12' })).text).toContain('Saving…');
  await release();
  expect(textOf(host.modal)).toMatch(/not a phone number.*Name: Ana.*Time: 7:00 PM/s);
});

test('a command from a private channel that the bot is not in is answered', async () => {
  const { slack, host } = await openWorkspace({ setUp });
  const office = slack.addChannel({ name: 'office', private: true, botIsMember: false });
  expect((await slack.as(host.user, office).command('/reserve 4 for Ana at 7')).text).toContain(
    'Booked',
  );
});

test('an answer too large for a socket frame comes by the response URL', async () => {
  const { reserve } = await openWorkspace({
    setUp: ['/inventory add 00:00-24:00 size 4 parties 3'],
  });
  const reply = await reserve('availability 4 tomorrow');
  expect(reply.buttons).toHaveLength(96);
  expect(reply.ackBody).toBeFalsy();
});

test('a reply whose response URL fails arrives by DM', async () => {
  const { slack, host, reserve } = await openWorkspace({ setUp });
  const offer = await reserve('4 for Ana at 7:10');
  slack.faults.failNext('response_url', { status: 500 });
  await host.press(offer, '7:15 PM');
  expect(textOf(host.dms.at(-1))).toContain('Booked: Ana');
});

test('when Slack will not say who someone is, they are told, unless they are known', async () => {
  const { slack, reserve, advance } = await openWorkspace({ setUp });
  slack.faults.failNext('users.info', { status: 500 });
  expect((await reserve('4 for Ana at 7')).text).toContain('code 1502');
  await reserve('today');
  advance(60_000);
  slack.faults.failNext('users.info', { status: 429, retryAfter: 30 });
  expect((await reserve('4 for Ana at 7')).text).toContain('Booked');
});

test('when the commit goes unanswered, the host is told how to check', async () => {
  const { reserve, database } = await openWorkspace({ setUp });
  await database.pool.query(`
    CREATE FUNCTION hang_up() RETURNS trigger LANGUAGE plpgsql AS $$
      BEGIN PERFORM pg_terminate_backend(pg_backend_pid()); RETURN NULL; END $$;
    CREATE CONSTRAINT TRIGGER hang_up AFTER INSERT ON bookings INITIALLY DEFERRED
      FOR EACH ROW WHEN (NEW.name = 'Ana') EXECUTE FUNCTION hang_up()`);
  expect((await reserve('4 for Ana at 7')).text).toMatch(
    /can't tell whether.*\/reserve find.*code 1501/s,
  );
  expect((await reserve('4 for Bo at 7')).text).toContain('Booked');
});

test('a repeat that meets a broken database is never told that nothing was saved', async () => {
  const { host, reserve, database } = await openWorkspace({ setUp });
  const firsts = [await host.dm('4 for Ana at 7'), await reserve('4 for Bo at 7')];
  for (const [damage, answer] of [
    ['bookings RENAME size TO gone', /was saved, but.*code 1503/s],
    ['request_keys RENAME TO no_keys', /can't tell.*code 1501/s],
    ['restaurants RENAME TO no_restaurants', /can't tell.*code 1501/s],
  ]) {
    await database.pool.query(`ALTER TABLE ${damage}`);
    for (const first of firsts) expect((await host.redeliver(first)).text, damage).toMatch(answer);
  }
});

test('an unsigned request is refused', async () => {
  const { app } = await openWorkspace();
  const response = await fetch(`${app.url}/slack/events`, {
    method: 'POST',
    body: new URLSearchParams({ command: '/reserve' }),
  });
  expect(response.status).toBe(401);
});

test('in Socket Mode it books, and comes back after reconnecting has failed for a while', async () => {
  const { slack, reserve, app } = await openWorkspace({ setUp, socket: true });
  const health = async () => (await fetch(`${app.url}/healthz`)).status;
  const code = codeIn(await reserve('4 for Ana at 7'));
  expect(await health()).toBe(200);

  slack.faults.failNext('apps.connections.open', { error: 'invalid_auth' }, 1);
  slack.faults.failNext('apps.connections.open', { status: 500 }, 2);
  slack.dropSockets();
  await expect.poll(health).toBe(503);
  await expect.poll(health).toBe(200);
  expect(slack.calls.filter(({ method }) => method === 'apps.connections.open')).toHaveLength(5);
  expect((await reserve('today')).text).toContain(code);
});
