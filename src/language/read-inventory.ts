import { toSeating } from '../domain/calendar.js';
import { Refusal } from '../domain/refusal.js';
import { sayDate } from '../domain/wording.js';
import { extractPeriods, UnclearDate } from './dates/periods.js';
import type { InventoryRequest } from './inventory-request.js';
import { IDLE_AROUND_DATES, refuseLeftovers } from './inventory/leftovers.js';
import { askWhich, extractOneDay } from './inventory/moment.js';
import { readAdd, readCovers, readExtra, readRemoveOrEdit } from './inventory/read-range.js';
import { isTableAction, readTable } from './inventory/read-table.js';
import type { ReadingContext } from './reading.js';
import { Phrase } from './scan/phrase.js';
import { refuseIfTooLong, tidyText } from './scan/tidy-text.js';
import { is } from './scan/token.js';
import { suggest } from './suggest.js';

type Reader = (phrase: Phrase) => InventoryRequest;

function readWholeDays(
  phrase: Phrase,
  kind: 'close' | 'open' | 'pause' | 'resume',
): InventoryRequest {
  const days = extractPeriods(phrase, 'future');
  refuseLeftovers(phrase, `${kind} 2026-12-25`, [
    ...IDLE_AROUND_DATES,
    ...(days.length > 0 ? [] : ['all']),
    ...(phrase.has('this') ? ['evening'] : []),
  ]);
  if (days.length === 0 && (kind === 'close' || kind === 'open')) {
    throw new Refusal(
      'unreadableDate',
      `Say which date to ${kind}. Try: /inventory ${kind} 2026-12-25`,
      { field: 'date' },
    );
  }
  return { kind, days };
}

/** A day's view, or with no day the list of ranges. */
function readView(phrase: Phrase): InventoryRequest {
  const found = extractOneDay(phrase);
  refuseLeftovers(phrase, 'friday', [...IDLE_AROUND_DATES, 'all', 'evening']);
  if (!found) return { kind: 'list' };
  const { now, dayStart } = phrase.context;
  const today = toSeating(now, dayStart).day;
  const isToday = found.kind === 'today' || found.kind === 'tonight';
  return {
    kind: 'day',
    day: isToday ? today : ((found.justPassed ? found.last : found.options[0]) ?? today),
  };
}

/** The first word of each entry is the command; the others mean the same. */
const COMMANDS: [words: string[], read: Reader][] = [
  [['add', 'create', 'new'], readAdd],
  [['list', 'show', 'ls', 'ranges', 'view'], readView],
  [['help', '?'], () => ({ kind: 'help' })],
  [['remove', 'delete', 'rm'], (phrase) => readRemoveOrEdit(phrase, 'remove')],
  [['edit', 'change', 'update'], (phrase) => readRemoveOrEdit(phrase, 'edit')],
  [['close', 'closed'], (phrase) => readWholeDays(phrase, 'close')],
  [['open', 'reopen'], (phrase) => readWholeDays(phrase, 'open')],
  [['pause'], (phrase) => readWholeDays(phrase, 'pause')],
  [['resume', 'unpause'], (phrase) => readWholeDays(phrase, 'resume')],
  [['covers', 'cover'], readCovers],
  [['extra'], readExtra],
  [['table', 'tables'], (phrase) => readTable(phrase, 1)],
  [['block', 'unblock'], (phrase) => readTable(phrase, 0, 1)],
];

function readCommand(phrase: Phrase): InventoryRequest {
  const [first, second] = phrase.tokens;
  if (!first) return { kind: 'form' };
  if (
    isTableAction(first.word) &&
    is(second, 'table', 'tables') &&
    !is(phrase.tokens[2], 'of', 'for')
  )
    return readTable(phrase, 0);
  const read = COMMANDS.find(([words]) => words.includes(first.word))?.[1];
  if (read) {
    first.role = 'intent';
    return read(phrase);
  }
  if (is(first, '#unknown') || suggest(first.word, ['add'])) {
    const meant = suggest(first.word, [...COMMANDS.flatMap(([[word]]) => word ?? []), 'tables']);
    const hint = meant
      ? `Did you mean: /inventory ${meant}${phrase.text.slice(first.end, 200)}`
      : 'See /inventory help.';
    throw new Refusal(
      'notUnderstood',
      `“${first.text.slice(0, 40)}” is not an /inventory command. ${hint}`,
    );
  }
  return phrase.has('#clock', '#meridiem', 'size', 'parties', 'tables')
    ? readAdd(phrase)
    : readView(phrase);
}

/** Reads what follows `/inventory`. Throws a `Refusal` for anything that it can't read whole. */
export function readInventory(text: string, context: ReadingContext): InventoryRequest {
  const tooLong = refuseIfTooLong(text);
  if (tooLong) throw tooLong;
  const phrase = new Phrase(tidyText(text), context);
  try {
    return readCommand(phrase);
  } catch (error) {
    if (!(error instanceof UnclearDate)) throw error;
    const voice = { locale: context.locale, today: context.now.date };
    const options = error.options.map((date) => ({ label: sayDate(date, voice), words: date }));
    return askWhich(phrase, error.span, `Which date is “${phrase.typed(error.span)}”?`, options);
  }
}
