import { expect, test } from 'vitest';
import { openWebsite } from './website.js';

test('describes each restaurant, and filters by name and price', async () => {
  const { visit, page, manager, addOtherRestaurant, request, prisma } = await openWebsite();
  const there = await addOtherRestaurant('Café Olé');
  await there.command('/restaurant page open');
  await there.command('/restaurant set price $');
  const set = async (line) => (await manager.command(`/restaurant set ${line}`)).text;
  for (const line of [
    'name Harbour Grill',
    'description Fish & <b>oak</b>',
    'cuisine Seafood',
    'price 3',
    'menu example.com/menu?a=1&b=2',
    'map https://example.com/map',
    'ratings on',
  ]) {
    expect(await set(line)).toContain('Saved');
  }
  for (const line of [
    'price 5',
    'menu javascript:alert(1)',
    'map the pier',
    'coordinates 91, 0',
    'reply-to me',
  ]) {
    expect(await set(line), line).toContain('code 1007');
  }
  const own = await request();
  await prisma.booking.updateMany({ data: { status: 'completed' } });
  await visit(`${own}/rating`, { overall: '4', comment: 'Between us' });

  const group = page.replace('/r/', '/g/');
  const { html, text } = await visit(group);
  expect(text).toContain('Seafood ●●●○ Expensive Fish &amp; &lt;b&gt;oak&lt;/b&gt;');
  expect(html).toContain('href="https://example.com/menu?a=1&amp;b=2"');
  expect(text).not.toContain('rating');
  await set('show-rating on');
  expect((await visit(group)).text).toContain('4.0 of 5 (1 rating)');
  expect((await visit(group)).html).not.toContain('Between us');

  const found = async (query) =>
    (await visit(`${group}?${query}`)).text.match(/Harbour Grill|Café Olé|No restaurant/g);
  expect(await found('name=CAFE&price=')).toEqual(['Café Olé']);
  expect(await found('name=&price=3')).toEqual(['Harbour Grill']);
  expect(await found('name=arbo&size=2&date=2026-12-19&time=19:00')).toEqual(['Harbour Grill']);
  expect(await found('name=arbo&price=1')).toEqual(['No restaurant']);
});
