import { describe, expect, it } from 'vitest';
import { buttonsOf, textOf } from '../../src/practice/stand-in.js';
import { DINNER, FEED, MINUTE, openFeed } from './open-feed.js';

describe('the briefing', () => {
  it('comes once before each service that has bookings', async () => {
    const lunch = '/inventory add 12:00-14:00 size 8 parties 3';
    const w = await openFeed({ setUp: [DINNER, lunch] });
    await w.book('2 for Lu at 12:30 tomorrow');
    await w.book('2 for Ana at 6pm tomorrow');
    await w.book('7 for Bo at 7pm tomorrow');
    await w.reserve(`cancel ${await w.book('8 for Cy at 8pm tomorrow')}`);
    await w.book('2 for Di at 6pm sunday');
    const data = { allergies: 'nuts', tags: ['VIP'] };
    await w.prisma.guest.updateMany({ where: { name: 'Ana' }, data });
    await w.manager.command(FEED);

    await w.runAt('2026-12-18T16:30');
    await w.runAt('2026-12-19T10:59');
    expect(w.feed()).toEqual([]);
    await w.runAt('2026-12-19T11:00');
    await w.runAt('2026-12-19T16:00');
    await w.runAt('2026-12-19T16:30');
    await w.runAt('2026-12-20T21:30');
    const [first, second, ...more] = w.feed('Briefing').map(({ text }) => text);
    expect(first).toMatch(/from 12:00 PM.*2 covers in 1 party/s);
    expect(second).toMatch(/9 covers in 2 parties · peak at 7:00 PM with 7 covers/);
    expect(second).toMatch(/Allergies\n6:00 PM · Ana.*nuts\n---\nLarge parties\n7:00 PM · Bo/);
    expect(second).toMatch(/VIPs\n6:00 PM · Ana/);
    expect(more).toEqual([]);
  });

  it('is cut from its end if Slack refuses its length', async () => {
    const w = await openFeed({ setUp: ['/inventory add 17:00-22:00 size 8 parties 12'] });
    for (const letter of 'abcdefghijkl') await w.book(`6 for Sample${letter} at 7pm tomorrow`);
    await w.prisma.guest.updateMany({ data: { allergies: 'nuts '.repeat(90) } });
    await w.manager.command(FEED);
    await w.runAt('2026-12-19T15:00');
    w.slack.faults.failNext('chat.postMessage', { error: 'msg_blocks_too_long' });
    await w.runAt('2026-12-19T16:00');
    expect(w.feed('Briefing')).toMatchObject([
      { text: expect.stringMatching(/Allergies\n.*nuts[^]*Large parties\nAnd 12 more lines/) },
    ]);
  });
});

describe('the late nudge', () => {
  it('comes once at 15 minutes, and not for a party that is seated, moved or cancelled', async () => {
    const w = await openFeed({ setUp: ['/inventory add 17:00-22:00 size 4 parties 4', FEED] });
    const codes: string[] = [];
    for (const name of ['Ana', 'Bo', 'Cy', 'Di']) {
      codes.push(await w.book(`2 for ${name} at 7pm today`));
    }
    await w.runAt('2026-12-18T19:14');
    expect(w.feed('⏰')).toEqual([]);
    await w.reserve(`seat ${codes[1]}`);
    await w.reserve(`move ${codes[2]} to 8pm`);
    await w.reserve(`cancel ${codes[3]}`);
    await w.runAt('2026-12-18T19:15');
    await w.runAt('2026-12-18T19:40');
    expect(w.feed('⏰')).toMatchObject([
      {
        text: expect.stringContaining('Ana, party of 2, is 15 min late for 7:00 PM'),
        buttons: ['Seat', 'No-show'],
      },
    ]);
    await w.host.press(w.feed('⏰')[0].message, 'No-show');
    await w.runAt('2026-12-18T20:15');
    expect(w.feed('⏰')).toMatchObject([{ text: expect.stringContaining('Cy') }]);
  });

  it('keeps to the wall clock after a change of zone, for a booking older than the feed', async () => {
    const w = await openFeed({ setUp: [DINNER] });
    await w.book('2 for Ana at 7pm tomorrow');
    await w.manager.command('/restaurant set timezone America/Chicago');
    await w.manager.command(FEED);
    await w.runAt('2026-12-19T19:15');
    expect(w.feed('⏰')).toEqual([]);
    await w.runAt('2026-12-19T20:15');
    expect(w.feed('⏰')).toHaveLength(1);
  });
});

describe('the overstay warning', () => {
  it('comes once, and only when a booking will need the table', async () => {
    const tables = ['T1', 'T2'].map((name) => `/inventory table add ${name} seats 4`);
    const w = await openFeed({ setUp: [DINNER, ...tables, FEED] });
    const seated = [
      await w.book('2 for Ana at 6pm today table T1'),
      await w.book('2 for Bo at 6pm today table T2'),
    ];
    await w.book('2 for Cy at 7:15 today table T1');
    w.setTime('2026-12-18T18:00');
    for (const code of seated) await w.reserve(`seat ${code}`);
    await w.runAt('2026-12-18T18:59');
    expect(w.feed('due there')).toEqual([]);
    await w.runAt('2026-12-18T19:05');
    await w.runAt('2026-12-18T19:10');
    expect(w.feed('due there').map(({ text }) => text)).toEqual([
      expect.stringMatching(/Ana.*5 min over at table T1\. Cy.*7:15 PM/),
    ]);
  });
});

describe('the waitlist', () => {
  const ONE_PLACE = '/inventory add 17:00-22:00 size 4 parties 1';

  it('is announced when room is made, and again only after the room went and came back', async () => {
    const w = await openFeed({ setUp: [ONE_PLACE, FEED] });
    const ana = await w.book('4 for Ana at 8pm tomorrow');
    await w.reserve('waitlist 4 for Bo at 8pm tomorrow');
    await w.runJobs();
    expect(w.feed('Room for')).toEqual([]);
    await w.reserve(`move ${ana} to 6pm`);
    await w.runJobs();
    await w.reserve(`cancel ${ana}`);
    await w.runAfter(MINUTE);
    expect(w.feed('Room for')).toMatchObject([{ text: expect.stringContaining('Bo') }]);

    await w.book('4 for Cy at 8pm tomorrow');
    await w.runJobs();
    await w.manager.command('/inventory add 17:00-22:00 size 6 parties 1');
    await w.runJobs();
    expect(w.feed('Room for')).toHaveLength(2);

    await w.runAt('2026-12-19T23:00');
    expect(await w.prisma.waitlistEntry.findMany()).toMatchObject([{ status: 'lapsed' }]);
  });

  it('goes to whoever took the entry where there is no feed', async () => {
    const w = await openFeed({ setUp: [ONE_PLACE] });
    const ana = await w.book('4 for Ana at 8pm tomorrow');
    await w.reserve('waitlist 4 for Bo at 8pm tomorrow');
    await w.manager.command(`/reserve cancel ${ana}`);
    await w.runJobs();
    await w.runAfter(MINUTE);
    expect(w.host.dms.map(textOf)).toEqual([expect.stringMatching(/Room for.*Bo/s)]);
    expect(buttonsOf(w.host.dms[0])).toEqual(['Book']);
  });
});
