import { expect, test } from 'vitest';
import { codeIn, openWorkspace } from '../../support/workspace.js';

const tables = ['/inventory table add T1 seats 4', '/inventory table add T6 seats 6'];

test('a seated party that grows needs a table, and no inventory', async () => {
  const w = await openWorkspace({
    setUp: ['/inventory add 17:00-22:00 size 4 parties 2', ...tables],
  });
  const ana = codeIn(await w.reserve('book 4 for Ana at 7pm today table T1'));
  await w.reserve('book 4 for Bo at 8:15pm today table T6');
  expect((await w.reserve(`change ${ana} to 5 people`)).text).toContain('code 1100');
  w.setTime('2026-12-18T19:05');
  await w.reserve(`seat ${ana}`);
  expect((await w.reserve(`change ${ana} to 5 people`)).text).toMatch(/4 → 5; table T1 → T6/);
  // Six would stay two hours, but Bo is due at that table.
  expect((await w.reserve(`change ${ana} to 6 people`)).text).toMatch(/table T6[^]*for 1 hour/);
});

test('with no larger table, one question keeps them where they are', async () => {
  const w = await openWorkspace({
    setUp: ['/inventory add 17:00-22:00 size 4 parties 2', ...tables],
    now: '2026-12-18T19:00',
  });
  const ana = codeIn(await w.reserve('book 4 for Ana at 7pm today'));
  await w.reserve(`seat ${ana}`);
  const walkIn = codeIn(await w.reserve('walk-in 5'));
  const asked = await w.reserve(`change ${ana} to 5 people`);
  expect(asked.text).toMatch(/T1 has 4 seats.*Keep Ana there with an added chair\?[^]*code 1111/);
  expect((await w.reserve(`show ${ana}`)).text).toContain('party of 4');
  expect((await w.host.press(asked, asked.buttons[0])).text).toMatch(/party of 5\n.*table T1/);

  // The chair stays through later changes, even once a larger table is free.
  await w.reserve(`done ${walkIn}`);
  expect((await w.reserve(`extend ${ana}`)).text).toMatch(/^Extended.*\n.*table T1/);
  const done = await w.reserve(`done ${ana}`);
  expect((await w.host.press(done, 'Undo')).text).toMatch(/party of 5\n.*table T1/);

  await w.manager.command('/restaurant set seats 7');
  const tooMany = await w.reserve(`change ${ana} to 8 people`);
  expect(tooMany.text).toMatch(/room holds 7[^]*code 1110/);
});

test('a size that could never fit is not called full, and is offered no waitlist', async () => {
  const w = await openWorkspace({
    setUp: ['/inventory add 17:00-22:00 size 12 parties 1', ...tables],
  });
  await w.reserve('book 2 for Di at 8pm today');
  const refuses = async (line, reason) => {
    const { text, buttons } = await w.reserve(line);
    expect(text, line).toMatch(reason);
    expect(text, line).toContain('code 1110');
    expect(text + buttons.join(), line).not.toMatch(/\bfull\b|Add to waitlist/);
  };
  for (const line of [
    'book 8 for Ana at 7pm today',
    'book 8 for Ana at 8pm today',
    'waitlist 8 for Ana at 7pm today',
    'change Di to 8 people',
    'walk-in 8',
    'availability 8 tomorrow',
    'availability 8 tomorrow at 7pm',
  ]) {
    await refuses(line, /No table can take a party of 8: the most that can sit together is 6/);
  }
  expect((await w.reserve('availability 8 next week')).text).not.toContain('full');
  await w.manager.command('/inventory covers 4 19:00-20:00');
  await refuses('book 6 for Ana at 7pm today', /more than may arrive at once[^]*\[6:45 PM\]/);
  await w.manager.command('/restaurant set seats 5');
  await refuses('book 6 for Ana at 5pm today', /the room holds 5/);
});
