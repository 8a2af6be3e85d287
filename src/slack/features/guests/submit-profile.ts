import type { z } from 'zod';
import { editProfile } from '../../../booking/guests/edit-profile.js';
import { loadGuest, loadProfile } from '../../../booking/guests/load-profile.js';
import { addAllergies, type Guest } from '../../../domain/guest.js';
import { changedSince, type Sighting } from '../../../domain/profile.js';
import { Refusal } from '../../../domain/refusal.js';
import { count } from '../../../domain/wording.js';
import type { FormValues } from '../../transport/form-values.js';
import type { SlackRequest } from '../../transport/slack-request.js';
import type { profileForm } from '../../views/actions/guests.js';
import { sayRefusal } from '../../views/reply.js';
import { readPhoneField } from '../reserve/submit-form.js';
import { LABELS, profileModal } from './views/profile-form.js';
import { profileReply } from './views/profile.js';

export async function showProfile(request: SlackRequest, id: string, lead?: string): Promise<void> {
  const isManager = request.role === 'manager';
  await request.reply(profileReply(request, await loadProfile(request, id), { isManager, lead }));
}

export async function submitProfile(
  request: SlackRequest,
  values: FormValues,
  { id, seen }: z.infer<typeof profileForm.schema>,
): Promise<void> {
  const typed = {
    name: values.text('name') ?? '',
    phone: readPhoneField(request, values.text('phone')),
    email: values.text('email') ?? null,
    allergies: values.text('allergies') ?? null,
    tags: values.text('tags')?.split(/\s*,\s*/) ?? [],
    notes: values.text('notes') ?? null,
  };
  const edit: Partial<Guest> = Object.fromEntries(
    changedSince(seen, typed).map((field) => [field, typed[field]]),
  );
  try {
    const { corrected } = await editProfile(request.deps, request.actor(), { id, seen }, edit);
    const also = corrected > 0 ? `, also on ${count(corrected, 'upcoming booking')}` : '';
    await showProfile(request, id, `Saved${also}.`);
  } catch (error) {
    if (!(error instanceof Refusal && error.kind === 'changedMeanwhile')) throw error;
    await showBoth(request, await loadGuest(request, id), seen, edit, error);
  }
}

/** Draws the form again with the other person's changes under this one's, and says what they were. */
function showBoth(
  request: SlackRequest,
  now: Guest,
  seen: Sighting,
  edit: Partial<Guest>,
  refusal: Refusal,
) {
  const theirs = changedSince(seen, now);
  const shown = { ...now, ...edit };
  // Where both changed the allergies, pressing Save without reading must lose neither.
  if (theirs.includes('allergies')) shown.allergies = addAllergies(now.allergies, edit.allergies);
  const warnings = [
    `⚠️ ${sayRefusal(refusal)} Yours is not saved yet. It now has:`,
    ...theirs.map((field) => `${LABELS[field]}: ${[now[field]].flat().join(', ') || 'none'}`),
    'Check the form, then save again.',
  ];
  return request.showModal(profileModal(now, shown, warnings));
}
