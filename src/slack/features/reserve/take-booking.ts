import { contextOf } from '../../../booking/read-context.js';
import { bookParty } from '../../../booking/reservations/book-party.js';
import { findAlternatives, findFreeTimes } from '../../../booking/reservations/find-free-times.js';
import { listRestaurants } from '../../../booking/restaurants/find-restaurant.js';
import { toSeating, toWallTime } from '../../../domain/calendar.js';
import { completeParty, type Draft } from '../../../domain/draft.js';
import type { Wish } from '../../../domain/free-times.js';
import { findTablesForParty } from '../../../domain/name-tables.js';
import type { PartyInput } from '../../../domain/party-input.js';
import { RepeatedRefusal } from '../../../booking/write.js';
import { Refusal, type RefusalKind } from '../../../domain/refusal.js';
import type { Restaurant } from '../../../domain/restaurant.js';
import { roleOf } from '../../../domain/roles.js';
import type { SlackRequest } from '../../transport/slack-request.js';
import { applyEditAction } from '../../views/actions/bookings.js';
import { askAboutTwin, notBooked } from '../../views/offers.js';
import { rememberOpen } from './remember.js';
import { showForm } from './show-form.js';
import { showBooked } from './show-outcome.js';

const RESTAURANTS_TO_ASK = 10;

const CURED_BY_ANOTHER_TIME: RefusalKind[] = [
  'offGrid',
  'noInventory',
  'full',
  'neverFits',
  'past',
  'closed',
  'paused',
  'skippedTime',
  'tableUnavailable',
];

export function anotherTimeMayDo({ kind }: Refusal): boolean {
  return CURED_BY_ANOTHER_TIME.includes(kind);
}

interface BookingChoices {
  /** The host has said that this is not the booking that it looks like. */
  twice?: boolean;
  maybeMeantDate?: string;
}

/** Books a complete draft or says why not; an incomplete one opens the form. */
export async function bookOrOffer(
  request: SlackRequest,
  draft: Draft,
  choices: BookingChoices = {},
): Promise<void> {
  const party = completeParty(draft);
  if (!party) return showForm(request, { draft });
  try {
    await bookAndReply(request, party, choices);
  } catch (error) {
    if (!(error instanceof Refusal) || error.code >= 1400 || error.kind === 'notFound') throw error;
    // A request that Slack delivers again must not bring back a guest who was erased since.
    if (!(error instanceof RepeatedRefusal)) await rememberOpen(request, { intent: 'book', party });
    const times = anotherTimeMayDo(error)
      ? await findAlternatives(request, wishOf(request, party))
      : [];
    const otherRestaurants =
      request.hasOtherRestaurants && error.kind === 'full'
        ? await otherRestaurantsWithRoom(request, party)
        : [];
    await request.reply(
      notBooked(request, error, party, {
        times,
        otherRestaurants,
        isManager: request.role === 'manager',
      }),
    );
  }
}

/** Books and answers. A possible duplicate is asked about; any other refusal is thrown. */
export async function bookAndReply(
  request: SlackRequest,
  party: PartyInput & Draft,
  choices: BookingChoices = {},
): Promise<void> {
  const options = { source: 'slack', queryDuplicate: !choices.twice } as const;
  try {
    const booked = await bookParty(request.deps, request.actor(), party, options);
    const { maybeMeantDate: date } = choices;
    const { id } = booked.booking;
    const today =
      date && toSeating({ ...toWallTime(party), date }, request.restaurant.settings.dayStart);
    await showBooked(request, booked, {
      buttons: [today ? applyEditAction.button('I meant today', { id, edit: today }) : undefined],
    });
  } catch (error) {
    if (!(error instanceof Refusal && error.kind === 'duplicate')) throw error;
    await request.reply(askAboutTwin(error, party));
  }
}

export function wishOf(
  { restaurant }: SlackRequest,
  party: Pick<PartyInput, 'day' | 'minute' | 'size' | 'stayMinutes' | 'tables'>,
) {
  const { day, minute, size, stayMinutes, tables = [] } = party;
  const tableIds =
    restaurant.tables.length > 0 ? findTablesForParty(restaurant.tables, tables) : [];
  return { day, minute, size, stayMinutes, tableIds } satisfies Wish & { minute: number };
}

async function otherRestaurantsWithRoom(
  request: SlackRequest,
  { day, minute, size, stayMinutes }: PartyInput,
): Promise<Restaurant[]> {
  const { id, workspaceId, settings } = request.restaurant;
  const withRoom: Restaurant[] = [];
  for (const otherRestaurant of await listRestaurants(
    request.deps,
    workspaceId,
    RESTAURANTS_TO_ASK,
  )) {
    // The same wall time in another zone is no use to a guest who is here.
    if (
      otherRestaurant.id === id ||
      otherRestaurant.settings.timezone !== settings.timezone ||
      !roleOf(request.person, otherRestaurant)
    )
      continue;
    const free = await findFreeTimes(contextOf(request.deps, otherRestaurant), {
      day,
      size,
      stayMinutes,
    });
    if (free.includes(minute) && withRoom.push(otherRestaurant) === 2) break;
  }
  return withRoom;
}
