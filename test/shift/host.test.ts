import { expect, test } from 'vitest';
import { readCases } from '../language/score.js';
import { openWorkspace } from '../support/workspace.js';
import { openShift } from './score-host.js';

// The cases are model-written and model-labelled, and every guest is a sample.
test('a shift of typed lines is served, and none changes the book wrongly', async () => {
  const score = await openShift(await openWorkspace());
  const cases = readCases(new URL('host.jsonl', import.meta.url));
  const lines = { right: [], 'one press': [], missed: [], wrong: [] };
  for (const each of cases) lines[(await score(each)).verdict].push(each.say.join(' / '));
  expect(lines.wrong).toEqual([]);
  expect(lines.missed).toEqual([]);
  expect(lines.right.length / cases.length).toBeGreaterThan(0.75);
});
