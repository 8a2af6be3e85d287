import { Prisma } from '../../db/client.js';
import type { Booking } from '../../domain/booking.js';
import type { Restaurant } from '../../domain/restaurant.js';

type StoredField = Exclude<keyof Prisma.BookingModel, 'workspaceId' | 'restaurantId'>;

/**
 * Every field of a booking. Its column has the same name in snake case. The type makes it a compile
 * error to leave out a field of either `Booking` or the Prisma model.
 */
const FIELDS: Record<keyof Booking | StoredField, 'value' | 'instant'> = {
  id: 'value',
  code: 'value',
  guestId: 'value',
  name: 'value',
  phone: 'value',
  email: 'value',
  size: 'value',
  day: 'value',
  minute: 'value',
  startsAt: 'instant',
  endsAt: 'instant',
  customStay: 'value',
  status: 'value',
  source: 'value',
  notes: 'value',
  occasion: 'value',
  areaWish: 'value',
  tableIds: 'value',
  pinned: 'value',
  cancelledBy: 'value',
  cancelReason: 'value',
  seatedAt: 'instant',
  expectedAt: 'instant',
  lapsesAt: 'instant',
  wishes: 'value',
  guestConfirmedAt: 'instant',
  changeRequest: 'value',
  textConsentBy: 'value',
  guestToken: 'value',
  importKey: 'value',
  importReminder: 'value',
  version: 'value',
  createdBy: 'value',
  createdAt: 'instant',
};

const isField = (name: string): name is keyof typeof FIELDS => name in FIELDS;

const COLUMNS = Object.keys(FIELDS)
  .filter(isField)
  .map((field) => ({
    field,
    column: field.replace(/[A-Z]/g, (capital) => `_${capital.toLowerCase()}`),
    isInstant: FIELDS[field] === 'instant',
  }));

/** A select list whose rows, as JSON, are `Booking`s. */
export const SELECT_BOOKING = Prisma.raw(
  COLUMNS.map(({ field, column, isInstant }) => {
    const value = isInstant ? `round(date_part('epoch', ${column}) * 1000)::bigint` : column;
    return `${value} AS "${field}"`;
  }).join(', '),
);

/** The assignments of an `ON CONFLICT DO UPDATE` that stores the whole booking. */
export const UPDATE_BOOKING = Prisma.raw(
  COLUMNS.filter(({ field }) => field !== 'id')
    .map(({ column }) => `${column} = excluded.${column}`)
    .join(', '),
);

/** A booking as the JSON of its row. */
export function toRow(restaurant: Restaurant, booking: Booking): Record<string, unknown> {
  const row: Record<string, unknown> = {
    workspace_id: restaurant.workspaceId,
    restaurant_id: restaurant.id,
  };
  for (const { field, column, isInstant } of COLUMNS) {
    const value = booking[field];
    row[column] = isInstant && typeof value === 'number' ? new Date(value).toISOString() : value;
  }
  return row;
}
