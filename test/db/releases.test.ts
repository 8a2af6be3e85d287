import { readdirSync, readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { expect, test } from 'vitest';
import { readEntries } from '../../src/db/backup/backup-file.js';
import { openWorkspace } from '../support/workspace.js';

const folder = fileURLToPath(new URL('releases/', import.meta.url));
const releases = readdirSync(folder).flatMap((name) => /^(.*)\.backup$/.exec(name)?.[1] ?? []);

/** Beside each backup, a JSON file says what commands must show, and what its key and link must open. */
test.each(releases)('the book of release %s opens whole', async (release) => {
  const backup = `${folder}${release}.backup`;
  const { now, commands, pages, apiKey } = JSON.parse(
    readFileSync(`${folder}${release}.json`, 'utf8'),
  );
  const { database, manager, app } = await openWorkspace({ backup, now });

  const kept = {};
  for await (const entry of readEntries(backup)) {
    if (entry.kind === 'rows') kept[entry.table] = (kept[entry.table] ?? 0) + entry.rows.length;
  }
  expect(Object.keys(kept)).toContain('bookings');
  // Rows of these tables became adjustments, which adjustments.test.ts compares.
  const converted = ['inventory_ranges', 'extra_places', 'day_marks', 'cover_caps'];
  for (const [table, count] of Object.entries(kept)) {
    if (converted.includes(table)) continue;
    expect((await database.pool.query(`SELECT 1 FROM ${table}`)).rowCount, table).toBe(count);
  }

  for (const [line, facts] of Object.entries(commands)) {
    const { text } = await manager.command(line);
    for (const fact of facts) expect(text, line).toContain(fact);
  }
  for (const [path, fact] of Object.entries(pages)) {
    const response = await fetch(app.url + path, {
      headers: { authorization: `Bearer ${apiKey}` },
    });
    expect(await response.text(), path).toContain(fact);
  }
});
