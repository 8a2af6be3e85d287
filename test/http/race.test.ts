import { expect, test } from 'vitest';
import { textOf } from '../../src/practice/stand-in.js';
import { ANA, openWebsite, REQUEST } from './website.js';

test.each([
  ['HTTP', false],
  ['Socket Mode', true],
])('the API, the page and Slack race for the last place, and one wins (%s)', async (_, socket) => {
  const { api, ask, reserve, prisma } = await openWebsite({ parties: 1, socket });
  const sources = [
    async (date) => {
      const { body } = await api('POST', '/reservations', { ...ANA, date, time: '23:00' });
      return body.status === 'confirmed' ? 'won' : body.code;
    },
    async (date) => {
      const { status, text } = await ask({ date, time: '18:00', email: `${date}@example.com` });
      return status === 303 ? 'won' : text.includes('no longer available') && 1101;
    },
    async (date) => {
      const { text } = await reserve(`book 2 for Bo at 6pm on ${date}`);
      return /BOBO-\d{5}/.test(text) ? 'won' : text.includes('code 1101') && 1101;
    },
  ];
  for (const round of [0, 1, 2]) {
    const date = `2027-01-1${round}`;
    const inTurn = sources.map((_source, n) => sources[(n + round) % sources.length]);
    const outcomes = await Promise.all(inTurn.map((source) => source(date)));
    expect(outcomes.toSorted()).toEqual([1101, 1101, 'won']);
    expect(await prisma.booking.count({ where: { day: new Date(date) } })).toBe(1);
  }
  // Each source also books when it is alone.
  for (const [n, source] of sources.entries()) expect(await source(`2027-01-2${n}`)).toBe('won');
});

test.each([
  ['made at once', true],
  ['accepted by staff', false],
])("a guest's change %s races a host for the last place, and one wins", async (_, isAtOnce) => {
  const setUp = ['/restaurant set guest-changes on', '/restaurant set auto-confirm on'];
  const w = await openWebsite({ parties: 1, setUp });
  const own = await w.request();
  await w.set({ autoConfirm: isAtOnce });
  const minuteOfGuest = async () =>
    (await w.prisma.booking.findFirst({ where: { source: 'web' } })).minute;
  for (const hour of [17, 18, 20, 21]) {
    const before = await minuteOfGuest();
    const { html } = await w.visit(`${own}/change`);
    const form = {
      ...REQUEST,
      time: `${hour}:00`,
      seen: /name="seen" value="(.+?)"/.exec(html)[1],
    };
    const send = () => w.visit(`${own}/change`, form);
    if (!isAtOnce) await send();
    await w.runJobs();
    const notice = w.slack.messagesIn(w.channel).findLast((one) => /to answer/.test(textOf(one)));
    const racers = [
      async () =>
        isAtOnce
          ? (await send()).status === 303
          : (await w.manager.press(notice, 'Accept change')).text.includes('Moved'),
      async () => /BOBO-\d{5}/.test((await w.reserve(`book 2 for Bo at ${hour}:00 tomorrow`)).text),
    ];
    // They take turns to start first.
    const started =
      hour % 2
        ? racers.map((run) => run())
        : racers
            .toReversed()
            .map((run) => run())
            .toReversed();
    const [guestWon, hostWon] = await Promise.all(started);
    expect(guestWon).toBe(!hostWon);
    expect(await w.prisma.booking.count({ where: { minute: hour * 60 } })).toBe(1);
    expect(await minuteOfGuest()).toBe(guestWon ? hour * 60 : before);
  }
});
