import { expect, it } from 'vitest';
import { openWorkspace } from '../../support/workspace.js';

const setUp = [
  '/inventory add 17:00-22:00 size 4 parties 3',
  '/inventory table add T1 seats 4',
  '/inventory table block T1',
];
const CHANGES = [
  ...['', 'add 12:00-14:00 size 2 parties 1', 'add nonsense', 'remove size 4', 'edit size 4']
    .concat('close tomorrow', 'open tomorrow', 'pause', 'resume', 'covers 4', 'table add')
    .concat('extra 7pm tomorrow size 2', 'table add T2 seats 2', 'table edit T1 seats 2')
    .concat('table remove T1', 'table block T1', 'table unblock T1')
    .map((text) => `/inventory ${text}`),
  ...['settings', 'set seats 4', 'feed', 'add Other', 'tie Other', 'managers add @host']
    .concat('staff add @host')
    .map((text) => `/restaurant ${text}`),
];

const revisionOf = async (prisma) => (await prisma.restaurant.findFirst()).revision;

it('lets staff look, with no buttons that change anything', async () => {
  const { host } = await openWorkspace({ setUp });
  for (const text of ['list', 'friday', 'tables', 'help']) {
    const reply = await host.command(`/inventory ${text}`);
    expect(reply.text).not.toMatch(/code \d/);
    expect(reply.buttons.join()).not.toMatch(/Edit|Remove|Add|Unblock/);
  }
});

it('refuses every change to staff, Slack guests and outsiders', async () => {
  const { host, person, prisma } = await openWorkspace({ setUp });
  const revision = await revisionOf(prisma);
  const people = [
    [host, 1401],
    [person('kim', 'guest'), 1400],
    [person('lee', 'outsider'), 1400],
  ] as const;
  for (const [who, code] of people) {
    for (const line of CHANGES) {
      expect((await who.command(line)).text, line).toContain(`code ${code}`);
    }
  }
  expect(await revisionOf(prisma)).toBe(revision);
});

it('authorises the buttons and forms of a former manager again', async () => {
  const { manager, host, prisma } = await openWorkspace({
    setUp: [...setUp, '/inventory extra 7pm tomorrow size 2', '/restaurant managers add @host'],
  });
  const ranges = await host.command('/inventory list');
  const tables = await host.command('/inventory tables');
  const paused = await host.command('/inventory pause');
  await host.press(ranges, 'Edit');
  await manager.command('/restaurant managers remove @host');
  const revision = await revisionOf(prisma);

  expect((await host.submit({ maxParties: 9 })).text).toContain('code 1401');
  await host.closeModal();
  for (const [reply, label] of [
    [ranges, 'Edit'],
    [ranges, 'Remove'],
    [tables, 'Edit'],
    [tables, 'Remove'],
    [tables, 'Unblock'],
    [paused, 'Undo'],
  ]) {
    expect((await host.press(reply, label)).text, label).toContain('code 1401');
  }
  expect(await revisionOf(prisma)).toBe(revision);
});
