import { fold } from '../../domain/fold.js';
import type { KnownBooking } from '../reading.js';
import type { Phrase } from '../scan/phrase.js';
import { is, spanOf, type Span, type Token } from '../scan/token.js';
import { slips } from '../suggest.js';
import { isPlainEnglish } from '../words/english.js';
import { ALSO_NAMES, DATE_NAMES } from '../words/ordinary.js';
import { isCapitalised, isParticle, release } from './name-words.js';

/** Words of a line that name guests who are in the book. */
export interface Mention extends Span {
  bookings: KnownBooking[];
  /** The name is spelled one letter differently. */
  isSlip: boolean;
}

const SHORTEST_SLIP = 4;

/** A word as it may stand in the book: "Weber's" and "the Webers" are Weber. */
export function spellingsOf(typed: string): string[] {
  const word = fold(typed);
  return [...new Set([word, word.replace(/s$/, ''), word.replace(/es$/, '')])].filter(Boolean);
}

/** Whether a new party's name could be that of a guest who is booked already. */
export function isSameName(typed: string, booked: string): boolean {
  const [words, known] = [fold(typed).split(' '), fold(booked).split(' ')];
  return (
    words.every((word) => spellingsOf(word).some((one) => known.includes(one))) ||
    known.every((word) => words.includes(word))
  );
}

export function mayBeMistyped(token: Token): boolean {
  return is(token, '#unknown') && token.word.length >= SHORTEST_SLIP && !isPlainEnglish(token.word);
}

export function mayBeName(phrase: Phrase, token: Token): boolean {
  if (is(token, '#unknown', '#quoted')) return token.text.length > 1 || !/[a-z]/i.test(token.text);
  const [before, after] = [phrase.tokens[token.index - 1], phrase.tokens[token.index + 1]];
  if (DATE_NAMES.has(token.word))
    return !is(before, '#day', 'to', 'on', 'in', 'next', 'this') && !is(after, '#day');
  if (ALSO_NAMES.has(token.word))
    return !is(before, '#unknown', 'a', 'the', 'they', 'she', 'he') && !is(after, 'be');
  return (
    isCapitalised(phrase, token) &&
    is(token, '#filler', '#everyday', '#spelled') &&
    !is(token, 'table')
  );
}

/** Finds the known guests in a line, and tags their words `#guest`. */
export function findMentions(phrase: Phrase, bookings: readonly KnownBooking[]): Mention[] {
  const names = new Map(bookings.map((one) => [one, fold(one.name)]));
  const spelled = (token: Token, among: readonly KnownBooking[]) => {
    const words = spellingsOf(token.text);
    return among.filter((one) => words.some((word) => ` ${names.get(one)} `.includes(` ${word} `)));
  };
  const alike = (token: Token, among: readonly KnownBooking[]) => {
    const words = mayBeMistyped(token) ? spellingsOf(token.text) : [];
    return among.filter((one) =>
      names
        .get(one)
        ?.split(' ')
        .some(
          (part) => part.length >= SHORTEST_SLIP && words.some((word) => slips(word, part) === 1),
        ),
    );
  };
  const mentions: Mention[] = [];
  for (const token of phrase.unclaimed('#word', '#quoted', '#digits')) {
    const last = mentions.at(-1);
    const exact = spelled(token, bookings);
    const open = last?.to === token.index ? last : undefined;
    const further = open && (exact.length > 0 ? spelled : alike)(token, open.bookings);
    const found = !mayBeName(phrase, token)
      ? []
      : exact.length > 0
        ? exact
        : alike(token, bookings);
    if (open && further?.length) Object.assign(open, { to: token.index + 1, bookings: further });
    else if (found.length > 0)
      mentions.push({ ...spanOf(token), bookings: found, isSlip: exact.length === 0 });
  }
  for (const mention of mentions) {
    // The initial of "J Smith", and the small words of "van der Meer".
    for (let word = phrase.free(mention.from - 1); word; word = phrase.free(mention.from - 1)) {
      const { text } = word;
      const isInitial = /^[b-z]$/i.test(text) && word.word !== 'i';
      const fitting = isInitial
        ? mention.bookings.filter((one) => names.get(one)?.startsWith(fold(text)))
        : isParticle(word)
          ? spelled(word, mention.bookings)
          : [];
      if (fitting.length === 0) break;
      Object.assign(mention, { from: word.index, bookings: fitting });
    }
    for (const token of phrase.tokens.slice(mention.from, mention.to)) {
      release(token);
      phrase.tag(token, '#guest');
    }
  }
  return mentions;
}
