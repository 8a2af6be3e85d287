import { expect, it } from 'vitest';
import { earliestStart } from '../../../src/domain/tables/quote-wait.js';
import { at, block, party, room, table } from './builders.js';

const tables = [table('T1', 2)];
const walkIn = party('Walk-in', 2, '19:07-20:07', '', { walkIn: true, fixed: true });
const seated = party('Ana', 2, '18:20-19:20', 'T1', { fixed: true });

it('is now when a table is free', () => {
  expect(earliestStart(room(tables), walkIn, at('22:00'))).toBe(at('19:07'));
});

it('is when the table frees up', () => {
  expect(earliestStart(room(tables, [seated]), walkIn, at('22:00'))).toBe(at('19:20'));
});

it('skips a gap that is too short, and waits out a block', () => {
  const busy = room(
    tables,
    [seated, party('Bo', 2, '20:00-21:00', 'T1')],
    [block('T1', '21:00-21:40')],
  );
  expect(earliestStart(busy, walkIn, at('21:40'))).toBe(at('21:40'));
  expect(earliestStart(busy, walkIn, at('21:39'))).toBeUndefined();
});
