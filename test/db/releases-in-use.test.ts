import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { expect, test } from 'vitest';
import { startSmtp } from '../support/smtp.js';
import { openWorkspace } from '../support/workspace.js';
import { readOutcome, replay } from './releases/replay.js';

const folder = fileURLToPath(new URL('releases/0.1.0-in-use/', import.meta.url));
const ADD_JOBS = `
  INSERT INTO public_jobs.job (id, name, priority, data, state, start_after)
  SELECT id, name, priority, data, state, start_after
  FROM json_populate_recordset(null::public_jobs.job, $1)`;

/**
 * Release 0.1.0 was stopped with jobs in its queue, buttons posted and forms open. The recording
 * holds those, and what that release itself did with them when it was started again.
 */
test("the first release's jobs, buttons and forms do what they did then", async () => {
  const recorded = JSON.parse(readFileSync(`${folder}recorded.json`, 'utf8'));
  const smtp = await startSmtp();
  const w = await openWorkspace({
    backup: `${folder}book.backup`,
    now: recorded.now,
    config: smtp.config,
  });
  const takeMail = () =>
    smtp.mails
      .splice(0)
      .map(({ to, subject }) => `${to[0]} ${subject}`)
      .toSorted();

  await w.database.pool.query(ADD_JOBS, [JSON.stringify(recorded.jobs)]);
  await w.runJobs();
  expect(w.slack.messages.map(({ text }) => text)).toEqual(expect.arrayContaining(recorded.posts));
  expect(takeMail()).toEqual(recorded.mails);

  const codeOf = (text: string) => /code (\d+)/.exec(text)?.[1] ?? null;
  for (const [line, code] of recorded.lines) {
    expect(codeOf((await w.manager.command(line)).text), line).toBe(code);
  }

  const [file] = w.manager.post('', { files: [recorded.file] }).files;
  for (const { name, code, says, ...use } of recorded.uses) {
    const withFile = JSON.stringify(use)
      .replaceAll('"$FILE"', JSON.stringify(file))
      .replaceAll('$FILE', file.id);
    const answer = await replay(w.manager, JSON.parse(withFile));
    expect([codeOf(answer), answer], name).toEqual([code, expect.stringContaining(says)]);
  }

  w.setTime(recorded.later);
  await w.runJobs();
  expect(takeMail()).toEqual(recorded.laterMails);
  expect(await readOutcome(w.database)).toEqual(recorded.book);
  expect(w.logs.filter((line) => /job (?:given up|will be tried again)/.test(line))).toEqual([]);
});
