import { addDays } from '../../domain/calendar.js';
import type { Command } from '../../domain/command.js';
import type { Draft } from '../../domain/draft.js';
import { isSameName } from '../extract/known-guests.js';
import { instruction, statedDraftOf, type Instructions } from '../instruct-plainly.js';
import type { Scan } from '../read-phrase.js';
import type { KnownBooking, Situation } from '../reading.js';
import { cues } from '../scan/phrase.js';

const SAME = cues('same (for|again|time|thing|day|night|booking)');

/** What a guest's further booking takes over from one that they have. */
export function samePartyAs(booking: KnownBooking): Draft {
  const { name, size, day, minute, phone, email, allergies } = booking;
  return { name, size, day, minute, phone, email, allergies };
}

/** "Same for Lee" and "same time next week": a new party that is like the booking last seen. */
export function bookAlike(plain: Scan, { memory, bookings }: Situation): Instructions | undefined {
  const { phrase, found, reading } = plain;
  const model = bookings.find(({ id }) => id === memory.seen[0]);
  const isOtherCommand = found.isRuledOut || found.verbs.some(({ intent }) => intent !== 'book');
  if (!model || memory.seen.length > 1 || isOtherCommand || !phrase.says(SAME)) return undefined;
  const isNextWeek = /\b(next|following) week\b/i.test(phrase.text) && !phrase.has('#weekday');
  const given = statedDraftOf(plain);
  const day = isNextWeek ? addDays(model.day, 7) : given.day;
  const { name, size, minute } = model;
  const isOtherGuest = given.name && !isSameName(given.name, name);
  const guest = isOtherGuest ? given : { ...samePartyAs(model), ...given, name };
  const party = { size, minute, ...guest, day: day ?? model.day };
  const doubt = `Like the booking for ${name}?`;
  if (isOtherGuest)
    return phrase.has('for') ? instruction([{ intent: 'book', party }], { doubt }) : undefined;
  if (!day) return undefined;
  const again: Command = { intent: 'book', party };
  if (found.verb ?? phrase.has('again', 'also', 'too')) return instruction([again], { doubt });
  // "Friday, same time" may as well be a move.
  const move: Command = { intent: 'change', id: model.id, party: { day } };
  const options = isNextWeek ? [again, move] : [move, again];
  return reading.intent === 'list'
    ? instruction(options, { doubt: 'Is that another booking, or a move?' })
    : undefined;
}
