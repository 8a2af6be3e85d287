import { stringify } from 'csv-stringify/sync';
import type { ReadContext } from '../../booking/read-context.js';
import { listTexts, usesTexts } from '../../booking/texts/load-texts.js';
import { findOptedOut } from '../../booking/texts/opt-outs.js';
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
import type { GuestText } from '../../domain/text.js';
import { wallTimeAt } from '../../domain/zone.js';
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
const TEXT_COLUMNS = 'sms_consent sms_log';
const GUEST_COLUMNS = 'name phone email allergies tags notes visits no_shows last_visit';
/** Whoever has it can cancel the booking. */
const GUEST_LINK = /http\S+\/b\/\S+/;

function toChunk(rows: Cell[][]): Chunk {
  const cells = rows.map((row) => row.map((cell) => guardCell(String(cell ?? ''))));
  const text = stringify(cells, { record_delimiter: '\r\n', quoted_match: /[\r\n;]/ });
  return { text, records: rows.length };
}

/** Without the byte-order mark, Excel reads UTF-8 as the computer's own code page. */
const heading = (...columns: (string | false)[]): Chunk => ({
  text: `\ufeff${toChunk([columns.filter(Boolean).join(' ').split(' ')]).text}`,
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

function textCells({ restaurant }: ReadContext, booking: Booking, texts: GuestText[]): Cell[] {
  const log = texts
    .filter(({ bookingId }) => bookingId === booking.id)
    .map(({ createdAt, status, body }) => {
      const { date, minute } = wallTimeAt(createdAt, restaurant.settings.timezone);
      return `${date} ${toClock(minute)} ${status}: ${body.replace(GUEST_LINK, '(link)')}`;
    });
  return [booking.textConsentBy, log.join('\n')];
}

/** The columns of feedback and texts are there only where those are used, so that other files keep their shape. */
export async function* bookingsCsv(ctx: ReadContext, period: Period): AsyncGenerator<Chunk> {
  const withFeedback = await usesGuestFeedback(ctx);
  const withTexts = await usesTexts(ctx);
  yield heading(BOOKING_COLUMNS, withFeedback && FEEDBACK_COLUMNS, withTexts && TEXT_COLUMNS);
  for await (const page of bookingPages(ctx, period)) {
    const ids = page.map(({ booking }) => booking.id);
    const texts = withTexts ? await listTexts(ctx, ids) : [];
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
          ...(withTexts ? textCells(ctx, booking, texts) : []),
        ];
      }),
    );
  }
}

export async function* guestsCsv(ctx: ReadContext, period: Period): AsyncGenerator<Chunk> {
  const withFeedback = await usesGuestFeedback(ctx);
  const withTexts = await usesTexts(ctx);
  yield heading(GUEST_COLUMNS, withFeedback && 'rating_opt_out', withTexts && 'sms_opt_out');
  for await (const page of guestPages(ctx, period)) {
    const phones = page.flatMap(({ phone }) => phone ?? []);
    const noTexts = withTexts && (await findOptedOut(ctx.store, phones));
    yield toChunk(
      page.map(
        ({ name, phone, email, allergies, tags, notes, visits, noShows, lastVisit, optedOut }) => {
          const record = [
            visits,
            noShows,
            lastVisit,
            ...(withFeedback ? [optedOut ? 'yes' : ''] : []),
            ...(noTexts ? [phone && noTexts.has(phone) ? 'yes' : ''] : []),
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
