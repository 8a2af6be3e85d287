import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { CODES } from '../../src/domain/refusal.js';

test('the docs list every refusal code', () => {
  const listed = [...readFileSync('docs/errors.md', 'utf8').matchAll(/^\| (\d+) /gm)].map(
    ([, code]) => Number(code),
  );
  expect(listed).toEqual(Object.values(CODES));
});
