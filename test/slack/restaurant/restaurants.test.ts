import { describe, expect, it } from 'vitest';
import { CODE, openWorkspace } from '../../support/workspace.js';

const setUp = ['/restaurant add Harbour Grill', '/inventory add 17:00-22:00 size 4 parties 3'];

async function withOtherRestaurant() {
  const workspace = await openWorkspace({ setUp });
  const { slack, manager } = workspace;
  const uptown = slack.addChannel({ name: 'uptown', botIsMember: true });
  const there = slack.as(manager.user, uptown);
  await there.command('/restaurant add Café Uptown');
  return { ...workspace, uptown, there };
}

describe('the command', () => {
  it('shows each person what they may do, and suggests for a slip', async () => {
    const { manager, host } = await openWorkspace({ setUp });
    expect((await manager.command('/restaurant')).text).toMatch(/settings[^]*use NAME[^]*key/);
    expect((await host.command('/restaurant help')).text).not.toContain('/restaurant settings');
    expect((await manager.command('/restaurant fede off')).text).toContain('/restaurant feed off');
  });
});

describe('the feed', () => {
  it('is set only where the bot can post', async () => {
    const { slack, manager, channel, prisma } = await openWorkspace({ setUp });
    const closed = slack.addChannel({ name: 'owners', botIsMember: false });
    const refused = await slack.as(manager.user, closed).command('/restaurant feed');
    expect(refused.text).toContain('/invite');
    expect((await slack.as(manager.user).command('/restaurant feed')).text).toContain(
      'not in a DM',
    );
    expect(await prisma.restaurant.findFirst()).toMatchObject({
      feedChannelId: null,
      channelIds: [channel.id],
    });

    const open = slack.addChannel({ name: 'bookings', botIsMember: true });
    await slack.as(manager.user, open).command('/restaurant feed');
    expect(slack.messagesIn(open)[0].text).toContain('Harbour Grill');
    expect(await prisma.restaurant.findFirst()).toMatchObject({
      feedChannelId: open.id,
      channelIds: [channel.id, open.id],
    });
  });
});

describe('people', () => {
  it('names several at once, with or without a label, and takes them off again', async () => {
    const { manager, person } = await openWorkspace({ setUp });
    const [kim, lee] = [person('kim', 'guest'), person('lee', 'guest')];
    const both = `<@${kim.user.id}|kim>, <@${lee.user.id}>`;
    await manager.command(`/restaurant staff add ${both}`, { raw: true });
    expect((await manager.command('/restaurant staff list')).text).toContain('@kim and @lee');
    expect((await lee.command('/reserve book 2 for Ana at 7pm tomorrow')).text).toMatch(CODE);
    await manager.command('/restaurant staff remove @lee');
    expect((await lee.command('/inventory list')).text).toContain('code 1400');
  });

  it('adds nobody when one is an outsider, a bot or not a mention', async () => {
    const { manager, person, prisma } = await openWorkspace({ setUp });
    person('lee', 'outsider');
    person('robot', 'bot');
    for (const other of ['@lee', '@robot', 'sam']) {
      const reply = await manager.command(`/restaurant managers add @host ${other}`);
      expect(reply.text, other).toMatch(/code 1(007|300)/);
    }
    expect((await prisma.restaurant.findFirst()).managerIds).toEqual([]);
  });
});

describe('several restaurants', () => {
  it('names the first instead of making a second', async () => {
    const { manager, prisma } = await openWorkspace();
    const { text } = await manager.command('/restaurant add Fish & Chips');
    expect(text).toContain('I created your restaurant, Fish & Chips');
    expect(await prisma.restaurant.findMany()).toMatchObject([{ name: 'Fish & Chips' }]);
  });

  it('keeps set-up and names apart', async () => {
    const { there, manager } = await withOtherRestaurant();
    expect((await there.command('/inventory list')).text).toContain('no inventory yet');
    expect((await there.command('/restaurant set name harbour grill')).text).toContain('1007');
    expect((await manager.command('/restaurant add cafe uptown')).text).toContain('1007');
    expect((await manager.command('/restaurant list')).text).toMatch(/Café Uptown[^]*#uptown/);
  });

  it('remembers a choice for DMs, and says that a tied channel still wins', async () => {
    const { slack, host } = await withOtherRestaurant();
    expect((await host.command('/restaurant use cafe')).text).toContain('tied to Harbour Grill');
    const dm = slack.as(host.user);
    expect((await dm.command('/inventory list')).text).toContain('Café Uptown');
    await dm.press(await dm.command('/restaurant use'), 'Harbour Grill');
    expect((await dm.command('/inventory list')).text).toContain('1 range');
  });

  it('moves a channel, and says what the other restaurant loses', async () => {
    const { there } = await withOtherRestaurant();
    await there.command('/restaurant feed');
    const { text } = await there.command('/restaurant tie harbour');
    expect(text).toContain('now tied to Harbour Grill');
    expect(text).toContain('feed was here and is now off');
    expect((await there.command('/inventory list')).text).toContain('1 range');
  });

  it('gives a named manager their own restaurants, and no others', async () => {
    const { manager, host } = await withOtherRestaurant();
    await manager.command('/restaurant managers add @host');
    expect((await host.command('/restaurant tie Café Uptown')).text).toContain('code 1401');
    await host.command('/restaurant add Pop-up');
    expect((await host.command('/restaurant set seats 20')).text).toMatch(/Seats: 20[^]*Pop-up/);
  });
});
