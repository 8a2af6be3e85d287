import { datesThrough } from '../../../domain/calendar.js';
import { count } from '../../../domain/wording.js';
import type { SlackRequest } from '../../transport/slack-request.js';
import { say } from '../../views/reply.js';
import { readPeriod, sayPeriod } from './read-period.js';

/** `/restaurant export [guests] [period]`. Dates that leave gaps are taken from first to last. */
export async function sendExport(request: SlackRequest, text: string): Promise<void> {
  const kind = /\bguests?\b/i.test(text) ? 'guest' : 'booking';
  const when = text
    .replace(/\b(guests?|bookings?|reservations?|all|everything|csv)\b/gi, '')
    .trim();
  const days = when ? readPeriod(request, when, 'near') : [];
  const [from, to] = [days[0], days.at(-1)];
  const period = from && to ? ` for ${sayPeriod(request, datesThrough(from, to), true)}` : '';

  const { bookingsCsv, guestsCsv } = await import('../../../files/export/write-csv.js');
  const parts: Buffer[] = [];
  let records = 0;
  for await (const chunk of (kind === 'guest' ? guestsCsv : bookingsCsv)(request, { from, to })) {
    parts.push(Buffer.from(chunk.text));
    records += chunk.records;
  }
  if (records === 0) return request.reply(say(`There are no ${kind}s${period} to export.`));
  await request.sendFile({
    name: `${kind}s-${from ? `${from}-to-${to}` : request.voice.today}.csv`,
    title: `${request.restaurant.name}: ${kind}s${period}`,
    content: Buffer.concat(parts),
  });
  await request.reply(
    say(`Exported ${count(records, kind)}${period}. The file is in your DM with me.`),
  );
}
