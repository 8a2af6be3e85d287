import { datesThrough } from '../../../domain/calendar.js';
import { count } from '../../../domain/wording.js';
import type { Turn } from '../../transport/slack-request.js';
import { say } from '../../views/reply.js';
import { readPeriod, sayPeriod } from './read-period.js';

/** `/restaurant export [guests] [period]`. Dates that leave gaps are taken from first to last. */
export async function sendExport(turn: Turn, text: string): Promise<void> {
  const kind = /\bguests?\b/i.test(text) ? 'guest' : 'booking';
  const when = text
    .replace(/\b(guests?|bookings?|reservations?|all|everything|csv)\b/gi, '')
    .trim();
  const days = when ? readPeriod(turn, when) : [];
  const [from, to] = [days[0], days.at(-1)];
  const period = from && to ? ` for ${sayPeriod(turn, datesThrough(from, to))}` : '';

  const { bookingsCsv, guestsCsv } = await import('../../../files/export/write-csv.js');
  const parts: Buffer[] = [];
  let records = 0;
  for await (const chunk of (kind === 'guest' ? guestsCsv : bookingsCsv)(turn, { from, to })) {
    parts.push(Buffer.from(chunk.text));
    records += chunk.records;
  }
  if (records === 0) return turn.reply(say(`There are no ${kind}s${period} to export.`));
  await turn.sendFile({
    name: `${kind}s-${from ? `${from}-to-${to}` : turn.voice.today}.csv`,
    title: `${turn.restaurant.name}: ${kind}s${period}`,
    content: Buffer.concat(parts),
  });
  await turn.reply(
    say(`Exported ${count(records, kind)}${period}. The file is in your DM with me.`),
  );
}
