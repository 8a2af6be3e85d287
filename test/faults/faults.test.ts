import { expect, test } from 'vitest';
import { runFaults } from './run-faults.js';

// Most of the time goes in waiting for a killed process's jobs to be taken over.
test('the book survives one of every fault, and the checks notice tampering', async () => {
  const { found, counts, faults, pooler } = await runFaults({
    seed: 1,
    operations: 280,
    rounds: 8,
    workspaces: 2,
    // A busy machine must not fail the test; the full run keeps to Slack's 3 s.
    ackTimeoutMs: 60_000,
  });

  expect(Object.entries(found).filter(([, list]) => list.length > 0)).toEqual([]);
  expect(Object.keys(faults)).toHaveLength(pooler ? 12 : 11);
  expect(counts.bookings).toBeGreaterThan(10);
  expect(counts.repeated).toBeGreaterThan(0);
}, 600_000);
