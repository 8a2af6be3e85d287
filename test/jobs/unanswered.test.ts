import { expect, test } from 'vitest';
import { openWebsite } from '../http/website.js';
import { instant } from '../support/workspace.js';

/** Dinner is from 17:00, so working hours are from 14:00 to the last seating at 21:45. */
async function askAtNight(...setUp) {
  const w = await openWebsite({ now: '2027-03-03T23:00', setUp });
  const own = await w.request({ date: '2027-04-10' });
  const lapse = async () => (await w.prisma.booking.findFirstOrThrow()).lapsesAt?.getTime();
  /** The status, and how many reminders the feed has, once jobs have run at this time. */
  async function at(wall) {
    w.setTime(`2027-03-${wall}`);
    const reminders = await w.posts('still waits');
    return [(await w.prisma.booking.findFirstOrThrow()).status, reminders.length];
  }
  return { w, own, at, lapse };
}

test.each([
  ['the next day', [], '04T14:00', '04T16:00'],
  ['after a closed day', ['/inventory close 2027-03-04'], '05T14:00', '05T16:00'],
  ['before lunch', ['/inventory add 12:00-14:00 size 4 parties 1'], '04T10:00', '04T12:00'],
  ['with a short lapse', ['/restaurant set request-lapse 30 min'], '04T14:00', '04T14:15'],
  ['with a long lapse', ['/restaurant set request-lapse 2 days'], '04T14:00', '05T23:00'],
])('a request at night lapses only after a reminder %s', async (_, setUp, reminder, lapses) => {
  const { at, lapse } = await askAtNight(...setUp);
  expect(await lapse()).toBe(instant(`2027-03-${lapses}`));
  expect(await at('04T09:59')).toEqual(['pending', 0]);
  expect(await at(reminder)).toEqual(['pending', 1]);
  expect(await at(lapses)).toEqual(['cancelled', 1]);
});

test('a request is held longer when an outage kept the reminder from staff', async () => {
  const { at, lapse } = await askAtNight();
  expect(await at('04T23:30')).toEqual(['pending', 0]);
  expect(await lapse()).toBe(instant('2027-03-05T16:00'));
  expect(await at('05T15:50')).toEqual(['pending', 1]);
  expect(await at('05T16:00')).toEqual(['pending', 1]);
  expect(await at('05T17:50')).toEqual(['cancelled', 1]);
});

test('the reminder answers the request, and a change gets one too', async () => {
  const { w, own, at } = await askAtNight('/restaurant set guest-changes on');
  await w.runJobs();
  await at('04T14:00');
  await w.host.press(await w.card(), 'Confirm');
  expect(await at('04T23:00')).toEqual(['confirmed', 0]);
  await w.change(own, { time: '20:00' });
  expect(await at('05T13:59')).toEqual(['confirmed', 0]);
  expect(await at('05T14:00')).toEqual(['confirmed', 1]);
});
