import type { SizeFind } from '../extract/size.js';
import type { Phrase } from '../scan/phrase.js';
import { is } from '../scan/token.js';

const INCLUDING = ['including', 'incl', 'inc', 'includes', 'whom', 'which', '('];

/** Children are not a party by themselves: they belong to a size that is given some other way. */
export function isMinor({ part }: SizeFind): boolean {
  return part === 'children' || part === 'babies';
}

/** "2 adults 2 kids" is 4, "4 people including 2 kids" is 4, and "4 people, 2 kids" is 4 or 6. */
function addPart(phrase: Phrase, whole: SizeFind, more: SizeFind): SizeFind {
  const link = phrase.tokens.slice(Math.max(whole.to, more.from - 2), more.from);
  if (!whole.part && link.some((token) => is(token, ...INCLUDING))) return whole;
  const sums = whole.options.flatMap((a) => more.options.map((b) => a + b)).slice(0, 4);
  const added =
    whole.part !== undefined || link.some((token) => is(token, 'and', 'plus', '+', '&'));
  // Whether a baby takes a seat is the host's call.
  const certain = added && more.part !== 'babies';
  return { ...whole, options: certain ? sums : [...whole.options, ...sums].slice(0, 4) };
}

/** Joins the parts of one party, and drops those that only spell out its total. */
export function combineSizes(phrase: Phrase, finds: SizeFind[]): SizeFind[] {
  const wholes = finds.filter((find) => !find.part);
  const parts = finds.filter((find) => find.part);
  const sum = parts.reduce((total, find) => total + (find.options[0] ?? 0), 0);
  const spelledOut =
    parts.some((part) => !isMinor(part)) && wholes.some(({ options }) => options[0] === sum);
  if (spelledOut) return wholes;

  const grown = finds.filter((find) => !isMinor(find));
  const [first, second] = grown;
  if (!first) return parts.slice(0, 1).map((find) => ({ ...find, options: [] }));
  // "2 men and 2 women" adds up. "2 adults or 3 adults" does not.
  const joins =
    first.part &&
    second?.part &&
    second.from === first.to + 1 &&
    is(phrase.after(first), 'and', '&', '+');
  const rest = joins ? grown.slice(2) : grown.slice(1);
  const additions = [...(joins ? [second] : []), ...finds.filter(isMinor)];
  return [additions.reduce((whole, more) => addPart(phrase, whole, more), first), ...rest];
}
