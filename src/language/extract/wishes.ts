import type { Reading } from '../reading.js';
import { cues, rule, type Match, type Phrase } from '../scan/phrase.js';
import { is, type Span, type Token } from '../scan/token.js';
import { ALSO_NAMES } from '../words/ordinary.js';

export type Wishes = Pick<Reading, 'allergies' | 'occasion' | 'area'>;

const AREAS: Record<string, string> = {
  outside: 'outdoor',
  outdoors: 'outdoor',
  inside: 'indoor',
  indoors: 'indoor',
};

/** A number before a wish counts the wish ("2 highchairs") only if the party has its own. */
function counted({ phrase, got, from }: Match) {
  const { n: count, w: wish } = got;
  if (!count) return {};
  const others = phrase.unclaimed('#number').filter((token) => token.index < count.index);
  const hasOwnSize =
    phrase.context.anchorDay !== undefined ||
    phrase.has('#people', '#adults') ||
    others.some((token) => !is(token, '#compact'));
  const agrees = count.value === 1 || wish?.word.endsWith('s') || is(wish, '#allergen', 'gf');
  const belongsElsewhere = is(phrase.tokens[from - 1], 'at', 'for', 'of', 'x', '@', '#month');
  const setOff = is(phrase.tokens[from - 1], ',', '(', 'with', '+', 'and', 'need', 'needs');
  return !belongsElsewhere && hasOwnSize && (agrees || setOff) ? {} : { from: count.index + 1 };
}

/** Ana Flowers is a guest, and "Ana, flowers" is a wish. */
function isSurname(phrase: Phrase, word: Token | undefined): boolean {
  if (!word || !ALSO_NAMES.has(word.word)) return false;
  const before = phrase.tokens[word.index - 1];
  if (is(before, 'for', 'under', '#title')) return true;
  const hasOtherName = phrase.has('#unknown') && !is(before, '#unknown');
  return (
    is(word, '#capital') &&
    (word.index === 0 || !hasOtherName || is(phrase.tokens[word.index + 1], '#unknown'))
  );
}

/** "gf x1" counts the wish, unless it is the only count: "Ana 7pm gf x4". */
function countedAfter({ phrase, from }: Match) {
  const isCount = (token: Token) =>
    token.index < from &&
    !is(token, '#compact') &&
    !is(phrase.tokens[token.index + 1], '#meridiem', 'p', '#month') &&
    !is(phrase.tokens[token.index - 1], 'at', '@', '#month');
  return phrase.unclaimed('#number').some(isCount) ? {} : undefined;
}

const JOINERS = ['and', 'or', '&', '/', '+', ',', 'nor', 'also', 'no', 'tree', 'severe'];

/** Widens an allergy over the rest of its list, on both sides: "nuts, sesame or kiwi". */
function wholeList({ phrase, from, to }: Match): Partial<Span> {
  const reach = (start: number, step: 1 | -1) => {
    let last = start;
    for (let at = start + step; phrase.free(at); at += step) {
      const [token, link] = [phrase.free(at), phrase.tokens[at - step]];
      const isListed =
        step > 0 &&
        is(link, 'and', 'or', '&', '/', 'nor') &&
        is(token, '#unknown') &&
        !is(token, '#capital');
      if (is(token, '#allergen') || isListed) last = at;
      else if (!is(token, ...JOINERS)) break;
    }
    return last;
  };
  return { from: reach(from, -1), to: reach(to - 1, 1) + 1 };
}

const SEVERITY = 'severe|severely|serious|bad|mild?';
const ALLERGIES = [
  rule('coeliac|gf x #number', countedAfter),
  rule(
    `${SEVERITY} allergic|#allergy|anaphylactic to all|any|tree|raw|red|pine? #allergen|#unknown`,
    wholeList,
  ),
  rule(`n=#number? ${SEVERITY} tree|pine? w=#allergen -? #allergy|free|allergic`, (m) => ({
    ...wholeList(m),
    ...counted(m),
  })),
  rule('n=#number? w=coeliac|gf|epipen', counted),
  ...[
    '#allergy -? #allergen',
    'no tree? #allergen',
    'cant|cannot eat|have|do tree? #allergen',
    '#unknown #allergy',
  ].map((source) => rule(source, wholeList)),
];
const ALLERGENS = [rule('tree|pine? #allergen', wholeList)];

const OCCASIONS = [
  rule('<!the|#month|#weekday|on #ordinal wedding? #occasion', () => ({})),
  ...cues(
    'birthday boy|girl',
    'wedding? #occasion',
    'date night',
    'hen|hens|stag do|party|night',
    'christmas party|do',
    'business lunch|dinner',
  ),
];
const AREA = [
  rule(
    'no|not? on|in|at|by|near? the|a? area=#area seat|seats|seating|table|area?',
    ({ got, phrase, from }) => {
      const word = got.area?.word ?? '';
      const isName = got.area?.index === from && isSurname(phrase, got.area);
      const refused = is(phrase.tokens[from], 'no', 'not');
      return isName ? undefined : { area: `${refused ? 'not ' : ''}${AREAS[word] ?? word}` };
    },
  ),
];
const OTHERS = [
  rule('!vip|vips|regular|regulars|reg|regs #wish x #number', countedAfter),
  ...cues(
    'turning|turns|age|aged|ages #number',
    '#number -? year|years|yr|yo -? old|olds?',
    '#number -? #things',
    '$|£|€ #number|#clock|#decimal',
    'room|rm|suite|cabin|apt|ext|extension .|#? #digits',
    '#number #minutes late|early',
    '#number of us|them (#wish|allergic|coeliac|gf)',
    'first|1st time|visit|date',
    'step -? free access?',
    'al fresco',
    '<!be|only|just|now #number of them|the (has|have|is|are|needs|need|wants|want|cant)',
    '#number extra|spare chair|chairs',
    '<!for|at #number of? us|them? is|are|has|have|needs|need a|an? (#wish|#allergen|allergic|coeliac|gf)',
  ),
  rule('n=#number? x? w=#wish #wish? seat|seats|table|access?', (match) =>
    isSurname(match.phrase, match.got.w) ? undefined : counted(match),
  ),
];

/**
 * Allergies, occasions, seating wishes and the like, with the numbers that belong to them. What has
 * no field of its own is marked as a note.
 */
export function extractWishes(phrase: Phrase): Wishes {
  const allergies = phrase.extract('wish', ALLERGIES).map((span) => phrase.typed(span));
  // Once an allergy is spoken of, every allergen in the line belongs to it.
  const goesOn =
    phrase.context.anchorDay !== undefined && is(phrase.tokens[0], 'and', 'also', 'plus');
  if (allergies.length > 0 || goesOn)
    allergies.push(...phrase.extract('wish', ALLERGENS).map((span) => phrase.typed(span)));
  const occasions = phrase.extract('wish', OCCASIONS).map((span) => phrase.typed(span));
  const areas = phrase.extract('wish', AREA);
  const wanted = areas.find(({ area }) => !area.startsWith('not ')) ?? areas[0];
  for (const find of areas) if (find !== wanted) phrase.claim('note', find);
  phrase.extract('note', OTHERS);
  return {
    allergies: allergies.join(', ') || undefined,
    occasion: occasions.join(', ') || undefined,
    area: wanted?.area,
  };
}
