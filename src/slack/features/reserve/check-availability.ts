import { findAlternatives, findFreeTimes } from '../../../booking/reservations/find-free-times.js';
import { loadScene } from '../../../booking/store/load-bookings.js';
import { addDays, datesThrough, type LocalDate } from '../../../domain/calendar.js';
import { refuseDay, refuseSlot, refuseTime } from '../../../domain/check-slot.js';
import { isPaused, placesFor, slotsOn } from '../../../domain/inventory.js';
import { Refusal } from '../../../domain/refusal.js';
import { instantAt } from '../../../domain/restaurant.js';
import { sayDate, sayWhen } from '../../../domain/wording.js';
import type { Reading } from '../../../language/reading.js';
import type { Turn } from '../../transport/slack-request.js';
import { showFreeTimes } from '../../views/actions/bookings.js';
import { draftOf, type Draft } from '../../views/draft.js';
import { wishOf } from './take-booking.js';
import { freeOnDay, freeOnDays, type FreeDay } from './views/free-times.js';
import { notBooked } from '../../views/offers.js';
import { choiceLabels, question, sayDoubt } from '../../views/questions.js';

const USUAL_SIZE = 2;
const MOST_DAYS = 7;
const DINNER = 19 * 60;

export function checkByPhrase(turn: Turn, reading: Reading): Promise<void> {
  const draft = draftOf(reading, turn.restaurant);
  if (reading.choices.length > 0) {
    const drafts = reading.choices.map((choice) => draftOf(reading, turn.restaurant, choice));
    const buttons = choiceLabels(turn, drafts).map((label, index) =>
      showFreeTimes.button(label, drafts[index] ?? draft),
    );
    return turn.reply(question(turn, sayDoubt(reading), draft, ...buttons));
  }
  if (reading.ask.includes('date')) {
    throw new Refusal('unreadableDate', `${sayDoubt(reading)} Try "availability 4 friday".`);
  }
  return checkAvailability(turn, draft, reading.through);
}

export async function checkAvailability(
  turn: Turn,
  draft: Draft,
  through?: LocalDate,
): Promise<void> {
  const { day = turn.voice.today, size = USUAL_SIZE, minute } = draft;
  const wish = wishOf(turn, { ...draft, day, size, minute: minute ?? DINNER });
  const look = async (one: LocalDate): Promise<FreeDay> => ({
    day: one,
    times: await findFreeTimes(turn, { ...wish, day: one }),
    cause: whyNoTimes(turn, one, size).cause,
  });

  if (through && through > day && through >= turn.voice.today) {
    const first = day < turn.voice.today ? turn.voice.today : day;
    const limit = addDays(first, MOST_DAYS - 1);
    const days = await Promise.all(
      datesThrough(first, through < limit ? through : limit).map(look),
    );
    return turn.reply(freeOnDays(turn, draft, size, days, through > limit));
  }
  const free = await look(day);
  if (minute === undefined ? free.times.length > 0 : free.times.includes(minute)) {
    return turn.reply(freeOnDay(turn, draft, size, free));
  }
  const refusal =
    minute === undefined ? refuseWholeDay(turn, day, size) : await refuseOneTime(turn, wish);
  const found = {
    times: await findAlternatives(turn, wish),
    sisters: [],
    isManager: turn.role === 'manager',
  };
  return turn.reply(notBooked(turn, refusal, { ...draft, day }, found));
}

function whyNoTimes({ restaurant, now }: Turn, day: LocalDate, size: number) {
  if (restaurant.closedDays.includes(day)) return { kind: 'closed', cause: 'closed' } as const;
  if (isPaused(restaurant, day))
    return { kind: 'paused', cause: 'new bookings are paused' } as const;
  const last = [...slotsOn(restaurant, day)].findLast(([, places]) => placesFor(size, places) > 0);
  if (!last) return { kind: 'noInventory', cause: 'no inventory is set up for that size' } as const;
  const isOver = instantAt(restaurant, { day, minute: last[0] }) < now;
  return isOver
    ? ({ kind: 'past', cause: 'the last seating has passed' } as const)
    : ({ kind: 'full', cause: 'full' } as const);
}

function refuseWholeDay(turn: Turn, day: LocalDate, size: number): Refusal {
  const { kind, cause } = whyNoTimes(turn, day, size);
  return new Refusal(kind, `No free times for ${size} on ${sayDate(day, turn.voice)}: ${cause}.`);
}

async function refuseOneTime(
  turn: Turn,
  party: { day: LocalDate; minute: number; size: number },
): Promise<Refusal> {
  return (
    refuseTime(turn, party) ??
    refuseDay(turn, party.day) ??
    refuseSlot(await loadScene(turn, party.day, party.minute), party) ??
    new Refusal('full', `${sayWhen(party, turn.voice)} is full for a party of ${party.size}.`)
  );
}
