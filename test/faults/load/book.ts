import { buttonsOf, controlsOf, textOf } from '../../../src/practice/stand-in.js';
import type { Host } from '../rig/start-slack.js';
import { ask, askApi, type Scene } from './ask.js';
import { outcomeOf, type Party, type State, type Step } from './ledger.js';

export const TIMES = ['18:00', '18:15', '18:30', '18:45', '19:00', '19:15', '19:30', '19:45'];
/** About twice the requests that a day has room for, so that its last places are fought over. */
const OPERATIONS_A_DAY = 100;
const FIRST_DAY = Date.now() + 10 * 86_400_000;
const SYLLABLES = ['ka', 'lo', 'mi', 'ru', 'be', 'ti', 'vo', 'na', 'pu', 'de'];

export const dayNumber = (days: number) =>
  new Date(FIRST_DAY + days * 86_400_000).toISOString().slice(0, 10);

export function nameFor(index: number): string {
  const digits = String(index).padStart(4, '0');
  return `Ana Zu${digits.replace(/\d/g, (digit) => SYLLABLES[Number(digit)])}`;
}

export const phrase = (name: string, { size, day, time }: State) =>
  `${size} for ${name} at ${time} on ${day}`;

export function newParty({ rig, random, index }: Scene) {
  const party: Party = {
    name: nameFor(index),
    restaurant: random.pick(rig.restaurants),
    steps: [],
  };
  const wanted: State = {
    size: random.pick([1, 2, 2, 2, 3, 4, 4, 5, 6]),
    day: dayNumber(Math.floor(index / OPERATIONS_A_DAY)),
    time: random.pick(TIMES),
    cancelled: false,
  };
  return { party, wanted };
}

export function enter(
  { ledger }: Pick<Scene, 'ledger'>,
  party: Party,
  step: Step,
  host?: Host,
  { isSettled = true } = {},
) {
  party.steps.push(step);
  party.told = host && (() => [...host.inbox, host.person.modal].map(textOf));
  ledger.parties.push(party);
  if (isSettled && outcomeOf(step) === 'done') ledger.settled.push(party);
  return step;
}

/** "7:15 PM" as "19:15". */
export function readClock(label: string): string | undefined {
  const [, hour, minute] = /(\d+):(\d\d)\sPM/.exec(label) ?? [];
  return hour && `${Number(hour) + 12}:${minute}`;
}

/** "Thursday, Dec 31" as the date of that name that is nearest to `near`. */
export function readDay(label: string, near: string): string {
  const [name] = /\b[A-Z][a-z]{2} \d+/.exec(label) ?? [];
  const distance = (time: number) => Math.abs(time - Date.parse(near));
  const [time] = [-1, 0, 1]
    .map((years) => Date.parse(`${name} ${parseInt(near) + years} UTC`))
    .toSorted((a, b) => distance(a) - distance(b));
  return new Date(time).toISOString().slice(0, 10);
}

export function bookByTyping(source: 'command' | 'mention' | 'dm') {
  return async (scenario: Scene) => {
    const { party, wanted } = newParty(scenario);
    const host = party.restaurant.newHost();
    if (source === 'dm') {
      const use = () => host.person.command(`/restaurant use ${party.restaurant.name}`);
      const { step } = await ask(host, use, wanted);
      if (step.answers().length === 0 || outcomeOf(step) === 'refused') return step;
    }
    const text = `${source === 'command' ? '/reserve ' : ''}book ${phrase(party.name, wanted)}`;
    const { step } = await ask(host, () => host.person[source](text), wanted, scenario.random);
    return enter(scenario, party, step, host);
  };
}

/** Asks for a time after closing, and presses one of the times that are offered instead. */
export async function bookByButton(scenario: Scene) {
  const { party, wanted } = newParty(scenario);
  const host = party.restaurant.newHost();
  const line = `/reserve book ${phrase(party.name, { ...wanted, time: '20:15' })}`;
  const { step: first, message } = await ask(host, () => host.person.command(line), wanted);
  const offers = message ? controlsOf(message).filter(({ label }) => /^\S+\sPM$/.test(label)) : [];
  if (offers.length === 0) return first;
  const { label } = scenario.random.pick(offers);
  const [, elsewhen] = /free times on (.*)\./.exec(textOf(message)) ?? [];
  const day = elsewhen ? readDay(elsewhen, wanted.day) : wanted.day;
  const offered = { ...wanted, day, time: readClock(label)! };
  const { step } = await ask(
    host,
    () => host.person.press(message, label),
    offered,
    scenario.random,
  );
  return enter(scenario, party, step, host);
}

export async function bookByModal(scenario: Scene) {
  const { party, wanted } = newParty(scenario);
  const host = party.restaurant.newHost();
  const { person } = host;
  const line = `/reserve book ${wanted.size} for ${party.name} on ${wanted.day}`;
  const { step: first, message } = await ask(host, () => person.command(line), wanted);
  if (!buttonsOf(message).includes('Open the form')) return first;
  await ask(host, () => person.press(message, 'Open the form'), wanted);
  const menu = person.modal && controlsOf(person.modal).find(({ label }) => label === 'Time');
  if (menu?.element.type !== 'static_select' || !menu.element.options) return first;
  const label = scenario.random.pick(menu.element.options).text.text;
  const chosen = { ...wanted, time: readClock(label)! };
  await person.fill({ Time: label });
  const { step } = await ask(host, () => person.submit(), chosen, scenario.random);
  return enter(scenario, party, step, host);
}

export async function bookByApi(scenario: Scene) {
  const { party, wanted } = newParty(scenario);
  const { size, day: date, time } = wanted;
  const body = { name: party.name, email: `sample${scenario.index}@example.com`, size, date, time };
  const call = { method: 'POST', path: '/reservations', body, lead: 'Booked' };
  return enter(scenario, party, await askApi(scenario, party, wanted, call));
}

export async function joinWaitlist(scenario: Scene) {
  const { party, wanted } = newParty(scenario);
  const host = party.restaurant.newHost();
  const large = { ...wanted, size: 6 };
  const line = `/reserve waitlist ${phrase(party.name, large)}`;
  const { step } = await ask(host, () => host.person.command(line), large, scenario.random);
  scenario.ledger.waitlisted.push({ ...party, steps: [step] });
  return step;
}
