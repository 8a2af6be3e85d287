import { expect, test } from 'vitest';
import { changeInventory } from '../../../src/booking/setup/change-inventory.js';
import { findPixels, solidPng } from '../../files/pictures/pixels.js';
import { onWeekdays } from '../../support/inventory.js';
import { codeIn, openWorkspace } from '../../support/workspace.js';
import { openFloor } from './open-floor.js';

test('the floor shows each table as it is now, with the timeline and the text a press away', async () => {
  const { reserve, host, manager, send, idOf, setTime, pictureIn, linkFor } = await openFloor();
  const seat = async (line, time) => {
    const code = codeIn(await reserve(line));
    return () => (setTime(`2026-12-18T${time}`), reserve(`seat ${code}`));
  };
  const arrivals = [
    await seat('2 for Ana at 6 table T1', '18:00'),
    await seat('7 for Bo at 6:30 table T2+T3', '18:30'),
  ];
  await reserve('4 for Cy at 7:15 table T1');
  await reserve('3 for Di at 7:30 table T4');
  await reserve('2 for Ed at 9 table T6');
  await manager.command('/inventory table block T5 7pm-9pm');
  for (const arrive of arrivals) await arrive();
  setTime('2026-12-18T19:10');

  const unplanned = await manager.command('/reserve floor');
  expect(unplanned.text).toContain('floor-2026-12-18.png');
  expect(unplanned.buttons).toEqual(['As text', 'Draw a floor plan']);

  const link = await linkFor();
  const [{ id: planId }] = (await send('POST', '/plans', {}, link)).plans;
  await send('PATCH', '/spots', { [idOf('T1')]: { planId, x: 1, y: 0.5 } }, link);
  const shown = await reserve('floor');
  expect(shown.text).toContain('6 tables: 1 free, 1 due, 2 seated, 1 overstaying, 1 blocked');
  expect(shown.text).toContain('T1 Ana (2), 10 min over; next Cy (4) at 7:15 PM');
  expect(shown.text).not.toContain('Di');
  expect(shown.buttons).toEqual(['Refresh', 'Timeline', 'As text']);
  const red = await findPixels(pictureIn(shown), (r, g, b) => r > 190 && g < 60 && b < 50);
  expect(red.right).toBeGreaterThan(1100);
  expect(red.right).toBeLessThan(1150);

  const timeline = await host.press(shown, 'Timeline');
  expect(timeline.text).toContain('floor-2026-12-18.png');
  const { text, buttons } = await host.press(timeline, 'As text');
  expect(text).toContain('T2, 4 seats: now Bo (7), seated for 40 min');
  expect(text).toContain('T4, 4 seats: now Di (3) due at 7:30 PM');
  expect(text).toContain('T5, 4 seats: now blocked until 9:00 PM');
  expect(text).toContain('T6, 4 seats: 9:00 PM Ed (2)');
  expect(buttons).toEqual(['Floor plan', 'Timeline']);
  expect((await reserve('floor tomorrow')).text).toContain('floor-2026-12-19.png');
});

test("a link is a manager's alone, for one restaurant and half an hour", async () => {
  const { link, linkFor, send, host, manager, slack, prisma, advance, idOf, logs } =
    await openFloor();
  expect((await host.command('/restaurant floorplan')).text).toContain('code 1401');
  expect(JSON.stringify(host.messages)).not.toContain('/floorplan/');
  expect(JSON.stringify([await prisma.floorPlanLink.findMany(), logs])).not.toContain(
    link.slice(-48),
  );
  const [{ id }] = (await send('POST', '/plans', { name: '<b>"Hall"' })).plans;
  const page = await fetch(link);
  expect(page.headers.get('content-security-policy')).toContain("default-src 'none'");
  expect(await page.text()).not.toContain('<b>');

  await manager.command('/restaurant managers add @host');
  const hostsLink = await linkFor(host);
  expect((await fetch(hostsLink)).status).toBe(200);
  await manager.command('/restaurant managers remove @host');
  expect((await fetch(hostsLink)).status).toBe(404);

  const uptown = slack.as(manager.user, slack.addChannel({ name: 'uptown', botIsMember: true }));
  await uptown.command('/restaurant add Uptown');
  const otherLink = await linkFor(uptown);
  const [{ id: planId }] = (await send('POST', '/plans', {}, otherLink)).plans;
  const spot = { [idOf('T1')]: { planId, x: 0, y: 0 } };
  expect(await send('DELETE', `/plans/${id}`, {}, otherLink)).toMatchObject({ status: 404 });
  expect(await send('PATCH', '/spots', spot, otherLink)).toMatchObject({ status: 404 });
  expect(await send('PATCH', '/spots', spot)).toMatchObject({ status: 404 });

  advance(30 * 60_000);
  expect(await (await fetch(link)).text()).toContain('for a new link');
  expect(await send('DELETE', `/plans/${id}`, {})).toMatchObject({ status: 404 });
  expect(await prisma.floorPlan.count()).toBe(2);
});

test('a picture is checked by its bytes and bounded, and a bad one loses nothing', async () => {
  const { link, send, manager, idOf } = await openFloor();
  const png = await solidPng(2400, 1200, 'teal');
  const [plan] = (await send('POST', '/pictures', png)).plans;
  expect(plan).toMatchObject({ name: 'Dining room', aspect: 2 });
  const stored = await (await fetch(`${link}/plans/${plan.id}/picture`)).arrayBuffer();
  expect(await findPixels(Buffer.from(stored), (r, g) => r === 0 && g === 128)).toMatchObject({
    right: 1169,
    bottom: 584,
  });

  const enormous = Buffer.from(png);
  enormous.writeUInt32BE(60_000, 16);
  for (const [bytes, cause] of [
    [Buffer.from('<svg xmlns="http://www.w3.org/2000/svg"/>'), 'not a PNG or JPEG'],
    [Buffer.alloc(0), 'not a PNG or JPEG'],
    [png.subarray(0, 12), 'damaged'],
    [png.subarray(0, 200), 'damaged'],
    [Buffer.from('ffd8ffe000', 'hex'), 'damaged'],
    [enormous, 'over 25 megapixels'],
    [await solidPng(20, 20, 'teal'), 'at least 100'],
    [Buffer.concat([png, Buffer.alloc(10 * 1024 ** 2)]), 'over 10 MB'],
  ]) {
    expect((await send('PUT', `/plans/${plan.id}/picture`, bytes)).message).toContain(cause);
  }
  const at = (x) => ({ [idOf('T1')]: { planId: plan.id, x, y: 0.5 } });
  expect((await send('PATCH', '/spots', at(1.5))).message).toContain('on the plan');
  expect((await send('PATCH', `/plans/${plan.id}`, { name: ' ' })).message).toContain(
    'needs a name',
  );
  expect((await send('PATCH', '/spots', at(0.5))).plans).toEqual([
    { ...plan, spots: [{ tableId: idOf('T1'), x: 0.5, y: 0.5 }] },
  ]);

  await manager.command('/inventory table remove T1');
  const [strip] = (await send('PUT', `/plans/${plan.id}/picture`, await solidPng(100, 900, 'red')))
    .plans;
  expect(strip).toMatchObject({ aspect: 0.5, spots: [] });
  for (let rooms = 1; rooms < 8; rooms++) await send('POST', '/plans', {});
  expect((await send('POST', '/plans', {})).message).toContain('at most 8 rooms');
});

test('a party that wants to be inside is kept off the patio while the main room has a table', async () => {
  const { reserve } = await openWorkspace({
    setUp: [
      '/inventory add 17:00-22:00 size 8 parties 9',
      '/inventory table add P1-P2 seats 2 area patio',
      '/inventory table add T1 seats 4 area main',
    ],
  });
  expect((await reserve('book 2 for Ana at 7 inside')).text).toContain('table T1');
  expect((await reserve('book 2 for Bo at 7 inside')).text).toContain('table P1');
  expect((await reserve('book 2 for Cy at 8')).text).toContain('table P2');
});

test('the tables of a closed area are shown as blocked', async () => {
  const { reserve, host, app, prisma } = await openFloor();
  const { id: restaurantId } = await prisma.restaurant.findFirstOrThrow();
  const closing = onWeekdays([5], { kind: 'close' }, { scope: { kind: 'area', area: 'main' } });
  await changeInventory(app.deps, { restaurantId, by: 'U1' }, [closing]);
  const { text } = await host.press(await reserve('floor'), 'As text');
  expect(text.match(/now blocked today/g)).toHaveLength(6);
  expect(text).not.toContain('Free throughout');
});
