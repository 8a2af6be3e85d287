import { LIMITS } from '../../../../domain/limits.js';
import { stayFor, type Settings } from '../../../../domain/settings.js';
import { sayDuration } from '../../../../domain/wording.js';
import { readMinutes, within } from './read-values.js';

type Stays = Settings['stays'];

const MOST_RULES = 20;
const SIZES = String.raw`(?:(?:for|from|size|parties of|party of) )*(?<from>\d+)(?: ?(?:-|–|to) ?(?<to>\d+)|(?<up> ?\+| or more| and up| up))?(?: (?:guests?|people))?`;
const SIZES_FIRST = new RegExp(`^${SIZES}(?: ?[:=] ?| )(?<stay>.+)$`, 'i');
const STAY_FIRST = new RegExp(`^(?<stay>.+?) (?=for|from|size|\\d+ ?\\+)${SIZES}$`, 'i');

/** "1-5: 1 hour, 6+: 2 hours", which `readStays` reads back. */
export function sayStays(stays: Stays): string {
  if (stays.length === 1 && stays[0]) return sayDuration(stays[0].minutes);
  return stays
    .map(({ from, minutes }, index) => {
      const next = stays[index + 1]?.from;
      const sizes = next === undefined ? `${from}+` : `${from}-${next - 1}`;
      return `${sizes}: ${sayDuration(minutes)}`;
    })
    .join(', ');
}

const readStay = (text = '') => within(readMinutes(text), 15, LIMITS.stayMinutes);

/** `to` is undefined for a lone size. */
function readRule(clause: string) {
  const parts = (STAY_FIRST.exec(clause) ?? SIZES_FIRST.exec(clause))?.groups;
  const from = within(Number(parts?.['from']), 1, LIMITS.partySize);
  const minutes = readStay(parts?.['stay']);
  if (!parts || from === undefined || minutes === undefined) return undefined;
  const to = parts['up'] ? Infinity : parts['to'] ? Number(parts['to']) : undefined;
  return (to ?? from) < from ? undefined : { from, to, minutes };
}

/** One length for every party, or lengths by size. Sizes that are not named keep theirs. */
export function readStays(text: string, settings: Settings): Stays | undefined {
  const forAll = readStay(text);
  if (forAll !== undefined) return [{ from: 1, minutes: forAll }];
  const clauses = text.split(/ ?[,;] ?| (?=\d+(?:\+|-\d+)?[:=])/).filter(Boolean);
  const rules = clauses.flatMap((clause) => readRule(clause) ?? []);
  if (rules.length === 0 || rules.length < clauses.length) return undefined;

  // A lone size reaches up to the next that is named, or else the next with a stay of its own.
  const sorted = rules.toSorted((a, b) => a.from - b.from);
  const ascending = sorted.map((rule) => {
    const next = [...sorted, ...settings.stays].find(({ from }) => from > rule.from);
    return { ...rule, to: rule.to ?? (next?.from ?? Infinity) - 1 };
  });
  const stays: Stays = [];
  for (let size = 1; size <= LIMITS.partySize; size++) {
    const rule = ascending.findLast(({ from, to }) => from <= size && size <= to);
    const minutes = rule?.minutes ?? stayFor(size, settings);
    if (minutes !== stays.at(-1)?.minutes) stays.push({ from: size, minutes });
  }
  return stays.length > MOST_RULES ? undefined : stays;
}
