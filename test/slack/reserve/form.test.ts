import { expect, test } from 'vitest';
import { textOf } from '../../../src/practice/stand-in.js';
import { codeIn, openWorkspace } from '../../support/workspace.js';

const setUp = [
  '/inventory add 19:00-20:00 size 2 parties 1',
  '/inventory add 19:00-19:30 size 6 parties 1',
];

const timesIn = ({ blocks }) =>
  blocks.find(({ label }) => label?.text === 'Time').element.options.map(({ text }) => text.text);

test('the form offers only the times that are free for the date and size', async () => {
  const { reserve, host } = await openWorkspace({ setUp });
  await reserve('6 for Bo tomorrow 7pm');
  await reserve('');
  expect(timesIn(host.modal)).toEqual(['7:00 PM', '7:15 PM', '7:30 PM', '7:45 PM']);
  await host.fill({ Name: 'Ana', 'Party size': '5', Date: '2026-12-19' });
  expect(timesIn(host.modal)).toEqual(['7:15 PM']);

  const booked = await host.submit({ Time: '7:15 PM', Phone: '202 555 0143', Allergies: 'Nuts' });
  expect(booked.text).toMatch(
    /Booked: Ana, party of 5\nSaturday, Dec 19 at 7:15 PM.*Nuts.*\+12025550143/s,
  );
  expect(host.modal).toBeUndefined();
  expect(codeIn(await host.redeliver(booked))).toBe(codeIn(booked));
});

test('a phrase with something missing asks for it, and its form has the rest filled in', async () => {
  const { reserve, host } = await openWorkspace({ setUp });
  const asked = await reserve('2 for Ana tomorrow ana@example.com note: cake');
  expect(asked.text).toContain('I still need the time');
  const { text } = await host.press(asked, 'Open the form');
  expect(text).toMatch(/Name: Ana\nParty size: 2\nDate: 2026-12-19.*ana@example.com.*: cake/s);
  expect((await host.submit({ Time: '7:30 PM' })).text).toContain('Note: cake');
});

test('an error sits on its field, and what was typed is kept', async () => {
  const { reserve, host, prisma } = await openWorkspace({ setUp });
  await host.press(await reserve('2 for Ana tomorrow'), 'Open the form');
  const errorsOf = async (entries) =>
    Object.keys((await host.submit(entries)).errors).map((id) => id.split(':')[0]);
  expect(await errorsOf({ Time: '7:45 PM', Phone: '12' })).toEqual(['phone']);
  expect(await errorsOf({ Phone: '', Email: 'ana@' })).toEqual(['email']);
  expect(await errorsOf({ Email: '', Notes: 'x'.repeat(501) })).toEqual(['notes']);
  await reserve('2 for Bo tomorrow 7:45');
  expect(await errorsOf({ Notes: 'cake' })).toEqual(['time']);
  expect(textOf(host.modal)).toMatch(/Name: Ana.*Still free: 7:00 PM, 7:15 PM and 7:30 PM.*cake/s);
  expect(await errorsOf({ Date: '2026-12-01' })).toEqual(['date']);
  expect(await prisma.booking.count({ where: { name: 'Ana' } })).toBe(0);
});

test('the second of two editors is told what changed, and keeps both changes', async () => {
  const { reserve, host, person } = await openWorkspace({ setUp });
  const booked = await reserve('2 for Ana tomorrow 7pm');
  await host.press(booked, 'Edit');
  await person('colleague', 'member').command(`/reserve change ${codeIn(booked)} to 4 people`);

  const conflict = await host.submit({ Notes: 'cake' });
  expect(conflict.text).toMatch(/party of 2 → 4.*code 1202.*Party size: 4.*cake/s);
  expect((await host.submit()).text).toMatch(/Changed: Ana, party of 4.*Note: cake/s);
});

test('a booking whose time has passed can still have its note edited', async () => {
  const { reserve, host, setTime } = await openWorkspace({ setUp });
  const code = codeIn(await reserve('2 for Ana 7pm'));
  setTime('2026-12-18T19:20');
  await host.press(await reserve(`show ${code}`), 'Edit');
  expect((await host.submit({ Notes: 'On the way' })).text).toContain('Note: On the way');
});

test('a cancellation keeps who asked and why', async () => {
  const { reserve, host } = await openWorkspace({ setUp });
  const code = codeIn(await reserve('2 for Ana 7pm'));
  await host.press(await reserve(`show ${code}`), 'Cancel with a reason');
  await host.submit({ Reason: 'Flight delayed' });
  expect((await reserve(`show ${code}`)).text).toContain(
    'Cancelled by the guest: “Flight delayed”',
  );
});
