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
  'p',
  'incl',
  'inc',
  'including',
  'plus',
];

function matters(token: Token): boolean {
  return !is(token, ...NO_NEWS) || /\p{Extended_Pictographic}/u.test(token.text);
}

/** The stretches that nothing claimed and that say something, as typed. */
export function findLeftovers(phrase: Phrase): string[] {
  const stretches: Token[][] = [];
  for (const token of phrase.unclaimed()) {
    if (is(token, ...ENDS_CLAUSE) && !(token.glued && phrase.tokens[token.index + 1]?.glued))
      continue;
    const last = stretches.at(-1);
    if (last?.at(-1)?.index === token.index - 1) last.push(token);
    else stretches.push([token]);
  }
  const isEdge = (token: Token) =>
    !is(token, 'for', 'at', 'on', 'and', 'the', 'a', 'please', 'under', 'to', 'is', '#title');
  return stretches
    .filter((stretch) => stretch.some(matters))
    .map((stretch) =>
      phrase.typed({
        from: stretch.find(isEdge)?.index ?? 0,
        to: (stretch.findLast(isEdge)?.index ?? -1) + 1,
      }),
    );
}
