import { everyDayFrom } from '../../domain/adjustment.js';
import { GRID_MINUTES } from '../../domain/calendar.js';
import type { Outline } from '../../domain/setup/outline-steps.js';
import type { InventorySituation } from './command.js';
import type { Cue } from './cues.js';
import { says, type Terms } from './scan-terms.js';

type Facts = Terms & Terms['times'] & { isTimed: boolean; now: number };
type Part = Pick<Outline, 'effect'> & Partial<Outline>;
type Row = (facts: Facts, has: (...cues: Cue[]) => boolean) => Part | false | undefined;

const does = (effect: Outline['effect'], rest = {}): Part => ({ effect, ...rest });
const next = (minute?: number) => (minute === undefined ? minute : minute + GRID_MINUTES);
const moves = (start?: number, end?: number, endsDay = false) =>
  (start ?? end) !== undefined && does({ kind: 'move-hours', endsDay }, { start, end });

/** The commands that adjust the week. The first row whose terms a line has is its command. */
const ROWS: Row[] = [
  // "covers 12", "covers off"
  ({ amount }, has) =>
    has('covers') &&
    (amount ? amount.n >= 1 : has('no')) &&
    does({ kind: 'cap-covers', covers: amount?.n ?? null }),
  // "2 more parties a slot", "5 parties a slot", "double lunch"
  ({ amount: { cue, n = 0 } = {} }, has) =>
    cue === 'by' && does({ kind: 'shift-parties', by: has('fewer') ? -n : n }),
  ({ amount }, has) =>
    amount && !has('covers', 'close') && does({ kind: 'set-parties', parties: amount.n }),
  (_, has) =>
    has('double', 'halve') && does({ kind: 'scale-parties', by: has('double') ? 2 : 0.5 }),
  (_, has) => has('resume') && does({ kind: 'resume' }),
  (_, has) =>
    has('reopen') && !has('close', 'no', 'pause', 'first', 'last') && does({ kind: 'open' }),
  ({ isTimed }, has) => has('noBreak') && !isTimed && does({ kind: 'fill-breaks' }),
  // "open an hour earlier", "extend dinner by 30 minutes"
  ({ minutes = 0, isTimed }, has) => {
    const edge = has('extend', 'close', 'last', 'end') ? 'end' : 'start';
    const shifts = minutes > 0 && !isTimed && has('earlier', 'later', 'extend');
    return shifts && does({ kind: 'shift-hours', edge, by: has('earlier') ? -minutes : minutes });
  },
  // "last seating 9pm", "move the first booking from 11:30 to 12"
  ({ first, last, from, until, at, ranges: [range] }, has) => {
    const start = has('first') ? (first ?? range?.end) : (from ?? (has('open') ? at : undefined));
    const end = has('last') ? next(last ?? range?.end) : until;
    if (!has('first', 'last')) return false;
    return has('only') && start && end
      ? does({ kind: 'replace-hours' }, { start, end })
      : moves(start, end, !has('extend', 'later'));
  },
  // "close at 9", "dinner only"
  ({ at, scope }, has) => has('close', 'end') && !scope && moves(undefined, at, true),
  ({ services, isTimed, scope }, has) =>
    has('only') &&
    !has('close', 'no', 'pause', 'fewer') &&
    !!services[0] &&
    !isTimed &&
    !scope &&
    does({ kind: 'keep-services' }),
  ({ isTimed }, has) =>
    has('besides') && has('close', 'no') && !isTimed && does({ kind: 'keep-services' }),
  // "close lunch", "no large parties", "pause for an hour"
  ({ scope, isTimed, minutes, now, from, at, amount }, has) => {
    const stops = has('close', 'no', 'pause', 'upTo') || (has('fewer') && !has('capacity'));
    if (!stops || amount || (has('earlier', 'later') && !isTimed && !scope)) return false;
    const isPause = has('pause') && !has('close') && !/area|tables/.test(scope?.kind ?? '');
    const start = (from ?? at ?? now) / GRID_MINUTES;
    const end = Math.ceil(start + (minutes ?? 0) / GRID_MINUTES) * GRID_MINUTES;
    const hours = minutes ? { start: Math.floor(start) * GRID_MINUTES, end } : {};
    return does({ kind: isPause ? 'pause' : 'close' }, hours);
  },
  // "add brunch 9-11", "only open 10-2", "change dinner to 6-9"
  ({ ranges, scope, services }, has) => {
    if (!ranges[0] || scope) return false;
    if (!has('only', 'set') || has('also')) return does({ kind: 'add-hours' });
    return services.length === 1 && has('set')
      ? does({ kind: 'move-hours' })
      : does({ kind: 'replace-hours' });
  },
  // "dinner until 11", "open from 9"
  ({ at, from, after, until, scope }, has) =>
    !scope && (has('extend') ? moves(from, until ?? at) : moves(from ?? after ?? at, until)),
  // "only open Wednesday to Sunday"
  ({ days, scope }, has) => {
    if (!has('only') || !has('open') || days?.kind !== 'span' || !days.weekdays[0] || scope)
      return false;
    const weekdays = [1, 2, 3, 4, 5, 6, 7].filter((day) => !days.weekdays.includes(day));
    return does({ kind: 'close' }, { days: { ...days, weekdays } });
  },
  (_, has) => has('open') && !has('earlier', 'later') && does({ kind: 'open' }),
];

const VERBS = /^(close|pause|resume|reopen|open|covers|first|last|extend|capacity)$/;
const MODIFIERS = /^(reason|remark|yearly|weekly|forGood|online|over|least|size)$/;

/** The adjustments that a line's terms come to, and whether they can mean nothing else. */
export function matchTerms(terms: Terms, { today, now }: InventorySituation) {
  const { times, services, scope, reason, ranges, places, minutes, isPlain, isStretch } = terms;
  const isTimed = Object.keys(times).length + ranges.length > 0;
  const facts = { ...terms, ...times, isTimed, now: now.minute };
  const [part] = ROWS.flatMap((row) => row(facts, (...cues) => says(terms, ...cues)) || []);
  if (!part) return undefined;
  const { kind } = part.effect;
  // "pause" by itself holds until it is lifted.
  const isStanding = isPlain && !services[0] && !isTimed && !minutes;
  const isForToday =
    kind === 'pause' ? !isStanding : kind === 'close' && !isTimed && scope?.kind !== 'sizes';
  const days = terms.days ?? (isForToday ? { kind: 'dates', dates: [today] } : everyDayFrom(today));
  const spans = ranges[0]
    ? ranges
    : [{ start: times.from ?? times.at ?? next(times.after), end: times.until }];
  const outlines = spans.map((span): Outline => ({
    days,
    services,
    scope,
    reason,
    places,
    isStretch,
    ...span,
    ...part,
  }));

  const verbs = terms.cues.filter(
    (cue) => !MODIFIERS.test(cue) && (kind !== 'cap-covers' || cue === 'covers'),
  );
  const startsLater = days.kind === 'span' && !days.last && days.first > today;
  const hasDays = terms.days ? !startsLater : /pause|resume|cap-covers/.test(kind);
  const isExact = times.after === undefined && (!minutes || /pause|shift/.test(kind));
  return { outlines, isEvident: isPlain && hasDays && isExact && VERBS.test(verbs.join()) };
}
