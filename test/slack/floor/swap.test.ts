import { expect, test } from 'vitest';
import { swapTables } from '../../../src/booking/reservations/swap-tables.js';
import { codeIn, openWorkspace } from '../../support/workspace.js';

test('two parties change tables in one step, and one undo takes both back', async () => {
  const { reserve, prisma, app } = await openWorkspace({
    setUp: [
      '/inventory add 14:00-22:00 size 8 parties 9',
      '/inventory table add T1 seats 2',
      '/inventory table add T2 seats 4',
      '/inventory table add T3 seats 6',
    ],
  });
  const book = async (line) => {
    const code = codeIn(await reserve(line));
    return prisma.booking.findFirstOrThrow({ where: { code } });
  };
  const ana = await book('2 for Ana at 7');
  const bo = await book('2 for Bo at 7:30');
  const cy = await book('2 for Cy at 8');
  const di = await book('5 for Di at 5');
  const names = new Map((await prisma.diningTable.findMany()).map(({ id, name }) => [id, name]));
  const seating = async () =>
    (await prisma.booking.findMany({ orderBy: { name: 'asc' } }))
      .map(({ name, tableIds, pinned }) => `${name} ${names.get(tableIds[0])}${pinned ? '!' : ''}`)
      .join(', ');
  const swap = (a, b) =>
    swapTables(app.deps, { restaurantId: a.restaurantId, by: 'U1' }, a.id, b.id);
  expect(await seating()).toBe('Ana T1, Bo T2, Cy T1, Di T3');

  await expect(swap(ana, di)).rejects.toThrow("T1 has 2 seats, too few for Di's party of 5");
  await expect(swap(ana, cy)).rejects.toThrow('nothing to swap');
  await expect(swap(ana, ana)).rejects.toThrow('Name two parties');
  expect(await seating()).toBe('Ana T1, Bo T2, Cy T1, Di T3');

  await swap(ana, bo);
  expect(await seating()).toBe('Ana T2!, Bo T1!, Cy T2, Di T3');
  expect((await reserve(`undo ${bo.code}`)).text).toContain('Undone');
  expect(await seating()).toBe('Ana T1, Bo T2, Cy T1, Di T3');
});

test('a swap with no second party names none, and says what is missing', async () => {
  const { reserve, host } = await openWorkspace({
    setUp: ['/inventory add 14:00-22:00 size 8 parties 9', '/inventory table add T1 seats 2'],
  });
  await reserve('2 for Ana at 7');
  const offer = await reserve('swap');
  expect(offer.text).toContain('[Swap Ana]');
  expect((await host.press(offer, /^Swap/)).text).toContain('I need two bookings');
});
