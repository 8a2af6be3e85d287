import { comingDays, everyDayFrom, type AdjustedScope } from '../../domain/adjustment.js';
import { DAY_MINUTES } from '../../domain/calendar.js';
import type { Restaurant } from '../../domain/restaurant.js';
import { tablesBy } from '../../domain/setup/change-tables.js';
import { outlineSteps } from '../../domain/setup/outline-steps.js';
import type { TableChanges } from '../../domain/setup/shape-table.js';
import { readTableNames } from '../read-table-names.js';
import { rule, type Match, type Phrase, type Rule } from '../scan/phrase.js';
import { is } from '../scan/token.js';
import { wordList } from '../words/word-list.js';
import {
  change,
  refuse,
  refuseSpare,
  type CommandReader,
  type InventorySituation,
} from './command.js';
import { signed } from './places.js';
import { says, scanTerms } from './scan-terms.js';

const ADD = 'table add T1-T8 seats 2 area patio';
const OPENING =
  /^(?:tables? )?(?:(add|new)|(edit|change|set|update)|(remove|delete)|(block)|(unblock))\b(?: tables?\b)?/i;
const KEYWORDS = wordList(`seats seat size min minimum area group walkin walkins no not until from
  for on at with bookable this next every all the #today #weekday #weekdays #month #daypart`);

/** The word after "area" or "group", whatever is in it, or several in quotes. */
function label(field: 'area' | 'group') {
  return ({ phrase, to }: Match) => {
    let end = to + 1;
    while (phrase.free(end)?.glued && !is(phrase.free(end), ',')) end++;
    if (!phrase.free(to)) return undefined;
    const typed = phrase.typed({ from: to, to: end }).replace(/^["“](.*)["”]$/, '$1');
    const value = is(phrase.free(to), 'none', 'off') ? null : typed;
    return field === 'area' ? { area: value, to: end } : { group: value, to: end };
  };
}

const N = 'n=#number|#decimal|#unknown';
const FIELDS: Rule<TableChanges>[] = [
  rule('no area', () => ({ area: null })),
  rule('no group', () => ({ group: null })),
  rule('area :|=?', label('area')),
  rule('group :|=?', label('group')),
  rule(`min|minimum|least party? :|=? -? ${N}`, (m) => ({ minParty: signed(m, 'n') || 0 })),
  rule('seats|seat|size min=#number -|to n=#number', (m) => ({
    minParty: m.value('min'),
    seats: m.value('n'),
  })),
  rule(`seats|seat|size|for :|=? -? ${N} #people?`, (m) => ({ seats: signed(m, 'n') || 0 })),
  rule('n=#number|#decimal -? #people|top|tops', (m) => ({ seats: signed(m, 'n') || 0 })),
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

/** One day's block is by the clock. A longer one, or one for a service, is an adjustment. */
function readBlock(text: string, names: string[], situation: InventorySituation) {
  const { restaurant, today, now } = situation;
  const terms = scanTerms(`close ${text}`.replace(/\b(from )?now\b/i, ''), situation);
  const { days = everyDayFrom(today), times, ranges, minutes, services, reason, isStretch } = terms;
  if (terms.spare[0] || terms.amount || terms.scope || ranges[1] || says(terms, 'hedge', 'no'))
    refuse('notUnderstood', 'That was not understood. Try: /inventory table block T1 until 9pm');
  const start = ranges[0]?.start ?? times.from ?? times.at;
  const length = minutes && ((start ?? now.minute) + minutes) % DAY_MINUTES;
  const end = ranges[0]?.end ?? times.until ?? length;
  const [day, another] = terms.days ? comingDays(days, today) : [];
  if (
    !another &&
    !(isStretch && day !== today) &&
    (!services[0] || day === today) &&
    (day || !terms.days)
  )
    return change({
      kind: 'block-tables',
      tables: { names },
      times: { day: day ?? (/all day/i.test(text) ? today : undefined), start, end },
    });
  const scope = {
    kind: 'tables',
    tableIds: tablesBy(restaurant.tables, { names }).map(({ id }) => id),
  } satisfies AdjustedScope;
  return change(
    ...outlineSteps(restaurant, today, {
      days,
      services,
      start,
      end,
      scope,
      reason,
      isStretch,
      effect: { kind: 'close' },
    }),
  );
}

/** "table add …", or the other way round: "add table …". */
export const readTable: CommandReader = (phrase, situation) => {
  if (/^((list|show) )?tables?( list)?$/i.test(phrase.text)) return { kind: 'tables' };
  const [opening, adds, edits, removes, blocks] = OPENING.exec(phrase.text) ?? [];
  if (!opening) refuse('notUnderstood', 'After “table”, say add, edit, remove, block or unblock.');
  const from = opening.split(' ').length;
  phrase.claim('intent', { from: 0, to: from });
  if (adds && phrase.tokens.length === from) return { kind: 'table-form' };
  const names = extractNames(phrase, from);
  if (blocks)
    return readBlock(phrase.text.slice(phrase.unclaimed()[0]?.start ?? Infinity), names, situation);
  const finds = adds || edits ? phrase.extract<TableChanges>('other', FIELDS) : [];
  const fields: TableChanges = {};
  for (const { from: _from, to: _to, ...field } of finds) Object.assign(fields, field);
  refuseSpare(phrase, adds ? ADD : `${opening} T1`);
  if (adds ? fields.seats === undefined : edits && finds.length === 0)
    refuse('badTable', `Say how many it seats. Try: /inventory ${opening} ${names[0]} seats 4`);
  if (adds) return change({ kind: 'add-tables', names, fields });
  if (edits) return change({ kind: 'edit-tables', tables: { names }, fields });
  return change({ kind: removes ? 'remove-tables' : 'unblock-tables', tables: { names } });
};

const NAMED =
  /(?:\b\p{L}{1,3}|(?<=tables? (?:\d+(?:,| and|, and) )*))\d+(?:(?:-| to )\p{L}\d+|-\d+)?\b(?!:)/giu;

/** The restaurant's own tables, wherever a sentence names them. */
export function extractKnownTables(
  phrase: Phrase,
  { tables }: Restaurant,
): AdjustedScope | undefined {
  const names = [...phrase.text.matchAll(NAMED)].flatMap(({ 0: typed, index }) => {
    const isKnown = tables.some(({ name }) => typed.toLowerCase().startsWith(name.toLowerCase()));
    if (!isKnown && !/^\d/.test(typed)) return [];
    for (const token of phrase.tokens)
      if (token.start >= index && token.end <= index + typed.length) token.role = 'table';
    return readTableNames(typed);
  });
  return names[0]
    ? { kind: 'tables', tableIds: tablesBy(tables, { names }).map(({ id }) => id) }
    : undefined;
}
