import { expect, test } from 'vitest';
import { codeIn, openWorkspace } from '../../support/workspace.js';

const setUp = ['/inventory add 17:00-22:00 size 4 parties 1'];

async function dumpOf({ database: { pool } }) {
  const { rows } = await pool.query(`
    SELECT format('%I.%I', schemaname, tablename) AS name FROM pg_tables
    WHERE schemaname NOT IN ('pg_catalog', 'information_schema')`);
  const lines: string[] = [];
  for (const { name } of rows) {
    const table = await pool.query(`SELECT t::text AS line FROM ${name} t`);
    lines.push(...table.rows.map(({ line }) => `${name} ${line}`));
  }
  return lines;
}

test('a profile shows contact, allergies, visits, no-shows and bookings', async () => {
  const w = await openWorkspace({ setUp });
  const codes: string[] = [];
  for (const when of ['5pm today, nut allergy', '6pm today', '7pm tomorrow']) {
    codes.push(codeIn(await w.reserve(`book 2 for Ana Silva 202-555-0143 at ${when}`)));
  }
  w.setTime('2026-12-18T19:00');
  await w.reserve(`done ${codes[0]}`);
  await w.reserve(`no-show ${codes[1]}`);
  const profile = await w.reserve('guest ana');
  for (const fact of ['Allergies: nut', '+12025550143', '1 visit · 1 no-show', ...codes]) {
    expect(profile.text).toContain(fact);
  }
  expect(profile.buttons).toEqual(['New booking', 'Edit']);
  expect((await w.reserve('guest sivla')).text).toContain('This is the closest');

  await w.reserve('book 2 for Ana Costa at 8pm tomorrow');
  const asked = await w.reserve('guest ana');
  expect(asked.text).toContain('Which guest');
  const costa = await w.host.press(asked, ({ row }) => row.includes('Costa'));
  expect(costa.text).toContain('No phone or email');
});

test('an edit reaches upcoming bookings, and a second editor is told what changed', async () => {
  const w = await openWorkspace({ setUp });
  const code = codeIn(await w.reserve('book 2 for Ana at 7pm tomorrow'));
  await w.host.press(await w.reserve('guest ana'), 'Edit');
  await w.manager.press(await w.manager.command('/reserve guest ana'), 'Edit');
  expect(Object.keys((await w.manager.submit({ Email: 'nope' })).errors)).toHaveLength(1);
  await w.manager.submit({ Email: 'ana@example.com', Name: 'Ana Silva', Allergies: 'nuts' });

  const second = await w.host.submit({ Allergies: 'shellfish', Tags: 'VIP, vip, regular' });
  expect(second.text).toMatch(/code 1202[^]*Name: Ana Silva[^]*Allergies: nuts/);
  expect((await w.host.submit()).text).toContain('Saved');
  expect(await w.prisma.guest.findMany()).toMatchObject([
    { name: 'Ana Silva', allergies: 'nuts; shellfish', tags: ['VIP', 'regular'] },
  ]);
  expect((await w.reserve(`show ${code}`)).text).toMatch(/Ana Silva[^]*ana@example.com/);
});

test('a merge moves the bookings and loses no allergy or contact', async () => {
  const w = await openWorkspace({ setUp });
  await w.reserve('book 2 for Robert Lee 202-555-0143 at 7pm tomorrow, nut allergy');
  const code = codeIn(
    await w.reserve('book 2 for Bob 202-555-0199 bob@example.com at 8pm tomorrow, dairy allergy'),
  );
  const twins = await w.manager.press(await w.manager.command('/reserve guest robert'), 'Merge…');
  await w.manager.press(twins, 'Search for another');
  const found = await w.manager.submit({ query: 'bob' });
  expect((await w.host.press(found, 'Merge')).text).toContain('code 1401');
  const merged = await w.manager.press(found, 'Merge');
  for (const fact of ['nut', 'dairy', '+12025550143', '+12025550199', 'bob@example.com', code]) {
    expect(merged.text).toContain(fact);
  }
  expect((await w.manager.press(found, 'Merge')).text).toContain('Merged');
  expect(await w.prisma.guest.count()).toBe(1);
  expect((await w.reserve(`show ${code}`)).text).toContain('Guest profiles merged');
  expect((await w.reserve('guest 202-555-0199')).text).toContain('Robert Lee');
});

test('erasing leaves no trace in any table, and keeps the counts and the other guests', async () => {
  const w = await openWorkspace({ setUp: [...setUp, '/restaurant feed'] });
  const who = 'Zelda Quill 202-555-0143 zq@example.com';
  const first = await w.reserve(`book 2 for ${who} at 7pm today, sesame allergy note: harpist`);
  const code = codeIn(first);
  await w.reserve(`change ${code} note: oboist`);
  const twice = await w.reserve(`book 2 for ${who} at 7pm today`);
  const cancelled = codeIn(await w.reserve(`book 3 for ${who} at 8pm tomorrow`));
  await w.host.press(await w.reserve(`show ${cancelled}`), 'Cancel with a reason');
  await w.host.submit({ Reason: 'tonsillitis' });
  const handedOn = codeIn(await w.reserve(`book 2 for ${who} at 9pm tomorrow`));
  await w.host.press(await w.reserve(`show ${handedOn}`), 'Edit');
  await w.host.submit({ Name: 'Cy', Phone: '202-555-0177', Email: 'cy@example.com' });
  const deleted = codeIn(await w.reserve(`book 2 for ${who} at 5pm tomorrow`));
  await w.manager.press(await w.manager.command(`/reserve show ${deleted}`), 'Delete');
  const bo = await w.reserve('book 2 for Bo at 6pm today');
  const waiting = await w.reserve(`waitlist 2 for ${who} at 6pm today note: cellist`);
  await w.host.press(await w.reserve('guest zelda'), 'Edit');
  await w.host.submit({ Tags: 'critic', Notes: 'bassoonist' });
  await w.runJobs();

  const traces = /zelda|quill|5550143|zq@|sesame|harpist|oboist|tonsil|cellist|critic|bassoon/i;
  const holding = async () => (await dumpOf(w)).filter((line) => traces.test(line));
  expect(new Set((await holding()).map((line) => line.split(' ')[0])).size).toBeGreaterThan(4);
  const counts = () =>
    w.prisma.booking.findMany({ select: { size: true, status: true }, orderBy: { code: 'asc' } });
  const before = await counts();

  const asked = await w.manager.press(await w.manager.command('/reserve guest zelda'), 'Erase…');
  expect(asked.text).toMatch(/2 bookings and 1 waitlist entry[^]*1 upcoming booking/);
  expect((await w.host.press(asked, 'Erase for good')).text).toContain('code 1401');
  expect((await w.manager.press(asked, 'Erase for good')).text).toContain('Erased');
  expect(await holding()).toEqual([]);

  for (const repeat of [first, twice, waiting]) await w.host.redeliver(repeat);
  expect(codeIn(await w.host.redeliver(bo))).toBe(codeIn(bo));
  expect((await w.reserve(`undo ${handedOn}`)).text).toContain('code 1203');
  await w.runJobs();
  expect(await holding()).toEqual([]);
  expect(await counts()).toEqual(before);
  expect((await w.reserve(`show ${code}`)).text).toContain('Erased guest');
  expect((await w.reserve('find zelda')).text).toContain('No booking matches');
  expect((await w.reserve('guest cy')).text).toContain('cy@example.com');
});

test('a profile with no booking is found by any word of its name, or the end of its phone', async () => {
  const w = await openWorkspace({ setUp: ['/inventory add 17:00-22:00 size 4 parties 3'] });
  await w.database.pool.query(`
    INSERT INTO guests (id, restaurant_id, name, search_name, phone, created_at)
    SELECT gen_random_uuid(), id, given.name, lower(given.name), phone, now() FROM restaurants,
      (VALUES ('Ana Maria Roy', '+12025550143'), ('Bo van der Berg', NULL)) given (name, phone)`);
  const found = async (text: string) => (await w.reserve(`guest ${text}`)).text;
  for (const text of ['ana', 'mari', 'roy', 'roy ana', '0143']) {
    expect(await found(text), text).toContain('Ana Maria Roy');
  }
  expect(await found('berg')).toContain('Bo van der Berg');
  for (const text of ['erg', 'ana berg', '5501']) {
    expect(await found(text), text).toContain('No guest matches');
  }
});
