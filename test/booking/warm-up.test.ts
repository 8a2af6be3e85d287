import { expect, test } from 'vitest';
import { warmUpBook } from '../../src/booking/warm-up.js';
import { openWorkspace } from '../support/workspace.js';

test('the warm-up runs to its end, and stores nothing', async () => {
  const { app, logs, prisma } = await openWorkspace();
  await warmUpBook(app.deps);
  expect(logs.join()).not.toContain('warm-up failed');
  for (const table of [prisma.restaurant, prisma.booking, prisma.guest, prisma.sweep]) {
    expect(await table.count()).toBe(0);
  }
});
