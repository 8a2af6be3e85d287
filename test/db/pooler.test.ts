import { join } from 'node:path';
import { describe, expect, onTestFinished, test } from 'vitest';
import { verifyBackup } from '../../src/db/backup/backup-file.js';
import { restoreBackup } from '../../src/db/backup/restore-backup.js';
import { writeBackup } from '../../src/db/backup/write-backup.js';
import { connect } from '../../src/db/connect.js';
import { openDatabase } from '../../src/db/open-database.js';
import { readMigrations } from '../../src/db/read-migrations.js';
import { MINUTE, openFeed } from '../jobs/open-feed.js';
import { query } from '../support/database.js';
import { lacksPooler, startPooler } from '../support/pooler.js';
import { databaseUrl, open, privateFolder } from './fixtures.js';
import { addRestaurant } from './sample-rows.js';

async function pooled(url, mode?) {
  const pooler = await startPooler(url, mode);
  onTestFinished(pooler.stop);
  return pooler.url;
}

describe.skipIf(lacksPooler())('behind PgBouncer', () => {
  test('books to capacity, keeps the feed true, and leaves nothing in a session', async () => {
    const w = await openFeed({ reach: async (url) => `${await pooled(url)}?schema=book` });
    const other = await w.otherJobs();
    const names = 'Ana Bo Cy Di Ed Flo Gus Hal Ida Jo Kim Lou'.split(' ');
    const replies = await Promise.all(
      names.map((name, index) =>
        w
          .person(name, 'member')
          .command(`/reserve book 2 for ${name} at ${6 + (index % 3)}pm today`),
      ),
    );
    expect(replies.map(({ text }) => text).join()).not.toMatch(/code 15/);
    const booked = await w.prisma.booking.findMany({ orderBy: { minute: 'desc' } });
    expect(booked).toHaveLength(9);
    const cancelled = booked.slice(0, 4);
    const runBoth = () => Promise.all([w.runJobs(), other.runDue()]);
    await runBoth();
    await Promise.all([runBoth(), ...cancelled.map(({ code }) => w.reserve(`cancel ${code}`))]);
    await runBoth();
    expect(w.feed()).toHaveLength(9);
    expect(w.feed('Cancelled')).toHaveLength(4);
    await w.runAfter(195 * MINUTE);
    expect(w.feed('⏰')).toHaveLength(3);

    expect(w.logs.filter((line) => JSON.parse(line).level >= 40)).toEqual([]);
    expect(await w.prisma.jobLock.count()).toBe(0);
    for (let session = 0; session < 4; session++) {
      const left = await query(
        w.reachedUrl,
        `SELECT name FROM pg_prepared_statements
         UNION ALL SELECT locktype FROM pg_locks WHERE locktype = 'advisory' AND pid = pg_backend_pid()
         UNION ALL SELECT name FROM pg_settings WHERE source = 'session' AND name <> 'application_name'`,
      );
      expect(left).toEqual([]);
    }
  });

  test("overrides the server's settings, keeps two books apart, and backs them up", async () => {
    const direct = await databaseUrl({ empty: true });
    for (const setting of [
      "timezone = 'Pacific/Auckland'",
      "default_transaction_isolation = 'repeatable read'",
      'synchronous_commit = off',
    ]) {
      await query(direct, `ALTER DATABASE ${new URL(direct).pathname.slice(1)} SET ${setting}`);
    }
    const url = await pooled(direct);
    const [real, practice] = await Promise.all([open({ url }), open({ url, schema: 'practice' })]);
    await addRestaurant(real.prisma, 'Real');
    await addRestaurant(practice.prisma, 'Practice');
    const look = (db) => db.$queryRaw`
      SELECT name, extract(epoch FROM created_at)::int AS stored,
        current_setting('transaction_isolation') AS isolation,
        current_setting('synchronous_commit') AS commit FROM restaurants`;
    const settings = { stored: 0, isolation: 'read committed', commit: 'on' };
    await expect(real.pool.query('SELECT 1 / 0')).rejects.toThrow('division by zero');
    expect(await look(real.prisma)).toEqual([{ name: 'Real', ...settings }]);
    expect(await practice.prisma.$transaction(look)).toEqual([{ name: 'Practice', ...settings }]);

    const client = await connect(url);
    onTestFinished(() => client.end());
    const [file, schemas] = [join(privateFolder(), 'b'), { book: 'public', practice: 'practice' }];
    await writeBackup(client, schemas, file);
    await real.prisma.restaurant.deleteMany();
    const [header, migrations] = [await verifyBackup(file), await readMigrations()];
    await restoreBackup(client, { file, header, schemas, migrations });
    expect(await look(real.prisma)).toEqual([{ name: 'Real', ...settings }]);
  });

  test('refuses statement mode, with the remedy', async () => {
    const url = await pooled(await databaseUrl(), 'statement');
    await expect(openDatabase({ url })).rejects.toThrow('must be in transaction or session mode');
  });
});
