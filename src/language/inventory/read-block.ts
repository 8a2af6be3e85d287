import { DAY_MINUTES, toSeating } from '../../domain/calendar.js';
import { Refusal } from '../../domain/refusal.js';
import { clockOf, NOON, type Time } from '../dates/clock.js';
import { UnclearDate } from '../dates/periods.js';
import { extractStay } from '../extract/stay.js';
import type { InventoryRequest } from '../inventory-request.js';
import { rule, type Phrase } from '../scan/phrase.js';
import { is } from '../scan/token.js';
import { extractHours, refuseBrokenHours } from './hours.js';
import { refuseLeftovers } from './leftovers.js';
import { extractMoments, extractOneDay } from './moment.js';
import { askAboutHours } from './read-range.js';

const LEADS = [rule('until|from|to t=#hour?', ({ got }) => ({ hour: got.t }))];

export function readBlock(phrase: Phrase, names: string[]): InventoryRequest {
  const { now, dayStart } = phrase.context;
  const finds = extractHours(phrase);
  const stay = extractStay(phrase);
  const times = extractMoments(phrase);
  const found = extractOneDay(phrase);
  const today = toSeating(now, dayStart);
  if (found?.justPassed && found.last)
    throw new UnclearDate(phrase, found, [found.last, ...found.options]);
  const day =
    found && (found.kind === 'today' || found.kind === 'tonight' ? today.day : found.options[0]);
  const leads = phrase.extract('time', LEADS);
  for (const { hour, to } of leads) if (hour) times.push({ ...clockOf(hour), from: to - 1, to });
  refuseBrokenHours(phrase);
  refuseLeftovers(phrase, 'table block T1 until 9pm', [',', 'on', 'at', 'now', 'night', 'evening']);

  // A bare 10 or 11 is in the morning, as in a booking, unless today's morning is over.
  const minuteOf = ({ minute, bare }: Time) => {
    const isMorning =
      minute >= 10 * 60 && ((day ?? today.day) !== today.day || minute > today.minute);
    return !bare || isMorning ? minute : minute + NOON;
  };
  const ends = times.filter((time) => is(phrase.before(time), 'until', 'to'));
  const starts = times.filter((time) => !ends.includes(time));
  if (ends.length > 1 || starts.length > 1 || (finds.length > 0 && times.length > 0)) {
    throw new Refusal(
      'badTable',
      'A block has one start and one end. Try: /inventory table block T1 7pm-9pm',
    );
  }
  const hours = finds[0]?.options[0];
  const start = hours?.start ?? starts.map(minuteOf)[0];
  const end =
    hours?.end ?? ends.map(minuteOf)[0] ?? (stay && ((start ?? now.minute) + stay) % DAY_MINUTES);
  return (
    askAboutHours(phrase, finds) ?? {
      kind: 'table-block',
      names,
      ...(day && { day }),
      ...(start !== undefined && { start }),
      ...(end !== undefined && { end }),
    }
  );
}
