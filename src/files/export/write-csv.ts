import { stringify } from 'csv-stringify/sync';
import type { ReadContext } from '../../booking/read-context.js';
import { sayRowPlace, type Problem } from '../../booking/transfer/import-row.js';
import {
  bookingPages,
  guestPages,
  usesGuestFeedback,
  type Period,
} from '../../booking/transfer/list-for-export.js';
import { stayOf, type Booking, type ChangeRequest } from '../../domain/booking.js';
import { toClock, toWallTime } from '../../domain/calendar.js';
import { openChangeRequest } from '../../domain/guest-change.js';
import { ASPECTS, type Rating } from '../../domain/rating.js';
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
const FEEDBACK_COLUMNS =
  'guest_confirmed change_asked rating rating_food rating_service rating_ambience rating_value rating_comment';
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

function feedbackCells(ctx: ReadContext, booking: Booking, rating: Rating | undefined): Cell[] {
  return [
    booking.guestConfirmedAt ? 'yes' : '',
    sayAsked(openChangeRequest(ctx, booking)),
    rating?.overall,
    ...ASPECTS.map((aspect) => rating?.[aspect]),
    rating?.comment,
  ];
}

function sayAsked(request: ChangeRequest | undefined): Cell {
  if (!request) return '';
  const { date, minute } = toWallTime(request);
  const asked = `${date} ${toClock(minute)}, party of ${request.size}`;
  return request.wishes ? `${asked}, ${request.wishes}` : asked;
}

/** The columns of guests' feedback are there only where it is used, so that other files keep their shape. */
export async function* bookingsCsv(ctx: ReadContext, period: Period): AsyncGenerator<Chunk> {
  const withFeedback = await usesGuestFeedback(ctx);
  yield heading(withFeedback ? `${BOOKING_COLUMNS} ${FEEDBACK_COLUMNS}` : BOOKING_COLUMNS);
  for await (const page of bookingPages(ctx, period)) {
    yield toChunk(
      page.map(({ booking, guest, rating }) => {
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
          ...(withFeedback ? feedbackCells(ctx, booking, rating) : []),
        ];
      }),
    );
  }
}

export async function* guestsCsv(ctx: ReadContext, period: Period): AsyncGenerator<Chunk> {
  const withFeedback = await usesGuestFeedback(ctx);
  yield heading(withFeedback ? `${GUEST_COLUMNS} rating_opt_out` : GUEST_COLUMNS);
  for await (const page of guestPages(ctx, period)) {
    yield toChunk(
      page.map(
        ({ name, phone, email, allergies, tags, notes, visits, noShows, lastVisit, optedOut }) => {
          const record = [
            visits,
            noShows,
            lastVisit,
            ...(withFeedback ? [optedOut ? 'yes' : ''] : []),
          ];
          return [name, phone, email, allergies, tags.join(', '), notes, ...record];
        },
      ),
    );
  }
}

export function problemsCsv(problems: readonly Problem[]): string {
  const rows = problems.map((one) => [sayRowPlace(one), one.skipped ? 'yes' : 'no', one.message]);
  return heading('row left_out problem').text + toChunk(rows).text;
}
