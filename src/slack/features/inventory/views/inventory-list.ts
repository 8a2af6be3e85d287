import { DAY_MINUTES } from '../../../../domain/calendar.js';
import { lengthOf } from '../../../../domain/inventory.js';
import type { CoverCap, ExtraPlace, Range, ViewContext } from '../../../../domain/restaurant.js';
import {
  sayDates,
  sayDays,
  sayHours,
  sayPlaces,
  saySeatings,
} from '../../../../domain/setup/say-setup.js';
import { count, sayWhen, type Voice } from '../../../../domain/wording.js';
import type { SlackRequest } from '../../../transport/slack-request.js';
import { actions, context, header, lines, markup, sayWho, section } from '../../../views/blocks.js';
import { firstSteps } from '../../../views/offers.js';
import { pageButtons, pageOf } from '../../../views/page.js';
import { reply, type Reply } from '../../../views/reply.js';
import {
  inventoryButton,
  openRangeForm,
  removeExtraButton,
  removeRangeButton,
  turnInventoryPage,
} from '../actions.js';
import { sayRanges } from './range-outcome.js';

export type Viewer = ViewContext & Pick<SlackRequest, 'role'>;

/** A row takes two of a message's 50 blocks. */
export const ROWS_PER_PAGE = 18;

export function sayCap(cap: CoverCap, voice: Voice): string {
  const hours = lengthOf(cap) < DAY_MINUTES ? ` from ${sayHours(cap, voice)}` : '';
  return `At most ${count(cap.covers, 'cover')} may arrive per slot${hours}.`;
}

export function rangeRow(viewer: Viewer, range: Range) {
  const { voice, role } = viewer;
  const { id } = range;
  const confirm = { title: 'Remove this range?', text: sayRanges(viewer, [range]), yes: 'Remove' };
  return [
    section(
      `${sayHours(range, voice)}, ${sayDays(range, voice)}: ${sayPlaces(range)}\n${saySeatings(range, voice)}`,
    ),
    role === 'manager' &&
      actions(
        openRangeForm.button('Edit', { id }),
        removeRangeButton.button('Remove', { id }, { confirm }),
      ),
  ];
}

function extraRow({ voice, role }: Viewer, extra: ExtraPlace) {
  const text = `One-off, ${sayWhen(extra, voice)}: ${sayPlaces(extra)}. Added by ${sayWho(extra.createdBy)}.`;
  const remove = role === 'manager' && removeExtraButton.button('Remove', { id: extra.id });
  return [section(markup(text), remove)];
}

function limitLines({ restaurant, voice }: ViewContext) {
  const coming = (title: string, days: string[]) => {
    const ahead = days.filter((day) => day >= voice.today);
    return ahead.length > 0 && `${title}: ${sayDates(ahead, voice, 60)}.`;
  };
  const { seats } = restaurant.settings;
  return lines([
    restaurant.paused && '⚠️ New bookings are paused on every day, until "/inventory resume".',
    coming('Closed', restaurant.closedDays),
    coming('Paused', restaurant.pausedDays),
    ...restaurant.coverCaps.map((cap) => sayCap(cap, voice)),
    seats !== null && `At most ${count(seats, 'guest')} in the room at once.`,
  ]);
}

export function inventoryList(viewer: Viewer, from?: string): Reply {
  const { restaurant, voice, role } = viewer;
  const lastDate = ({ dates }: Range) => dates.at(-1) ?? '';
  const ranges = restaurant.ranges
    .filter((range) => range.dates.length === 0 || lastDate(range) >= voice.today)
    .toSorted((a, b) => lastDate(a).localeCompare(lastDate(b)));
  const extras = restaurant.extras.filter(({ day }) => day >= voice.today);
  const page = pageOf([...ranges, ...extras], { from, size: ROWS_PER_PAGE });
  const title = `Inventory: ${count(ranges.length, 'range')}`;
  const setUp = firstSteps(viewer, role === 'manager');
  const list = reply(
    title,
    header(title),
    ...setUp,
    ...page.items.flatMap((row) => ('day' in row ? extraRow(viewer, row) : rangeRow(viewer, row))),
    ...limitLines(viewer),
    context(
      page.position,
      ranges.some(lastDate) && 'A date with ranges of its own uses only those.',
    ),
    setUp.length === 0 &&
      actions(
        ...pageButtons(page, (label, start) => turnInventoryPage.button(label, { from: start })),
        role === 'manager' && openRangeForm.button('Add a range', {}),
        inventoryButton('Today, slot by slot', 'today'),
      ),
  );
  return { ...list, stays: true };
}
