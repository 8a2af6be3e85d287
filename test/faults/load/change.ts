import { buttonsOf } from '../../../src/practice/stand-in.js';
import { ask, askApi, type Scene } from './ask.js';
import { TIMES } from './book.js';
import { codeOf, outcomeOf, statesOf, type Party, type State } from './ledger.js';

const RECENT = 60;
const API_PERCENT = 25;

type Kind = 'move' | 'resize' | 'cancel';

export function describe(kind: Kind, code: string, now: State, { random }: Scene) {
  const path = `/reservations/${code}`;
  if (kind === 'cancel') {
    const call = { method: 'DELETE', path, lead: 'Cancelled' };
    return { wanted: { ...now, cancelled: true }, text: `cancel ${code}`, call };
  }
  if (kind === 'move') {
    const time = random.pick(TIMES.filter((other) => other !== now.time));
    const call = { method: 'PATCH', path, body: { time }, lead: 'Moved' };
    return { wanted: { ...now, time }, text: `move ${code} to ${time}`, call };
  }
  const size = random.pick([2, 3, 4, 5, 6].filter((other) => other !== now.size));
  const call = { method: 'PATCH', path, body: { size }, lead: 'Changed' };
  return { wanted: { ...now, size }, text: `change ${code} to ${size} people`, call };
}

/** Changes a recent booking. One that is left in doubt is not touched again. */
export function changeBooking(kind: Kind, { thenUndo = false } = {}) {
  return async (scenario: Scene) => {
    const { random, ledger } = scenario;
    const [party] = ledger.settled.splice(-1 - random.below(RECENT), 1);
    const before = statesOf(party)[0]!;
    const { wanted, text, call } = describe(kind, codeOf(party)!, before, scenario);
    if (!thenUndo && random.chance(API_PERCENT)) {
      party.steps.push(await askApi(scenario, party, wanted, call));
    } else {
      const host = party.restaurant.newHost();
      const type = () => host.person.command(`/reserve ${text}`);
      const { step, message } = await ask(host, type, wanted, thenUndo ? undefined : random);
      party.steps.push(step);
      if (thenUndo && buttonsOf(message).includes('Undo')) {
        const undo = () => host.person.press(message, 'Undo');
        party.steps.push((await ask(host, undo, before, random)).step);
      }
    }
    return settle(scenario, party);
  };
}

/** Frees the party for another change, unless its last one is in doubt. Gives that one. */
export function settle({ ledger }: Scene, party: Party) {
  const last = party.steps.at(-1)!;
  const [state] = statesOf(party);
  if (outcomeOf(last) !== 'unknown' && state && !state.cancelled) ledger.settled.push(party);
  return last;
}
