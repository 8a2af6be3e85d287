import { deskOf } from '../../../booking/read-context.js';
import { bookParty } from '../../../booking/reservations/book-party.js';
import { findAlternatives, findFreeTimes } from '../../../booking/reservations/find-free-times.js';
import { listRestaurants } from '../../../booking/restaurants/find-restaurant.js';

import { toSeating, toWallTime } from '../../../domain/calendar.js';
import type { Wish } from '../../../domain/free-times.js';
import { findTablesForParty } from '../../../domain/name-tables.js';
import type { PartyInput } from '../../../domain/party-input.js';
import { Refusal, type RefusalKind } from '../../../domain/refusal.js';
import type { Restaurant } from '../../../domain/restaurant.js';
import { roleOf } from '../../../domain/roles.js';
import type { Reading } from '../../../language/reading.js';
import type { Turn } from '../../transport/slack-request.js';
import { applyEdit, bookDraft, openBookingForm, showFreeTimes } from '../../views/actions/bookings.js';
import { completeParty, draftOf, type Draft } from '../../views/draft.js';
import { showForm } from './show-form.js';
import { showBooked } from './show-outcome.js';
import { askAboutTwin, notBooked } from '../../views/offers.js';
import { choiceLabels, question, sayDoubt } from '../../views/questions.js';

const SISTERS_TO_ASK = 10;

const CURED_BY_ANOTHER_TIME: RefusalKind[] = [
  'offGrid',
  'noInventory',
  'full',
  'past',
  'closed',
  'paused',
  'skippedTime',
  'tableUnavailable',
];

export function anotherTimeMayDo({ kind }: Refusal): boolean {
  return CURED_BY_ANOTHER_TIME.includes(kind);
}

export function bookByPhrase(turn: Turn, reading: Reading, typed: string): Promise<void> {
  const draft = draftOf(reading, turn.restaurant);
  if (reading.ask.length === 0)
    return takeBooking(turn, draft, { maybeMeantDate: reading.maybeMeantDate });

  const why = sayDoubt(reading);
  const openForm =
    openBookingForm.button('Open the form', { draft, typed }) ??
    openBookingForm.button('Open the form', { draft });
  if (reading.choices.length > 0) {
    const drafts = reading.choices.map((choice) => draftOf(reading, turn.restaurant, choice));
    const buttons = choiceLabels(turn, drafts).map((label, index) =>
      bookDraft.button(label, drafts[index] ?? draft),
    );
    return turn.reply(question(turn, why, draft, ...buttons, openForm));
  }
  if (reading.ask.join() === 'intent' && completeParty(draft)) {
    const book = bookDraft.button('Book it', draft, { style: 'primary' });
    const check = showFreeTimes.button('Only check', draft);
    return turn.reply(
      question(turn, reading.doubt ?? 'Shall I book this?', draft, book, check, openForm),
    );
  }
  return showForm(turn, { draft, typed }, why);
}

interface Manner {
  /** The host has said that this is not the booking that it looks like. */
  twice?: boolean;
  maybeMeantDate?: string;
}

/** Books a complete draft or says why not; an incomplete one opens the form. */
export async function takeBooking(turn: Turn, draft: Draft, manner: Manner = {}): Promise<void> {
  const party = completeParty(draft);
  if (!party) return showForm(turn, { draft });
  try {
    await confirmBooking(turn, party, manner);
  } catch (error) {
    if (!(error instanceof Refusal) || error.code >= 1400 || error.kind === 'notFound') throw error;
    const times = anotherTimeMayDo(error) ? await findAlternatives(turn, wishOf(turn, party)) : [];
    const sisters =
      turn.hasSisters && error.kind === 'full' ? await sistersWithRoom(turn, party) : [];
    await turn.reply(
      notBooked(turn, error, party, { times, sisters, isManager: turn.role === 'manager' }),
    );
  }
}

/** Books and answers. A possible duplicate is asked about; any other refusal is thrown. */
export async function confirmBooking(
  turn: Turn,
  party: PartyInput & Draft,
  manner: Manner = {},
): Promise<void> {
  const options = { source: 'slack', queryDuplicate: !manner.twice } as const;
  try {
    const booked = await bookParty(turn.book, turn.actor(), party, options);
    const { maybeMeantDate: date } = manner;
    const { id } = booked.booking;
    const today =
      date && toSeating({ ...toWallTime(party), date }, turn.restaurant.settings.dayStart);
    await showBooked(turn, booked, {
      buttons: [today ? applyEdit.button('I meant today', { id, edit: today }) : undefined],
    });
  } catch (error) {
    if (!(error instanceof Refusal && error.kind === 'duplicate')) throw error;
    await turn.reply(askAboutTwin(error, party));
  }
}

export function wishOf(
  { restaurant }: Turn,
  party: Pick<PartyInput, 'day' | 'minute' | 'size' | 'stayMinutes' | 'tables'>,
) {
  const { day, minute, size, stayMinutes, tables = [] } = party;
  const tableIds =
    restaurant.tables.length > 0 ? findTablesForParty(restaurant.tables, tables) : [];
  return { day, minute, size, stayMinutes, tableIds } satisfies Wish & { minute: number };
}

async function sistersWithRoom(
  turn: Turn,
  { day, minute, size, stayMinutes }: PartyInput,
): Promise<Restaurant[]> {
  const { id, workspaceId, settings } = turn.restaurant;
  const withRoom: Restaurant[] = [];
  for (const sister of await listRestaurants(turn.book, workspaceId, SISTERS_TO_ASK)) {
    // The same wall time in another zone is no use to a guest who is here.
    if (
      sister.id === id ||
      sister.settings.timezone !== settings.timezone ||
      !roleOf(turn.person, sister)
    )
      continue;
    const free = await findFreeTimes(deskOf(turn.book, sister), { day, size, stayMinutes });
    if (free.includes(minute) && withRoom.push(sister) === 2) break;
  }
  return withRoom;
}
