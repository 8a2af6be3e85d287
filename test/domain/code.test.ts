import { expect, test } from 'vitest';
import { CODE_PATTERN, codeLetters, makeCode } from '../../src/domain/code.js';

test.each([
  ['Joe Bloggs', 'JEBS'],
  ['Ana', 'ANNA'],
  ['Zoë van der Berg', 'ZEBG'],
  ['José Núñez', 'JENZ'],
  ['O’Brien', 'OBEN'],
  ['Søren Łaß', 'SNLS'],
  ['王伟', 'XXXX'],
])('%s gives %s', (name, letters) => {
  expect(codeLetters(name)).toBe(letters);
});

test('a code has five digits, and other letters once its own run out', () => {
  expect(makeCode('Ana', () => 7)).toBe('ANNA-00007');
  expect(makeCode('Ana', () => 7, 10)).toMatch(CODE_PATTERN);
  expect(makeCode('Ana', () => 7, 10)).not.toMatch(/^ANNA/);
});
