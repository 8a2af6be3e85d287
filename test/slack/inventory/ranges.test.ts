import { describe, expect, it } from 'vitest';
import { CODE, codeIn, openWorkspace } from '../../support/workspace.js';

const DINNER = '/inventory add 17:00-22:00 size 4 parties 3';

describe('adding a range', () => {
  it('spells out the first and last seating, and takes bookings at once', async () => {
    const { manager, reserve } = await openWorkspace();
    const added = await manager.command('/inventory add 5pm-10pm 3 parties of 4 every 30');
    expect(added.text).toContain('First seating 5:00 PM, last 9:30 PM, every 30 min');
    expect((await reserve('book 4 for Ana at 9:30pm tomorrow')).text).toMatch(CODE);
    expect((await reserve('book 4 for Bo at 10pm tomorrow')).text).toContain('code 1100');
  });

  it('refuses each fault with its code, and stores nothing', async () => {
    const { manager, prisma } = await openWorkspace({ setUp: [DINNER] });
    for (const [text, code] of [
      ['add 25:00-26:00 size 2 parties 1', 500],
      ['add 17:10-22:00 size 2 parties 1', 1000],
      ['add 21:45-23:00 size 4 parties 1 fri', 1001],
      ['add 17:00-22:00 parties 3', 1002],
      ['add 17:00-22:00 size 0 parties 3', 1003],
      ['add 17:00-22:00 size 2 parties 0', 1004],
      ['add 22:00-06:00 size 2 parties 1 sat', 1005],
      ['add 17:00-22:00 size 2 parties 1 on 2026-12-01', 1102],
    ]) {
      expect((await manager.command(`/inventory ${text}`)).text, text).toContain(`code ${code}`);
    }
    expect(await prisma.inventoryRange.count()).toBe(1);
  });

  it('takes adjacent ranges, other sizes, and the next night', async () => {
    const { prisma } = await openWorkspace({
      setUp: [
        DINNER,
        '/inventory add 22:00-06:00 size 4 parties 1',
        '/inventory add 18:00-02:00 size 6 parties 1 sat',
        '/inventory add 18:00-02:00 size 6 parties 2 sun',
      ],
    });
    expect(await prisma.inventoryRange.count()).toBe(4);
  });

  it('files the small hours under the night before', async () => {
    const { host, reserve } = await openWorkspace({
      setUp: ['/inventory add 18:00-02:00 size 6 parties 1 sat'],
    });
    expect((await reserve('book 2 for Ana 2026-12-20 00:30')).text).toMatch(CODE);
    const day = await host.command('/inventory 2026-12-19');
    expect(day.text).toContain('12:30 AM · 1 of 1 party · 2 covers · full');
    expect(day.text).toContain('6:00 PM · 0 of 1 party · room for up to 6');
  });

  it("warns that a date's own range replaces the usual ones, and guards their bookings", async () => {
    const { manager, reserve } = await openWorkspace({ setUp: [DINNER] });
    const code = codeIn(await reserve('book 4 for Ana 2026-12-31 17:00'));
    const special = '/inventory add 19:00-23:00 size 4 parties 2 on 2026-12-31';
    const refused = await manager.command(special);
    expect(refused.text).toContain('code 1006');
    expect(refused.text).toContain(code);

    await reserve(`move ${code} to 7pm`);
    expect((await manager.command(special)).text).toContain('replace the usual ones');
    expect((await reserve('book 2 for Bo 2026-12-31 17:00')).text).toContain('code 1100');
  });

  it("offers to keep a date's usual hours too, whether it replaced them or could not", async () => {
    const { manager, reserve } = await openWorkspace({ setUp: [DINNER] });
    const late = '/inventory add 22:00-23:00 size 4 parties 2 on';
    codeIn(await reserve('book 4 for Ana 2026-12-31 17:00'));
    for (const date of ['2026-12-30', '2026-12-31']) {
      const first = await manager.command(`${late} ${date}`);
      expect(first.buttons[0]).toBe('Keep the usual hours too');
      await manager.press(first, 'Keep the usual');
      const { text } = await manager.command(`/inventory ${date}`);
      expect(text).toMatch(/5:00 PM[^\n]*of 3 [^]*10:45 PM[^\n]*of 2 /);
    }
  });

  it('says how long a reversed range is, and swaps it', async () => {
    const { manager, prisma } = await openWorkspace();
    for (const rest of ['size 4 parties 3', 'size 6 parties 1 fri']) {
      const reversed = await manager.command(`/inventory add 22:00-17:00 ${rest}`);
      expect(reversed.text).toContain('is 19 hours');
      await manager.press(reversed, 'Make it 5:00 PM to 10:00 PM');
    }
    const swapped = { start: 1020, end: 1320 };
    expect(await prisma.inventoryRange.findMany()).toMatchObject([swapped, swapped]);
    const night = await manager.command('/inventory add 10:00-02:00 size 2 parties 1');
    expect(night.text).not.toContain('Did you mean');
  });

  it('adds once when Slack delivers twice', async () => {
    const { manager, prisma } = await openWorkspace();
    const again = await manager.redeliver(await manager.command(DINNER));
    expect(again.text).toContain('Added');
    expect(await prisma.inventoryRange.count()).toBe(1);
  });
});

describe('the range form', () => {
  const dinner = { start: '17:00', end: '22:00', maxSize: 2, maxParties: 5 };

  async function openWithThreeSizes(manager) {
    expect((await manager.command('/inventory')).text).not.toContain('Size 2');
    await manager.press(manager.modal, 'Add another party size');
    await manager.press(manager.modal, 'Add another party size');
  }

  it('adds several sizes for chosen weekdays', async () => {
    const { manager, prisma } = await openWorkspace();
    await openWithThreeSizes(manager);
    const weekdays = ['Friday', 'Saturday'];
    const added = await manager.submit({ ...dinner, weekdays, maxSize3: 6, maxParties3: 1 });
    expect(added.text).toContain('5 parties of up to 2 and 1 party of up to 6');
    expect(await prisma.inventoryRange.findMany({ orderBy: { maxSize: 'asc' } })).toMatchObject([
      { maxSize: 2, maxParties: 5, weekdays: [5, 6] },
      { maxSize: 6, maxParties: 1, weekdays: [5, 6] },
    ]);
  });

  it('puts each error on its field, and adds all or nothing', async () => {
    const { manager, prisma } = await openWorkspace({ setUp: [DINNER] });
    await openWithThreeSizes(manager);
    const blank = { ...dinner, maxSize3: null, maxParties3: null, dates: null, weekdays: null };
    for (const [entries, field, code] of [
      [{ end: '17:00' }, 'end', 1005],
      [{ maxSize3: 4, maxParties3: 1 }, 'maxSize3', 1001],
      [{ maxSize3: 2, maxParties3: 1 }, 'maxSize3', 1001],
      [{ maxParties3: 1 }, 'maxSize3', 1002],
      [{ maxSize: 0 }, 'maxSize', 1003],
      [{ maxSize3: 8 }, 'maxParties3', 1004],
      [{ dates: 'Dec 31', weekdays: ['Friday'] }, 'dates', 1005],
      [{ dates: 'soonish' }, 'dates', 1302],
    ] as const) {
      const { errors } = await manager.submit({ ...blank, ...entries });
      expect(errors).toEqual({ [field]: expect.stringContaining(`code ${code}`) });
    }
    expect(await prisma.inventoryRange.count()).toBe(1);
  });

  it('lists the bookings in the way of an edit, and keeps what was typed', async () => {
    const { manager, reserve, prisma } = await openWorkspace({ setUp: [DINNER] });
    const code = codeIn(await reserve('book 4 for Ana at 9pm tomorrow'));
    await manager.press(await manager.command('/inventory list'), 'Edit');
    const refused = await manager.submit({ end: '20:00', maxParties: 7 });
    expect(refused.text).toContain(code);
    expect(refused.buttons.join()).toContain('Pause');

    expect((await manager.submit({ end: '21:15' })).text).toContain('last 9:00 PM');
    expect(await prisma.inventoryRange.findMany()).toMatchObject([{ end: 1275, maxParties: 7 }]);
  });

  it("reads an edited range's dates back", async () => {
    const { manager, prisma } = await openWorkspace({ setUp: [`${DINNER} on dec 24-26`] });
    await manager.command('/inventory edit size 4');
    await manager.submit({ dates: '2026-12-24 to 2026-12-25, 2026-12-31' });
    expect(await prisma.adjustment.findMany()).toMatchObject([
      { days: { dates: ['2026-12-24', '2026-12-25', '2026-12-31'] } },
    ]);
  });
});

describe('editing and removing', () => {
  it('names only the bookings that would not fit', async () => {
    const { manager, reserve } = await openWorkspace({
      setUp: [DINNER, '/inventory add 17:00-22:00 size 8 parties 1'],
    });
    const large = codeIn(await reserve('book 7 for Ana at 7pm tomorrow'));
    const small = codeIn(await reserve('book 2 for Bo at 7pm tomorrow'));
    const refused = await manager.command('/inventory remove size 8');
    expect(refused.text).toContain(`Ana (7), Saturday, Dec 19 at 7:00 PM, ${large}`);
    expect(refused.text).not.toContain(small);
    expect((await manager.command('/inventory edit size 4 parties 1')).text).toContain('Changed');
  });

  it('is not held up by bookings that are over or cancelled', async () => {
    const { manager, reserve, setTime } = await openWorkspace({ setUp: [DINNER] });
    await reserve('book 2 for Ana at 5pm today');
    await reserve(`cancel ${codeIn(await reserve('book 2 for Bo at 9pm today'))}`);
    setTime('2026-12-18T18:00');
    const list = await manager.command('/inventory list');
    expect((await manager.press(list, 'Remove')).text).toContain('Removed');
    expect((await manager.press(list, 'Edit')).text).toContain('code 1200');
  });

  it('asks when the words fit several ranges, or part of one', async () => {
    const { manager, prisma } = await openWorkspace({
      setUp: [DINNER, '/inventory add 17:00-22:00 size 6 parties 1 fri,sat'],
    });
    for (const text of ['remove 17:00-22:00', 'remove size 6 fri', 'remove']) {
      expect((await manager.command(`/inventory ${text}`)).text).toContain('Nothing has changed');
    }
    expect(await prisma.inventoryRange.count()).toBe(2);
  });

  it('pages a long list without losing a range', async () => {
    const sizes = Array.from({ length: 25 }, (_, index) => index + 1);
    const setUp = sizes.map((size) => `/inventory add 17:00-22:00 size ${size} parties 2`);
    const { manager } = await openWorkspace({ setUp });
    const first = await manager.command('/inventory list');
    const text = first.text + (await manager.press(first, 'Next')).text;
    expect([...text.matchAll(/parties of up to (\d+)/g)].map(([, size]) => +size)).toEqual(sizes);
  });
});
