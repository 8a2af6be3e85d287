import { isClosed, isPaused } from '../../../../domain/inventory.js';
import { seatingAt, type Restaurant, type ViewContext } from '../../../../domain/restaurant.js';
import { sayDate, sayTime } from '../../../../domain/wording.js';
import { openBookingForm } from '../../../views/actions/bookings.js';
import { switchRestaurant } from '../../../views/actions/general.js';
import {
  actions,
  context,
  divider,
  dotted,
  header,
  plain,
  present,
  section,
  type Block,
} from '../../../views/blocks.js';
import { sayTotals } from '../../../views/booking-list.js';
import { firstSteps } from '../../../views/offers.js';
import type { Reply } from '../../../views/reply.js';
import { MOST_RESTAURANT_BUTTONS } from '../../../views/which-restaurant.js';
import { openWalkInForm, pickHomeDay, showHome, type HomeState } from '../actions.js';
import { noticeBlocks } from './notice.js';
import { allergyList, coversPerSlot } from './overview.js';
import { GROUPS, serviceRows, type HomeDay, type HomeRow } from './service-rows.js';

/** Of a view's 100 blocks, these take 70, their headings 8, a notice 5 and the rest up to 14. */
const ROWS_PER_PAGE = 35;

export interface HomeViewer {
  state: HomeState;
  otherRestaurants: Restaurant[];
  isManager: boolean;
  notice: Reply | undefined;
}

function toolbar({ voice }: ViewContext, day: string, state: HomeState): Block | undefined {
  const draft = day >= voice.today ? { day } : {};
  return actions(
    openBookingForm.button('New booking', { draft }, { style: 'primary' }),
    day === voice.today && openWalkInForm.button('Walk-in', null),
    {
      type: 'datepicker',
      action_id: pickHomeDay.id,
      initial_date: day,
      placeholder: plain('Date'),
    },
    day !== voice.today && showHome.button('Today', {}),
    showHome.button('Refresh', state),
  );
}

function switches(otherRestaurants: readonly Restaurant[]): (Block | undefined)[] {
  const buttons = otherRestaurants
    .slice(0, MOST_RESTAURANT_BUTTONS)
    .map(({ id, name }) =>
      switchRestaurant.button(`Switch to ${name}`, null, { restaurantId: id }),
    );
  const hasMore = otherRestaurants.length > MOST_RESTAURANT_BUTTONS;
  return [actions(...buttons), context(hasMore && 'For another, type "/restaurant use NAME".')];
}

/**
 * Pages go by number, not from a row: a press moves its row to another group, and the host should
 * stay where they are.
 */
function rowBlocks(rows: readonly HomeRow[], page: number): (Block | undefined)[] {
  const shown = rows.slice(page * ROWS_PER_PAGE, (page + 1) * ROWS_PER_PAGE);
  // A rule makes plain whose buttons are whose, where there are blocks to spare for it.
  const rule = shown.length * 3 <= ROWS_PER_PAGE * 2 ? divider : undefined;
  return shown.flatMap((row, index) => {
    const total = rows.filter(({ group }) => group === row.group).length;
    const isFirst = shown[index - 1]?.group !== row.group;
    return [isFirst ? header(`${row.group} (${total})`) : rule, ...row.draw()];
  });
}

/** Previous and Next, then a way to each group that starts on another page. */
function pager(rows: readonly HomeRow[], state: HomeState, page: number): (Block | undefined)[] {
  if (rows.length <= ROWS_PER_PAGE) return [];
  const to = (label: string, other: number) => showHome.button(label, { ...state, page: other });
  const last = Math.min(rows.length, (page + 1) * ROWS_PER_PAGE);
  const jumps = GROUPS.map((group) => {
    const starts = Math.floor(rows.findIndex((row) => row.group === group) / ROWS_PER_PAGE);
    const total = rows.filter((row) => row.group === group).length;
    return total > 0 && starts !== page && to(`${group} (${total})`, starts);
  });
  return [
    context(`${page * ROWS_PER_PAGE + 1}–${last} of ${rows.length}`),
    actions(
      page > 0 && to('Previous', page - 1),
      last < rows.length && to('Next', page + 1),
      ...jumps,
    ),
  ];
}

export function homeBlocks(ctx: ViewContext, service: HomeDay, viewer: HomeViewer): Block[] {
  const { restaurant, now, voice } = ctx;
  const { day, bookings } = service;
  const { state, notice } = viewer;
  const rows = serviceRows(ctx, service);
  const lastPage = Math.max(0, Math.ceil(rows.length / ROWS_PER_PAGE) - 1);
  const page = Math.min(state.page ?? 0, lastPage);
  const setUp = firstSteps(ctx, viewer.isManager);
  const standing = isClosed(restaurant, day)
    ? 'closed on this day'
    : isPaused(restaurant, day) && 'new bookings are paused';
  const asOf = `as of ${sayTime(seatingAt(restaurant, now).minute, voice)}`;
  return present([
    ...(notice ? noticeBlocks(notice) : []),
    header(`${sayDate(day, voice)}: ${sayTotals(bookings)}`),
    context(dotted(restaurant.name, day === voice.today && 'today', standing, asOf)),
    toolbar(ctx, day, state),
    ...switches(viewer.otherRestaurants),
    ...setUp,
    ...(page === 0 ? [coversPerSlot(ctx, service), ...allergyList(ctx, service)] : []),
    rows.length === 0 &&
      setUp.length === 0 &&
      section('To book from any conversation, type "/reserve book 4 for Ana at 7:15 tomorrow".'),
    rows.length > 0 && divider,
    ...pager(rows, state, page),
    ...rowBlocks(rows, page),
    ...pager(rows, state, page).slice(1),
  ]);
}
