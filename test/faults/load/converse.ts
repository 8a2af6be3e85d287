import { buttonsOf } from '../../../src/practice/stand-in.js';
import { ask, type Scene } from './ask.js';
import { enter, nameFor, newParty, phrase } from './book.js';
import { settle } from './change.js';
import { outcomeOf, type Step } from './ledger.js';

const LIST_LENGTH = 3;
/** Added to an operation's number for each further guest of its list. */
const NEXT_NAME = 100_000;

/** Books, says "make that 3", and perhaps "undo". The last line may be delivered twice. */
export function followUp({ thenUndo = false } = {}) {
  return async (scenario: Scene) => {
    const { random, ledger } = scenario;
    const { party, wanted } = newParty(scenario);
    const host = party.restaurant.newHost();
    const size = random.pick([2, 3, 4, 5, 6].filter((other) => other !== wanted.size));
    const lines = [
      { text: `book ${phrase(party.name, wanted)}`, state: wanted },
      // A larger number by itself could be the hour.
      { text: `make that ${size}${size > 3 ? ' people' : ''}`, state: { ...wanted, size } },
      ...(thenUndo ? [{ text: 'undo', state: wanted }] : []),
    ];
    for (const line of lines) {
      const isLast = line === lines.at(-1);
      const type = () =>
        isLast && random.chance(50)
          ? host.person.mention(line.text)
          : host.person.command(`/reserve ${line.text}`);
      const { step } = await ask(host, type, line.state, isLast ? random : undefined);
      if (line === lines[0]) enter({ ledger }, party, step, host, { isSettled: false });
      else party.steps.push(step);
      if (outcomeOf(step) !== 'done') break;
    }
    return settle(scenario, party);
  };
}

/** Types a line that is only proposed, and agrees by the button or by "yes". */
export async function bookByProposal(scenario: Scene) {
  const { random } = scenario;
  const { party, wanted } = newParty(scenario);
  const host = party.restaurant.newHost();
  const { person } = host;
  const line = `/reserve maybe book ${phrase(party.name, wanted)}`;
  const { step: first, message } = await ask(host, () => person.command(line), wanted);
  if (!buttonsOf(message).includes('Book it')) return first;
  const agree = () =>
    random.chance(50) ? person.press(message, 'Book it') : person.command('/reserve yes');
  return enter(scenario, party, (await ask(host, agree, wanted, random)).step, host);
}

/** Pastes several bookings, and presses the button that does them all. */
export async function bookByList(scenario: Scene) {
  const { restaurant } = newParty(scenario).party;
  const listed = Array.from({ length: LIST_LENGTH }, (_, place) => ({
    name: nameFor(scenario.index + place * NEXT_NAME),
    wanted: newParty(scenario).wanted,
  }));
  const host = restaurant.newHost();
  const text = listed.map(({ name, wanted }) => `book ${phrase(name, wanted)}`).join('\n');
  const paste = () => host.person.command(`/reserve ${text}`);
  const { step: first, message } = await ask(host, paste, listed[0].wanted);
  const label = `Do all ${LIST_LENGTH}`;
  if (!buttonsOf(message).includes(label)) return first;
  const press = () => host.person.press(message, label);
  const { step } = await ask(host, press, listed[0].wanted, scenario.random);
  const steps = listed.map(({ name, wanted }) => {
    const own: Step = { ...step, wanted, answers: () => step.answers().flatMap(about(name)) };
    return enter(scenario, { name, restaurant, steps: [] }, own, host);
  });
  return steps[0];
}

/** What an answer says of one guest: their line of a report, or all of an answer that names nobody. */
const about = (name: string) => (answer: string) => {
  const isOwn = (text: string) => new RegExp(`${name}\\b`).test(text);
  if (!answer.startsWith('Done: ')) return isOwn(answer) || !/Ana Zu/.test(answer) ? [answer] : [];
  return answer.split(/^(?:✓|⚠️) /m).filter(isOwn);
};
