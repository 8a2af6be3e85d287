import type { AdjustedDays, AdjustedScope } from '../../domain/adjustment.js';
import { GRID_MINUTES } from '../../domain/calendar.js';
import { lengthOf } from '../../domain/hours.js';
import { largestPlace } from '../../domain/inventory.js';
import type { Hours, Places, Restaurant } from '../../domain/restaurant.js';
import { areasOf } from '../../domain/setup/check-adjustment.js';
import { LARGE_PARTY } from '../../domain/topics.js';
import { clockOf, findDayPart, inPart, NOON, type TimeFind } from '../dates/clock.js';
import { extractCompactTimes, extractTimes } from '../dates/time.js';
import { durationRules } from '../extract/stay.js';
import { cues as patterns, Phrase, rule } from '../scan/phrase.js';
import { byPlace, is, type Span } from '../scan/token.js';
import { spareWords, type InventorySituation } from './command.js';
import { COUNTS, CUES, LONE_COUNT, type Cue } from './cues.js';
import { extractAdjustedDays } from './days.js';
import { checkTime, extractHours } from './hours.js';
import { extractPlaces } from './places.js';
import { extractKnownTables } from './read-table.js';

type Edge = 'first' | 'last' | 'from' | 'after' | 'until' | 'at';

/** What a line names, before any of it is taken for a command. */
export interface Terms {
  cues: Cue[];
  days?: AdjustedDays;
  services: string[];
  ranges: Hours[];
  /** Single times, by the word that leads to each. */
  times: Partial<Record<Edge, number>>;
  /** `until` is on the last day alone, and the days before it are whole. */
  isStretch?: boolean;
  minutes?: number;
  scope?: AdjustedScope;
  /** A number of parties or covers, or a change in it. */
  amount?: { cue: 'count' | 'by'; n: number };
  places: Places[];
  reason?: string;
  /** The words that nothing read. */
  spare: string[];
  /** Every word was read, and none by a guess. */
  isPlain: boolean;
}

export const says = ({ cues }: Pick<Terms, 'cues'>, ...any: Cue[]) =>
  any.some((cue) => cues.includes(cue));

export const hasFacts = ({ days, services, ranges, times, scope, amount }: Terms) =>
  Boolean(days ?? scope ?? amount) || [...services, ...ranges, ...Object.keys(times)].length > 0;

const MINUTES = durationRules('<!in for|by? the? next?');
const LEAD = 'from|after|past|before|than|to|is|be|that|it|seating|booking|table|orders|meant|,|:';
const BARE_HOUR = [
  rule(`(${LEAD}) t=#hour !#unknown|#people|#everyday`, ({ got }) => clockOf(got.t)),
];
const SEATINGS = patterns(
  '(#clock|#meridiem|oclock) seating|seatings|slot|slots|sitting|sittings',
  '(#clock|#meridiem) and|,|& (#clock)',
);
const OUTSIDE = /patio|terrace|outside|outdoor|garden|deck|courtyard/;
const SERVICE =
  /^(?:(night|evening|tonight|supper)|(morning|afternoon|brunch|lunch|breakfast|dinner))(?:e?s|times)?$/;
const LEADS: [RegExp, Edge][] = [
  [/(after|past|later than|beyond) #/, 'after'],
  [/(until|before|through|earlier than|up to) #/, 'until'],
  [/from #|# (onwards?|(or|and) (later|after))/, 'from'],
];

function extractArea(phrase: Phrase, restaurant: Restaurant): AdjustedScope | undefined {
  const areas = areasOf(restaurant).map((area) => area.toLowerCase());
  const typed = areas.find(
    (one) => one.length > 2 && one.split(' ').every((w) => phrase.has(w, `${w}s`)),
  );
  for (const token of phrase.unclaimed(...(typed?.split(' ') ?? ['']))) token.role = 'table';
  const word = phrase
    .unclaimed('#area')
    .find(
      ({ index }) => !is(phrase.tokens[index + 1], 'guests', 'people', 'customers', 'food'),
    )?.word;
  // "Inside only" is about the tables outside.
  const isOutside = OUTSIDE.test(word ?? '') || (word?.startsWith('in') && phrase.has('only'));
  const area = typed ?? areas.find((one) => isOutside && OUTSIDE.test(one)) ?? word;
  return area ? { kind: 'area', area } : undefined;
}

/** "Night" and "evening" are dinner. A word that is part of a date, such as "tonight", counts too. */
function extractServices(phrase: Phrase, { adjustments }: Restaurant) {
  const named = adjustments.flatMap(({ effect }) => ('name' in effect ? effect.name : []));
  return phrase.tokens.flatMap((token) => {
    const [, evening, other] = SERVICE.exec(token.word) ?? [];
    const [before, after] = [phrase.tokens[token.index - 1], phrase.tokens[token.index + 1]];
    // "Tonight through Sunday" is whole days.
    const isDay =
      is(before, 'last', 'first', 'bonfire') || (is(token, 'tonight') && after?.role === 'date');
    const name =
      named.find((one) => is(token, one, `${one}s`)) ?? (evening && !isDay ? 'dinner' : other);
    if (name) token.role ??= 'other';
    return name ? { name, at: token.index } : [];
  });
}

/** Of two services, "only" picks the one beside it: "no lunch, just dinner". */
function chooseServices(
  terms: Terms,
  services: { name: string; at: number }[],
  marks: (Span & { cue: Cue })[],
) {
  const nearest = (...cues: Cue[]) => {
    const { from = NaN } = marks.find(({ cue }) => cues.includes(cue)) ?? {};
    const near = services.filter(({ at }) => Math.abs(at - from) <= 2);
    return near.toSorted((a, b) => Math.abs(a.at - from) - Math.abs(b.at - from))[0]?.name;
  };
  terms.services = [...new Set(services.map(({ name }) => name))];
  const only = terms.services[1] && nearest('only');
  if (!only) return;
  Object.assign(terms, { services: [only], isPlain: false });
  if (nearest('close', 'no', 'fewer') !== only)
    terms.cues = terms.cues.filter((cue) => !/^(close|no|fewer)$/.test(cue));
}

/** Gives a time to the "first", "last" or preposition that leads to it, and settles am or pm. */
function placeTime(phrase: Phrase, terms: Terms, find: TimeFind, named?: Edge): void {
  const { minute, bare } = checkTime(find, phrase.typed(find));
  const words = (from: number) =>
    phrase.tokens.slice(Math.max(from, 0), from + 2).map((t) => t.word);
  const around = [...words(find.from - 2), '#', ...words(find.to)].join(' ');
  const isAfterUntil = phrase.tokens.some(
    ({ word, role, index }) => word === 'until' && role === 'date' && index < find.from,
  );
  const led = LEADS.find(([lead]) => lead.test(around))?.[1];
  const edge = named ?? led ?? (isAfterUntil ? 'until' : 'at');
  const lead = phrase.free(find.from - 1);
  if (lead && is(lead, 'until', 'before', 'after', 'to')) lead.role = 'time';
  // "Until Friday 5pm" runs from now, and so does "pause until 8pm tomorrow".
  terms.isStretch ||=
    edge === 'until' &&
    !terms.times.from &&
    (led
      ? says(terms, 'pause') &&
        find.to < phrase.tokens.length &&
        phrase.after(find)?.role === 'date'
      : true);
  if (
    phrase.tokens.some(
      ({ word, role, index }) => word === 'until' && role === 'date' && index > find.from,
    )
  )
    terms.isPlain = false;
  const stops = says(terms, 'close', 'no', 'pause');
  const opens =
    edge === 'first' ||
    edge === (stops ? 'until' : 'from') ||
    (edge === 'at' && says(terms, 'open'));
  const isMorning = opens
    ? minute >= (stops ? 10 : 7) * 60 &&
      !(stops && !terms.days && minute < phrase.context.now.minute)
    : minute < 3 * 60 && says(terms, 'extend', 'later');
  const part = findDayPart(phrase);
  const settled = part
    ? inPart(minute, part, phrase.context.dayStart)
    : minute + (isMorning ? 0 : NOON);
  if (edge in terms.times || (bare && !part && minute >= 7 * 60)) terms.isPlain = false;
  const start = bare ? settled : minute;
  // "The 7:00 and 7:15 seatings" are a quarter of an hour each.
  if (
    edge === 'at' &&
    phrase.says(SEATINGS) &&
    terms.ranges.every((one) => lengthOf(one) === GRID_MINUTES)
  )
    terms.ranges.push({ start, end: start + GRID_MINUTES });
  else terms.times[edge] = start;
}

export function scanTerms(text: string, situation: InventorySituation): Terms {
  const { restaurant } = situation;
  const phrase = new Phrase(text, situation);
  const found = /^(add|open)\b.*(size|parties of)/i.test(text) ? extractPlaces(phrase) : [];
  const places = found.map(({ maxSize = NaN, maxParties = NaN }) => ({ maxSize, maxParties }));
  // "Her 90th" is no day of the month.
  for (const token of phrase.unclaimed('#ordinal')) if (token.value > 39) token.role = 'note';
  const tables = extractKnownTables(phrase, restaurant);
  const area = extractArea(phrase, restaurant);
  const marks = phrase.extract('intent', CUES);
  const mark = (...any: Cue[]) => marks.find(({ cue }) => any.includes(cue));
  const cues = [...new Set(marks.map(({ cue }) => cue))];
  const terms: Terms = {
    cues,
    services: [],
    ranges: [],
    times: {},
    places,
    spare: [],
    isPlain: true,
  };
  if (mark('hedge')) return terms;

  const size = mark('over', 'upTo', 'least', 'size');
  const least = size && (size.n || LARGE_PARTY) + Number(size === mark('over', 'upTo'));
  // A wedding of 60 is a reason, and no size that could be booked.
  const isSize = least && least <= largestPlace(restaurant) + 1;
  const sizes =
    isSize && ({ kind: 'sizes', least, most: size.cue === 'size' ? least : null } as const);
  const scopes = [tables, area, sizes, mark('online') && ({ kind: 'online' } as const)].filter(
    (one) => !!one,
  );
  [terms.scope] = scopes;
  terms.isPlain = scopes.length < 2 && (!size || Boolean(size.n && isSize));
  const counts =
    mark('capacity', 'covers', 'more', 'fewer') ?? phrase.has('parties', 'tables', 'tops');
  if (counts && !mark('first', 'last')) terms.amount = phrase.extract('size', COUNTS).at(-1);
  terms.ranges = extractHours(phrase);
  terms.minutes = phrase.extract('other', MINUTES)[0]?.minutes;

  const times = extractTimes(phrase);
  terms.days = extractAdjustedDays(phrase, situation.today, cues);
  times.push(...extractCompactTimes(phrase));
  chooseServices(terms, extractServices(phrase, restaurant), marks);
  if (!terms.amount && mark('capacity', 'covers'))
    terms.amount = phrase.extract('size', LONE_COUNT).at(-1);
  if (times.length + terms.ranges.length === 0 || mark('first', 'last'))
    times.push(...phrase.extract('time', BARE_HOUR));
  const edges = marks.flatMap(({ cue }) => (cue === 'first' || cue === 'last' ? [cue] : []));
  for (const find of times.toSorted(byPlace)) placeTime(phrase, terms, find, edges.shift());

  const reason = mark('reason');
  terms.reason = reason && phrase.typed(reason).replace(/^\w+ (to |of )?(an? |the )?/i, '');
  const idle = 'day table tables parties restaurant service'.split(' ');
  terms.spare = spareWords(phrase, ...idle).map(({ word }) => word);
  terms.isPlain &&= terms.spare.length === 0;
  return terms;
}
