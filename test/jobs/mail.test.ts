import { describe, expect, it } from 'vitest';
import { resendConfirmation } from '../../src/booking/notices/resend-confirmation.js';
import { editBooking } from '../../src/booking/reservations/edit-booking.js';
import { setStatus } from '../../src/booking/reservations/set-status.js';
import { undoChange } from '../../src/booking/reservations/undo-change.js';
import { startSmtp } from '../support/smtp.js';
import { MINUTE, openFeed } from './open-feed.js';

const ANA = '4 for Ana at 7pm monday ana@example.com';

async function openMail() {
  const smtp = await startSmtp();
  const w = await openFeed({ config: { ...smtp.config, PUBLIC_URL: 'https://book.example.com' } });
  const { id: restaurantId } = await w.prisma.restaurant.findFirstOrThrow();
  const subjects = () => smtp.mails.map(({ subject }) => subject.split(':')[0]);
  return { w, smtp, subjects, actor: { restaurantId, by: w.host.user.id } };
}

describe('mail', () => {
  it('follows a booking through its life, with one calendar event', async () => {
    const { w, smtp, subjects, actor } = await openMail();
    const code = await w.book(`${ANA} note: sends things back`);
    await w.book('2 for Bo at 7pm monday');
    await w.runJobs();
    for (const change of [
      () => editBooking(w.app.deps, actor, { code }, { notes: 'still does' }),
      () => w.reserve(`move ${code} to 8pm`),
      () => setStatus(w.app.deps, actor, { code }, 'cancel', { reason: 'rude' }),
      () => undoChange(w.app.deps, actor, { code }),
    ]) {
      await change();
      await w.runJobs();
    }
    expect(subjects()).toEqual([
      'Booking confirmed',
      'Booking changed',
      'Booking cancelled',
      'Booking confirmed again',
    ]);
    const { id, guestToken } = await w.prisma.booking.findFirstOrThrow({ where: { code } });
    const [confirmation] = smtp.mails;
    expect(confirmation.to).toEqual(['ana@example.com']);
    expect(confirmation.text).toContain(`Monday, Dec 21 at 7:00 PM\nParty of 4\nCode ${code}`);
    expect(confirmation.text).toContain(`https://book.example.com/b/${guestToken}`);
    expect(JSON.stringify(smtp.mails)).not.toMatch(/sends things|still does|rude/);

    const field = (name) =>
      smtp.mails.map(({ calendar }) => new RegExp(`^${name}:(.*)`, 'm').exec(calendar!)![1]);
    expect(field('UID')).toEqual([id, id, id, id]);
    expect(field('SEQUENCE')).toEqual(['1', '3', '4', '5']);
    expect(field('DTSTART').slice(0, 2)).toEqual(['20261222T000000Z', '20261222T010000Z']);
    expect(field('STATUS')).toEqual(['CONFIRMED', 'CONFIRMED', 'CANCELLED', 'CONFIRMED']);
    expect(field('METHOD')).toEqual(['PUBLISH', 'PUBLISH', 'CANCEL', 'PUBLISH']);
  });

  it("comes in the restaurant's name, and is sent again on request", async () => {
    const { w, smtp, subjects, actor } = await openMail();
    await w.manager.command('/restaurant set name Sam, "The" Grill');
    await w.manager.command('/restaurant set reply-to hello@example.org');
    const code = await w.book(ANA);
    await w.runJobs();
    const resend = (ref) => resendConfirmation(w.app.deps, actor, ref);
    await resend({ code });
    await w.runJobs();
    await w.reserve(`cancel ${code}`);
    await w.runJobs();
    expect(subjects()).toEqual(['Booking confirmed', 'Booking confirmed', 'Booking cancelled']);
    for (const { headers, calendar } of smtp.mails) {
      expect(headers.from).toBe('"Sam, \\"The\\" Grill" <book@example.com>');
      expect(headers['reply-to']).toBe('hello@example.org');
      expect(calendar).toMatch(/^ORGANIZER;CN="Sam, 'The' Grill":mailto:book@example.com\r$/im);
    }
    await expect(resend({ code })).rejects.toMatchObject({ code: 1201 });
    const withoutEmail = await w.book('2 for Bo at 7pm monday');
    await expect(resend({ code: withoutEmail })).rejects.toMatchObject({ code: 1115 });
  });

  it('answers a request: confirmed, declined with the message, or lapsed', async () => {
    const { w, smtp, actor } = await openMail();
    const [ana, bo] = [await w.request('Ana'), await w.request('Bo'), await w.request('Cy')];
    await w.runJobs();
    await setStatus(w.app.deps, actor, { id: ana.id }, 'confirm');
    await setStatus(w.app.deps, actor, { id: bo.id }, 'cancel', { reason: 'Private party' });
    await w.runAfter(12 * 60 * MINUTE);
    const to = (name) => smtp.mails.filter((mail) => mail.to[0].startsWith(name));
    const story = (name) => to(name).map(({ subject }) => subject.split(':')[0]);
    expect(story('ana')).toEqual(['Request received', 'Booking confirmed']);
    expect(story('bo')).toEqual(['Request received', 'Request declined']);
    expect(story('cy')).toEqual(['Request received', 'Request lapsed']);
    expect(to('bo')[1].text).toContain('Private party');
    expect(to('ana')[0].calendar).toBeUndefined();
  });

  it('reminds once the day before, unless cancelled, moved or only just booked', async () => {
    const { w, smtp } = await openMail();
    await w.book(ANA);
    await w.reserve(`cancel ${await w.book('2 for Bo at 7pm monday bo@example.com')}`);
    const cy = await w.book('2 for Cy at 7pm monday cy@example.com');
    await w.reserve(`move ${cy} to 7pm tuesday`);
    const reminded = () =>
      smtp.mails.flatMap(({ subject, to }) => (subject.startsWith('Reminder') ? to : []));
    await w.runAt('2026-12-20T18:59');
    await w.book('2 for Di at 7pm monday di@example.com');
    expect(reminded()).toEqual([]);
    await w.runAt('2026-12-20T19:00');
    await w.runAt('2026-12-21T12:00');
    expect(reminded()).toEqual(['ana@example.com']);
    await w.runAt('2026-12-21T19:00');
    expect(reminded()).toEqual(['ana@example.com', 'cy@example.com']);
  });

  it('outlasts an outage, and then tells only how things stand', async () => {
    const { w, smtp, subjects } = await openMail();
    await smtp.goDown();
    const code = await w.book(ANA);
    await w.runJobs();
    await w.reserve(`move ${code} to 8pm`);
    await w.runAfter(6 * 60 * MINUTE);
    await smtp.comeBack();
    smtp.refuseWith = 451;
    await w.runAfter(5 * MINUTE);
    smtp.refuseWith = undefined;
    await w.runAfter(5 * MINUTE);
    expect(subjects()).toEqual(['Booking confirmed']);
    expect(smtp.mails[0].text).toContain('8:00 PM');
  });

  it('does not try again after a permanent refusal, or log the address', async () => {
    const { w, smtp } = await openMail();
    smtp.refuseWith = 550;
    await w.book(ANA);
    for (const wall of ['18T15:00', '18T16:00', '20T19:00', '20T20:00']) {
      await w.runAt(`2026-12-${wall}`);
    }
    expect(smtp.attempts).toBe(2);
    expect(w.logs.join()).toContain('job given up');
    expect(w.logs.join()).not.toContain('ana@');
  });

  it("keeps people's text out of the headers and the calendar's structure", async () => {
    const { w, smtp } = await openMail();
    await w.book(ANA);
    const name = 'Zoë <b>\r\nBcc: other@example.com\r\nEND:VEVENT';
    await w.prisma.booking.updateMany({ data: { name } });
    await w.prisma.restaurant.updateMany({ data: { name } });
    await w.runJobs();
    const [mail] = smtp.mails;
    expect(mail.to).toEqual(['ana@example.com']);
    expect(mail.headers.bcc).toBeUndefined();
    expect(mail.text).toContain('Hello Zoë <b>');
    expect(mail.calendar!.match(/^END:VEVENT/gm)).toHaveLength(1);
  });
});
