import { expect, test } from 'vitest';
import { codeIn, openWorkspace } from '../support/workspace.js';

async function openGroup() {
  const add = '/inventory add 17:00-22:00 size 4 parties 1';
  const workspace = await openWorkspace({ setUp: [add, '/restaurant set name Harbour'] });
  const uptown = workspace.slack.addChannel({ name: 'uptown', botIsMember: true });
  const manager = workspace.slack.as(workspace.manager.user, uptown);
  await manager.command('/restaurant add Uptown');
  await manager.command(add);
  return { ...workspace, atUptown: workspace.slack.as(workspace.host.user, uptown) };
}

test('each channel works in its own restaurant', async () => {
  const { reserve, atUptown } = await openGroup();
  const code = codeIn(await reserve('4 for Ana at 7'));
  expect((await atUptown.command('/reserve today')).text).toContain('no bookings');
  expect((await atUptown.command(`/reserve cancel ${code}`)).text).toContain('code 1200');
});

test('a DM asks which restaurant, does what was typed, and remembers', async () => {
  const { host, prisma } = await openGroup();
  const asked = await host.dm('4 for Ana at 7');
  expect(asked.buttons).toEqual(['Harbour', 'Uptown']);
  expect((await host.press(asked, 'Uptown')).text).toMatch(/Booked: Ana.*Uptown/s);
  expect((await host.dm('today')).text).toMatch(/Ana.*Uptown/s);
  expect(await prisma.booking.count()).toBe(1);
});

test('a third restaurant is added in one step', async () => {
  const { slack, manager } = await openGroup();
  const there = slack.as(manager.user, slack.addChannel({ name: 'beach' }));
  expect((await there.command('/restaurant add Beach')).text).toContain('Added Beach');
  expect((await manager.dm('/restaurant use harb')).text).toContain('now working in Harbour');
});

test('a full restaurant points to another with room', async () => {
  const { reserve, host, atUptown } = await openGroup();
  await reserve('4 for Ana at 7');
  const code = codeIn(await host.press(await reserve('4 for Bo at 7'), 'Book at Uptown'));
  expect((await atUptown.command('/reserve today')).text).toContain(code);
  expect((await reserve('4 for Cy at 7')).buttons).not.toContain('Book at Uptown');
});
