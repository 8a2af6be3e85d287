import type { Guest } from '../../../../domain/guest.js';
import { sight, type ProfileField } from '../../../../domain/profile.js';
import { profileForm } from '../../../views/actions/guests.js';
import { context, lines } from '../../../views/blocks.js';
import type { Modal } from '../../../views/form.js';
import { textInput } from '../../../views/inputs.js';

export const LABELS: Record<ProfileField, string> = {
  name: 'Name',
  phone: 'Phone',
  email: 'Email',
  allergies: 'Allergies',
  tags: 'Tags',
  notes: 'Notes',
};

/** The form for `stored`, showing `shown`, with `warnings` above it. */
export function profileModal(stored: Guest, shown = stored, warnings: string[] = []): Modal {
  const seen = sight(stored);
  // A field that someone else has changed needs a new id for its new value to show.
  const field = (id: ProfileField, hint?: string) => ({
    id: `${id}:${seen[id]}`,
    label: LABELS[id],
    optional: id !== 'name',
    hint,
  });
  return profileForm.modal(
    { id: stored.id, seen },
    {
      title: 'Edit guest',
      submit: 'Save',
      blocks: [
        ...lines(warnings),
        textInput(field('name'), shown.name),
        textInput(field('phone'), shown.phone),
        textInput(field('email'), shown.email),
        textInput({ ...field('allergies'), multiline: true }, shown.allergies),
        textInput(field('tags', 'With commas between, as in: VIP, regular'), shown.tags.join(', ')),
        textInput({ ...field('notes'), multiline: true }, shown.notes),
        context("A new name, phone or email also goes onto this guest's upcoming bookings."),
      ],
    },
  );
}
