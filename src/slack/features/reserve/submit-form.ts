import { editBooking } from '../../../booking/reservations/edit-booking.js';
import { findAlternatives, findFreeTimes } from '../../../booking/reservations/find-free-times.js';
import { loadBooking } from '../../../booking/store/load-bookings.js';
import { isOpen } from '../../../domain/booking.js';
import { isLocalDate } from '../../../domain/calendar.js';
import { refuseDay } from '../../../domain/check-slot.js';
import { completeParty, draftSchema, type Draft } from '../../../domain/draft.js';
import { Refusal } from '../../../domain/refusal.js';
import { sayDate, sayList, sayTime } from '../../../domain/wording.js';
import { normalisePhone } from '../../../language/phone.js';
import type { FormValues } from '../../transport/form-values.js';
import type { SlackRequest } from '../../transport/slack-request.js';
import { askAboutChair } from '../../views/added-chair.js';
import { sayRefusal } from '../../views/reply.js';
import { showEditForm } from './change-booking.js';
import { showForm } from './show-form.js';
import { showChanged } from './show-outcome.js';
import { bookAndReply } from './take-booking.js';
import { USUAL_STAY, type FormData } from './views/booking-form.js';

/** The form's fields as typed. What it has no field for stays as it was drawn. */
function draftIn(values: FormValues, { draft }: FormData): Draft {
  const text = (field: string) => values.text(field) ?? null;
  const day = values.text('date');
  return {
    name: values.text('name'),
    size: values.number('size'),
    day: day && isLocalDate(day) ? day : undefined,
    minute: values.number('time'),
    phone: text('phone'),
    email: text('email'),
    notes: text('notes'),
    allergies: text('allergies'),
    occasion: text('occasion'),
    area: values.has('area') ? text('area') : draft.area,
    tables: values.has('tables')
      ? (text('tables')
          ?.split(/\s*[+,]\s*/)
          .filter(Boolean) ?? [])
      : draft.tables,
    stayMinutes: values.text('stay') === USUAL_STAY ? undefined : values.number('stay'),
  };
}

export function redrawBookingForm(
  request: SlackRequest,
  values: FormValues,
  data: FormData,
): Promise<void> {
  const draft = draftIn(values, data);
  return showForm(request, {
    ...data,
    draft: { ...draft, minute: draft.minute ?? data.draft.minute },
  });
}

export function readPhoneField(
  request: SlackRequest,
  typed: string | null | undefined,
): string | null {
  if (!typed) return null;
  const phone = normalisePhone(typed, request.restaurant.settings.locale);
  if (phone) return phone;
  const message =
    'That is not a phone number. Include the area code, and for another country a + and its code.';
  throw new Refusal('badInput', message, { field: 'phone' });
}

function whatIsMissing(
  request: SlackRequest,
  values: FormValues,
  { name, size, day }: Draft,
): Refusal {
  const missing = (field: string, message: string) =>
    new Refusal('missingField', message, { field });
  if (!name) return missing('name', "Give the guest's name.");
  if (size === undefined) return missing('size', 'Choose the party size.');
  if (!day) return missing('date', 'Pick a date.');
  if (values.has('time')) return missing('time', 'Choose a time.');
  const date = sayDate(day, request.voice);
  if (day < request.voice.today)
    return new Refusal('past', `${date} has already passed. Pick a later date.`, { field: 'date' });
  return (
    refuseDay(request, day) ??
    missing('date', `There is no free time for ${size} on ${date}. Pick another date.`)
  );
}

export async function submitBookingForm(
  request: SlackRequest,
  values: FormValues,
  data: FormData,
): Promise<void> {
  const typed = draftIn(values, data);
  const party = completeParty({ ...typed, phone: readPhoneField(request, typed.phone) });
  const { day, size } = typed;
  // The form was sent before it was redrawn for its date.
  const isBehind =
    day && size && !values.has('time') && (await findFreeTimes(request, { day, size })).length > 0;
  if (isBehind) return showForm(request, { ...data, draft: typed }, 'Choose a time.');
  if (!party) throw whatIsMissing(request, values, typed);
  try {
    await (data.editing ? saveEdit(request, party, data.editing) : bookAndReply(request, party));
  } catch (error) {
    if (!(error instanceof Refusal && error.kind === 'full')) throw error;
    // The time went while the form was open, so its menu is out of date.
    const times = await findAlternatives(request, { ...party, bookingId: data.editing?.id });
    const free = times
      .filter((time) => time.day === party.day)
      .map(({ minute }) => sayTime(minute, request.voice));
    const nextStep = free.length > 0 ? `Still free: ${sayList(free)}.` : 'Try another date.';
    throw new Refusal('full', `${error.message} ${nextStep}`, error.detail);
  }
}

/** Saves only what this editor changed, so that redrawing after someone else's change keeps both. */
async function saveEdit(
  request: SlackRequest,
  draft: Draft,
  { id, version, base }: NonNullable<FormData['editing']>,
) {
  const keys = draftSchema.keyof().options;
  const changed = keys.filter(
    (key) => JSON.stringify(draft[key] ?? null) !== JSON.stringify(base[key] ?? null),
  );
  const edit: Draft = Object.fromEntries(changed.map((key) => [key, draft[key]]));
  try {
    await showChanged(
      request,
      await editBooking(request.deps, request.actor(), { id, seenVersion: version }, edit),
    );
  } catch (error) {
    if (error instanceof Refusal && error.kind === 'outgrownTable') {
      return request.reply(askAboutChair(error, id, edit));
    }
    if (!(error instanceof Refusal && error.kind === 'changedMeanwhile')) throw error;
    const booking = await loadBooking(request, { id });
    if (!isOpen(booking)) throw error;
    await showEditForm(request, booking, edit, `⚠️ ${sayRefusal(error)}`);
  }
}
