import type { Reading } from '../reading.js';

export type Labelled = Pick<Reading, 'notes' | 'allergies' | 'occasion' | 'reason'>;

const LABEL =
  /(?<![\p{L}\d@])(?:(notes?|nb|comments?|requests?|allerg(?:y|ies)|occasion|reason) ?[:=]|(?=note)(?<=\d.*)(?<!(?:please|a|to) )(notes?) (?:- )?(?!to ))/giu;

function fieldOf(label: string): keyof Labelled {
  if (label.startsWith('allerg')) return 'allergies';
  return label === 'occasion' || label === 'reason' ? label : 'notes';
}

/**
 * Cuts off what follows "note:", "allergy:", "occasion:" or "reason:". It is free text, so the 9
 * of "note: cake at 9" is never read as a time.
 */
export function splitLabelled(text: string): { rest: string; labelled: Labelled } {
  const labels = [...text.matchAll(LABEL)].filter((label, index) => index === 0 || label[1]);
  const labelled: Labelled = {};
  labels.forEach((label, index) => {
    const field = fieldOf((label[1] ?? 'note').toLowerCase());
    const value = text.slice(label.index + label[0].length, labels[index + 1]?.index).trim();
    const joined = [labelled[field], value.replace(/[,;]$/, '')].filter(Boolean).join('; ');
    if (joined) labelled[field] = joined;
  });
  return { rest: text.slice(0, labels[0]?.index).trim(), labelled };
}
