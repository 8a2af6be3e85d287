import { readFileSync } from 'node:fs';
import { expect, it, onTestFinished } from 'vitest';
import { startTwilio } from '../../../src/practice/twilio.js';
import { openWorkspace } from '../../support/workspace.js';

const manual = readFileSync(new URL('../../../docs/managing.md', import.meta.url), 'utf8');

/** For each table row under a heading, the code spans of each cell. */
function rowsUnder(heading: string) {
  const rows = manual
    .split(`## ${heading}\n`)[1]
    .split('\n## ')[0]
    .match(/^\| `.*/gm);
  const spans = (cell) => [...cell.matchAll(/`([^`]+)`/g)].map(([, text]) => text);
  return rows.map((row) => row.split('|').slice(1).map(spans));
}

it("takes every example in the managers' manual", async () => {
  const twilio = await startTwilio();
  onTestFinished(() => twilio.close());
  const { manager } = await openWorkspace({ config: twilio.config });
  const lines = [
    ...[...rowsUnder('The usual week'), ...rowsUnder('Tables')].flatMap(([typed]) =>
      typed.map((text) => `/inventory ${text}`),
    ),
    ...rowsUnder('Settings').map(([[name], [example]]) => `/restaurant set ${name} ${example}`),
  ];
  expect(lines.length).toBeGreaterThan(40);
  for (const line of lines) {
    expect((await manager.command(line)).text, line).not.toMatch(/code \d{3}|Which/);
    if (manager.modal) await manager.closeModal();
  }
});
