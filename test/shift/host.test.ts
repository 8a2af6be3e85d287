import { readdirSync, readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { readCases } from '../language/score.js';
import { openWorkspace } from '../support/workspace.js';
import { hostScorer } from './score-host.js';

// The cases are model-written and model-labelled, and every guest is a sample.
const FILES = readdirSync(new URL('.', import.meta.url)).filter((name) => name.endsWith('.jsonl'));

test.each(FILES)('%s is served, and no line changes the book wrongly', async (file) => {
  const score = await hostScorer(await openWorkspace());
  const cases = readCases(new URL(file, import.meta.url));
  const lines = { right: [], 'one press': [], missed: [], wrong: [] };
  for (const each of cases) lines[(await score(each)).verdict].push(each.say.join(' / '));
  expect(lines.wrong).toEqual([]);
  expect(lines.missed).toEqual([]);
  expect(lines.right.length / cases.length).toBeGreaterThan(0.75);
});

test("the manual's examples that lean on the book are understood", async () => {
  const page = readFileSync(new URL('../../docs/phrases.md', import.meta.url), 'utf8');
  const section = page.slice(page.indexOf('## Lines that lean'), page.indexOf('## Follow up'));
  const examples = [...section.matchAll(/`([^`]+)`/g)].map(([, line]) => line);
  const score = await hostScorer(await openWorkspace());
  expect(examples.length).toBeGreaterThan(20);
  for (const line of examples) {
    const { text } = await score({ say: [line], want: [] });
    expect(text, line).toMatch(/Weber|Patel|Reyes|Haddad|Rossi/);
    expect(text, line).not.toMatch(/code \d|you mean|not settled/);
  }
});
