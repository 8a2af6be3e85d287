import { comingDays } from '../../domain/adjustment.js';
import { addDays } from '../../domain/calendar.js';
import { Refusal } from '../../domain/refusal.js';
import { attempt, type InventorySituation } from './command.js';
import { matchTerms } from './match-terms.js';
import { hasFacts, says, scanTerms, type Terms } from './scan-terms.js';

const MOST_CLAUSES = 8;
const BREAK = /(?<=[.;!,:] | [-–—] )|(?<= )(?=(?:but|so|and|instead of|rather than|not) )/i;
/** A clause that says what stays as it is. */
const UNCHANGED =
  /as (normal|usual|is)\b|unaffected|unchanged|\balone\b|the same\W*$|(is|are) (fine|ok)\b|still (open|on)\b|(stays?|remains?) open\W*$/i;
/** A clause that says what the new value takes the place of. */
const REPLACED = /^(instead of|rather than|not) (the |on |at )?(\d|\w+day|lunch|dinner)/i;
const REOPENING = /\bre-?open|\bback\b|open again/i;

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

/** The terms of one instruction. What stays as it is, and a reopening, count for what they imply. */
function scanClauses(clauses: string[], situation: InventorySituation): Terms {
  const reopening = clauses.find((one, at) => {
    const before = at > 0 && REOPENING.test(one) && scanPart(clauses.slice(0, at), situation);
    return before && says(before, 'close', 'no');
  });
  const asides = clauses.filter((one) => one === reopening || isAside(one));
  const main = clauses.filter((one) => !asides.includes(one));
  if (!asides[0] || !main[0]) return scanTerms(clauses.join(''), situation);

  const terms = scanTerms(main.join(''), situation);
  const { days, services = [] } = scanPart(asides, situation) ?? {};
  const [first = situation.today, back] = [terms.days, days].map(
    (one) => one && comingDays(one, situation.today)[0],
  );
  const isReplacing = asides.every((one) => REPLACED.test(one));
  if (isReplacing) return { ...terms, cues: [...terms.cues, 'rather'] };
  if (reopening && back && back > first)
    terms.days = { kind: 'span', first, last: addDays(back, -1), weekdays: [] };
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
    if (!head || !next || !isWhole(head) || !isWhole(next)) continue;
    if (!(head.days && next.days) && !(head.services[0] && next.services[0])) continue;
    const rest = splitInstructions(clauses.slice(at), situation);
    const all = [scanClauses(clauses.slice(0, at), situation), ...rest];
    return all.map((terms) => ({ ...terms, days: terms.days ?? head.days ?? rest[0]?.days }));
  }
  return [scanClauses(clauses, situation)];
}
