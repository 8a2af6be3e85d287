import { createHash } from 'node:crypto';
import { z } from 'zod';
import { fold } from './fold.js';
import { addAllergies, type Guest } from './guest.js';
import { partySchema, textField } from './party-input.js';
import { Refusal } from './refusal.js';

export const ERASED_NAME = 'Erased guest';
export const PROFILE_FIELDS = ['name', 'phone', 'email', 'allergies', 'tags', 'notes'] as const;
export type ProfileField = (typeof PROFILE_FIELDS)[number];

/** Longer than a booking's, because a profile gathers over many visits. */
const LONGEST_TEXT = 2500;
const LONGEST_TAG = 30;
const MOST_TAGS = 20;

function distinctTags(tags: readonly string[]): string[] {
  const keys = tags.map((tag) => fold(tag) || tag);
  return tags.filter((tag, index) => tag !== '' && keys.indexOf(fold(tag) || tag) === index);
}

const longText = (label: string) =>
  textField(label, LONGEST_TEXT)
    .transform((text) => text || null)
    .nullable();

export const profileSchema = partySchema
  .pick({ name: true, phone: true, email: true })
  .extend({
    allergies: longText('The list of allergies'),
    notes: longText('The note'),
    tags: z
      .array(textField('A tag', LONGEST_TAG))
      .transform(distinctTags)
      .pipe(z.array(z.string()).max(MOST_TAGS, `A guest has at most ${MOST_TAGS} tags.`)),
  })
  .partial();
export type ProfileEdit = z.input<typeof profileSchema>;

/** A short digest of each field. A form carries these, having no room for the values. */
export type Sighting = Record<ProfileField, string>;

export function sight(profile: Omit<Guest, 'id'>): Sighting {
  const digest = (field: ProfileField) =>
    createHash('sha256').update(JSON.stringify(profile[field])).digest('base64url').slice(0, 10);
  return {
    name: digest('name'),
    phone: digest('phone'),
    email: digest('email'),
    allergies: digest('allergies'),
    tags: digest('tags'),
    notes: digest('notes'),
  };
}

export function changedSince(seen: Sighting, profile: Omit<Guest, 'id'>): ProfileField[] {
  const now = sight(profile);
  return PROFILE_FIELDS.filter((field) => now[field] !== seen[field]);
}

/** One profile from two. A name, phone or email that has no field left goes into the notes. */
export function mergeProfiles(kept: Guest, other: Guest): Guest {
  const spare = [
    fold(other.name) !== fold(kept.name) && other.name,
    kept.phone && other.phone !== kept.phone && other.phone,
    kept.email && other.email !== kept.email && other.email,
  ].filter(Boolean);
  const notes = new Set([kept.notes, other.notes, spare.length > 0 && `Also: ${spare.join(', ')}`]);
  const merged = {
    ...kept,
    phone: kept.phone ?? other.phone,
    email: kept.email ?? other.email,
    allergies: addAllergies(kept.allergies, other.allergies),
    tags: distinctTags([...kept.tags, ...other.tags]),
    notes: [...notes].filter(Boolean).join('\n') || null,
  };
  if ([merged.notes, merged.allergies].some((text) => text && text.length > LONGEST_TEXT)) {
    const message = `Together, their notes or allergies are longer than ${LONGEST_TEXT} characters. Shorten them, then merge.`;
    throw new Refusal('tooLong', message);
  }
  return merged;
}
