import { expect, it } from 'vitest';
import { checkMail } from '../../src/cli/check-mail.js';
import { textOf } from '../../src/practice/stand-in.js';
import { startSmtp } from '../support/smtp.js';
import { DINNER, MINUTE, openFeed } from './open-feed.js';

const ANA = '4 for Ana at 7pm wednesday ana@example.com';
const SERVER_FAULTS = [
  [{ command: 'MAIL FROM', responseCode: 550 }, /refused MAIL_FROM/],
  [{ command: 'MAIL FROM', responseCode: 530 }, /wants a login/],
  [{ command: 'RCPT TO', responseCode: 554, text: '5.7.1 Relay access denied' }, /MAIL_FROM/],
  [{ command: 'DATA', responseCode: 554, text: 'Not verified' }, /It said: 554 Not verified/],
] as const;

it('keeps mail that the server refuses for our own fault, and tells staff once a day', async () => {
  const smtp = await startSmtp();
  const w = await openFeed({ config: { ...smtp.config, MAIL_REPLY_TO: 'desk@example.com' } });
  await w.book(ANA);
  for (const [refusal] of SERVER_FAULTS) {
    smtp.refusal = refusal;
    await w.runAfter(5 * MINUTE);
    expect(w.logs.join()).toContain(
      `"command":"${refusal.command}","responseCode":${refusal.responseCode}`,
    );
  }
  expect(w.feed('not going out').map(({ text }) => text)).toEqual([
    expect.stringContaining('refused our sender address'),
  ]);
  await w.runAfter(24 * 60 * MINUTE);
  expect(w.feed('not going out')).toHaveLength(2);

  smtp.refusal = undefined;
  await w.runAfter(5 * MINUTE);
  expect(smtp.mails).toMatchObject([{ headers: { 'reply-to': 'desk@example.com' } }]);
});

it('with no feed, tells the host of a long outage and of a refused address', async () => {
  const smtp = await startSmtp();
  const w = await openFeed({ setUp: [DINNER], config: smtp.config });
  smtp.refuseWith = 451;
  const code = await w.book(ANA);
  await w.runAfter(14 * MINUTE);
  expect(w.host.dms).toEqual([]);
  await w.runAfter(5 * MINUTE);

  smtp.refuseWith = undefined;
  smtp.refusal = { command: 'RCPT TO', responseCode: 550, text: '5.1.1 Not in relay table' };
  await w.runAfter(5 * MINUTE);
  await w.reserve(`move ${code} to 8pm`);
  await w.runJobs();
  expect(w.host.dms.map(textOf)).toEqual([
    expect.stringContaining('is not taking mail'),
    expect.stringMatching(new RegExp(`couldn't email Ana.*${code}`, 's')),
  ]);
});

it("has doctor's test mail find each fault, and sends no password without TLS", async () => {
  const smtp = await startSmtp();
  for (const [refusal, remedy] of SERVER_FAULTS) {
    smtp.refusal = refusal;
    await expect(checkMail(smtp.config)).rejects.toThrow(remedy);
  }
  smtp.refusal = { command: 'RCPT TO', responseCode: 550 };
  expect(await checkMail(smtp.config)).toContain('--mail-to');
  await expect(checkMail(smtp.config, 'me@example.com')).rejects.toThrow('refused me@');

  smtp.refusal = undefined;
  const SMTP_URL = smtp.config.SMTP_URL.replace('//', '//me:secret@');
  await expect(checkMail({ ...smtp.config, SMTP_URL })).rejects.toThrow('no working TLS');
  expect(smtp.logins).toBe(0);
  await checkMail({ ...smtp.config, SMTP_URL: `${SMTP_URL}?requireTLS=false` });
  expect(smtp.logins).toBe(1);
  expect(smtp.mails).toMatchObject([{ to: ['book@example.com'] }]);
});
