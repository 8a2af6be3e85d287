import { LIMITS } from '../../domain/limits.js';
import { Refusal } from '../../domain/refusal.js';
import { isCreation, isEdit } from '../commands.js';
import type { Extracted } from '../extract/extract-all.js';
import type { Split } from '../extract/labelled.js';
import { findLeftovers } from '../extract/leftovers.js';
import type { Reading } from '../reading.js';
import type { Phrase } from '../scan/phrase.js';

const join = (...parts: (string | undefined)[]) => parts.filter(Boolean).join(', ') || undefined;

/** What to search for: the surest thing that was given, or else the words after the command. */
function queryOf(
  phrase: Phrase,
  { codes, contact, names, opening: command }: Extracted,
): string | undefined {
  const typed = command && phrase.typed({ from: command.to, to: phrase.tokens.length });
  const [name, another] = names;
  return (
    codes[0] ??
    contact.phone ??
    contact.email ??
    (name && !another && !isWhole(name, typed, phrase) ? name : typed || name)
  );
}

/** Whether the words after the command are all part of the name, though only some look it. */
function isWhole(name: string, typed: string | undefined, phrase: Phrase): boolean {
  return typed !== undefined && typed.includes(name) && phrase.unclaimed('#unknown').length > 0;
}

/** What goes with the booking besides its name, size, date and time. */
export function readDetails(
  phrase: Phrase,
  found: Extracted,
  intent: string,
  { labelled, adds }: Split,
): Partial<Reading> {
  const { contact, wishes } = found;
  const leftovers = findLeftovers(phrase, !isCreation(intent) && intent !== 'cancel');
  const notes = join(labelled.notes, ...(intent === 'cancel' ? [] : leftovers), ...contact.spare);
  return {
    code: found.codes.length === 1 ? found.codes[0] : undefined,
    newName: found.newName,
    sizeChange: found.sizeChange,
    phone: contact.phone,
    email: contact.email,
    notes,
    // Only a plain "note:" replaces what the booking has.
    addsNotes: isEdit(intent) && notes && (adds || !labelled.notes) ? true : undefined,
    allergies: join(labelled.allergies, wishes.allergies),
    occasion: join(labelled.occasion, wishes.occasion),
    tables: found.tables.length > 0 ? found.tables : undefined,
    area: wishes.area,
    stayMinutes: found.stayMinutes,
    reason:
      intent === 'cancel' ? join(labelled.reason, found.reason ?? join(...leftovers)) : undefined,
    query: intent === 'find' || intent === 'guest' ? queryOf(phrase, found) : undefined,
  };
}

export function findExcess(reading: Reading): Refusal | undefined {
  const limits = [
    ['notes', 'A note', LIMITS.notes],
    ['allergies', 'An allergy note', LIMITS.notes],
    ['occasion', 'An occasion', LIMITS.notes],
    ['reason', 'A reason', LIMITS.reason],
    ['name', 'A name', LIMITS.name],
    ['newName', 'A name', LIMITS.name],
  ] as const;
  const excess = limits.find(([field, , limit]) => Array.from(reading[field] ?? '').length > limit);
  if (!excess) return undefined;
  const [field, what, limit] = excess;
  return new Refusal(
    'tooLong',
    `${what} can have up to ${limit} characters. Shorten it and send it again.`,
    { field },
  );
}
