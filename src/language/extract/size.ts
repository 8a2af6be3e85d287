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
const COUNTED = '#people|#adults|#children';
const NOT_A_COUNT = '!#meridiem|oclock|ish|#unit|#hours|#minutes';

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

function between(low: number, high: number): number[] {
  return Array.from({ length: high - low + 1 }, (_, step) => low + step);
}

/** Sizes that say they are sizes. A bare number is left for `assignNumbers`. */
const SIZES = [
  rule(`a=#number link=-|to|or b=#number ${COUNTED}|top`, range),
  rule(`a=#number link=-|to|or b=#number of us|them`, range),
  rule(`#group|table of a=#number link=-|to|or b=#number ${NOT_A_COUNT}`, range),
  rule('c=#numeric-date|#clock people|persons|ppl|pax|guests|covers', ({ got }) =>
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
  rule('a=#number +a +#digits +k|c', (match) => ({
    options: [match.value('a') + (match.phrase.tokens[match.to - 2]?.value ?? 0)],
  })),
  rule(`${N} -? more|extra|other|total? #people|top|tops`, (match) =>
    // In "Dec 24 party of 4" and "at 7 guest is Ana" the number is not the size.
    is(match.phrase.before(match), 'at', '@') &&
    !match.phrase.tokens[match.to - 1]?.word.match(/s$|people|pax|ppl/)
      ? undefined
      : stated(match),
  ),
  rule(`the|all? ${N} of us|them|you`, stated),
  rule('n=#number #companions', (match) =>
    is(match.phrase.before(match), 'with') ? withSpeaker(match) : stated(match),
  ),
  rule(`<!#digits x ${N} ${NOT_A_COUNT}`, stated),
  rule(`x +n=#number ${NOT_A_COUNT}`, stated),
  rule(`${N} +x !+#digits`, stated),
  rule(`#group? size|count|headcount|pax|covers|guests|people :|= ${N}`, stated),
  rule(`#group? size|count|headcount is|of|be? ${N} ${NOT_A_COUNT}`, stated),
  rule(`<!#number pax|covers ${N} ${NOT_A_COUNT}`, stated),
  rule(`we are|will|be be? just|only|now? ${N} ${NOT_A_COUNT}`, stated),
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
  rule('(for) a couple|pair !of|#unit|#hours', exactly(2)),
  rule('both of us', exactly(2)),
  rule('just|only for? me|myself !and|with|plus', exactly(1)),
  rule('for|by myself !and|with|plus', exactly(1)),
  rule('for me only|alone', exactly(1)),
  rule('the only one|person', exactly(1)),
  rule('<!#capital alone|solo', exactly(1)),
  rule('a? single person|seat|diner|guest', exactly(1)),
];

const plus = (a: number[], b: number[]) => a.flatMap((x) => b.map((y) => x + y)).slice(0, 4);

/** "2 adults 2 kids" is 4, "4 people including 2 kids" is 4, "4 people, 2 kids" is 4 or 6. */
function addUp(phrase: Phrase, whole: SizeFind, more: SizeFind): SizeFind | undefined {
  const link = phrase.tokens.slice(whole.to, more.from);
  const says = (...tags: string[]) => link.some((token) => is(token, ...tags));
  if (!more.part || more.part === whole.part || (link.length > 4 && whole.part)) return undefined;
  const joined = {
    ...whole,
    to: link.every((token) => !token.role) && link.length < 4 ? more.to : whole.to,
  };
  const sum = plus(whole.options, more.options);
  if (says('including', 'incl', 'inc', 'includes', 'whom', 'which')) return joined;
  // Whether a baby takes a seat is the host's call.
  const adds = more.part !== 'babies' && (whole.part || says('and', 'plus', '+', '&'));
  return { ...joined, options: adds ? sum : [...whole.options, ...sum] };
}

/** Joins the parts of one party, and drops a total that only repeats them. */
export function combineSizes(phrase: Phrase, finds: SizeFind[]): SizeFind[] {
  const combine = (list: SizeFind[]) =>
    list.reduce<SizeFind[]>((done, find) => {
      const last = done.at(-1);
      const repeats = last && String(last.options) === String(find.options) && !last.part;
      const added = last && (repeats && find.part === 'adults' ? last : addUp(phrase, last, find));
      return added ? [...done.slice(0, -1), added] : [...done, find];
    }, []);
  const parts = finds.filter((find) => find.part);
  const wholes = finds.filter((find) => !find.part);
  const sum = parts.reduce((total, find) => total + (find.options[0] ?? 0), 0);
  if (parts.length > 1 && wholes.some((whole) => whole.options[0] === sum)) return wholes;
  return combine(finds.toSorted((a, b) => a.from - b.from));
}

export function extractSizes(phrase: Phrase): SizeFind[] {
  return phrase.extract('size', SIZES);
}

export function extractImpliedSizes(phrase: Phrase): SizeFind[] {
  return phrase.extract('size', IMPLIED).slice(0, 1);
}

const MORE = 'more|extra|additional|other';
const CHANGES = [
  rule(`n=#number|a|an ${MORE} ${COUNTED}?`, (m) => ({ by: m.value('n') || 1 })),
  rule(`n=#number ${COUNTED}? less|fewer ${COUNTED}?`, (m) => ({ by: -m.value('n') })),
  rule(`n=#number ${COUNTED} more`, (m) => ({ by: m.value('n') })),
  rule(`(add|adding) n=a|an|another ${COUNTED}`, () => ({ by: 1 })),
  rule(`(add|adding) another? n=#number ${NOT_A_COUNT} ${COUNTED}?`, (m) => ({ by: m.value('n') })),
  rule(`(remove|drop|minus|subtract) n=#number ${NOT_A_COUNT} ${COUNTED}?`, (m) => ({
    by: -m.value('n'),
  })),
  rule(`<!#number|#people|#adults +|plus n=#number ${NOT_A_COUNT} ${COUNTED}?`, (m) => ({
    by: m.value('n'),
  })),
  rule(`<!#number - +n=#number ${NOT_A_COUNT} ${COUNTED}?`, (m) => ({ by: -m.value('n') })),
];

/** For a booking that exists: "add 2 people", "one less". */
export function extractSizeChange(phrase: Phrase): number | undefined {
  return phrase.extract('size', CHANGES)[0]?.by;
}
