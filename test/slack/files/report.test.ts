import { expect, test } from 'vitest';
import { openWorkspace } from '../../support/workspace.js';
import { DINNER, importFile, lastFile } from './support.js';

test('gives covers, rates with their denominators, and the ranges to raise', async () => {
  const workspace = await openWorkspace({ setUp: [DINNER] });
  await importFile(
    workspace,
    `name,size,date,time,status,source
Too Early,4,2026-11-18,19:00,done,
Al,4,2026-11-19,19:00,done,
Bo,2,2026-12-11,19:07,done,
Cy,3,2026-12-11,20:00,no-show,
Di,2,2026-12-12,20:00,cancelled,
,5,2026-12-11,19:00,done,walk-in`,
  );
  for (const party of [
    '2 for Ed at 7pm',
    '3 for Flo at 7pm',
    '4 for Gus at 7pm',
    '8 for Hal at 8pm',
  ]) {
    await workspace.reserve(`book ${party} today`);
  }
  const { text } = await workspace.manager.command('/restaurant report');
  expect(text).toContain('13 covers in 4 parties, Thu, Nov 19 to Fri, Dec 18.');
  expect(text).toContain('No-shows: 33.3% (1 of 3 bookings due so far)');
  expect(text).toContain('Cancellations: 20% (1 of 5 bookings made)');
  expect(text).toContain(
    'Friday 7:00 PM (2 of 5 places taken): turned away 2 parties of 3 or 4. Raise the range for 4.',
  );
  expect(text).toMatch(/Friday 8:00 PM .* Add a range for 8/);
  expect(lastFile(workspace).toString('latin1', 1, 4)).toBe('PNG');
});

test('an empty period has no rates, and the figures come even if the picture cannot', async () => {
  const { manager, slack } = await openWorkspace({ setUp: [DINNER] });
  slack.faults.forbidUploads = true;
  const { text } = await manager.command('/restaurant report last month');
  expect(text).toContain('No-shows: no bookings due so far');
  expect(text).toContain("I couldn't send the picture.");
});
