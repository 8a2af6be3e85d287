import { loadCards } from '../../../booking/guests/load-guest-facts.js';
import { listDays, listTakenBy } from '../../../booking/reservations/list-bookings.js';
import { daysBetween } from '../../../domain/calendar.js';
import { Refusal } from '../../../domain/refusal.js';
import { sayDate } from '../../../domain/wording.js';
import type { Reading } from '../../../language/reading.js';
import type { SlackRequest } from '../../transport/slack-request.js';
import { turnPage } from '../../views/actions/bookings.js';
import { actions } from '../../views/blocks.js';
import { bookingList, ROWS_PER_PAGE, type ListQuery } from '../../views/booking-list.js';
import { seatingIn } from '../../views/draft.js';
import { firstSteps } from '../../views/offers.js';
import { pageOf } from '../../views/page.js';
import { sayDoubt } from '../../views/questions.js';
import { say, type Reply } from '../../views/reply.js';

const MOST_DAYS = 31;

export async function listReply(request: SlackRequest, query: ListQuery): Promise<Reply> {
  const { of, from, cancelled = false } = query;
  if (of !== 'mine' && daysBetween(...of) >= MOST_DAYS) {
    throw new Refusal(
      'tooLong',
      `A list covers at most ${MOST_DAYS} days. Ask for fewer, or have a manager export them.`,
    );
  }
  const all =
    of === 'mine' ? await listTakenBy(request, request.person.id) : await listDays(request, ...of);
  const page = pageOf(all, {
    from,
    size: ROWS_PER_PAGE,
    shows: ({ status }) => (status === 'cancelled') === cancelled,
  });
  const list = bookingList(request, query, {
    all,
    page,
    cards: await loadCards(request, page.items),
  });
  return { ...list, blocks: [...list.blocks, ...firstSteps(request, request.role === 'manager')] };
}

/** The service day that a phrase is about. Undefined when the host has been asked which. */
export async function dayInPhrase(
  request: SlackRequest,
  reading: Reading,
  ask: (day: string) => ReturnType<typeof turnPage.button>,
) {
  const days = new Set(
    reading.choices.flatMap(
      (choice) => seatingIn({ ...reading, ...choice }, request.restaurant).day ?? [],
    ),
  );
  if (days.size > 1) {
    await request.reply(say(sayDoubt(reading), actions(...[...days].map(ask))));
    return undefined;
  }
  if (days.size === 0 && reading.ask.includes('date')) {
    throw new Refusal('unreadableDate', `${sayDoubt(reading)} Write the date like 2027-03-05.`);
  }
  const typed = reading.dateAssumed ? undefined : seatingIn(reading, request.restaurant).day;
  return [...days][0] ?? typed ?? request.voice.today;
}

export async function listByPhrase(request: SlackRequest, reading: Reading): Promise<void> {
  const day = await dayInPhrase(request, reading, (one) =>
    turnPage.button(sayDate(one, request.voice), { of: [one, one] }),
  );
  if (day) await request.reply(await listReply(request, { of: [day, reading.through ?? day] }));
}
