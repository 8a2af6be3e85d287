import { describe, expect, it } from 'vitest';
import { eraseGuest } from '../../src/booking/guests/erase-guest.js';
import { deleteBooking } from '../../src/booking/reservations/delete-booking.js';
import { textOf } from '../../src/practice/stand-in.js';
import { createClient } from '../../src/slack/transport/create-client.js';
import { createLog } from '../../src/log.js';
import { DINNER, FEED, MINUTE, openFeed } from './open-feed.js';

const managerOf = async (w) => ({
  restaurantId: (await w.prisma.restaurant.findFirstOrThrow()).id,
  by: w.manager.user.id,
});

describe('a card', () => {
  it('is posted once and updated in place, with no contact details and no pings', async () => {
    const w = await openFeed();
    const code = await w.book('4 for Ana at 7:15 tomorrow 212-555-0142 ana@example.com');
    expect(JSON.stringify(await w.queued())).not.toMatch(/Ana|555-?0142|example/);
    await w.runJobs();
    const [card] = w.feed(code);
    expect(card.text).toMatch(/Booked: Ana, party of 4.*7:15 PM.*Taken by host/s);
    expect(JSON.stringify(card.message)).not.toMatch(/555-?0142|example/);

    await w.reserve(`move ${code} to 8pm`);
    await w.runJobs();
    expect(w.feed()).toMatchObject([
      { message: { ts: card.message.ts }, text: expect.stringContaining('8:00 PM') },
    ]);
    expect(w.slack.pings).toEqual([]);
  });

  it('gains Seat on the day and No-show at its time, and follows its buttons', async () => {
    const w = await openFeed();
    await w.book('4 for Ana at 7:15 tomorrow');
    await w.runJobs();
    expect(w.feed()[0].buttons).toEqual(['Edit', 'Cancel']);
    await w.runAt('2026-12-19T09:00');
    expect(w.feed()[0].buttons).toEqual(['Seat', 'Edit', 'Cancel']);
    await w.runAt('2026-12-19T19:15');
    expect(w.feed()[0].buttons).toContain('No-show');
    await w.host.press(w.feed()[0].message, 'Seat');
    await w.runJobs();
    expect(w.feed()).toMatchObject([{ text: expect.stringContaining('Seated: Ana') }]);
    expect(await w.queued()).toEqual([]);
  });

  it('is posted again if it was deleted, and taken down with its booking', async () => {
    const w = await openFeed();
    const code = await w.book('4 for Ana at 7:15 tomorrow');
    await w.runJobs();
    const access = { botToken: w.slack.botToken, apiUrl: w.slack.apiUrl };
    const { channel, ts } = w.feed()[0].message;
    await createClient(access, createLog('silent')).chat.delete({ channel, ts });
    await w.reserve(`change ${code} to 5 people`);
    await w.runJobs();
    expect(w.feed('party of 5')).toHaveLength(1);

    await deleteBooking(w.app.deps, await managerOf(w), { code });
    await w.runJobs();
    expect(w.feed()).toEqual([]);
    expect(await w.prisma.feedCard.count()).toBe(0);
  });

  it('loses an erased name even with the feed off, and erasing posts no card', async () => {
    const w = await openFeed({ setUp: [DINNER] });
    const early = await w.book('2 for Ana at 6pm tomorrow ana@example.com');
    await w.manager.command(FEED);
    const late = await w.book('2 for Ana at 6pm sunday ana@example.com');
    await w.runJobs();
    await w.reserve(`cancel ${late}`);
    await w.runJobs();
    await w.manager.command('/restaurant feed off');
    await w.reserve(`cancel ${early}`);
    const { id } = await w.prisma.guest.findFirstOrThrow();
    await eraseGuest(w.app.deps, await managerOf(w), id);
    await w.runJobs();
    expect(w.feed()).toHaveLength(1);
    expect(w.feed(/Ana\b/)).toEqual([]);
  });

  it('follows the feed to another channel when it next changes', async () => {
    const w = await openFeed();
    const code = await w.book('4 for Ana at 7:15 tomorrow');
    await w.runJobs();
    const other = w.slack.addChannel({ name: 'floor', botIsMember: true });
    await w.slack.as(w.manager.user, other).command(FEED);
    await w.reserve(`move ${code} to 8pm`);
    await w.runJobs();
    expect(w.feed(code)).toEqual([]);
    expect(w.slack.messagesIn(other).filter((m) => m.text.includes(code))).toHaveLength(1);
  });

  it('offers Confirm and Decline on a request, which lapses unanswered', async () => {
    const w = await openFeed();
    const [ana, bo] = [await w.request('Ana'), await w.request('Bo')];
    await w.runJobs();
    expect(w.feed(ana.code)[0].buttons).toEqual(['Confirm', 'Decline', 'Edit']);
    await w.host.press(w.feed(bo.code)[0].message, 'Confirm');
    await w.runAfter(ana.lapsesAt!.getTime() - w.clock() - 1);
    expect(w.feed(ana.code)[0].text).toContain('Request: Ana');
    await w.runAfter(1);
    expect(w.feed(ana.code)[0].text).toMatch(/Cancelled: Ana.*Not answered in time/s);
    expect(await w.prisma.booking.findMany({ orderBy: { name: 'asc' } })).toMatchObject([
      { status: 'cancelled', cancelledBy: 'system' },
      { status: 'confirmed' },
    ]);
  });
});

describe('when Slack will not take a card', () => {
  it('waits out Retry-After without another call to that channel', async () => {
    const w = await openFeed();
    await w.book('2 for Ana at 7pm tomorrow');
    await w.book('2 for Bo at 7pm tomorrow');
    w.slack.faults.failNext('chat.postMessage', { status: 429, retryAfter: 30 });
    await w.runJobs();
    await w.runAfter(29_999);
    expect(w.feed()).toEqual([]);
    await w.runAfter(1);
    expect(w.feed()).toHaveLength(2);
  });

  it('backs off, and outlasts an outage of hours and a restart', async () => {
    const w = await openFeed();
    await w.book('2 for Ana at 7pm sunday');
    w.slack.faults.failNext('chat.postMessage', { status: 500 }, 1000);
    await w.runJobs();
    for (let hour = 0; hour < 12; hour++) await w.runAfter(60 * MINUTE);
    w.slack.faults.clear();
    await w.restart();
    await w.runAfter(MINUTE);
    expect(w.feed()).toEqual([]);
    await w.runAfter(4 * MINUTE);
    expect(w.feed()).toHaveLength(1);
  });

  it('tells whoever set the feed once for each time it is shut, and catches up', async () => {
    const w = await openFeed();
    w.channel.botIsMember = false;
    await w.book('2 for Ana at 7pm tomorrow');
    await w.book('2 for Bo at 7pm tomorrow');
    await w.runJobs();
    await w.runAfter(10 * MINUTE);
    expect(w.manager.dms.map(textOf)).toEqual([expect.stringMatching(/can't post.*invite/s)]);

    w.channel.botIsMember = true;
    await w.runAfter(5 * MINUTE);
    expect(w.feed()).toHaveLength(2);

    w.channel.botIsMember = false;
    await w.book('2 for Cy at 7pm tomorrow');
    await w.runJobs();
    expect(w.manager.dms).toHaveLength(2);
    expect(w.host.dms).toEqual([]);
  });
});
