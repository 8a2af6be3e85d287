import { describe, expect, it } from 'vitest';
import { CODE, codeIn, openWorkspace } from '../../support/workspace.js';

const setUp = ['/inventory add 17:00-22:00 size 4 parties 3'];

describe('closing and pausing', () => {
  it('shows all three bookings of a Monday, drops none, and pauses instead', async () => {
    const { manager, reserve, prisma } = await openWorkspace({ setUp });
    const codes = [];
    for (const who of ['Ana at 6pm', 'Bo at 7pm', 'Cy at 8pm']) {
      codes.push(codeIn(await reserve(`book 2 for ${who} 2026-12-21`)));
    }
    const refused = await manager.command('/inventory close monday');
    for (const expected of [...codes, 'code 1006']) expect(refused.text).toContain(expected);
    expect(await prisma.booking.count({ where: { status: 'confirmed' } })).toBe(3);
    expect(await prisma.adjustment.count()).toBe(0);

    await manager.press(refused, /Pause/);
    expect((await reserve('book 2 for Di at 6pm 2026-12-21')).text).toContain('code 1104');
  });

  it('points to the day when the list is too long to show', async () => {
    const { manager, reserve } = await openWorkspace({
      setUp: ['/inventory add 17:00-22:00 size 4 parties 99'],
    });
    for (let guest = 10; guest < 75; guest++) {
      codeIn(await reserve(`book 2 for Ana at 7pm tomorrow 202-555-01${guest}`));
    }
    const { text } = await manager.command('/inventory close tomorrow');
    expect(text.match(new RegExp(CODE, 'g'))).toHaveLength(60);
    expect(text).toContain('And 5 more on Saturday, Dec 19. "/reserve list 2026-12-19"');

    // With so many bookings above it the form is too long for an ack, and still stays open.
    await manager.press(await manager.command('/inventory list'), 'Edit');
    expect((await manager.submit({ end: '18:00', maxParties: 70 })).text).toContain('And 5 more');
    expect((await manager.submit({ end: '20:00' })).text).toContain('Changed to 70 parties');
  });

  it('closes a span and opens it again', async () => {
    const { manager, host, reserve } = await openWorkspace({ setUp });
    const closed = await manager.command('/inventory close dec 24-26');
    expect((await reserve('book 2 for Ana at 7pm dec 25')).text).toContain('code 1103');
    expect((await host.command('/inventory list')).text).toContain('Closed on Thu, Dec 24 to Sat');
    await manager.press(closed, 'Undo');
    expect((await reserve('book 2 for Ana at 7pm dec 25')).text).toMatch(CODE);
  });

  it('pauses tonight and leaves tomorrow alone', async () => {
    const { manager, reserve } = await openWorkspace({ setUp });
    const paused = await manager.command('/inventory pause tonight');
    expect((await reserve('book 2 for Ana at 7pm today')).text).toContain('code 1104');
    expect((await reserve('book 2 for Ana at 7pm tomorrow')).text).toMatch(CODE);
    await manager.press(paused, 'Undo');
    expect((await reserve('book 2 for Ana at 7pm today')).text).toMatch(CODE);
  });

  it('resumes one day of a pause of every day, and then the rest', async () => {
    const { manager, reserve } = await openWorkspace({ setUp: [...setUp, '/inventory pause'] });
    await manager.command('/inventory resume tomorrow');
    expect((await reserve('book 2 for Ana at 7pm tomorrow')).text).toMatch(CODE);
    expect((await reserve('book 2 for Bo at 7pm sunday')).text).toContain('code 1104');
    await manager.command('/inventory resume');
    expect((await reserve('book 2 for Bo at 7pm sunday')).text).toMatch(CODE);
  });
});

describe('covers', () => {
  it('caps arrivals, more tightly at the peak, and never below what is booked', async () => {
    const { manager, reserve } = await openWorkspace({
      setUp: [...setUp, '/inventory covers 8', '/inventory covers 4 19:00-20:00'],
    });
    const code = codeIn(await reserve('book 4 for Ana at 7pm tomorrow'));
    expect((await reserve('book 1 for Bo at 7pm tomorrow')).text).toContain('code 1101');
    expect((await manager.command('/inventory covers 3 19:00-20:00')).text).toContain(code);
    expect((await manager.command('/inventory tomorrow')).text).toContain('4 of 4 covers · full');

    await manager.command('/inventory covers off 19:00-20:00');
    expect((await reserve('book 1 for Bo at 7pm tomorrow')).text).toMatch(CODE);
  });
});

describe('one-off places', () => {
  it('takes one more party, shows who allowed it, and stays while it is needed', async () => {
    const { manager, reserve, prisma } = await openWorkspace();
    await manager.command('/inventory extra 7:30pm tomorrow size 9');
    const code = codeIn(await reserve('book 9 for Ana at 7:30pm tomorrow'));
    expect((await reserve('book 2 for Bo at 7:30pm tomorrow')).text).toContain('code 1101');
    expect(await prisma.adjustment.findMany()).toMatchObject([{ createdBy: manager.user.id }]);

    const list = await manager.command('/inventory list');
    expect(list.text).toContain('Added by @manager');
    expect((await manager.press(list, 'Remove')).text).toContain(code);
    await reserve(`cancel ${code}`);
    expect((await manager.press(list, 'Remove')).text).toContain('Removed: A one-off');
  });
});
