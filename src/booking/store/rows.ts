import { z } from 'zod';
import type { Prisma } from '../../db/client.js';
import {
  CANCELLERS,
  changeRequestSchema,
  SOURCES,
  STATUSES,
  type Booking,
} from '../../domain/booking.js';
import { utcDate } from '../../domain/calendar.js';
import type { Guest } from '../../domain/guest.js';
import { ACTIONS, snapshotSchema, type HistoryEntry } from '../../domain/history.js';

const status = z.enum(STATUSES);
const source = z.enum(SOURCES);
const canceller = z.enum(CANCELLERS).nullable();
const changeRequest = changeRequestSchema.nullable();
const action = z.enum(ACTIONS);

/** Prisma gives a `date` column as midnight UTC. */
export const toDay = (date: Date) => utcDate(date.getTime());

export function toBooking(row: Prisma.BookingModel): Booking {
  const { workspaceId: _workspaceId, restaurantId: _restaurantId, ...own } = row;
  return {
    ...own,
    day: toDay(row.day),
    startsAt: row.startsAt.getTime(),
    endsAt: row.endsAt.getTime(),
    status: status.parse(row.status),
    source: source.parse(row.source),
    cancelledBy: canceller.parse(row.cancelledBy),
    seatedAt: row.seatedAt?.getTime() ?? null,
    expectedAt: row.expectedAt?.getTime() ?? null,
    lapsesAt: row.lapsesAt?.getTime() ?? null,
    guestConfirmedAt: row.guestConfirmedAt?.getTime() ?? null,
    changeRequest: changeRequest.parse(row.changeRequest),
    createdAt: row.createdAt.getTime(),
  };
}

export function toGuest({
  id,
  name,
  phone,
  email,
  allergies,
  tags,
  notes,
}: Prisma.GuestModel): Guest {
  return { id, name, phone, email, allergies, tags, notes };
}

export function toHistoryEntry(row: Prisma.HistoryEntryModel): HistoryEntry {
  return {
    version: row.version,
    action: action.parse(row.action),
    by: row.by,
    at: row.at.getTime(),
    before: snapshotSchema.parse(row.before),
    after: snapshotSchema.parse(row.after),
  };
}
