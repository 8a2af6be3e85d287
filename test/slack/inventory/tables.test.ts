import { describe, expect, it } from 'vitest';
import { CODE, codeIn, openWorkspace } from '../../support/workspace.js';

const DINNER = '/inventory add 15:00-22:00 size 8 parties 5';
const withTables = (...tables) =>
  openWorkspace({ setUp: [DINNER, ...tables.map((one) => `/inventory table add ${one}`)] });

describe('adding tables', () => {
  it('seats existing bookings as tables come, one command at a time', async () => {
    const { manager, reserve } = await withTables();
    const pair = codeIn(await reserve('book 2 for Ana at 7pm tomorrow'));
    const six = codeIn(await reserve('book 6 for Bo at 7pm tomorrow'));

    const first = await manager.command('/inventory table add T1 seats 2');
    expect(first.text).toContain(`${pair}: T1`);
    expect(first.text).toMatch(new RegExp(`no table yet.*\\n.*${six}`));
    const second = await manager.command('/inventory table add T2 seats 6');
    expect(second.text).toContain(`${six}: T2`);
    expect(second.text).not.toContain('no table yet');
  });

  it('refuses a whole run when one name is taken', async () => {
    const { manager, prisma } = await withTables('T3 seats 2');
    expect((await manager.command('/inventory table add t1-t4 seats 4')).text).toContain('1008');
    expect(await prisma.diningTable.count()).toBe(1);
  });

  it('joins tables whose group is spelt in another case', async () => {
    const { reserve } = await withTables('T8 seats 4 group patio', 'T9 seats 4 group Patio');
    expect((await reserve('book 8 for Ana at 7pm tomorrow')).text).toContain('T8+T9');
  });

  it('adds and renames by form, with errors on their fields', async () => {
    const { manager, host } = await withTables();
    await manager.command('/inventory table add');
    const wrong = await manager.submit({ names: 'P1-P2', seats: 4, minParty: 5, area: '*sun*' });
    expect(Object.keys(wrong.errors)).toEqual(['minParty']);
    await manager.submit({ minParty: 2, walkInOnly: ['yes'] });

    await manager.press(await manager.command('/inventory tables'), 'Edit');
    expect(Object.keys((await manager.submit({ names: 'p2' })).errors)).toEqual(['names']);
    await manager.submit({ names: 'Bar' });
    expect((await host.command('/inventory tables')).text).toContain(
      'Bar · 4 seats · parties of 2 or more · area *sun* · kept for walk-ins',
    );
  });

  it('pages a large room', async () => {
    const { manager } = await withTables('T1-T200 seats 2');
    const first = await manager.command('/inventory tables');
    expect((await manager.press(first, 'Next')).text).toContain('19–36 of 200');
    expect((await manager.command('/inventory table add X seats 2')).text).toContain('code 1008');
  });
});

describe('changing tables under bookings', () => {
  it.each(['remove T1', 'edit T1 seats 2', 'block T1 tomorrow 6pm-8pm'])(
    '"%s" moves the party, and is refused once it has nowhere to go',
    async (change) => {
      const { manager, reserve } = await withTables('T1-T2 seats 4', 'T3 seats 2');
      const code = codeIn(await reserve('book 4 for Ana at 7pm tomorrow'));
      const other = codeIn(await reserve('book 2 for Bo at 7pm tomorrow'));
      const moved = await manager.command(`/inventory table ${change}`);
      expect(moved.text).toContain(`${code}: T1 → T2`);
      expect((await reserve(`show ${code}`)).text).toContain('Re-planned: table T1 → T2');

      const refused = await manager.command(`/inventory table ${change.replace('T1', 'T2')}`);
      expect(refused.text).toContain('code 1006');
      expect(refused.text).toContain(code);
      expect(refused.text).not.toContain(other);
    },
  );

  it('never moves a pinned party', async () => {
    const { manager, reserve } = await withTables('T1-T2 seats 4');
    const code = codeIn(await reserve('book 4 for Ana at 7pm tomorrow table T1'));
    expect((await manager.command('/inventory table remove T1')).text).toMatch(
      new RegExp(`${code}[^]*code 1006`),
    );
  });

  it('returns to inventory alone with the last table', async () => {
    const { manager, reserve, prisma } = await withTables('T1-T2 seats 4');
    await reserve('book 4 for Ana at 7pm tomorrow table T1');
    expect((await manager.command('/inventory table remove all')).text).toContain('alone decides');
    expect(await prisma.booking.findMany()).toMatchObject([{ tableIds: [], pinned: false }]);
    expect((await reserve('book 8 for Bo at 7pm tomorrow')).text).toMatch(CODE);
  });

  it('is not held up by an overstay or a party with no table', async () => {
    const { manager, reserve, setTime } = await withTables();
    const first = codeIn(await reserve('book 4 for Ana at 5pm today'));
    await reserve('book 4 for Bo at 6pm today');
    await reserve('book 8 for Cy at 6pm today');
    await manager.command('/inventory table add T1 seats 4');
    await manager.command('/inventory table add T2 seats 2');
    setTime('2026-12-18T17:00');
    await reserve(`seat ${first}`);
    setTime('2026-12-18T18:05');
    expect((await manager.command('/inventory table remove T2')).text).toContain('Removed T2');
  });

  it('parts neighbours for a turnover gap, or refuses it', async () => {
    const { manager, reserve } = await withTables('T1 seats 4');
    await reserve('book 4 for Ana at 6pm tomorrow');
    const later = codeIn(await reserve('book 4 for Bo at 7pm tomorrow'));
    const gap = '/restaurant set turnover 15';
    expect((await manager.command(gap)).text).toMatch(new RegExp(`${later}[^]*code 1006`));
    await manager.command('/inventory table add T2 seats 4');
    expect((await manager.command(gap)).text).toContain(`${later}: T1 → T2`);
  });
});

describe('blocks', () => {
  it('lasts 30 minutes and 30 per seat, and can be lifted', async () => {
    const { manager, reserve } = await withTables('T1 seats 4');
    const blocked = await manager.command('/inventory table block T1');
    expect(blocked.text).toContain('at 3:00 PM until 5:30 PM');
    expect((await reserve('book 2 for Ana at 5:15pm today')).text).toContain('code 1101');
    expect((await reserve('book 2 for Bo at 5:30pm today')).text).toMatch(CODE);
    await manager.press(blocked, 'Undo');
    expect((await reserve('book 2 for Ana at 4pm today')).text).toMatch(CODE);
  });

  it('takes an end or a whole day, but not a time that is over', async () => {
    const { manager } = await withTables('T1 seats 4');
    const block = async (text) => (await manager.command(`/inventory table block T1 ${text}`)).text;
    expect(await block('until 9pm')).toContain('3:00 PM until 9:00 PM');
    expect(await block('tomorrow')).toContain('Dec 19 at 5:00 AM until Sunday, Dec 20 at 5:00 AM');
    expect(await block('until 2pm')).toContain('code 1102');
  });
});
