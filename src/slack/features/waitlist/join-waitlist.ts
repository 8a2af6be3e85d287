import type { RequestKey } from '../../../booking/deps.js';
import { findAlternatives } from '../../../booking/reservations/find-free-times.js';
import { quoteWait, type WalkIn } from '../../../booking/reservations/seat-walk-in.js';
import { addEntry } from '../../../booking/waitlist/add-entry.js';
import { listWaiting, loadEntry } from '../../../booking/waitlist/load-entries.js';
import { isLocalDate } from '../../../domain/calendar.js';
import { completeParty, type Draft } from '../../../domain/draft.js';
import { Refusal } from '../../../domain/refusal.js';
import type { WaitlistEntry } from '../../../domain/waitlist.js';
import { count, sayDuration } from '../../../domain/wording.js';
import type { FormValues } from '../../transport/form-values.js';
import type { SlackRequest } from '../../transport/slack-request.js';
import { openWaitlistForm } from '../../views/actions/waitlist.js';
import { present } from '../../views/blocks.js';
import { notBooked } from '../../views/offers.js';
import { question } from '../../views/questions.js';
import { readPhoneField } from '../reserve/submit-form.js';
import { anotherTimeMayDo } from '../reserve/take-booking.js';
import { AT_THE_DOOR, entryForm } from './views/entry-form.js';
import { entryOutcome } from './views/entry-outcome.js';

const formButton = (draft: Draft) => openWaitlistForm.button('Open the form', draft);

export function showEntryForm(request: SlackRequest, draft: Draft, why?: string): Promise<void> {
  const asked = why ?? 'The waitlist form is one press away.';
  return request.showModal(
    entryForm(request, draft, why),
    question(request, asked, draft, formButton(draft)),
  );
}

/** Adds a party or says why not. A draft with a size and no day or time is a party at the door. */
export async function joinDraft(
  request: SlackRequest,
  draft: Draft,
  key?: RequestKey,
): Promise<void> {
  const { size, day, minute } = draft;
  if (size !== undefined && day === undefined && minute === undefined) {
    return join(request, { ...draft, size }, key);
  }
  const party = completeParty(draft);
  if (!party) return showEntryForm(request, draft);
  try {
    await join(request, party, key);
  } catch (error) {
    if (!(error instanceof Refusal && anotherTimeMayDo(error))) throw error;
    const times = await findAlternatives(request, party);
    const isManager = request.role === 'manager';
    await request.reply(
      notBooked(request, error, party, { times, otherRestaurants: [], isManager }),
    );
  }
}

async function join(request: SlackRequest, party: WalkIn & Draft, key?: RequestKey): Promise<void> {
  const joined = await addEntry(request.deps, request.actor(key), party);

  const entry = await loadEntry(request, joined.entryId);
  const isRepeat = joined.replayed || joined.outcome === 'known';
  const fitsNow = joined.outcome === 'free' && !isRepeat;
  const remarks = present([
    isRepeat && 'I had this party already, so nothing was added twice.',
    entry.size !== party.size && `To make it a party of ${party.size}, remove it and add it again.`,
    fitsNow
      ? 'No need to wait: there is room now. No place is held until you take it.'
      : entry.status === 'waiting' && (await sayProspects(request, entry)),
  ]);
  await request.reply(entryOutcome(request, entry, remarks, fitsNow));
}

async function sayProspects(request: SlackRequest, entry: WaitlistEntry): Promise<string> {
  const ahead = (await listWaiting(request, entry.day, entry.day))
    .filter(({ walkIn, minute }) => walkIn === entry.walkIn && (walkIn || minute === entry.minute))
    .findIndex(({ id }) => id === entry.id);
  const place = ahead > 0 ? `${count(ahead, 'party is', 'parties are')} ahead.` : 'First in line.';
  const wait = entry.walkIn ? await quoteWait(request, entry.size) : undefined;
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

export function submitEntryForm(
  request: SlackRequest,
  values: FormValues,
  carried: Draft,
): Promise<void> {
  const { day, minute, name = '', size = 0, ...typed } = draftInForm(values, carried);
  const party = { ...typed, name, size, phone: readPhoneField(request, typed.phone) };
  if (values.text('time') === AT_THE_DOOR) return join(request, party);
  if (day && minute !== undefined) return join(request, { ...party, day, minute });
  throw new Refusal('missingField', 'Pick a date that has seatings left, then a time.', {
    field: 'date',
  });
}
