import { afterEach, describe, expect, test, vi } from 'vitest';
import { codeIn, openWorkspace } from '../../support/workspace.js';

const DINNER = ['/inventory add 17:00-22:00 size 4 parties 2'];
const LATE = ['/inventory add 18:00-04:00 size 4 parties 2 sat'];

afterEach(() => vi.unstubAllEnvs());

describe.each(['UTC', 'Pacific/Auckland'])('with the server in %s', (zone) => {
  function open(now, setUp) {
    vi.stubEnv('TZ', zone);
    expect(new Date('2027-01-01T00:00Z').getHours()).toBe(zone === 'UTC' ? 0 : 13);
    return openWorkspace({ now, setUp });
  }

  test("Sunday 00:30 is part of Saturday's service", async () => {
    const { reserve } = await open('2026-12-18T15:00', LATE);
    const booked = await reserve('2 for Max 2026-12-20 00:30');
    expect(booked.text).toContain('Sunday, Dec 20 at 12:30 AM (Saturday night)');
    expect((await reserve('list 2026-12-19')).text).toContain(codeIn(booked));
    expect((await reserve('list 2026-12-20')).text).toContain('no bookings');
  });

  test('after midnight, "today" lists the service that is still running', async () => {
    const { reserve, setTime } = await open('2026-12-19T15:00', LATE);
    const code = codeIn(await reserve('2 for Max tonight 1am'));
    setTime('2026-12-20T00:20');
    expect((await reserve('today')).text).toContain(code);
  });

  test('dinner starts at 17:00 on the day the clocks change', async () => {
    const { reserve } = await open('2027-03-10T15:00', DINNER);
    expect((await reserve('availability 2 2027-03-14')).buttons[0]).toBe('5:00 PM');
  });

  test('a booking beyond a clock change is stored at its own offset', async () => {
    const { reserve, prisma } = await open('2026-10-20T15:00', DINNER);
    expect((await reserve('2 for Max 7 November 19:00')).text).toContain(
      'Saturday, Nov 7 at 7:00 PM',
    );
    expect(await prisma.booking.findMany()).toMatchObject([
      { startsAt: new Date('2026-11-08T00:00Z') },
    ]);
  });

  test('"today" is the restaurant\'s, though it is tomorrow in UTC', async () => {
    const { reserve } = await open('2026-12-18T21:00', DINNER);
    expect((await reserve('2 for Max 9:30 today')).text).toContain('Friday, Dec 18 at 9:30 PM');
  });

  test("the present hour does not hide another day's early times", async () => {
    const { reserve } = await open('2027-03-20T20:00', DINNER);
    expect((await reserve('availability 2 20 April')).buttons).toContain('5:00 PM');
  });

  test('a skipped time is refused and not offered', async () => {
    const { reserve } = await open('2027-03-10T15:00', LATE);
    const refused = await reserve('2 for Max 2027-03-14 02:30');
    expect(refused.text).toContain('code 1105');
    expect(refused.buttons.slice(0, 4)).toEqual(['1:30 AM', '1:45 AM', '3:00 AM', '3:15 AM']);
  });

  test('a repeated time means the first, and the reply says so', async () => {
    const { reserve, prisma } = await open('2026-10-20T15:00', LATE);
    expect((await reserve('2 for Max 2026-11-01 01:30')).text).toContain(
      'This is the first 1:30 AM',
    );
    expect(await prisma.booking.findMany()).toMatchObject([
      { startsAt: new Date('2026-11-01T05:30Z') },
    ]);
  });
});

test('a weekday that is one off is asked about, and never taken for last year', async () => {
  const { reserve, manager } = await openWorkspace({
    setUp: ['/inventory add 17:00-22:00 size 4 parties 3', '/inventory table add T1 seats 4'],
  });
  for (const { text } of [
    await reserve('list thu dec 25'),
    await reserve('4 for Ann thu dec 25 7pm'),
    await manager.command('/inventory table block T1 thu dec 25'),
  ]) {
    expect(text).toMatch(/Dec 24.*Dec 25/s);
    expect(text).not.toContain('2025');
  }
  expect((await reserve('list mon nov 2')).text).toContain('Monday, Nov 2: no bookings');
  expect((await manager.command('/inventory table block T1 dec 17')).text).toContain('Which date');
});

test.each([
  ['17:00-22:00', 'Saturday'],
  ['18:00-02:00', 'Friday'],
])('at 01:30, with seatings %s, the empty form opens on %s', async (hours, day) => {
  const { reserve } = await openWorkspace({
    setUp: [`/inventory add ${hours} size 4 parties 3`],
    now: '2026-12-19T01:30',
  });
  expect((await reserve('')).text).toContain(`Free times on ${day}`);
});
