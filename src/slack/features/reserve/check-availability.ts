import { findAlternatives, findFreeTimes } from '../../../booking/reservations/find-free-times.js';
import { loadDayState } from '../../../booking/store/load-bookings.js';
import { addDays, datesThrough, type LocalDate } from '../../../domain/calendar.js';
import {
  refuseSlot,
  refuseStop,
  refuseTime,
  sayTableClosures,
} from '../../../domain/check-slot.js';
import type { Draft } from '../../../domain/draft.js';
import { placesFor, slotsOn, stopOn } from '../../../domain/inventory.js';
import { Refusal } from '../../../domain/refusal.js';
import { refuseSize } from '../../../domain/refuse-size.js';
import { instantAt } from '../../../domain/restaurant.js';
import { sayAdjustment } from '../../../domain/setup/say-adjustment.js';
import { sayDate, sayWhen } from '../../../domain/wording.js';
import type { SlackRequest } from '../../transport/slack-request.js';
import { notBooked } from '../../views/offers.js';
import { rememberOpen } from './remember.js';
import { wishOf } from './take-booking.js';
import { freeOnDay, freeOnDays, type FreeDay } from './views/free-times.js';

const USUAL_SIZE = 2;
const MOST_DAYS = 7;
const DINNER = 19 * 60;

export async function checkAvailability(
  request: SlackRequest,
  draft: Draft,
  through?: LocalDate,
): Promise<void> {
  const { day = request.voice.today, size = USUAL_SIZE, minute } = draft;
  const wish = wishOf(request, { ...draft, day, size, minute: minute ?? DINNER });
  const look = async (one: LocalDate): Promise<FreeDay> => ({
    day: one,
    times: await findFreeTimes(request, { ...wish, day: one }),
    cause: whyNoTimes(request, one, size).cause,
  });

  if (through && through > day && through >= request.voice.today) {
    const first = day < request.voice.today ? request.voice.today : day;
    const limit = addDays(first, MOST_DAYS - 1);
    const days = await Promise.all(
      datesThrough(first, through < limit ? through : limit).map(look),
    );
    return request.reply(freeOnDays(request, draft, size, days, through > limit));
  }
  const free = await look(day);
  await rememberOpen(request, { intent: 'availability', party: { ...draft, day } });
  if (minute === undefined ? free.times.length > 0 : free.times.includes(minute)) {
    return request.reply(freeOnDay(request, draft, size, free));
  }
  const refusal =
    minute === undefined ? refuseWholeDay(request, day, size) : await refuseOneTime(request, wish);
  const found = {
    times: await findAlternatives(request, wish),
    otherRestaurants: [],
    isManager: request.role === 'manager',
  };
  return request.reply(notBooked(request, refusal, { ...draft, day }, found));
}

function whyNoTimes({ restaurant, now, voice }: SlackRequest, day: LocalDate, size: number) {
  const stop = stopOn(restaurant, day, { size });
  if (stop) {
    const kind = stop.effect.kind === 'close' ? 'closed' : 'paused';
    return { kind, cause: sayAdjustment({ restaurant, voice }, stop) } as const;
  }
  const last = [...slotsOn(restaurant, day)].findLast(([, places]) => placesFor(size, places) > 0);
  if (!last) return { kind: 'noInventory', cause: 'no inventory is set up for that size' } as const;
  if (refuseSize({ restaurant, now }, size)) {
    return { kind: 'neverFits', cause: 'the room cannot take a party of that size' } as const;
  }
  const isOver = instantAt(restaurant, { day, minute: last[0] }) < now;
  return isOver
    ? ({ kind: 'past', cause: 'the last seating has passed' } as const)
    : ({ kind: 'full', cause: 'full' } as const);
}

function refuseWholeDay(request: SlackRequest, day: LocalDate, size: number): Refusal {
  const { kind, cause } = whyNoTimes(request, day, size);
  const never = kind === 'neverFits' && refuseSize(request, size);
  const last = [...slotsOn(request.restaurant, day).keys()].at(-1) ?? DINNER;
  const closures = kind === 'full' ? sayTableClosures(request, { day, minute: last }) : '';
  return (
    never ||
    new Refusal(
      kind,
      `No free times for ${size} on ${sayDate(day, request.voice)}: ${cause}.${closures}`,
    )
  );
}

async function refuseOneTime(
  request: SlackRequest,
  party: { day: LocalDate; minute: number; size: number },
): Promise<Refusal> {
  return (
    refuseTime(request, party) ??
    refuseStop(request, party) ??
    refuseSize(request, party.size, { seating: party }) ??
    refuseSlot(await loadDayState(request, party.day, party.minute), party) ??
    new Refusal(
      'full',
      `${sayWhen(party, request.voice)} is full for a party of ${party.size}.${sayTableClosures(request, party)}`,
    )
  );
}
