import { loadCards } from '../../../booking/guests/load-guest-facts.js';
import { listDays, listTakenBy } from '../../../booking/reservations/list-bookings.js';
import { isOpen } from '../../../domain/booking.js';
import { daysBetween, type LocalDate } from '../../../domain/calendar.js';
import type { Command } from '../../../domain/command.js';
import { findTable } from '../../../domain/name-tables.js';
import { Refusal } from '../../../domain/refusal.js';
import { partiesFor } from '../../../domain/topics.js';
import type { SlackRequest } from '../../transport/slack-request.js';
import { bookingList, ROWS_PER_PAGE, type ListQuery } from '../../views/booking-list.js';
import { firstSteps } from '../../views/offers.js';
import { pageOf } from '../../views/page.js';
import type { Reply } from '../../views/reply.js';
import { remember } from './remember.js';
import { dayAnswer, sayTablesNow } from './views/day-answer.js';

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
  await remember(request, { seen: page.items.map(({ id }) => id) });
  const list = bookingList(request, query, {
    all,
    page,
    cards: await loadCards(request, page.items),
  });
  return { ...list, blocks: [...list.blocks, ...firstSteps(request, request.role === 'manager')] };
}

/** Lists a day or a span, or answers a question about it. */
export async function answerAboutDay(request: SlackRequest, command: Command): Promise<void> {
  const { party, through, topic, between } = command;
  const { day = request.voice.today, size, tables = [] } = party;
  const days: [LocalDate, LocalDate] = [day, through ?? day];
  if ((!topic && !between && !size) || daysBetween(...days) >= MOST_DAYS)
    return request.reply(await listReply(request, { of: days }));
  const asked = tables.map((name) => findTable(request.restaurant.tables, name));
  const all = await loadCards(request, await listDays(request, ...days));
  const [from = 0, until = Infinity] = between ?? [];
  const within = all.filter(
    ({ booking }) =>
      booking.minute >= from &&
      booking.minute <= until &&
      (!size || topic === 'large' || booking.size === size),
  );
  const cards =
    topic === 'tables'
      ? within.filter(
          ({ booking }) => isOpen(booking) && asked.some(({ id }) => booking.tableIds.includes(id)),
        )
      : partiesFor(topic, within, request.now);
  const seated =
    topic === 'tables' ? cards.filter(({ booking }) => booking.status === 'seated') : [];
  await remember(request, {
    seen: (seated.length > 0 ? seated : cards).map(({ booking }) => booking.id),
  });
  const headline =
    topic === 'tables' && day === request.voice.today
      ? sayTablesNow(request, asked, all)
      : undefined;
  await request.reply(dayAnswer(request, command, days, cards, headline));
}
