import { isLocalDate } from '../../domain/calendar.js';
import { Refusal } from '../../domain/refusal.js';
import { Unclear } from '../dates/periods.js';
import { decide } from '../decide.js';
import { Phrase } from '../scan/phrase.js';
import { refuseIfTooLong, tidyText } from '../scan/tidy-text.js';
import { is } from '../scan/token.js';
import { suggest } from '../suggest.js';
import { isPlainEnglish } from '../words/english.js';
import { wordList } from '../words/word-list.js';
import { attempt, refuse, type CommandReader, type InventorySituation } from './command.js';
import { readAdd, readDay, readExtra, readRemoveOrEdit, readServiceName } from './read-range.js';
import { look, readSentence, type Sentence } from './read-sentence.js';
import { readTable } from './read-table.js';
import { scanTerms } from './scan-terms.js';

/** The fixed forms, by their opening words. Whatever they can't read whole is read as a sentence. */
const FORMS: [opening: RegExp, read: CommandReader][] = [
  [/^$/, () => ({ kind: 'form' })],
  [/^(help\b.*|\?)$/i, () => ({ kind: 'help' })],
  [/^(history|log|changes)$/i, () => ({ kind: 'history' })],
  [/^(adjust|adjustment)$/i, () => ({ kind: 'adjustment-form', understood: {} })],
  [
    /^(?=((add|new|edit|change|set|update|remove|delete|(un)?block|list|show) )?tables?\b(?! of| for)|(un)?block \p{L}?\d+(?![\d:/]| ?[ap]m|-\d+ ?[ap]m))/iu,
    readTable,
  ],
  [/^(add|create|new)\b/i, readAdd],
  [/^(remove|delete|rm)\b/i, (phrase, situation) => readRemoveOrEdit(phrase, situation, 'remove')],
  [/^(edit|change|update)\b/i, (phrase, situation) => readRemoveOrEdit(phrase, situation, 'edit')],
  [/^extra\b/i, readExtra],
  [/^(name|call)\b/i, readServiceName],
  [/^(?=[^a-z]*\d.*(size|parties|tables| x ))|^(?=size|parties)/i, readAdd],
  [/^(list|show|ls|ranges|view|week)?\b/i, readDay],
];
const WORDS = wordList(`close closed closing pause resume open reopen covers lunch dinner patio add
  list help remove edit extra table tables block unblock week history undo seating restaurant`);

/** The text with its slips of the finger mended. */
function respell({ tokens, text }: Phrase): string {
  const slips = tokens.filter((one) => is(one, '#unknown') && !isPlainEnglish(one.word));
  return slips.reduceRight((mended, { word, start, end, index }) => {
    const alike = WORDS.filter((one) => one[0] === word[0]);
    const meant = (index === 0 || word.length > 3) && suggest(word, alike);
    return meant ? mended.slice(0, start) + meant + mended.slice(end) : mended;
  }, text);
}

function askWhich({ typed, options }: Unclear): string {
  return options.every(isLocalDate) ? `Which date is “${typed}”?` : `When is “${typed}”?`;
}

function readLine(text: string, situation: InventorySituation): Sentence {
  const phrase = new Phrase(text, situation);
  const [opening, read = readDay] = FORMS.find(([words]) => words.test(text)) ?? [];
  const verb = opening?.exec(text)?.[0];
  if (verb) phrase.claim('intent', { from: 0, to: 1 });
  const form = attempt(() => read(phrase, situation));
  if (!(form instanceof Refusal))
    return { ...look(form), writes: /change|remove|edit/.test(form.kind) };
  const isForm = read !== readDay;
  const mayBeSentence =
    form.kind === 'notUnderstood' ||
    (!(form instanceof Unclear) &&
      !/^tables? (add|edit|remove|(un)?block)/i.test(text) &&
      !/size \S|parties (\d|$)/i.test(text));
  const sentence = mayBeSentence || !isForm ? attempt(() => readSentence(text, situation)) : form;
  if (sentence instanceof Refusal) throw isForm && !(sentence instanceof Unclear) ? form : sentence;
  const isNamed = !sentence?.terms || sentence.terms.days || sentence.terms.services[0];
  if (sentence && (!isForm || isNamed))
    return { ...sentence, isEvident: sentence.isEvident && !isForm };
  if (isForm || form instanceof Unclear) throw form;
  if (/^(close|closed|open|reopen)$/i.test(text))
    refuse('unreadableDate', `Say which date. Try: /inventory ${text} 2026-12-25`, 'date');
  if (/^covers?\b/i.test(text))
    refuse(
      text.includes(' ') ? 'badSetting' : 'missingField',
      'Covers are one whole number above 0, or “off”. Try: /inventory covers 12 19:00-20:00',
    );
  const { days, scope, reason } = scanTerms(text, situation);
  if (!days && !scope && form.kind !== 'notUnderstood') throw form;
  const understood = { days, scope, reason };
  return { ...look({ kind: 'adjustment-form', understood }), missing: ['effect'] };
}

/** Reads what follows `/inventory`. `terms` are to be remembered, for a second thought. */
export function readInventory(typed: string, situation: InventorySituation) {
  const tooLong = refuseIfTooLong(typed);
  if (tooLong) throw tooLong;
  const tidy = tidyText(typed);
  const [, said = tidy, reason] = /^(.*?)[\s,]*\b(?:reason|note): *(.+)$/is.exec(tidy) ?? [];
  const asTyped = attempt(() => readLine(said, situation));
  const text =
    asTyped instanceof Refusal || !asTyped.isEvident || asTyped.missing
      ? respell(new Phrase(said, situation))
      : said;
  const read = text === said ? asTyped : attempt(() => readLine(text, situation));
  const isMistyped = text.split(' ', 2).join() !== said.split(' ', 2).join();
  const doubt = isMistyped ? `Did you mean: /inventory ${text.slice(0, 200)}` : undefined;
  if (read instanceof Refusal && !(read instanceof Unclear)) throw read;
  const ways =
    read instanceof Unclear
      ? read.options.map((one) => readLine(text.replace(read.typed, one), situation))
      : [read];
  const [first = look({ kind: 'list' }), ...rivals] = ways;
  const options: Sentence['options'] = [...first.options, ...rivals.flatMap((one) => one.options)];
  for (const step of options.flatMap((one) => (one.kind === 'change' ? one.steps : [])))
    if (reason && step.kind === 'add-adjustment') step.adjustment.reason = reason;
  const isEvident = first.isEvident && text === said;
  const instruction = {
    ...first,
    options,
    isEvident,
    doubt: read instanceof Unclear ? askWhich(read) : doubt,
  };
  return { decision: decide([instruction]), terms: first.terms, text };
}
