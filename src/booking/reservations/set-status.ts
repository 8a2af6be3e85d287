import { z } from 'zod';
import type { Booking } from '../../domain/booking.js';
import { LIMITS } from '../../domain/limits.js';
import { parseInput, textField } from '../../domain/party-input.js';
import { overlaps, roomOf, toParty } from '../../domain/room.js';
import { applyEdit } from '../../domain/shape-booking.js';
import {
  refuseStep,
  statusAfter,
  takeStep,
  type Cancellation,
  type Step,
} from '../../domain/status.js';
import { placeParty } from '../../domain/tables/place-party.js';
import type { Actor, Deps } from '../deps.js';
import { loadDayState } from '../store/load-bookings.js';
import type { UnitOfWork } from '../unit-of-work.js';
import { write, type Written } from '../write.js';
import {
  admitChange,
  changed,
  loadTarget,
  unchanged,
  type Changed,
  type Target,
} from './change-booking.js';

export interface Stepped extends Changed {
  /** A party that the book still shows at the table where this one was just seated. */
  stillAtTable?: Booking;
}

/** `tables` are where the host is seating the party. */
export type StepDetails = Cancellation & { tables?: string[] };

const reasonSchema = z.object({ reason: textField('The reason', LIMITS.reason).optional() });

export function setStatus(
  deps: Deps,
  actor: Actor,
  target: Target,
  step: Step,
  details: StepDetails = {},
): Promise<Written<Stepped>> {
  return write(deps, actor, async (work) =>
    applyStep(work, await loadTarget(work, target), step, details),
  );
}

/** The deciding part of `setStatus`. A step that was already taken changes nothing. */
export async function applyStep(
  work: UnitOfWork,
  before: Booking,
  step: Step,
  details: StepDetails = {},
): Promise<Stepped> {
  if (before.status === statusAfter(step)) return unchanged(before);
  const refusal = refuseStep(before, step);
  if (refusal) throw refusal;
  const after = takeStep(work, before, step, {
    ...details,
    ...parseInput(reasonSchema, details),
  });
  if (step === 'seat' && details.tables && work.restaurant.tables.length > 0) {
    const atTable = applyEdit(work.restaurant, after, { tables: details.tables });
    return admitChange(work, step, before, atTable);
  }
  if (step === 'seat' && after.tableIds.length > 0) return seatAtTable(work, before, after);
  return changed(step, before, { booking: work.save(step, after, before), moved: [] });
}

/**
 * A party that comes early, or whose table is overstayed, may need another table. If there is none
 * it is seated all the same: the host can see the room, and the book may be behind.
 */
async function seatAtTable(work: UnitOfWork, before: Booking, after: Booking): Promise<Stepped> {
  const whole = await loadDayState(work, after.day);
  const dayState = { ...whole, bookings: whole.bookings.filter(({ id }) => id !== after.id) };
  const room = roomOf(dayState, after.day);
  const party = { ...toParty(dayState, after), fixed: after.pinned };
  const placement = placeParty(room, party);
  if (placement.found) {
    const admission = {
      booking: { ...after, tableIds: placement.tableIds },
      moves: placement.moves,
    };
    return changed('seat', before, work.saveAdmission('seat', dayState, admission, before));
  }
  const inTheWay = room.parties.find(
    (other) => overlaps(other, party) && other.tableIds.some((id) => party.tableIds.includes(id)),
  );
  return {
    ...changed('seat', before, { booking: work.save('seat', after, before), moved: [] }),
    stillAtTable: dayState.bookings.find(({ id }) => id === inTheWay?.id),
  };
}
