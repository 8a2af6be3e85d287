import { expect, onTestFinished, test, vi } from 'vitest';
import { reserveCommand } from '../../src/slack/features/reserve/command.js';
import { openWorkspace } from '../support/workspace.js';

const setUp = ['/inventory add 17:00-22:00 size 4 parties 3'];

/** Gives what has reached the listener of `/reserve` since it was last asked. */
function watchReserve() {
  const run = vi.spyOn(reserveCommand, 'run');
  onTestFinished(() => run.mockRestore());
  return () =>
    run.mock.calls
      .splice(0)
      .map(([{ origin, editOf, threadTs }, text]) => ({ origin, editOf, threadTs, text }));
}

test('an edit reaches the listener once, and names the message that was edited', async () => {
  const { host, manager, prisma } = await openWorkspace({ setUp });
  const heard = watchReserve();
  for (const send of [host.mention, host.dm]) {
    const first = await send.call(host, 'today');
    expect(heard()).toEqual([{ origin: 'typed', text: 'today' }]);
    await host.redeliver(await host.editMessage(first, '4 for Ana at 7'));
    const editOf = `message:${first.delivery.channel}:${first.delivery.ts}`;
    expect(heard()).toEqual([{ origin: 'edited', editOf, text: '4 for Ana at 7' }]);
  }
  expect(await prisma.booking.count()).toBe(0);

  await host.editMessage(await host.dm('today'), 'today');
  expect(heard()).toHaveLength(1);

  const listed = await manager.dm('inventory list');
  const edited = await manager.editMessage(listed, 'inventory add 11:00-14:00 size 2 parties 1');
  expect(edited.text).toContain("don't act on edits");
  expect((await manager.dm('inventory list')).text).not.toContain('11:00');
});

test('the shortcut reads a message for whoever picked it, and answers them alone', async () => {
  const { host, person, slack, channel } = await openWorkspace({ setUp });
  const heard = watchReserve();
  const colleague = person('cy', 'member');
  const threadTs = colleague.post('Phone messages').ts;
  const reply = await host.shortcut(colleague.post('4 for Ana at 7', { threadTs }));
  expect(heard()).toEqual([{ origin: 'forwarded', threadTs, text: '4 for Ana at 7' }]);
  expect(reply.text).toContain('Ana');
  expect(slack.messagesIn(channel).filter(({ user }) => user === slack.bot.id)).toEqual([]);

  expect((await host.shortcut(colleague.post(''))).modal).toBeDefined();
  const stranger = person('di', 'outsider');
  expect((await stranger.shortcut(colleague.post('today'))).text).toContain('code 1400');
});
