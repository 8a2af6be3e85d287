import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { expect, it, onTestFinished } from 'vitest';
import { startTwilio } from '../../src/practice/twilio.js';
import { openWorkspace } from '../support/workspace.js';

const read = (path) => readFileSync(path, 'utf8');
const spans = (text) => [...text.matchAll(/`([^`]+)`/g)].map(([, span]) => span);

/** For each table row under a heading, the code spans of each cell. */
function rowsUnder(page, heading) {
  const rows = read(`docs/${page}.md`)
    .split(`## ${heading}\n`)[1]
    .split('\n## ')[0]
    .match(/^\| `.*/gm);
  return rows.map((row) => row.split('|').slice(1).map(spans));
}

async function expectTaken(person, lines) {
  for (const line of lines) {
    expect((await person.command(line)).text, line).not.toMatch(
      /code \d{3}|Which|Nothing is saved/,
    );
    if (person.modal) await person.closeModal();
  }
}

it("takes every example in the managers' manual", async () => {
  const twilio = await startTwilio();
  onTestFinished(() => twilio.close());
  const setUp = [
    '/inventory add 12pm-3pm 2 parties of 2',
    '/inventory table add G1 seats 8 area patio',
  ];
  const { manager } = await openWorkspace({ setUp, config: twilio.config });
  const lines = [
    ...['The usual week', 'Adjustments', 'Looking, and taking a change back', 'Tables']
      .flatMap((heading) => rowsUnder('managing', heading))
      .flatMap(([typed]) => typed.map((text) => `/inventory ${text}`)),
    ...['The restaurant', 'Guests online', "The group's page"]
      .flatMap((heading) => rowsUnder('settings', heading))
      .map(([[name], [example]]) => `/restaurant set ${name} ${example}`),
  ];
  expect(lines.length).toBeGreaterThan(60);
  await expectTaken(manager, lines);
});

it("takes a manager's first day, line by line", async () => {
  const { manager, prisma } = await openWorkspace();
  await expectTaken(manager, read('docs/first-day.md').match(/(?<=^ +)\/.*/gm));
  expect(await prisma.restaurant.findMany()).toMatchObject([{ name: 'Harbour Grill' }]);
  expect(await prisma.booking.findMany()).toMatchObject([{ name: 'Ana', status: 'cancelled' }]);
});

it('heads the help with what a host does', async () => {
  const { reserve } = await openWorkspace({ setUp: ['/inventory add 5pm-10pm 3 parties of 4'] });
  expect((await reserve('help')).text).toMatch(/^Book$.*^Change$.*^During service$.*^Look$/ms);
});

const anchorsOf = (path) =>
  read(path)
    .match(/(?<=^#+ ).*/gm)
    .map((heading) =>
      heading
        .toLowerCase()
        .replaceAll(/[^\w -]/g, '')
        .replaceAll(' ', '-'),
    );

it('links only to pages and headings that exist, and lists every page in the README', () => {
  const pages = readdirSync('docs').map((name) => `docs/${name}`);
  expect(pages.filter((page) => !read('README.md').includes(`(${page})`))).toEqual([]);
  const broken = ['README.md', 'CONTRIBUTING.md', ...pages.filter((page) => page.endsWith('.md'))]
    .flatMap((page) =>
      [...read(page).matchAll(/\]\((?!http)([^)#]*)#?([^)]*)\)/g)].map(([, file, anchor]) => ({
        page,
        target: file ? join(dirname(page), file) : page,
        anchor,
      })),
    )
    .filter(
      ({ target, anchor }) =>
        !existsSync(target) || (anchor && !anchorsOf(target).includes(anchor)),
    );
  expect(broken).toEqual([]);
});
