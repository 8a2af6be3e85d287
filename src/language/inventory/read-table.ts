import { DAY_MINUTES, serviceMinute, toSeating } from '../../domain/calendar.js';
import { LIMITS } from '../../domain/limits.js';
import { Refusal } from '../../domain/refusal.js';
import { extractStay } from '../extract/stay.js';
import { clockOf, NOON, type Time } from '../extract/time.js';
import type { InventoryRequest, TableFields } from '../inventory-request.js';
import { readTableNames } from '../read-table-names.js';
import { rule, type Match, type Phrase, type Rule } from '../scan/phrase.js';
import { is } from '../scan/token.js';
import { suggest } from '../suggest.js';
import { extractHours, refuseBrokenHours } from './hours.js';
import { refuseLeftovers } from './leftovers.js';
import { extractMoments, extractOneDay } from './moment.js';
import { signed } from './places.js';
import { askAboutHours } from './read-range.js';

const ADD = 'table add T1-T8 seats 2 area patio';
const ACTIONS = new Map<string, 'add' | 'edit' | 'remove' | 'block' | 'unblock'>([
  ['add', 'add'],
  ['new', 'add'],
  ['edit', 'edit'],
  ['change', 'edit'],
  ['set', 'edit'],
  ['update', 'edit'],
  ['remove', 'remove'],
  ['delete', 'remove'],
  ['block', 'block'],
  ['unblock', 'unblock'],
]);
const KEYWORDS = [
  'seats',
  'seat',
  'size',
  'min',
  'minimum',
  'area',
  'group',
  'walkin',
  'walkins',
  'no',
  'not',
  'until',
  'from',
  'for',
  'on',
  'at',
  'with',
  'bookable',
  'this',
  'next',
  '#today',
  '#weekday',
  '#month',
];

export function isTableAction(word: string | undefined): boolean {
  return ACTIONS.has(word ?? '');
}

function count(match: Match, what: string): number {
  const value = signed(match, 'n');
  if (Number.isInteger(value) && value >= 1 && value <= LIMITS.partySize) return value;
  throw new Refusal(
    'badTable',
    `${what} must be a whole number from 1 to ${LIMITS.partySize}. Try: /inventory ${ADD}`,
  );
}

/** The word after "area" or "group", whatever is in it, or several in quotes. */
function label(field: 'area' | 'group') {
  return ({ phrase, to }: Match) => {
    let end = to + 1;
    while (phrase.free(end)?.glued && !is(phrase.free(end), ',')) end++;
    if (!phrase.free(to)) return undefined;
    const typed = phrase.typed({ from: to, to: end }).replace(/^["“](.*)["”]$/, '$1');
    if (typed.length > LIMITS.tableName)
      throw new Refusal(
        'badTable',
        `The ${field} can have up to ${LIMITS.tableName} characters. Shorten it.`,
      );
    return { [field]: is(phrase.free(to), 'none', 'off') ? null : typed, to: end };
  };
}

const N = 'n=#number|#decimal|#unknown';
const FIELDS: Rule<TableFields>[] = [
  rule('no area', () => ({ area: null })),
  rule('no group', () => ({ group: null })),
  rule('area :|=?', label('area')),
  rule('group :|=?', label('group')),
  rule(`min|minimum|least party? :|=? -? ${N}`, (m) => ({ minParty: count(m, 'The least party') })),
  rule('seats|seat|size min=#number -|to n=#number', (m) => ({
    minParty: m.value('min'),
    seats: count({ ...m, got: { n: m.got.n && { ...m.got.n, glued: false } } }, 'Seats'),
  })),
  rule(`seats|seat|size|for :|=? -? ${N} #people?`, (m) => ({ seats: count(m, 'Seats') })),
  rule('n=#number|#decimal -? #people|top|tops', (m) => ({ seats: count(m, 'Seats') })),
  rule('no|not for? walkin|walkins -? only?', () => ({ walkInOnly: false })),
  rule('walkin|walkins -? only? off|no', () => ({ walkInOnly: false })),
  rule('bookable', () => ({ walkInOnly: false })),
  rule('walkin|walkins -? only? on|yes?', () => ({ walkInOnly: true })),
];

/** Table names run from the action up to the first word that says something about them. */
function extractNames(phrase: Phrase, from: number): string[] {
  const stop = phrase.tokens.find((token, at) => {
    if (
      at <= from ||
      token.glued ||
      (is(phrase.tokens[at - 1], ',', 'and', '-', 'to') && is(token, '#digits'))
    )
      return false;
    const next = phrase.tokens[at + 1];
    if (is(token, '#word')) return is(token, ...KEYWORDS) && !(next?.glued && is(next, '#digits'));
    const counts =
      is(next, '#people', 'top', 'tops', '#meridiem') && !is(phrase.tokens[at + 2], '#number');
    const hours =
      is(next, '-', 'to') &&
      (is(phrase.tokens[at + 3], '#meridiem') ||
        is(phrase.tokens[at + 2], '#clock') ||
        !is(phrase.tokens[from], '#digits'));
    return (
      is(token, '#clock', '#numeric-date') ||
      (is(token, '#number') && (counts || hours || !is(phrase.tokens[from], '#digits')))
    );
  });
  const span = {
    from,
    to: is(phrase.tokens[from], 'seats') ? from : (stop?.index ?? phrase.tokens.length),
  };
  phrase.claim('table', span);
  return readTableNames(phrase.typed(span));
}

function readBlock(phrase: Phrase, names: string[]): InventoryRequest {
  const { now, dayStart } = phrase.context;
  const finds = extractHours(phrase);
  const stay = extractStay(phrase);
  const times = extractMoments(phrase);
  const found = extractOneDay(phrase);
  const today = toSeating(now, dayStart);
  const day =
    found && (found.kind === 'today' || found.kind === 'tonight' ? today.day : found.options[0]);
  const leads = phrase.extract('time', [
    rule('until|from|to t=#hour?', ({ got }) => ({ hour: got.t })),
  ]);
  for (const { hour, to } of leads) if (hour) times.push({ ...clockOf(hour), from: to - 1, to });
  refuseBrokenHours(phrase);
  refuseLeftovers(phrase, 'table block T1 until 9pm', [',', 'on', 'at', 'now', 'night', 'evening']);

  /** A bare hour is the next one today, and follows the usual rule on another day. */
  const minuteOf = ({ minute, bare }: Time) => {
    if (!bare) return minute;
    if (day && day !== today.day) return minute >= 10 * 60 ? minute : minute + NOON;
    return minute >= dayStart && minute > today.minute && minute >= 10 * 60
      ? minute
      : serviceMinute(minute + NOON, dayStart) > today.minute
        ? minute + NOON
        : minute;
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

/** "table add …", or the other way round: "add table …". `actionAt` is where the action stands. */
export function readTable(phrase: Phrase, actionAt: number, namesAt = 2): InventoryRequest {
  const word = phrase.tokens[actionAt];
  if (!word || is(word, 'list')) return { kind: 'tables' };
  const action = ACTIONS.get(word.word);
  if (!action) {
    const meant = suggest(word.word, [...ACTIONS.keys()]);
    const hint = meant
      ? `Did you mean: /inventory table ${meant}${phrase.text.slice(word.end, 200)}`
      : 'Use add, edit, remove, block or unblock.';
    throw new Refusal(
      'notUnderstood',
      `“table ${word.text.slice(0, 40)}” is not a command. ${hint}`,
    );
  }
  phrase.claim('intent', { from: 0, to: namesAt });
  if (action === 'add' && phrase.tokens.length === namesAt) return { kind: 'table-form' };
  const names = extractNames(phrase, namesAt);
  if (action === 'block') return readBlock(phrase, names);
  if (action === 'remove' || action === 'unblock') {
    refuseLeftovers(phrase, `table ${action} T1`, []);
    return { kind: `table-${action}`, names };
  }
  const fields: TableFields = {};
  for (const { from: _from, to: _to, ...field } of phrase.extract<TableFields>('other', FIELDS))
    Object.assign(fields, field);
  refuseLeftovers(phrase, ADD, [',', 'and', 'with', 'in', 'each', 'for']);
  if (action === 'add' ? fields.seats === undefined : Object.keys(fields).length === 0) {
    throw new Refusal(
      'badTable',
      `Say how many it seats. Try: /inventory table ${action} ${names[0]} seats 4`,
      { field: 'seats' },
    );
  }
  return { kind: `table-${action}`, names, ...fields };
}
