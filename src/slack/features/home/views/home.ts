import { isClosed, isPaused } from '../../../../domain/inventory.js';
import { seatingAt, type Restaurant, type ViewContext } from '../../../../domain/restaurant.js';
import { sayDate, sayTime } from '../../../../domain/wording.js';
import { openBookingForm, pickBooking } from '../../../views/actions/bookings.js';
import { switchRestaurant } from '../../../views/actions/general.js';
import { textEntry } from '../../../views/actions/texts.js';
import { removeEntry } from '../../../views/actions/waitlist.js';
import {
  actions,
  context,
  divider,
  dotted,
  header,
  markup,
  plain,
  present,
  section,
  type Block,
} from '../../../views/blocks.js';
import { sayTotals } from '../../../views/booking-list.js';
import { firstDayChecklist } from '../../../views/first-day.js';
import { firstSteps } from '../../../views/offers.js';
import { MOST_RESTAURANT_BUTTONS } from '../../../views/which-restaurant.js';
import { openWalkInForm, pickHomeDay, showHome, type HomeState } from '../actions.js';
import { allergyList, coversPerSlot } from './overview.js';
import { GROUPS, serviceRows, type HomeDay, type HomeRow } from './service-rows.js';

/** Of a view's 100 blocks, these take 55, their headings up to 18, a notice 5 and the rest up to 22. */
const ROWS_PER_PAGE = 55;

/** What makes one person's Home differ from another's. */
export interface HomeLook {
  state: HomeState;
  otherRestaurants: Restaurant[];
  isManager: boolean;
  notice: Block[];
}

function toolbar({ voice }: ViewContext, day: string): Block | undefined {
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
function rowBlocks(rows: readonly HomeRow[], page: number): Block[] {
  const shown = rows.slice(page * ROWS_PER_PAGE, (page + 1) * ROWS_PER_PAGE);
  return GROUPS.flatMap((group) => {
    const own = shown.filter((row) => row.group === group);
    if (own.length === 0) return [];
    const total = rows.filter((row) => row.group === group).length;
    // A row has room for one button, so its other steps are behind its group's menu.
    const options = own.map((row) => row.option);
    const menu =
      group === 'Waitlist'
        ? removeEntry.menu('Remove…', options)
        : pickBooking.menu('Open…', options);
    const heading = `*${group.toUpperCase()} (${total})*`;
    const textable = own.filter((row) => row.canBeTexted).map((row) => row.option);
    const textMenu = actions(textEntry.menu('Text that there is room…', textable)) ?? [];
    return [divider, section(markup(heading), menu), own.map((row) => row.draw()), textMenu].flat();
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

export function homeBlocks(ctx: ViewContext, service: HomeDay, viewer: HomeLook): Block[] {
  const { restaurant, voice } = ctx;
  const { day, bookings } = service;
  const { state, notice } = viewer;
  const rows = serviceRows(ctx, service);
  const lastPage = Math.max(0, Math.ceil(rows.length / ROWS_PER_PAGE) - 1);
  const page = Math.min(state.page ?? 0, lastPage);
  const setUp =
    viewer.isManager && rows.length === 0
      ? firstDayChecklist(ctx, service.hasBookings)
      : firstSteps(ctx, viewer.isManager);
  const standing = isClosed(restaurant, day)
    ? 'closed on this day'
    : isPaused(restaurant, day) && 'new bookings are paused';
  return present([
    ...notice,
    header(`${sayDate(day, voice)}: ${sayTotals(bookings)}`),
    context(dotted(viewer.otherRestaurants.length > 0 && restaurant.name, standing)),
    toolbar(ctx, day),
    ...switches(viewer.otherRestaurants),
    ...setUp,
    rows.length === 0 &&
      setUp.length === 0 &&
      section('To book from any conversation, type "/reserve book 4 for Ana at 7:15 tomorrow".'),
    // The first page keeps its top for the parties that need the host.
    ...(page > 0 ? pager(rows, state, page) : []),
    ...rowBlocks(rows, page),
    ...pager(rows, state, page),
    rows.length > 0 && divider,
    ...allergyList(ctx, service),
    coversPerSlot(ctx, service),
    actions(showHome.button('Refresh', state)),
  ]);
}

export function homeFooter({ restaurant, now, voice }: ViewContext): Block | undefined {
  const time = sayTime(seatingAt(restaurant, now).minute, voice);
  return context(
    dotted(restaurant.name, `updated ${time}`, 'updates by itself until the service day ends'),
  );
}
