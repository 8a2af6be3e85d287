import type { RequestKey } from '../../../booking/deps.js';
import { findAlternatives } from '../../../booking/reservations/find-free-times.js';
import { quoteWait, type WalkIn } from '../../../booking/reservations/seat-walk-in.js';
import { addEntry } from '../../../booking/waitlist/add-entry.js';
import { listWaiting, loadEntry } from '../../../booking/waitlist/load-entries.js';
import { isLocalDate } from '../../../domain/calendar.js';
import { Refusal } from '../../../domain/refusal.js';
import type { WaitlistEntry } from '../../../domain/waitlist.js';
import { count, sayDuration } from '../../../domain/wording.js';
import type { Reading } from '../../../language/reading.js';
import type { FormValues } from '../../transport/form-values.js';
import type { Turn } from '../../transport/slack-request.js';
import { completeParty, draftOf, type Draft } from '../../views/draft.js';
import { readPhoneField } from '../reserve/submit-form.js';
import { anotherTimeMayDo } from '../reserve/take-booking.js';
import { notBooked } from '../../views/offers.js';
import { choiceLabels, question, sayDoubt } from '../../views/questions.js';
import { present } from '../../views/blocks.js';
import { joinWaitlist, openWaitlistForm } from '../../views/actions/waitlist.js';
import { AT_THE_DOOR, entryForm } from './views/entry-form.js';
import { entryOutcome } from './views/entry-outcome.js';

const formButton = (draft: Draft) => openWaitlistForm.button('Open the form', draft);

export function showEntryForm(turn: Turn, draft: Draft, why?: string): Promise<void> {
  const asked = why ?? 'The waitlist form is one press away.';
  return turn.showModal(
    entryForm(turn, draft, why),
    question(turn, asked, draft, formButton(draft)),
  );
}

export function joinByPhrase(turn: Turn, reading: Reading): Promise<void> {
  const draft = draftOf(reading, turn.restaurant);
  if (reading.ask.length === 0) return joinDraft(turn, draft);
  const why = sayDoubt(reading);
  if (reading.choices.length > 0) {
    const drafts = reading.choices.map((choice) => draftOf(reading, turn.restaurant, choice));
    const buttons = choiceLabels(turn, drafts).map((label, index) =>
      joinWaitlist.button(label, drafts[index] ?? draft),
    );
    return turn.reply(question(turn, why, draft, ...buttons, formButton(draft)));
  }
  if (reading.ask.join() === 'intent' && completeParty(draft)) {
    const add = joinWaitlist.button('Add to waitlist', draft, { style: 'primary' });
    const asked = reading.doubt ?? 'Shall I add this party to the waitlist?';
    return turn.reply(question(turn, asked, draft, add, formButton(draft)));
  }
  return showEntryForm(turn, draft, why);
}

/** Adds a party or says why not. A draft with a size and no day or time is a party at the door. */
export async function joinDraft(turn: Turn, draft: Draft, key?: RequestKey): Promise<void> {
  const { size, day, minute } = draft;
  if (size !== undefined && day === undefined && minute === undefined) {
    return join(turn, { ...draft, size }, key);
  }
  const party = completeParty(draft);
  if (!party) return showEntryForm(turn, draft);
  try {
    await join(turn, party, key);
  } catch (error) {
    if (!(error instanceof Refusal && anotherTimeMayDo(error))) throw error;
    const times = await findAlternatives(turn, party);
    const isManager = turn.role === 'manager';
    await turn.reply(notBooked(turn, error, party, { times, sisters: [], isManager }));
  }
}

async function join(turn: Turn, party: WalkIn & Draft, key?: RequestKey): Promise<void> {
  const joined = await addEntry(turn.book, turn.actor(key), party);

  const entry = await loadEntry(turn, joined.entryId);
  const isRepeat = joined.replayed || joined.outcome === 'known';
  const fitsNow = joined.outcome === 'free' && !isRepeat;
  const remarks = present([
    isRepeat && 'I had this party already, so nothing was added twice.',
    entry.size !== party.size && `To make it a party of ${party.size}, remove it and add it again.`,
    fitsNow
      ? 'No need to wait: there is room now. No place is held until you take it.'
      : entry.status === 'waiting' && (await sayProspects(turn, entry)),
  ]);
  await turn.reply(entryOutcome(turn, entry, remarks, fitsNow));
}

async function sayProspects(turn: Turn, entry: WaitlistEntry): Promise<string> {
  const ahead = (await listWaiting(turn, entry.day, entry.day))
    .filter(({ walkIn, minute }) => walkIn === entry.walkIn && (walkIn || minute === entry.minute))
    .findIndex(({ id }) => id === entry.id);
  const place = ahead > 0 ? `${count(ahead, 'party is', 'parties are')} ahead.` : 'First in line.';
  const wait = entry.walkIn ? await quoteWait(turn, entry.size) : undefined;
  return wait
    ? `${place} Room for ${entry.size} is next expected in about ${sayDuration(wait)}.`
    : `${place} No place is held.`;
}

/** The form's fields as typed, over what it carried. */
export function draftInForm(values: FormValues, carried: Draft): Draft {
  const day = values.text('date');
  const time = values.text('time');
  return {
    ...carried,
    name: values.text('name'),
    size: values.number('size'),
    day: day && isLocalDate(day) ? day : undefined,
    minute: time === undefined || time === AT_THE_DOOR ? undefined : Number(time),
    phone: values.text('phone') ?? null,
    notes: values.text('notes') ?? null,
  };
}

export function submitEntryForm(turn: Turn, values: FormValues, carried: Draft): Promise<void> {
  const { day, minute, name = '', size = 0, ...typed } = draftInForm(values, carried);
  const party = { ...typed, name, size, phone: readPhoneField(turn, typed.phone) };
  if (values.text('time') === AT_THE_DOOR) return join(turn, party);
  if (day && minute !== undefined) return join(turn, { ...party, day, minute });
  throw new Refusal('missingField', 'Pick a date that has seatings left, then a time.', {
    field: 'date',
  });
}
