import { expect, test } from 'vitest';
import { textOf } from '../../src/practice/stand-in.js';
import { codeIn, openWorkspace } from '../support/workspace.js';

test('a whole Friday, from set-up to the last no-show', async () => {
  const { manager, host, reserve, slack, channel, prisma, setTime, runJobs } = await openWorkspace({
    now: '2026-12-18T10:00',
    setUp: [
      '/restaurant set name Sample Bistro',
      '/inventory add 5pm-10pm 1 party of 2',
      '/inventory add 5pm-10pm 1 party of 6',
      '/inventory table add T1-T2 seats 2',
      '/inventory table add T3-T5 seats 4 group main',
      '/restaurant feed',
    ],
  });
  const posts = () => slack.messagesIn(channel).filter(({ user }) => user === slack.bot.id);
  const postAbout = (pattern) => posts().findLast((post) => pattern.test(textOf(post)));
  const cardsOf = (code) => posts().filter((post) => textOf(post).includes(`\n${code} · for`));
  async function at(time) {
    setTime(`2026-12-18T${time}`);
    await runJobs();
  }

  // The morning's calls.
  const ana = codeIn(await reserve('4 for Ana Silva at 7 202-555-0143 allergy: nuts'));
  const bo = codeIn(await host.mention('Bo 2 at 7pm'));
  const rossi = codeIn(await host.dm('6 top 530 rossi note: birthday'));
  const max = codeIn(await reserve('2 for Max at 9:30 202-555-0190'));
  const full = await reserve('3 for Cy at 7 202-555-0112');
  expect(full.text).toContain('code 1101');
  await host.press(full, 'Add to waitlist');
  await at('12:00');
  for (const code of [ana, bo, rossi, max]) expect(cardsOf(code), code).not.toEqual([]);

  // The manager can't close under them, and Ana's move lets Cy in.
  const closing = await manager.command('/inventory close today');
  for (const code of [ana, bo, rossi, max]) expect(closing.text).toContain(code);
  expect((await reserve('move ana to 8')).text).toContain('now fitting: Cy');
  await at('14:00');
  const cy = codeIn(await host.press(postAbout(/Cy/), /^Book/));

  await at('16:45');
  expect(textOf(postAbout(/17 covers/))).toMatch(/nuts[^]*rossi/);

  await at('17:30');
  await host.press(cardsOf(rossi)[0], 'Seat');
  const walkIn = codeIn(await reserve('walk-in 2'));
  await at('18:25');
  await reserve(`done ${walkIn}`);

  // Bo is late, and then comes.
  await at('19:00');
  await reserve('seat cy');
  await reserve('extend rossi');
  await at('19:16');
  expect(textOf((await host.openHome()).home)).toMatch(/Bo[^]*16 min late/);
  await host.press(posts().at(-1), 'Seat');
  expect((await reserve(`show ${bo}`)).text).toContain('Seated: Bo');

  await at('20:00');
  for (const line of ['done rossi', 'done cy', 'seat ana', 'done bo']) await reserve(line);
  await at('21:10');
  await reserve(`done ${ana}`);

  // Max never comes.
  await at('21:50');
  await host.press(posts().at(-1), 'No-show');
  await at('22:30');

  const statuses = Object.fromEntries(
    (await prisma.booking.findMany()).map(({ code, status }) => [code, status]),
  );
  const done = Object.fromEntries([ana, bo, rossi, cy, walkIn].map((code) => [code, 'completed']));
  expect(statuses).toEqual({ ...done, [max]: 'no-show' });
  expect(cardsOf(ana).map(textOf)).toEqual([expect.stringContaining('Done: Ana Silva')]);
  expect(posts().map(textOf).join()).not.toContain('555');
  expect((await reserve('today')).text).toContain('5 parties, 17 covers');
  expect((await reserve('2 for Max tomorrow at 7 202-555-0190')).text).toContain('1 past no-show');
});
