import { capCovers, liftCovers } from '../../../booking/setup/cap-covers.js';
import { addExtra, removeExtra } from '../../../booking/setup/extra-places.js';
import { closeDays, openDays, pauseDays, resumeDays } from '../../../booking/setup/mark-days.js';
import { DAY_MINUTES, type LocalDate, type WallTime } from '../../../domain/calendar.js';
import { isPaused, slotsOn } from '../../../domain/inventory.js';
import type { Hours, Places } from '../../../domain/restaurant.js';
import { sayDates, sayHours, sayPlaces, writeDates } from '../../../domain/setup/say-setup.js';
import { sayWhen } from '../../../domain/wording.js';
import type { SlackRequest } from '../../transport/slack-request.js';
import { actions, context, lines } from '../../views/blocks.js';
import { say } from '../../views/reply.js';
import { inventoryButton } from './actions.js';
import { makeChange } from './make-change.js';
import { sayCap } from './views/inventory-list.js';

export function close(request: SlackRequest, dates: LocalDate[]) {
  return makeChange(request, closeDays(request.deps, request.actor(), dates), ({ days }) =>
    say(
      `Closed on ${sayDates(days, request.voice)}.`,
      actions(inventoryButton('Open again', `open ${writeDates(days)}`)),
    ),
  );
}

export function pause(request: SlackRequest, dates: LocalDate[]) {
  return makeChange(request, pauseDays(request.deps, request.actor(), dates), ({ days }) => {
    const when =
      days.length > 0 ? sayDates(days, request.voice) : 'every day, until you resume them';
    return say(
      `New bookings are paused for ${when}. Those already made stand.`,
      actions(inventoryButton('Resume', `resume ${writeDates(days)}`)),
    );
  });
}

/** What still keeps bookings out of days that were just opened or resumed. */
function stillShut({ restaurant, voice }: SlackRequest, days: LocalDate[]) {
  const closed = days.filter((day) => restaurant.closedDays.includes(day));
  const empty = days.filter((day) => !closed.includes(day) && slotsOn(restaurant, day).size === 0);
  return lines([
    restaurant.paused &&
      '⚠️ New bookings are still paused on every day, until "/inventory resume".',
    closed.length > 0 &&
      `⚠️ Still closed on ${sayDates(closed, voice)}. Open it with "/inventory open ${closed[0]}".`,
    empty.length > 0 &&
      `⚠️ There is no inventory on ${sayDates(empty, voice)}. Add some, as in "/inventory add 5pm-10pm 3 parties of 4 on ${empty[0]}".`,
  ]);
}

export function open(request: SlackRequest, days: LocalDate[]) {
  return makeChange(request, openDays(request.deps, request.actor(), days), ({ lifted }) => {
    const when = sayDates(days, request.voice);
    const text = lifted ? `Open again on ${when}.` : `The restaurant was not closed on ${when}.`;
    return say(text, ...stillShut(request, days));
  });
}

export function resume(request: SlackRequest, days: LocalDate[]) {
  return makeChange(request, resumeDays(request.deps, request.actor(), days), ({ lifted }) => {
    const when = days.length > 0 ? ` for ${sayDates(days, request.voice)}` : '';
    const text = lifted ? `The pause${when} is lifted.` : `There was no pause${when} to lift.`;
    return say(text, ...stillShut(request, days));
  });
}

export function setCovers(request: SlackRequest, covers: number | null, hours?: Hours) {
  const { deps, voice } = request;
  const change =
    covers === null
      ? liftCovers(deps, request.actor(), hours)
      : capCovers(deps, request.actor(), covers, hours);
  const lifted = hours
    ? `Lifted the cap from ${sayHours(hours, voice)}.`
    : 'Covers have no cap now.';
  const text = covers ? sayCap({ start: 0, end: DAY_MINUTES, ...hours, covers }, voice) : lifted;
  return makeChange(request, change, () => {
    const others = request.restaurant.coverCaps
      .map((cap) => sayCap(cap, voice))
      .filter((cap) => cap !== text);
    const rule = 'Where caps meet, the one with the shortest hours counts.';
    return say(text, others.length > 0 && context(`Also: ${others.join(' ')}`, covers && rule));
  });
}

export function addOneOff(request: SlackRequest, wall: WallTime, places: Places) {
  return makeChange(request, addExtra(request.deps, request.actor(), wall, places), ({ seating }) =>
    say(
      `Added a one-off place for ${sayPlaces(places)} on ${sayWhen(seating, request.voice)}.`,
      isPaused(request.restaurant, seating.day) &&
        context('⚠️ New bookings are paused that day, so it can’t be booked yet.'),
      context('It is on record in your name.'),
    ),
  );
}

export function removeOneOff(request: SlackRequest, { id }: { id: string }) {
  return makeChange(request, removeExtra(request.deps, request.actor(), id), ({ extra }) =>
    say(`Removed the one-off place for ${sayPlaces(extra)} on ${sayWhen(extra, request.voice)}.`),
  );
}
