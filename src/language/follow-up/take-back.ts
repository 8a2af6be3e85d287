import type { Command, Intent } from '../../domain/command.js';
import { instruction, type Instructions } from '../instruct-plainly.js';
import type { Scan } from '../read-phrase.js';
import type { Situation } from '../reading.js';
import { is } from '../scan/token.js';
import { wordList } from '../words/word-list.js';
import { CORRECTS } from './refers-back.js';

const REGRETS = wordList('oops whoops wrong mistake nevermind nvm mind forget ignore');
const WITH_REGRET = wordList('#filler #mark #group #booking #people one wait bad');

const INTENT_OF: Partial<Record<string, Intent>> = {
  seat: 'seat',
  finish: 'done',
  cancel: 'cancel',
  'no-show': 'no-show',
};

/** "Undo", "oops, wrong one", and "that was Bo, not Ana", which takes the same step for Bo. */
export function takeBack(known: Scan, { memory, bookings }: Situation): Instructions | undefined {
  const { phrase, found, reading } = known;
  const undoes = memory.done
    .toReversed()
    .map(({ id, version }): Command => ({ intent: 'undo', id, version, party: {} }));
  const [last] = undoes;
  const wasLastLine = !memory.question && last && memory.seen.includes(last.id ?? '');
  const changed = bookings.find(({ id }) => id === last?.id);
  const meant = found.mentions.find(
    (one) => !one.isSlip && !one.bookings.some((other) => other === changed),
  );
  if (meant) {
    const step = changed && INTENT_OF[memory.done.at(-1)?.action ?? ''];
    const [other, rival] = meant.bookings.filter(({ day }) => day === changed?.day);
    const corrects =
      phrase.has('meant', 'mean', 'wrong', 'undo') ||
      (phrase.has('that') && phrase.has('was') && phrase.has(...CORRECTS)) ||
      (phrase.has('not') &&
        found.mentions.length > 1 &&
        is(phrase.before(found.mentions[1] ?? meant), 'not'));
    const agrees = found.verbs.every(
      ({ intent, kind }) => kind === 'hint' || intent === 'undo' || intent === step,
    );
    if (
      !wasLastLine ||
      !corrects ||
      !agrees ||
      undoes.length > 1 ||
      memory.done[0]?.action === 'booked'
    )
      return undefined;
    if (!step || !other || rival)
      return reading.choices.length === 0 &&
        found.subject?.clues.length === 0 &&
        !phrase.has('#number', '#clock')
        ? instruction([last], { doubt: 'Take that back first?' })
        : undefined;
    const isEvident = phrase.unclaimed().every((token) => is(token, ...WITH_REGRET, ...REGRETS));
    return instruction(
      [
        {
          intent: step,
          id: other.id,
          party: {},
          undoes: { id: changed.id, version: last.version },
        },
      ],
      { isEvident },
    );
  }
  const [verb, that, more] = phrase.tokens.filter(
    (token) => !is(token, '#mark', ...CORRECTS, 'no', 'please'),
  );
  if (
    wasLastLine &&
    is(verb, 'cancel', 'scratch', 'scrap') &&
    is(that, 'that') &&
    !more &&
    memory.done[0]?.action !== 'booked'
  ) {
    // After a change, "that" may be the change or the booking.
    const cancel: Command[] = is(verb, 'cancel')
      ? [{ intent: 'cancel', id: last.id, party: {} }]
      : [];
    return instruction([last, ...cancel], {
      doubt: cancel[0] && 'Take back the change, or cancel the booking?',
    });
  }
  const regrets =
    wasLastLine &&
    phrase.has(...REGRETS) &&
    found.verbs.every(({ intent }) => intent === 'undo') &&
    phrase.tokens.every((token) => is(token, ...WITH_REGRET, ...REGRETS)) &&
    !found.question;
  const namesOther =
    (found.subject && found.subject.by !== 'memory') ??
    (found.opening && reading.name && !found.isGuess);
  if (!regrets && (reading.intent !== 'undo' || namesOther)) return undefined;
  if (!last)
    return found.opening ? instruction([{ intent: 'undo', party: {} }], { writes: false }) : [];
  const isEvident =
    Boolean(regrets) || (!memory.question?.isProposal && found.verb?.kind !== 'hint');
  return undoes.flatMap((one) => instruction([one], { isEvident, doubt: known.doubt }));
}
