import { comingDays } from '../../domain/adjustment.js';
import { addDays } from '../../domain/calendar.js';
import { LIMITS } from '../../domain/limits.js';
import { Refusal } from '../../domain/refusal.js';
import { FILLER } from '../words/ordinary.js';
import { attempt, type InventorySituation } from './command.js';
import { matchTerms } from './match-terms.js';
import { hasFacts, says, scanTerms, type Terms } from './scan-terms.js';

const MOST_CLAUSES = 8;
const BREAK =
  /(?<=[.;!,:] (?<!\bst\. )| [-–—] )|(?<= )(?=(?:but|so|and|until we|instead of|rather than|not) )/i;
/** A clause that says what stays as it is. */
const UNCHANGED =
  /(as|like) (normal|usual|always|is)\b|\b(stays|remains)\W*$|unaffected|unchanged|leave .*alone|the same\W*$|(is|are) (fine|ok)\b|still (open|on)\b|(stays?|remains?) open\W*$|\bkeep (the )?(lunch|dinner|evening)(?! (closed|shut|off|going|open (un)?til|open later))|^(but )?open (at|for|in the) (lunch|dinner|night|evening)\W*$/i;
/** A clause that says what the new value takes the place of. */
const REPLACED = /^(instead of|rather than|not) (the |on |at )?(\d|\w+day|lunch|dinner)/i;
const REOPENING = /\bre-?open|\bback\b|\bagain\b/i;

const VERBS =
  /^(close|pause|resume|reopen|open|covers|capacity|first|last|extend|only|double|halve)$/;

const isAside = (clause: string) => UNCHANGED.test(clause) || REPLACED.test(clause);

export function clausesOf(text: string): string[] {
  const clauses = text.split(BREAK);
  return clauses.length > MOST_CLAUSES ? [text] : clauses;
}

/** The terms of some clauses by themselves. Cut off from the rest, they may be unreadable. */
function scanPart(clauses: string[], situation: InventorySituation): Terms | undefined {
  const terms = attempt(() => scanTerms(clauses.join(''), situation));
  return terms instanceof Refusal ? undefined : terms;
}

/** The terms of the one clause that names something, if the others are only remarks. */
export function findCore(clauses: string[], situation: InventorySituation): Terms | undefined {
  const parts = clauses.filter((one) => !isAside(one)).map((one) => scanPart([one], situation));
  const named = parts.filter((terms) => !terms || hasFacts(terms));
  if (named.length > 1) return undefined;
  return named[0] ?? parts.find((terms) => terms && says(terms, 'undo', 'reopen', 'resume'));
}

/** Leaves out what only explains an instruction ("no chef, so open at 6"), if the rest has a verb. */
function withoutRemarks(clauses: string[], situation: InventorySituation): string[] {
  if (!clauses[1]) return clauses;
  const parts = clauses.map((one) => scanPart([one], situation));
  const orders = parts.filter(
    (terms) => terms && hasFacts(terms) && terms.cues.some((cue) => VERBS.test(cue)),
  );
  const isTimed = orders.some((terms) => Object.keys(terms?.times ?? {}).length > 0);
  return clauses.filter((_, at) => {
    const terms = parts[at];
    if (!terms || !orders[0] || orders.includes(terms) || says(terms, 'hedge')) return true;
    const names = hasFacts(isTimed ? { ...terms, times: {} } : terms);
    const matters = terms.cues.some((cue) =>
      /weekly|forGood|yearly|also|rather|undo|close|pause/.test(cue),
    );
    return names || matters || !terms.spare[0] || terms.spare.every((word) => /^\d/.test(word));
  });
}

/** The first clause that is neither a command nor a courtesy: "burst pipe". */
function findReason(clauses: string[], situation: InventorySituation): string | undefined {
  const remark = clauses.find((clause) => {
    const terms = clauses[1] ? scanPart([clause], situation) : undefined;
    const isRemark = terms && !hasFacts(terms) && !terms.cues.some((cue) => VERBS.test(cue));
    return isRemark && terms.spare.some((word) => /^\p{L}/u.test(word) && !FILLER.has(word));
  });
  const reason = remark?.replace(/^(so|but|and) |[\s.,;:!–—-]+$/gi, '');
  return reason && reason.length <= LIMITS.reason ? reason : undefined;
}

/** The terms of one instruction. What stays as it is, and a reopening, count for what they imply. */
function scanClauses(clauses: string[], situation: InventorySituation): Terms {
  const reopening = clauses.find((one, at) => {
    const before = at > 0 && REOPENING.test(one) && scanPart(clauses.slice(0, at), situation);
    return before && says(before, 'close', 'no', 'pause');
  });
  const asides = clauses.filter((one) => one === reopening || isAside(one));
  const main = clauses.filter((one) => !asides.includes(one));
  const kept = withoutRemarks(main[0] ? main : clauses, situation);
  const terms = scanTerms(kept.join(''), situation);
  if (says(terms, 'close', 'no', 'pause')) terms.reason ??= findReason(main, situation);
  if (!asides[0] || !main[0])
    return { ...terms, isPlain: terms.isPlain && kept.length === clauses.length };

  const { days, services = [], times = {}, cues = [] } = scanPart(asides, situation) ?? {};
  if (cues.includes('rather')) terms.cues.push('rather');
  const [first = situation.today, back] = [terms.days, days].map(
    (one) => one && comingDays(one, situation.today)[0],
  );
  const isReplacing = asides.every((one) => REPLACED.test(one));
  if (isReplacing) return { ...terms, days: terms.days ?? days, cues: [...terms.cues, 'rather'] };
  if (reopening && back && back > first)
    terms.days = { kind: 'span', first, last: addDays(back, -1), weekdays: [] };
  else if (reopening && Object.values(times)[0]) [terms.times.until] = Object.values(times);
  else if (services[0] && !hasFacts({ ...terms, days: undefined }))
    Object.assign(terms, { services, cues: ['only'] });
  return { ...terms, days: terms.days ?? days, isPlain: false };
}

/** The terms of each instruction. A clause starts one if it and what came before are each whole. */
export function splitInstructions(clauses: string[], situation: InventorySituation): Terms[] {
  const isWhole = (terms: Terms) =>
    hasFacts(terms) &&
    (says(terms, 'close', 'first', 'last') ||
      (terms.isPlain && says(terms, 'no', 'pause', 'only', 'extend', 'capacity'))) &&
    matchTerms(terms, situation);
  for (const [at, clause] of clauses.entries()) {
    if (at === 0 || isAside(clause) || /\b(it|them|those|last day|re-?open\w*)\b/i.test(clause))
      continue;
    const [head, next] = [scanPart(clauses.slice(0, at), situation), scanPart([clause], situation)];
    if (!head || !next) continue;
    // In "close Friday lunch and Sunday dinner", the second has the verb of the first.
    const endsWithService = /(night|evening|dinner|lunch|morning)s?\W*$/i.test(
      clauses[at - 1] ?? '',
    );
    const isPair =
      head.days && head.services[0] && next.days && (next.services[0] || endsWithService);
    const borrows =
      isPair && next.cues.length === 0 && !next.spare[0] && matchTerms(head, situation);
    if (!borrows && !(isWhole(head) && isWhole(next))) continue;
    if (!(head.days && next.days) && !(head.services[0] && next.services[0])) continue;
    const rest = splitInstructions(clauses.slice(at), situation);
    if (borrows) rest[0]?.cues.push(...head.cues);
    const all = [scanClauses(clauses.slice(0, at), situation), ...rest];
    return all.map((terms) => ({ ...terms, days: terms.days ?? head.days ?? rest[0]?.days }));
  }
  return [scanClauses(clauses, situation)];
}
