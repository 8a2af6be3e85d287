import type { Phrase } from '../scan/phrase.js';
import { is, type Token } from '../scan/token.js';

const ENDS_CLAUSE = [',', '.', ';', '!', '?', '(', ')', '-', '/', '|', ':'];
const NO_NEWS = [
  '#filler',
  '#mark',
  '#daypart',
  '#title',
  '#booking',
  '#group',
  '#people',
  '#about',
  '#meridiem',
  '#number',
].concat(['eve', 'incl', 'inc', 'including', 'plus']);
const JOINING = [
  'for',
  'at',
  'on',
  'and',
  'with',
  'w',
  '/',
  'the',
  'a',
  'please',
  'under',
  'to',
  'is',
  '+',
  '#title',
];

function isNews(token: Token): boolean {
  return !is(token, ...NO_NEWS) || /\p{Extended_Pictographic}/u.test(token.text);
}

/**
 * The stretches of a phrase that no field took and that say something, as typed. With `wishesOnly`,
 * just those that hold a known wish.
 */
export function findLeftovers(phrase: Phrase, wishesOnly: boolean): string[] {
  const stretches: Token[][] = [];
  for (const token of phrase.tokens.filter(({ role }) => !role || role === 'note')) {
    const insideWord = token.glued && phrase.tokens[token.index + 1]?.glued;
    if (is(token, ...ENDS_CLAUSE) && !insideWord) continue;
    const last = stretches.at(-1);
    if (last?.at(-1)?.index === token.index - 1) last.push(token);
    else stretches.push([token]);
  }
  const isEdge = (token: Token) => token.role === 'note' || !is(token, ...JOINING);
  return stretches
    .filter((stretch) =>
      stretch.some((token) => token.role === 'note' || (!wishesOnly && isNews(token))),
    )
    .map((stretch) =>
      phrase.typed({
        from: stretch.find(isEdge)?.index ?? 0,
        to: (stretch.findLast(isEdge)?.index ?? -1) + 1,
      }),
    );
}
