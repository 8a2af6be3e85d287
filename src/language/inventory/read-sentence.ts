import { comingDays } from '../../domain/adjustment.js';
import { outlineSteps } from '../../domain/setup/outline-steps.js';
import type { Instruction } from '../decide.js';
import { clausesOf, findCore, splitInstructions } from './clauses.js';
import { change, type InventoryCommand, type InventorySituation } from './command.js';
import { matchTerms } from './match-terms.js';
import { hasFacts, says, scanTerms, type Terms } from './scan-terms.js';
import { isClear, readSecondThought } from './second-thought.js';

export type Sentence = Instruction<InventoryCommand> & { terms?: Terms };

const ASKS =
  /^(what|when|which|how|who|are|is|am|do|does|have|has|will|any|show|tell|list)\b(?! not| to| day)/i;
const WONDERS = /\b(to know|asking|asks|tell me|remind me) (how|what|when|which|if|whether)\b/i;
const REQUESTS = /\b((can|could|would) (you|u|we)|please|pls)\b/i;

export function look(command: InventoryCommand): Sentence {
  return { options: [command], writes: false, isEvident: true };
}

function answer(text: string, terms: Terms, { today }: InventorySituation): InventoryCommand {
  if (/\b(who|history|changed|changes)\b/i.test(text)) return { kind: 'history' };
  const isOfRoom =
    /\b(tables?|seats?|tops)\b/i.test(text) && !says(terms, 'first', 'last', 'capacity');
  const isOfArea = terms.scope?.kind === 'area' && !says(terms, 'close', 'open');
  if (!terms.days && (isOfRoom || isOfArea)) return { kind: 'tables' };
  if (!terms.days && says(terms, 'close', 'pause', 'covers')) return { kind: 'list' };
  const party = /\b(?:of|for) (\d\d?)\b(?![:/]| ?[ap]m)/.exec(text)?.[1];
  const size = terms.scope?.kind === 'sizes' ? terms.scope.least : Number(party);
  const days = terms.days ? comingDays(terms.days, today).slice(0, 31) : [];
  return { kind: 'hours', days, size: size || undefined, scope: terms.scope };
}

/** Reads a line that is not one of the fixed forms. Undefined if it comes to no command. */
export function readSentence(text: string, situation: InventorySituation): Sentence | undefined {
  const { earlier, restaurant, today } = situation;
  const clauses = clausesOf(text);
  const all = splitInstructions(clauses, situation);
  const [said = scanTerms(text, situation), another] = all;
  // Only "pause" itself stops every booking for good, and not "stop" or "hold".
  said.isPlain &&= hasFacts(said) || !says(said, 'pause') || /^pause/i.test(text);
  if (ASKS.test(text) || WONDERS.test(text) || (text.endsWith('?') && !REQUESTS.test(text)))
    return look(answer(text, said, situation));
  if (all.some((terms) => says(terms, 'hedge')))
    return { ...look({ kind: 'list' }), isRuledOut: true };

  // A remark beside a plain second thought ("it's fixed, reopen tonight") raises no doubt about it.
  const core = earlier && findCore(clauses, situation);
  const isSure = Boolean(earlier?.isDone && core && isClear(core));
  const thought = another ? undefined : readSecondThought(said, core ?? said, situation);
  if (says(said, 'undo') && !(thought && core && isClear(core) && hasFacts(core))) {
    if (earlier?.isDone === false) return look({ kind: 'drop' });
    return {
      options: [{ kind: 'undo' }],
      writes: true,
      isEvident: isSure || (said.isPlain && !hasFacts(said)),
    };
  }
  const meant = thought ? [thought.terms] : all;
  const matches = meant.flatMap((terms) => matchTerms(terms, situation) ?? []);
  const needsNoFacts = says(said, 'pause', 'resume', 'reopen', 'covers', 'noBreak') || said.minutes;
  if (!matches[0] || !(hasFacts(said) || needsNoFacts)) return undefined;

  const outlines = matches.flatMap((match) => match.outlines);
  const before = thought?.before ?? [];
  const steps = [...before, ...outlines.flatMap((one) => outlineSteps(restaurant, today, one))];
  const isPlainCommand = !another && !before[0] && said.isPlain && matches[0].isEvident;
  const isEvident =
    thought && earlier?.isDone
      ? isSure
      : isPlainCommand && !(thought && says(said, 'rather', 'also'));
  return { options: [change(...steps)], writes: true, isEvident, terms: meant[0] };
}
