import { buttonsOf } from '../../../src/practice/stand-in.js';
import { ask, type Scene } from './ask.js';
import { dayNumber, newParty } from './book.js';
import type { Adjusting } from './ledger.js';

const UNDO_PERCENT = 40;

export const seatingName = (restaurant: string, day: string, time: string) =>
  `${restaurant} ${day} ${time}`;

const quarterAfter = (time: string) =>
  new Date(Date.parse(`${dayNumber(0)}T${time}Z`) + 900_000).toISOString().slice(11, 16);

const LINES = {
  close: (day, time) => `close ${day} ${time}-${quarterAfter(time)}`,
  extra: (day, time) => `extra ${time} ${day} size 6`,
  proposal: (day, time) => `burst pipe, no seatings ${time}-${quarterAfter(time)} on ${day}`,
};

/** A manager closes a seating that hosts are booking, or adds a place to it, and may undo that. */
export function adjust(kind: keyof typeof LINES) {
  return async (scenario: Scene) => {
    const { random, ledger } = scenario;
    const { party, wanted } = newParty(scenario);
    const { restaurant } = party;
    const name = seatingName(restaurant.name, wanted.day, wanted.time);
    if (ledger.adjusted.some((one) => one.name === name)) return undefined;
    const adjusting: Adjusting = { name, restaurant, steps: [] };
    ledger.adjusted.push(adjusting);

    const manager = restaurant.newHost('admin');
    const { person } = manager;
    let act = () => person.command(`/inventory ${LINES[kind](wanted.day, wanted.time)}`);
    if (kind === 'proposal') {
      const { message } = await ask(manager, act, wanted);
      if (!buttonsOf(message).includes('Make this change')) return undefined;
      act = () => person.press(message, 'Make this change');
    }
    const undoes = random.chance(UNDO_PERCENT);
    const { step, message } = await ask(manager, act, wanted, undoes ? undefined : random);
    adjusting.steps.push(step);
    if (undoes && buttonsOf(message).includes('Undo')) {
      const undo = () => person.press(message, 'Undo');
      adjusting.steps.push((await ask(manager, undo, { ...wanted, cancelled: true }, random)).step);
    }
    return adjusting.steps.at(-1);
  };
}
