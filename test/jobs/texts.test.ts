import pg from 'pg';
import twilioPackage from 'twilio';
import { expect, onTestFinished, test, vi } from 'vitest';
import { eraseGuest } from '../../src/booking/guests/erase-guest.js';
import { loadContext } from '../../src/booking/read-context.js';
import { checkTexts } from '../../src/cli/check-texts.js';
import { readReply } from '../../src/domain/text-reply.js';
import { bookingsCsv, guestsCsv } from '../../src/files/export/write-csv.js';
import { textOf } from '../../src/practice/stand-in.js';
import { startTwilio } from '../../src/practice/twilio.js';
import { openWebsite } from '../http/website.js';
import { codeIn, openWorkspace } from '../support/workspace.js';

const ANA = '+12025550143';
const BO = '+12025550144';
const MINUTE = 60_000;

async function openTexts({ config = {}, setUp = [], ...options } = {}) {
  const twilio = await startTwilio();
  onTestFinished(() => twilio.close());
  const w = await openWebsite({
    ...options,
    config: { ...twilio.config, ...config },
    setUp: ['/restaurant set texts on', ...setUp],
  });
  twilio.deliverTo(w.app.url);
  let seen = 0;
  /** The texts that have gone out since the last call, once jobs have run. */
  async function sent(wall?: string) {
    if (wall) w.setTime(wall);
    await w.runJobs();
    const fresh = twilio.messages.slice(seen);
    seen = twilio.messages.length;
    return fresh.map(({ Body }) => Body);
  }
  return Object.assign(w, {
    twilio,
    sent,
    book: async (phrase: string) => codeIn(await w.reserve(`book ${phrase}`)),
    row: (code: string) => w.prisma.booking.findFirstOrThrow({ where: { code } }),
    async reply(...args: Parameters<typeof twilio.reply>) {
      expect(await twilio.reply(...args)).toBe(200);
      return sent();
    },
  });
}

const one = (words: string | RegExp) => [expect.stringMatching(words)];

test('only a whole message is a digit or a keyword', () => {
  const kinds = (...bodies) => [...new Set(bodies.map((body) => readReply(body).kind))];
  expect(kinds('1', ' 1. ', '１', '1 anna-12345')).toEqual(['confirm']);
  expect(kinds('9', '9!')).toEqual(['cancel']);
  expect(readReply('9 anna 12345')).toEqual({ kind: 'cancel', code: 'ANNA-12345' });
  expect(kinds('STOP', 'Cancel', 'opt out', 'quit.')).toEqual(['stop']);
  expect(kinds('9 of us', '9pm', '9?', '19', '9:15', 'yes', 'stop by at 8', '')).toEqual(['words']);
});

test('texts are off until the operator and a manager have both turned them on', async () => {
  const bare = await openWorkspace();
  expect((await bare.manager.command('/restaurant set texts on')).text).toMatch(/TWILIO.*1520/s);

  const w = await openTexts({ setUp: ['/restaurant texts off'] });
  expect((await w.host.command('/restaurant texts on')).text).toContain('1401');
  const code = await w.book(`2 for Ana ${ANA} sunday 7pm`);
  expect((await w.visit(`${w.page}?size=2&date=2026-12-20`)).html).not.toContain('name="texts"');
  await w.manager.command('/restaurant texts on');
  expect(await w.sent('2026-12-19T19:05')).toEqual([]);
  expect((await w.reserve(`resend ${code}`)).text).toContain('has not agreed to texts');

  const list = await w.host.command(`/restaurant texts ${code}`);
  expect((await w.host.press(list.message, 'Guest agrees to texts')).text).toContain('Consent was');
  expect(await w.sent()).toEqual(one('is booked'));

  const shown = await w.host.press((await w.reserve(`show ${code}`)).message, 'Texts');
  await w.host.press(shown.message, 'Guest wants no texts');
  await w.reserve(`cancel ${code}`);
  expect(await w.sent()).toEqual([]);
});

test('a phone booking is confirmed, reminded, answered by digit and asked for a rating', async () => {
  const w = await openTexts({ setUp: ['/restaurant set ratings on'] });
  const code = await w.book(`2 for Ana ${ANA} sunday 7pm`);
  const [confirmation] = await w.sent();
  const { guestToken, textConsentBy } = await w.row(code);
  expect(textConsentBy).toBe(w.host.user.id);
  expect(confirmation).toBe(
    `${w.restaurant.name}: Your table for 2 on Sun, Dec 20 at 7:00 PM is booked. Code ${code}. ${w.app.url}/b/${guestToken} Reply 1 to confirm, 9 to cancel, STOP to opt out.`,
  );
  await w.reserve(`move ${code} to 7:30pm`);
  expect(await w.sent()).toEqual(one('changed.*7:30 PM'));
  await w.reserve(`resend ${code}`);
  expect(await w.sent()).toEqual(one('is booked'));
  expect(await w.sent('2026-12-19T19:35')).toEqual(one('A reminder'));
  expect(await w.sent('2026-12-19T20:45')).toEqual([]);

  expect(await w.reply(ANA, '1', 'SM1')).toEqual(one('Thank you'));
  expect(await w.reply(ANA, '1', 'SM1')).toEqual([]);
  expect((await w.row(code)).guestConfirmedAt).not.toBeNull();

  const words = '9 of us now <!channel> *ok*? Call 202-555-0199';
  expect(await w.reply(ANA, words, 'SM2')).toEqual([]);
  await w.reply(ANA, words, 'SM2');
  const card = await w.prisma.feedCard.findFirstOrThrow();
  const thread = w.slack.messagesIn(w.channel).filter(({ threadTs }) => threadTs === card.ts);
  expect(thread.map((message) => textOf(message))).toEqual([
    expect.stringContaining('Ana texted: 9 of us now <!channel> *ok*? Call (phone)'),
  ]);
  expect((await w.host.press(thread[0], 'See the texts')).text).toContain(words);

  w.setTime('2026-12-20T19:00');
  expect(await w.reply(ANA, '9')).toEqual(one('Nothing was changed. It is too late'));
  expect(await w.posts('That changed nothing')).toHaveLength(1);
  await w.reserve(`seat ${code}`);
  expect(await w.sent('2026-12-21T11:05')).toEqual(one('tell us how it was'));
  expect(await w.sent('2026-12-21T13:05')).toEqual([]);
});

test('a digit cancels only the booking that can be meant', async () => {
  const w = await openTexts();
  const first = await w.book(`2 for Ana ${ANA} sunday 7pm`);
  const other = await w.book(`2 for Bo ${BO} sunday 7pm`);
  await w.sent();
  const second = await w.book(`2 for Ana ${ANA} monday 7pm`);
  await w.sent();
  const statuses = () =>
    Promise.all([first, second, other].map(async (code) => (await w.row(code)).status));

  expect(await w.reply(ANA, '9')).toEqual(one('more than one booking'));
  expect(await w.reply(ANA, `9 ${other}`)).toEqual(one('not a booking of yours'));
  expect(await w.reply('+12025550199', '9')).toEqual([]);
  expect(await statuses()).toEqual(['confirmed', 'confirmed', 'confirmed']);
  expect(await w.reply(ANA, `9 ${first}`)).toEqual(one(`${first} .* is cancelled`));
  expect(await statuses()).toEqual(['cancelled', 'confirmed', 'confirmed']);

  // The number was mistyped: its owner loses the link, and can't cancel.
  const { id, guestToken } = await w.row(other);
  await w.api('PATCH', `/reservations/${other}`, { phone: '+12025550145' });
  expect(await w.reply(BO, '9')).toEqual([]);
  expect((await w.visit(`/b/${guestToken}`)).status).toBe(404);
  expect(await w.row(other)).toMatchObject({ id, status: 'confirmed', textConsentBy: null });
});

test('nothing automatic goes out at night, and the morning brings one text', async () => {
  const w = await openTexts({ now: '2026-12-18T21:00' });
  const code = await w.book(`2 for Ana ${ANA} monday 7pm`);
  await w.reserve(`move ${code} to 8pm`);
  expect(await w.sent()).toEqual([]);
  expect(await w.sent('2026-12-19T07:59')).toEqual([]);
  expect(await w.sent('2026-12-19T08:00')).toEqual(one('8:00 PM is booked'));
  w.setTime('2026-12-19T23:00');
  expect(await w.reply(ANA, '9')).toEqual(one('is cancelled'));
  expect(await w.sent('2026-12-20T08:00')).toEqual([]);
});

test('an opt-out outlasts erasing, and only a new START lifts it', async () => {
  const w = await openTexts();
  const code = await w.book(`2 for Ana ${ANA} sunday 7pm`);
  await w.sent();
  await w.reply(ANA, 'START', 'SMold');
  await w.reply(ANA, 'Cancel');
  expect(await w.posts('They probably mean the table')).toHaveLength(1);
  expect((await w.reserve(`resend ${code}`)).text).toContain('1521');

  const ctx = await loadContext(w.app.deps, w.restaurant.id);
  const exported = async (chunks) => {
    let all = '';
    for await (const { text } of chunks) all += text;
    return all;
  };
  const file = await exported(bookingsCsv(ctx, {}));
  expect(file).toMatch(/sms_consent,sms_log.*\(link\).*15:00 received: Cancel/s);
  expect(await exported(guestsCsv(ctx, {}))).toMatch(/sms_opt_out\r\nAna.*,yes\r\n/);

  const { guestId, status } = await w.row(code);
  expect(status).toBe('confirmed');
  await eraseGuest(w.app.deps, { restaurantId: w.restaurant.id, by: w.manager.user.id }, guestId);
  expect(await w.prisma.text.count()).toBe(0);
  expect(JSON.stringify(await w.prisma.textOptOut.findMany())).not.toContain('5550143');

  // This also lifts the stand-in's own block, so only our record holds the text back.
  await w.reply(ANA, 'START', 'SMold');
  const again = await w.book(`2 for Anna ${ANA} monday 7pm`);
  expect(await w.sent()).toEqual([]);
  expect(await w.posts('opted out of texts')).toHaveLength(1);
  await w.reply(ANA, 'START');
  await w.reserve(`resend ${again}`);
  expect(await w.sent()).toEqual(one('is booked'));

  w.twilio.blocked.add(BO);
  await w.book(`2 for Bo ${BO} monday 8pm`);
  expect(await w.posts('21610')).toHaveLength(1);
  expect(await w.prisma.textOptOut.count()).toBe(1);
  expect(w.logs.join()).not.toMatch(/555014/);
});

test('a text is tried again only if it certainly did not go, and staff hear of failures', async () => {
  const w = await openTexts({ parties: 9 });
  const { twilio } = w;
  const later = () => (w.advance(6 * MINUTE), w.sent());

  for (const [index, fault] of [{ status: 429 }, { status: 401, code: 20_003 }].entries()) {
    twilio.failWith(fault);
    await w.book(`2 for Ana +1202555015${index} sunday ${index + 6}pm`);
    expect([...(await w.sent()), ...(await later())]).toEqual([]);
    twilio.failWith();
    expect(await later()).toEqual(one('is booked'));
  }
  expect(await w.posts('are not going out: Twilio refused our account')).toHaveLength(1);

  twilio.failWith({ status: 0, taken: true });
  await w.book(`2 for Bo ${BO} sunday 7pm`);
  expect(await w.sent()).toHaveLength(1);
  twilio.failWith({ status: 500, taken: true });
  await w.book('2 for Cy +12025550145 sunday 7pm');
  expect(await w.sent()).toHaveLength(1);
  twilio.failWith();
  const toCy = twilio.messages.at(-1);
  await twilio.report(toCy, 'sent');
  expect([...(await later()), ...(await later())]).toEqual([]);
  expect(await w.posts('may not have gone')).toEqual(one('A text to Bo'));

  for (const status of ['undelivered', 'sent', 'undelivered']) {
    expect(await twilio.report(toCy, status, 30_006)).toBe(200);
  }
  await twilio.report(twilio.messages[0], 'delivered');
  await twilio.report(twilio.messages[0], 'failed');
  twilio.failWith({ status: 400, code: 21_614 });
  await w.book('2 for Di +12025550146 sunday 7pm');
  await w.sent();
  twilio.failWith();
  expect(await later()).toEqual([]);
  expect(await w.posts('did not reach')).toEqual([...one('Cy.*30006'), ...one('Di.*21614')]);
});

test('two processes that hold the same jobs send each text once', async () => {
  const w = await openTexts();
  await w.book(`2 for Ana ${ANA} sunday 7pm`);
  await Promise.all([w.runJobs(), w.runJobs()]);
  // As after a crash between sending and finishing the job, with its notice lost too.
  await w.prisma.notice.deleteMany();
  const { id: bookingId } = await w.prisma.booking.findFirstOrThrow();
  const job = { kind: 'text-letter', restaurantId: w.restaurant.id, bookingId, version: 1, due: 0 };
  await w.database.pool.query("INSERT INTO public_jobs.job (name, data) VALUES ('text', $1)", [
    job,
  ]);
  expect(await w.sent()).toHaveLength(1);
});

test('one press tells a waiting party, at any hour', async () => {
  const w = await openTexts({ parties: 1, now: '2026-12-18T21:30' });
  const code = await w.book('2 for Cy sunday 7pm');
  await w.reserve(`waitlist 2 for Ana ${ANA} sunday 7pm`);
  await w.reserve(`cancel ${code}`);
  await w.runJobs();
  const offer = w.slack.messagesIn(w.channel).find((post) => textOf(post).includes('Room for'));
  const press = async () => (await w.host.press(offer, 'Text: a place is free')).text;
  expect(await press()).toContain('on its way to Ana');
  expect(await press()).toContain('did not text again');
  expect(await w.sent()).toEqual(one('A place for 2 is free on Sun, Dec 20 at 7:00 PM'));
  expect(w.twilio.messages[0].ValidityPeriod).toBe(300);
  await w.reply(ANA, 'Yes please');
  expect(await w.posts('Ana texted: Yes please')).toEqual(one('Book'));

  w.advance(6 * MINUTE);
  w.twilio.failWith({ status: 429 });
  await press();
  await w.sent();
  w.twilio.failWith();
  expect(await w.sent('2026-12-18T21:45')).toEqual([]);
  expect(await w.posts('Twilio could not be reached')).toHaveLength(1);
  await w.book('2 for Di sunday 7pm');
  expect(await press()).toContain('no room for Ana');

  const row = { walkIn: true, day: new Date('2026-12-18'), minute: 21 * 60 };
  await w.prisma.waitlistEntry.updateMany({ data: row });
  await w.host.press((await w.reserve('waitlist')).message, 'Text: table is ready');
  expect(await w.sent()).toEqual(one('Your table for 2 is ready'));
  w.advance(6 * MINUTE);
  await w.host.openHome();
  await w.host.choose(w.host.home, 'Text that there is room…', 'Ana (2)');
  expect(await w.sent()).toEqual(one('Your table for 2 is ready'));
});

test('the public page needs a tick, and can spend only its share, in the allowed countries', async () => {
  const w = await openTexts({ parties: 20, config: { TWILIO_DAILY_LIMIT: 10, TRUST_PROXY: 1 } });
  let guests = 0;
  const ask = (phone: string, texts = 'yes') =>
    w.request(
      { name: `Visit spam.example ${++guests}`, email: '', phone, texts },
      { 'x-forwarded-for': `192.0.2.${guests}` },
    );
  const { html } = await w.visit(`${w.page}?size=2&date=2026-12-20`);
  expect(html).toMatch(/name="texts" value="yes"\s*\/>/);
  await w.visit(`${await ask(ANA)}/cancel`, {});
  await ask(ANA);
  expect(await w.sent()).toEqual([]);

  await w.set({ autoConfirm: true });
  await ask(BO, '');
  await w.api('POST', '/reservations', {
    name: 'Eve',
    phone: BO,
    size: 2,
    date: '2026-12-22',
    time: '00:00',
  });
  await ask('+447700900123');
  await ask('+18765550123');
  expect(await w.sent()).toEqual([]);
  expect(await w.posts('TWILIO_COUNTRIES')).toHaveLength(2);

  for (const last of [1, 2, 3, 4]) await ask(`+1202555016${last}`);
  const bodies = await w.sent();
  expect(bodies).toHaveLength(2);
  expect(bodies.join()).not.toContain('spam');
  expect(await w.posts('limit on texts for online bookings')).toHaveLength(2);

  await w.book('2 for Cy +12025550145 sunday 7pm');
  expect(await w.sent()).toHaveLength(1);
  for (let replies = 0; replies < 9; replies++) await w.twilio.reply('+12025550145', '1');
  expect(await w.sent()).toHaveLength(7);

  w.setTime('2026-12-19T15:01');
  const party = { name: 'Flo', phone: BO, size: 2, date: '2026-12-23', time: '00:00' };
  await w.api('POST', '/reservations', { ...party, textConsent: true });
  expect(await w.sent()).toEqual([...one('Dec 22 at 7:00 PM is booked'), ...one('did not answer')]);
});

test("webhooks take what Twilio's own package signs for PUBLIC_URL, and nothing else", async () => {
  const PUBLIC_URL = 'https://127.0.0.1/book';
  const w = await openTexts({ config: { PUBLIC_URL } });
  const token = w.twilio.config.TWILIO_AUTH_TOKEN;
  const code = await w.book(`2 for Ana ${ANA} sunday 7pm`);
  await w.sent();
  async function post(path, signedUrl, form, { signedForm = form, key = token } = {}) {
    const signature = twilioPackage.getExpectedTwilioSignature(key, signedUrl, signedForm);
    return (await w.visit(path, form, { 'x-twilio-signature': signature })).status;
  }
  const path = '/twilio/messages';
  const url = PUBLIC_URL + path;
  const form = { MessageSid: 'SM1', From: ANA, Body: '9', aNewField: 'é & ü=+😀', Empty: '' };
  expect([
    (await w.visit(path, form)).status,
    await post(path, url, form, { key: 'another token' }),
    await post(path, url, form, { signedForm: { ...form, Body: '1' } }),
    await post(path, url.replace('https', 'http'), form),
    await post(path, w.app.url + path, form),
  ]).toEqual([403, 403, 403, 403, 403]);
  expect((await w.row(code)).status).toBe('confirmed');
  expect([
    await post(path, url, form),
    await post(`/book${path}`, url, form),
    await post(path, url.replace('/book', ':443/book'), form),
    await post(path, url, { Body: '9' }),
  ]).toEqual([200, 200, 200, 400]);
  expect((await w.row(code)).status).toBe('cancelled');

  const [callback] = w.twilio.messages[0].StatusCallback.split('#');
  const report = { MessageSid: 'SM0', MessageStatus: 'delivered' };
  expect(await post(callback.replace(PUBLIC_URL, ''), callback, report)).toBe(200);
  expect(await w.prisma.text.count({ where: { status: 'delivered' } })).toBe(1);
});

test('a booking takes as many statements with texts on as with them off', async () => {
  const w = await openTexts({
    parties: 9,
    setUp: ['/restaurant page close', '/restaurant feed off'],
  });
  const query = vi.spyOn(pg.Client.prototype, 'query');
  onTestFinished(() => query.mockRestore());
  const counts = [];
  for (const [index, texts] of [false, true].entries()) {
    await w.set({ texts });
    await w.book(`2 for Ana +1202555015${index} sunday ${index + 6}pm`);
    query.mockClear();
    await w.book(`2 for Bo +1202555016${index} sunday ${index + 6}pm`);
    counts.push(query.mock.calls.length);
  }
  expect(counts[0]).toBeGreaterThan(0);
  expect(counts[1]).toBe(counts[0]);
  expect(await w.sent()).toHaveLength(2);
});

test('doctor says which of the settings to mend', async () => {
  const twilio = await startTwilio();
  onTestFinished(() => twilio.close());
  const PUBLIC_URL = 'http://127.0.0.1/book';
  twilio.deliverTo(PUBLIC_URL);
  const check = (changes) => checkTexts({ ...twilio.config, PUBLIC_URL, ...changes }).catch(String);
  expect(await checkTexts({})).toBeUndefined();
  expect(await check({})).toContain('500 texts a day, to US');
  expect(await check({ PUBLIC_URL: undefined })).toContain('PUBLIC_URL is missing');
  expect(await check({ TWILIO_AUTH_TOKEN: 'wrong' })).toContain('refused the login');
  expect(await check({ TWILIO_FROM: '+12025550101' })).toContain('not a number of this');
  expect(await check({ PUBLIC_URL: `${PUBLIC_URL}2` })).toContain('/book2/twilio/messages');
  expect(twilio.messages).toEqual([]);
});
