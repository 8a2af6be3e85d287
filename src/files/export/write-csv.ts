import { stringify } from 'csv-stringify/sync';
import type { ReadContext } from '../../booking/read-context.js';
import type { Problem } from '../../booking/transfer/import-row.js';
import { bookingPages, guestPages, type Period } from '../../booking/transfer/list-for-export.js';
import { stayOf } from '../../domain/booking.js';
import { toClock, toWallTime } from '../../domain/calendar.js';
import { sayTables } from '../../domain/restaurant.js';
import { guardCell } from '../formula-guard.js';

type Cell = string | number | null | undefined;

/** A piece of a file, and how many records it holds. */
export interface Chunk {
  text: string;
  records: number;
}

const BOOKING_COLUMNS =
  'code name size date time phone email status notes occasion area tables pinned stay_minutes source cancelled_by cancel_reason allergies tags guest_notes';
const GUEST_COLUMNS = 'name phone email allergies tags notes visits no_shows last_visit';

function toChunk(rows: Cell[][]): Chunk {
  const cells = rows.map((row) => row.map((cell) => guardCell(String(cell ?? ''))));
  const text = stringify(cells, { record_delimiter: '\r\n', quoted_match: /[\r\n;]/ });
  return { text, records: rows.length };
}

/** Without the byte-order mark, Excel reads UTF-8 as the computer's own code page. */
const heading = (columns: string): Chunk => ({
  text: `\ufeff${toChunk([columns.split(' ')]).text}`,
  records: 0,
});

export async function* bookingsCsv(ctx: ReadContext, period: Period): AsyncGenerator<Chunk> {
  yield heading(BOOKING_COLUMNS);
  for await (const page of bookingPages(ctx, period)) {
    yield toChunk(
      page.map(({ booking, guest }) => {
        const { date, minute } = toWallTime(booking);
        return [
          booking.code,
          booking.name,
          booking.size,
          date,
          toClock(minute),
          booking.phone,
          booking.email,
          booking.status,
          booking.notes,
          booking.occasion,
          booking.areaWish,
          sayTables(ctx.restaurant, booking.tableIds),
          booking.pinned ? 'yes' : '',
          stayOf(booking),
          booking.source,
          booking.cancelledBy,
          booking.cancelReason,
          guest?.allergies,
          guest?.tags.join(', '),
          guest?.notes,
        ];
      }),
    );
  }
}

export async function* guestsCsv(ctx: ReadContext, period: Period): AsyncGenerator<Chunk> {
  yield heading(GUEST_COLUMNS);
  for await (const page of guestPages(ctx, period)) {
    yield toChunk(
      page.map(({ name, phone, email, allergies, tags, notes, visits, noShows, lastVisit }) => {
        return [name, phone, email, allergies, tags.join(', '), notes, visits, noShows, lastVisit];
      }),
    );
  }
}

export function problemsCsv(problems: readonly Problem[]): string {
  const rows = problems.map(({ row, skipped, message }) => [row, skipped ? 'yes' : 'no', message]);
  return heading('row left_out problem').text + toChunk(rows).text;
}
