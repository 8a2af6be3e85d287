import type { Reading } from '../reading.js';

export type Labelled = Pick<Reading, 'notes' | 'allergies' | 'occasion' | 'reason'>;

export interface Split {
  /** What is left to be read. */
  rest: string;
  labelled: Labelled;
  /** The note is given as an addition: "add note: cake". */
  adds: boolean;
  /** A size, date or time in `rest` only picks out the booking. */
  onlyNotes?: boolean;
}

const ADDITION =
  /(?<![\p{L}\d@])(?:and )?(?:(?:also )?(?:add|append)(?: to)?(?: (?:a|an|another|the))?|also|another|extra|additional) notes?(?: ?[:=]| (?!to |for |on )(?:- )?)/iu;
const LABEL =
  /(?<![\p{L}\d@])(?:(notes?|nb|comments?|requests?|allerg(?:y|ies)|occasion|reason) ?[:=]|(?=note)(?<=\d.*|^(?:change|edit|update) .+)(?<!(?:please|a|the|to) )(notes?) (?:- )?(?!to ))/giu;

function fieldOf(label: string): keyof Labelled {
  if (label.startsWith('allerg')) return 'allergies';
  return label === 'occasion' || label === 'reason' ? label : 'notes';
}

/**
 * Cuts off what follows "note:", "allergy:", "occasion:" or "reason:". It is free text, so the 9
 * of "note: cake at 9" is never read as a time.
 */
export function splitLabelled(typed: string): Split {
  const addition = typed.search(ADDITION);
  // Inside a note, "also note" is part of its text.
  const adds = addition >= 0 && !splitLabelled(typed.slice(0, addition)).labelled.notes;
  const text = adds ? typed.replace(ADDITION, 'note:') : typed;
  const labels = [...text.matchAll(LABEL)].filter((label, index) => index === 0 || label[1]);
  const labelled: Labelled = {};
  labels.forEach((label, index) => {
    const field = fieldOf((label[1] ?? 'note').toLowerCase());
    const value = text.slice(label.index + label[0].length, labels[index + 1]?.index).trim();
    const joined = [labelled[field], value.replace(/[,;]$/, '')].filter(Boolean).join('; ');
    if (joined) labelled[field] = joined;
  });
  return { rest: text.slice(0, labels[0]?.index).trim(), labelled, adds };
}
