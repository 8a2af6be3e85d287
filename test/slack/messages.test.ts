import { expect, test } from 'vitest';
import { textOf } from '../../src/practice/stand-in.js';
import { codeIn, openWorkspace } from '../support/workspace.js';

const setUp = ['/inventory add 17:00-22:00 size 4 parties 3'];

test('a mention is confirmed in its thread, without contact details', async () => {
  const { host, slack, channel, prisma } = await openWorkspace({ setUp });
  const reply = await host.mention(
    '4 for Ana at 7 202-555-0143 ana@example.com note: or 202 555 0199, cell-202-555-0199, 202/555/0199',
  );
  expect(reply.message.threadTs).toBe(reply.delivery.ts);
  const said = slack.messagesIn(channel).filter(({ user }) => user === slack.bot.id);
  expect(said.map(textOf).join()).toContain('Booked: Ana');
  expect(said.map(textOf).join()).not.toMatch(/555|example/);
  expect(await prisma.booking.findMany()).toMatchObject([
    { phone: '+12025550143', email: 'ana@example.com' },
  ]);
});

test('a question goes to the sender alone, with a button that opens the form', async () => {
  const { host } = await openWorkspace({ setUp });
  const asked = await host.mention('4 for Ana tomorrow');
  expect(asked.message).toMatchObject({ threadTs: asked.delivery.ts, visibleTo: host.user.id });
  await host.press(asked, 'Open the form');
  expect((await host.submit({ Time: '7:00 PM' })).text).toContain('Booked: Ana');
});

test('a DM takes the same words', async () => {
  const { host, slack } = await openWorkspace({ setUp });
  const code = codeIn(await host.dm(`<@${slack.bot.id}> 4 for Ana at 7`));
  expect((await host.dm(`cancel ${code}`)).text).toContain('Cancelled: Ana');
  expect((await host.dm('inventory list')).text).toContain('5:00 PM');
});

test('one mention delivered three times, across a restart, books once', async () => {
  const { host, prisma, restart } = await openWorkspace({ setUp });
  const first = await host.mention('4 for Ana at 7');
  await host.redeliver(first);
  await restart();
  expect(codeIn(await host.redeliver(first))).toBe(codeIn(first));
  expect(await prisma.booking.count()).toBe(1);
});

test('edits and other bots never book', async () => {
  const { host, prisma, slack, channel } = await openWorkspace({ setUp });
  await host.editMessage(await host.mention('4 for Ana at 7'), '4 for Ana at 8');
  await host.editMessage(await host.dm('4 for Bo at 7'), '4 for Bo at 8');
  const text = `<@${slack.bot.id}> 4 for Cy at 9`;
  await host.event({
    type: 'app_mention',
    user: host.user.id,
    bot_id: 'B1',
    channel: channel.id,
    ts: '1.1',
    text,
  });
  expect(await prisma.booking.count()).toBe(2);
});

test('a name is shown as typed, and pings nobody', async () => {
  const { host, manager, reserve, slack, runJobs } = await openWorkspace({
    setUp: [...setUp, '/restaurant feed'],
  });
  const name = '<!channel> @here *x*';
  await host.press(await reserve('2 people at 7pm'), 'Open the form');
  const code = codeIn(await host.submit({ Name: name }));
  await runJobs();
  for (const text of ['today', `show ${code}`, `move ${code} to 8pm`, `cancel ${code}`]) {
    expect((await manager.mention(text)).text, text).toContain(name);
  }
  expect(slack.pings.filter(({ who }) => !who.startsWith('U'))).toEqual([]);
});

test('the log has a request id, and no guest details or tokens', async () => {
  const { reserve, logs, database, slack } = await openWorkspace({ setUp });
  await reserve('4 for Zebedee at 7 202-555-0143 zeb@example.com');
  await database.pool.query('ALTER TABLE bookings ADD CHECK (size <> 3) NOT VALID');
  expect((await reserve('book 3 for Zebedee at 8 202-555-0143 zeb@example.com')).text).toContain(
    'code 1500',
  );
  expect(logs.map((line) => JSON.parse(line))).toContainEqual(
    expect.objectContaining({ msg: 'listener failed', requestId: expect.any(String) }),
  );
  expect(logs.join()).not.toMatch(new RegExp(`Zebedee|5550143|example\\.com|${slack.botToken}`));
});

test('being uninstalled deletes nothing', async () => {
  const { host, reserve } = await openWorkspace({ setUp });
  const code = codeIn(await reserve('4 for Ana at 7'));
  await host.event({ type: 'app_uninstalled' });
  expect((await reserve('today')).text).toContain(code);
});

test('answers to a press in a thread stay in the thread, through a form too', async () => {
  const { host, reserve } = await openWorkspace({ setUp });
  await reserve('4 for Ana at 7');
  const threadTs = host.post('Who is in tonight?').ts;
  const list = await host.mention('today', { threadTs });
  const opened = await host.choose(list, 'Open a booking', '7:00 PM Ana (4)');
  expect(opened.message).toMatchObject({ threadTs, visibleTo: host.user.id });

  await host.press(await host.mention('4 for Bo tomorrow', { threadTs }), 'Open the form');
  const booked = await host.submit({ Time: '7:00 PM' });
  expect(booked.text).toContain('Booked: Bo');
  expect(booked.message).toMatchObject({ threadTs });
});
