import { LIMITS } from '../../domain/limits.js';
import { Refusal } from '../../domain/refusal.js';
import type { InventoryRequest, TableFields } from '../inventory-request.js';
import { readTableNames } from '../read-table-names.js';
import { rule, type Match, type Phrase, type Rule } from '../scan/phrase.js';
import { is } from '../scan/token.js';
import { suggest } from '../suggest.js';
import { refuseLeftovers } from './leftovers.js';
import { signed } from './places.js';
import { readBlock } from './read-block.js';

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
    const value = is(phrase.free(to), 'none', 'off') ? null : typed;
    return field === 'area' ? { area: value, to: end } : { group: value, to: end };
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
