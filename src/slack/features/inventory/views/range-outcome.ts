import { rangesOn } from '../../../../domain/inventory.js';
import type { Range, ViewContext } from '../../../../domain/restaurant.js';
import {
  sayDates,
  sayDays,
  sayHours,
  sayPlaces,
  saySeatings,
} from '../../../../domain/setup/say-setup.js';
import { sayList } from '../../../../domain/wording.js';
import { actions, context, section } from '../../../views/blocks.js';
import { say, type Reply } from '../../../views/reply.js';
import { inventoryButton } from '../actions.js';

const seeAll = () => actions(inventoryButton('See the inventory', 'list'));

export function sayRanges({ voice }: ViewContext, ranges: readonly Range[]): string {
  const [first] = ranges;
  if (!first) return '';
  return `${sayList(ranges.map(sayPlaces))} at each seating, ${sayHours(first, voice)}, ${sayDays(first, voice)}`;
}

/** Dates take either their own ranges or the usual ones, which is easy to forget from either side. */
function replacementWarning({ restaurant, voice }: ViewContext, range: Range) {
  const usual = { ...restaurant, ranges: restaurant.ranges.filter((one) => !one.dates.length) };
  const replaced = range.dates.filter((date) => rangesOn(usual, date).length > 0);
  if (replaced.length > 0) {
    return section(
      `⚠️ A date's own ranges replace the usual ones: on ${sayDates(replaced, voice)} only ranges given for that date apply.`,
    );
  }
  const special = [...new Set(restaurant.ranges.flatMap(({ dates }) => dates))]
    .filter((date) => date >= voice.today && rangesOn({ ...usual, ranges: [range] }, date).length)
    .toSorted();
  return (
    range.dates.length === 0 &&
    special.length > 0 &&
    context(`Not on dates with ranges of their own: ${sayDates(special, voice)}.`)
  );
}

export function rangesSaved(ctx: ViewContext, verb: string, ranges: readonly Range[]): Reply {
  const [first] = ranges;
  const closed = first?.dates.filter((date) => ctx.restaurant.closedDays.includes(date)) ?? [];
  return say(
    `${verb} ${sayRanges(ctx, ranges)}. ${first ? saySeatings(first, ctx.voice) : ''}.`,
    first && replacementWarning(ctx, first),
    closed.length > 0 &&
      section(
        `⚠️ Still closed on ${sayDates(closed, ctx.voice)}. Open it with "/inventory open ${closed[0]}".`,
      ),
    seeAll(),
  );
}

export function rangeRemoved(ctx: ViewContext, range: Range): Reply {
  const { restaurant, voice } = ctx;
  const usualAgain = range.dates.filter(
    (date) => date >= voice.today && rangesOn(restaurant, date).some(({ dates }) => !dates.length),
  );
  return say(
    `Removed ${sayRanges(ctx, [range])}.`,
    usualAgain.length > 0 &&
      section(`The usual ranges apply again on ${sayDates(usualAgain, voice)}.`),
    seeAll(),
  );
}
