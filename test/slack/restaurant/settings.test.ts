import { describe, expect, it } from 'vitest';
import { settingsSchema } from '../../../src/domain/settings.js';
import { SETTINGS } from '../../../src/slack/features/restaurant/settings/catalogue.js';
import { CODE, codeIn, instant, openWorkspace } from '../../support/workspace.js';

const setUp = ['/inventory add 17:00-04:00 size 8 parties 3'];
const settingsOf = async (prisma) => (await prisma.restaurant.findFirst()).settings;

describe('/restaurant set', () => {
  it('knows every setting', () => {
    expect(SETTINGS.map(({ key }) => key).toSorted()).toEqual(
      ['name', ...settingsSchema.keyof().options].toSorted(),
    );
  });

  it('reads loose names and values', async () => {
    const { manager, prisma } = await openWorkspace({ setUp });
    for (const [text, expected] of [
      ['time zone to paris', { timezone: 'Europe/Paris' }],
      ['TZ america/los angeles', { timezone: 'America/Los_Angeles' }],
      ['locale en_gb', { locale: 'en-GB' }],
      ['address "1 Quay St & Pier <2>"', { address: '1 Quay St & Pier <2>' }],
      ['phone 020 7946 0123', { phone: '020 7946 0123' }],
      ['turnover=15min', { turnover: 15 }],
      ['turnover off', { turnover: 0 }],
      ['seats 40', { seats: 40 }],
      ['seats none', { seats: null }],
      ['day start 4:30am', { dayStart: 270 }],
      ['autoconfirm yes', { autoConfirm: true }],
      ['page on', { page: true }],
      ['notice 1 day', { notice: 1440 }],
      ['days_ahead 30 days', { daysAhead: 30 }],
      ['largest-online 6', { largestOnline: 6 }],
      ['cancel cutoff 1.5 hours', { cancelCutoff: 90 }],
      ['request-lapse 1h30', { requestLapse: 90 }],
    ] as const) {
      await manager.command(`/restaurant set ${text}`);
      expect(await settingsOf(prisma), text).toMatchObject(expected);
    }
    expect((await manager.command('/restaurant set notice')).text).toContain('notice: 24 hours');
  });

  it('refuses what it cannot read, and changes nothing', async () => {
    const { manager, prisma } = await openWorkspace({ setUp });
    const before = await settingsOf(prisma);
    const bad = ['timezone Mars/Base', 'timezone EST', 'locale klingon', 'seats 0', 'seats -4']
      .concat('seats 2.5', 'stay 2', 'turnover soon', 'day-start 4:10', 'phone 12', 'page maybe')
      .concat('constructor 1');
    for (const text of bad) {
      expect((await manager.command(`/restaurant set ${text}`)).text, text).toContain('code 1007');
    }
    expect(await settingsOf(prisma)).toEqual(before);
    const slip = await manager.command('/restaurant set timzone UTC');
    expect(slip.text).toContain('Did you mean: /restaurant set timezone UTC');
  });

  it('gives new stays to new bookings only', async () => {
    const { manager, reserve, prisma } = await openWorkspace({ setUp });
    await reserve('book 2 for Ana at 7pm tomorrow');
    expect((await manager.command('/restaurant set stay 90')).text).toContain('new bookings only');
    await reserve('book 2 for Bo at 7pm tomorrow');
    const bookings = await prisma.booking.findMany({ orderBy: { name: 'asc' } });
    expect(bookings.map((one) => (one.endsAt - one.startsAt) / 60_000)).toEqual([60, 90]);
  });

  it('refuses fewer seats than are booked at one moment', async () => {
    const { manager, reserve } = await openWorkspace({ setUp });
    const first = codeIn(await reserve('book 4 for Ana at 7pm tomorrow'));
    const second = codeIn(await reserve('book 4 for Bo at 7:45pm tomorrow'));
    await reserve('book 4 for Cy at 8:45pm tomorrow');
    const { text } = await manager.command('/restaurant set seats 7');
    expect(text.match(new RegExp(CODE, 'g'))).toEqual([first, second]);
    expect((await manager.command('/restaurant set seats 8')).text).toContain('Seats: 8');
  });

  it('never leaves requests with nobody to see them', async () => {
    const { manager } = await openWorkspace({ setUp });
    expect((await manager.command('/restaurant set page on')).text).toContain('code 1007');
    await manager.command('/restaurant feed');
    expect((await manager.command('/restaurant set page on')).text).toMatch(/Saved.*: on/);
    expect((await manager.command('/restaurant feed off')).text).toContain('code 1007');
  });
});

describe('a change of clock', () => {
  it('keeps what is to come at its wall time, and leaves the past alone', async () => {
    const { manager, reserve, prisma, setTime } = await openWorkspace({
      setUp: [
        ...setUp,
        '/inventory table add T1 seats 4',
        '/inventory table block T1 dec 20 6pm-7pm',
      ],
    });
    await reserve('book 2 for Ana at 5pm today');
    const code = codeIn(await reserve('book 2 for Bo at 7pm tomorrow'));
    await reserve('book 2 for Cy at 8pm tomorrow');
    const restaurantId = (await prisma.restaurant.findFirst()).id;
    const waiting = { name: 'Di', size: 2, day: new Date('2026-12-19'), minute: 19 * 60 };
    const lapsesAt = new Date(instant('2026-12-19T19:00'));
    await prisma.waitlistEntry.create({
      data: { ...waiting, restaurantId, lapsesAt, createdBy: 'api', createdAt: lapsesAt },
    });
    setTime('2026-12-18T21:00');

    const zone = 'America/Chicago';
    expect((await manager.command(`/restaurant set timezone ${zone}`)).text).toContain(
      '2 bookings',
    );
    const bookings = await prisma.booking.findMany({ orderBy: { name: 'asc' } });
    expect(bookings.map(({ startsAt }) => +startsAt)).toEqual([
      instant('2026-12-18T17:00'),
      instant('2026-12-19T19:00', zone),
      instant('2026-12-19T20:00', zone),
    ]);
    expect(+(await prisma.tableBlock.findFirst()).startsAt).toBe(instant('2026-12-20T18:00', zone));
    expect(+(await prisma.waitlistEntry.findFirst()).lapsesAt).toBe(+bookings[1].startsAt);
    expect((await reserve(`show ${code}`)).text).toContain('Kept at its time');
  });

  it('refuses a zone in which a booked time does not exist', async () => {
    const { manager, reserve, prisma } = await openWorkspace({ setUp });
    const code = codeIn(await reserve('book 2 for Ana 2027-03-28 2:30am'));
    expect((await manager.command('/restaurant set timezone Europe/Paris')).text).toContain(code);
    expect((await settingsOf(prisma)).timezone).toBe('America/New_York');
  });

  it('files bookings and one-off places under their new service day', async () => {
    const { manager, reserve } = await openWorkspace({
      setUp: [...setUp, '/inventory extra 2026-12-20 3am size 12'],
    });
    const code = codeIn(await reserve('book 12 for Ana 2026-12-20 3am'));
    expect((await reserve('list 2026-12-19')).text).toContain(code);
    await manager.command('/restaurant set day-start 2am');
    expect((await reserve('list 2026-12-20')).text).toContain(code);
  });

  it('refuses a start of day inside a weekday range', async () => {
    const { manager } = await openWorkspace({
      setUp: ['/inventory add 18:00-03:00 size 4 parties 1 sat'],
    });
    expect((await manager.command('/restaurant set day-start 2am')).text).toContain('code 1007');
  });
});

describe('the settings form', () => {
  it('saves only what was changed in it', async () => {
    const { manager, person, prisma } = await openWorkspace({ setUp });
    await manager.command('/restaurant settings');
    await person('other', 'admin').command('/restaurant set seats 50');
    await manager.submit({ name: 'Harbour Grill', turnover: '10', autoConfirm: 'On' });
    expect(await prisma.restaurant.findFirst()).toMatchObject({
      name: 'Harbour Grill',
      settings: { seats: 50, turnover: 10, autoConfirm: true },
    });
  });

  it('puts an error on its field, and saves none of the rest', async () => {
    const { manager, reserve, prisma } = await openWorkspace({ setUp });
    const code = codeIn(await reserve('book 4 for Ana at 7pm tomorrow'));
    const before = await prisma.restaurant.findFirst();
    await manager.command('/restaurant settings');
    const { errors } = await manager.submit({ name: 'Harbour Grill', timezone: 'Nowhere' });
    expect(Object.keys(errors)).toEqual(['timezone']);
    expect((await manager.submit({ timezone: 'Chicago', seats: '2' })).text).toContain(code);
    expect(await prisma.restaurant.findFirst()).toEqual(before);
  });
});
