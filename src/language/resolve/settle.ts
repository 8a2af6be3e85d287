import type { Field, Reading, Slots } from '../reading.js';

const SLOTS = ['name', 'size', 'date', 'time'] as const;
const MOST_CHOICES = 3;

function pick(slots: Slots, fields: readonly (keyof Slots)[]): Slots {
  return Object.fromEntries(
    fields.flatMap((field) => (slots[field] === undefined ? [] : [[field, slots[field]]])),
  );
}

/**
 * Keeps what all readings agree on and asks about the rest. It offers the readings as choices when
 * they are few and each answers every question.
 */
export function settle(
  readings: readonly Slots[],
  open: readonly Field[],
  required: readonly Field[],
): Slots & Pick<Reading, 'ask' | 'choices'> {
  const [first = {}] = readings;
  const isOpen = (field: keyof Slots) =>
    open.includes(field) ||
    (required.includes(field) && readings.some((reading) => reading[field] === undefined));
  const asked = SLOTS.filter(
    (field) => isOpen(field) || readings.some((reading) => reading[field] !== first[field]),
  );
  const answers = readings.map((reading) => pick(reading, asked));
  const choices = [...new Map(answers.map((answer) => [JSON.stringify(answer), answer])).values()];
  const few = choices.length > 1 && choices.length <= MOST_CHOICES;
  const closed = few && !asked.some(isOpen) && !open.includes('intent');
  return {
    ...pick(
      first,
      SLOTS.filter((field) => !asked.includes(field)),
    ),
    ask: [...(open.includes('intent') ? ['intent' as const] : []), ...asked],
    choices: closed ? choices : [],
  };
}
