import { expect, test } from 'vitest';
import { openWorkspace } from '../support/workspace.js';

test("a manager's first command creates the restaurant in their zone, once, and says so", async () => {
  const { slack, channel, prisma } = await openWorkspace();
  const manager = slack.as(
    slack.addUser({ name: 'owner', role: 'admin', tz: 'Europe/Paris' }),
    channel,
  );
  const replies = await Promise.all([
    manager.command('/reserve today'),
    manager.command('/reserve today'),
  ]);
  expect(
    replies.filter(({ text }) => /I created your restaurant.*Europe\/Paris/.test(text)),
  ).toHaveLength(1);
  expect(await prisma.restaurant.count()).toBe(1);
});

test('staff are told what comes next, before and after the restaurant exists', async () => {
  const { reserve, manager, prisma } = await openWorkspace();
  expect((await reserve('4 for Ana at 7')).text).toMatch(
    /workspace admin.*\/inventory add.*code 1402/s,
  );
  expect(await prisma.restaurant.count()).toBe(0);
  expect((await manager.command('/reserve help')).buttons).toContain('Add inventory');
  expect((await reserve('4 for Ana at 7')).text).toMatch(/Ask a manager.*code 1100/s);
});
