import type { LocalDate } from '../../../../domain/calendar.js';
import type { Draft } from '../../../../domain/draft.js';
import { nearestTimes } from '../../../../domain/free-times.js';
import type { ViewContext } from '../../../../domain/restaurant.js';
import { count, sayDate, sayTime, sayWhen } from '../../../../domain/wording.js';
import { bookDraft, showFreeTimes } from '../../../views/actions/bookings.js';
import { actions, context, header, section, type Block } from '../../../views/blocks.js';
import { reply, type Reply } from '../../../views/reply.js';

const BUTTONS_PER_ROW = 25;
const TIMES_PER_DAY_OF_A_WEEK = 5;

/** A long note rides on every button, so a draft that has one is offered fewer. */
const isHeavy = (draft: Draft) => JSON.stringify(draft).length > 150;

export interface FreeDay {
  day: LocalDate;
  times: number[];
  /** Why there are none. */
  cause: string;
}

function timeRows(
  { voice }: ViewContext,
  draft: Draft,
  day: LocalDate,
  times: readonly number[],
): (Block | undefined)[] {
  const buttons = times.map((minute) =>
    bookDraft.button(sayTime(minute, voice), { ...draft, day, minute }),
  );
  return Array.from({ length: Math.ceil(buttons.length / BUTTONS_PER_ROW) }, (_, row) =>
    actions(...buttons.slice(row * BUTTONS_PER_ROW, (row + 1) * BUTTONS_PER_ROW)),
  );
}

function howToBook({ name, size }: Draft): Block | undefined {
  return context(
    name && size
      ? `Nothing is booked yet. Press a time to book it for ${name}.`
      : 'Press a time to start a booking.',
  );
}

export function freeOnDay(
  ctx: ViewContext,
  draft: Draft,
  size: number,
  { day, times }: FreeDay,
): Reply {
  const { minute } = draft;
  const isFree = minute !== undefined && times.includes(minute);
  const title = isFree
    ? `Yes, there is room for ${size} on ${sayWhen({ day, minute }, ctx.voice)}`
    : `Free for ${size} on ${sayDate(day, ctx.voice)}`;

  const most = isFree ? 5 : isHeavy(draft) ? 12 : times.length;
  const shown = nearestTimes(times, minute ?? 19 * 60, most);
  return reply(title, header(title), ...timeRows(ctx, draft, day, shown), howToBook(draft));
}

export function freeOnDays(
  ctx: ViewContext,
  draft: Draft,
  size: number,
  days: readonly FreeDay[],
  cut: boolean,
): Reply {
  const title = `Free times for ${size}`;
  const { voice } = ctx;
  const blocks = days.flatMap(({ day, times, cause }) => {
    const [first, last] = [times[0], times.at(-1)];
    const date = sayDate(day, voice);
    if (first === undefined || last === undefined) return [section(`${date}: ${cause}`)];
    const span =
      first === last
        ? sayTime(first, voice)
        : `${count(times.length, 'time')} between ${sayTime(first, voice)} and ${sayTime(last, voice)}`;
    const most = isHeavy(draft) ? 2 : TIMES_PER_DAY_OF_A_WEEK;
    const shown = nearestTimes(times, draft.minute ?? 19 * 60, most);
    const all =
      shown.length < times.length &&
      showFreeTimes.button('All times', { ...draft, day, minute: undefined });
    return [section(`${date}: ${span}`, all), ...timeRows(ctx, draft, day, shown)];
  });
  return reply(
    title,
    header(title),
    ...blocks,
    cut && context(`These are the first ${days.length} days. Ask again for later ones.`),
    howToBook(draft),
  );
}
