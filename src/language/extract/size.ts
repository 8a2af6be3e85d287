import { rule, type Match, type Phrase } from '../scan/phrase.js';
import { is, type Span } from '../scan/token.js';

export interface Size {
  /** One value, several when it can be read several ways, or none when it can't be known. */
  options: number[];
  /** Some of a party, to be added to the rest: "2 adults", "3 kids". */
  part?: 'adults' | 'children' | 'babies';
}
export type SizeFind = Size & Span;

const N = 'n=#number|#decimal';
export const COUNTED = '#people|#adults|#children';
export const NOT_A_COUNT = '!#meridiem|oclock|ish|#unit|#hours|#minutes';

function numberIn({ got, phrase }: Match, name = 'n'): number {
  const token = got[name];
  if (!token) return 1;
  const sign = phrase.tokens[token.index - 1];
  const negative = is(sign, '-') && token.glued && !sign?.glued;
  return negative ? -token.value : token.value;
}

const exactly = (size: number) => (): Size => ({ options: [size] });
const stated = (match: Match): Size => ({ options: [numberIn(match)] });
const withSpeaker = (match: Match): Size => ({ options: [numberIn(match) + 1] });
const unknowable = (): Size => ({ options: [] });
const part = (kind: Size['part']) => (match: Match) => ({ ...stated(match), part: kind });

function range({ value, phrase, from, got }: Match): Size | undefined {
  const [low, high] = [value('a'), value('b')];
  // "Dec 24 - 4 people" is a date and a size, and "from 4 to 6 people" is a change.
  const owned = is(phrase.tokens[from - 1], '#month', 'at', 'from', '@');
  const isChange = is(got.link, 'to') && phrase.has('change', 'increase', 'update');
  const spaced = is(got.link, '-') && !got.link?.glued;
  if (owned || isChange || spaced || high <= low) return undefined;
  return { options: is(got.link, 'or') || high - low > 2 ? [low, high] : between(low, high) };
}

/** In "at 7 guest is Ana" and "Dec 24 pax 4", the noun does not belong to the number before it. */
function counted(match: Match): Size | undefined {
  const { phrase, got } = match;
  const owned = is(phrase.before(match), 'at', '@', '#month') || is(got.n, '#compact');
  const singular = is(got.noun, 'guest', 'person', 'seat', 'place', 'head', 'cover', 'seating');
  const leadsOn =
    is(got.noun, 'pax', 'covers') &&
    is(phrase.after(match), '#hour') &&
    !is(phrase.after(match, 2), '#meridiem', '#month', 'p');
  return owned && (singular || leadsOn) ? undefined : stated(match);
}

function between(low: number, high: number): number[] {
  return Array.from({ length: high - low + 1 }, (_, step) => low + step);
}

/** Sizes that say they are sizes. A bare number is left for `assignNumbers`. */
const SIZES = [
  rule(`a=#number link=-|to|or b=#number ${COUNTED}|top`, range),
  rule(`a=#number link=-|to|or b=#number of us|them`, range),
  rule(`#group|table of a=#number link=-|to|or b=#number ${NOT_A_COUNT}`, range),
  rule('c=#numeric-date|#clock people|persons|ppl|guests', ({ got }) =>
    /^\d[./]\d\d?$/.test(got.c?.text ?? '') && !/\.(?:00|15|30|45)/.test(got.c?.text ?? '')
      ? unknowable()
      : undefined,
  ),
  rule(
    `me|myself|i and|plus|with|+|& my? n=#number other|more? of? my? #companions|#companion|${COUNTED}`,
    withSpeaker,
  ),
  rule(`me|myself and|plus|+ n=#number more? ${NOT_A_COUNT}`, withSpeaker),
  rule(`n=#number other? of? my? #companions|${COUNTED} and|plus|& me|myself`, withSpeaker),
  rule('n=#number of? my? #companions and|& i', withSpeaker),
  rule(
    `<!at|@|#month a=#number +|plus b=#number ${NOT_A_COUNT} !#children|#babies|#wish #people?`,
    (m) => ({
      options: [m.value('a'), m.value('a') + m.value('b')],
    }),
  ),
  rule(
    '<!about|with a|one couple !of|that|who|#people|#unit|#hours|#minutes|#companions|us',
    exactly(2),
  ),
  rule('(for|of) to|too people', exactly(2)),
  rule(`plus|+|and|with her|his|their n=#number ${NOT_A_COUNT} #companions|#people?`, withSpeaker),
  rule('n=#number couples', (match) => ({ options: [numberIn(match) * 2] })),
  rule(
    'n=#number tables|parties|groups|bookings|reservations of|for? #number? #people?',
    (match) =>
      numberIn(match) > 1 && !is(match.phrase.before(match), 'at', '#month')
        ? unknowable()
        : undefined,
  ),
  rule(`#group|table of ${N} ${NOT_A_COUNT} !#adults|#children #people?`, stated),
  rule(`${N} -? #adults`, part('adults')),
  rule(`${N} -? small|little|young? #children`, part('children')),
  rule(`${N} #babies`, part('babies')),
  rule('(and|plus|+|with|&|w) a|an? #babies', part('babies')),
  rule('(and|plus|+|with|&) a|an #children', part('children')),
  rule('a=#number +a +|,? b=#digits +k|c', (match) => ({
    options: [match.value('a') + match.value('b')],
  })),
  rule(`#group? size|count|headcount|pax|covers|guests|people :|= ${N}`, stated),
  // "Ana + 3 guests" may or may not count Ana.
  rule(
    '<!#number|#people|#adults|#children (#unknown|#guest) +|plus n=#number #people',
    (match) => ({ options: [numberIn(match), numberIn(match) + 1] }),
  ),
  rule(`${N} -? more|extra|other|total? noun=#people|top|tops`, counted),
  rule(`${N} -? ish people|ppl|guests`, stated),
  rule(`the|all? ${N} of us|them|you|em`, stated),
  rule('n=#number #companions', (match) =>
    is(match.phrase.before(match), 'with') ? withSpeaker(match) : stated(match),
  ),
  rule(`<!#digits x ${N} ${NOT_A_COUNT}`, stated),
  rule(`x +n=#number ${NOT_A_COUNT}`, stated),
  rule(`<!#digits p|po +n=#number ${NOT_A_COUNT}`, stated),

  rule(`${N} +x !+#digits`, stated),
  rule(`#group? size|count|headcount is|of|be? ${N} ${NOT_A_COUNT}`, stated),
  rule(`pax|covers ${N} ${NOT_A_COUNT}`, stated),
  rule(`(we) (are|be) just|only|now? ${N} ${NOT_A_COUNT}`, stated),
  rule(`(we|there) (will) (be) just|only? ${N} ${NOT_A_COUNT}`, stated),
  rule(`(now) were|its|theyre? just|only? ${N} ${NOT_A_COUNT}`, stated),
  rule(`${N} in total|all`, stated),
  rule(`${N} in my|our|the #group`, stated),
  rule('half a? dozen #people?', exactly(6)),
  rule('a? dozen #people?', exactly(12)),
  rule('a? couple|few|several|bunch of? #people|us|#companions', unknowable),
  rule('a|one single? person|guest|diner|adult', (match) =>
    is(match.phrase.before(match), 'for', 'just', 'only', 'add') ? { options: [1] } : undefined,
  ),
  rule('deuce|twosome', exactly(2)),
  rule('foursome', exactly(4)),
];

/** Sizes told by who is coming. They count only where no number does. */
const IMPLIED = [
  rule(
    'me|myself|i and|with|plus|& my|a|an #companion|#companions ,|and my|our|the|#number',
    unknowable,
  ),
  rule('me|myself|i and|with|plus|& my|a|an best? #companion', exactly(2)),
  rule('my|a #companion and|& i|me|myself', exactly(2)),
  rule('me|myself and|with|& my|some #companions|#children', unknowable),
  rule('(for) a? couple|pair !of|#unit|#hours', exactly(2)),
  rule(
    '(#unknown|#guest) and|with|plus|&|+ her|his|their|a? #companion !and|#companion|#unknown',
    exactly(2),
  ),
  rule('<!a|the|#word couple !of|#unit|#hours|#minutes', exactly(2)),
  rule('both of us', exactly(2)),
  rule('just|only for? me|myself !and|with|plus', exactly(1)),
  rule('for|by myself !and|with|plus', exactly(1)),
  rule('for me only|alone', exactly(1)),
  rule('the only one|person', exactly(1)),
  rule('!#capital alone|solo', exactly(1)),
  rule('a? single person|seat|diner|guest', exactly(1)),
];

export function extractSizes(phrase: Phrase): SizeFind[] {
  return phrase.extract('size', SIZES);
}

const LETTERED = [rule('n=#number +p', stated)];

/** "4p", once the times have taken "7p". */
export function extractLetteredSizes(phrase: Phrase): SizeFind[] {
  return phrase.extract('size', LETTERED);
}

export function extractImpliedSizes(phrase: Phrase): SizeFind[] {
  return phrase.extract('size', IMPLIED).slice(0, 1);
}
