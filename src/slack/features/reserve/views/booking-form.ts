import type { z } from 'zod';
import type { Booking } from '../../../../domain/booking.js';
import { DAY_MINUTES } from '../../../../domain/calendar.js';
import type { Draft } from '../../../../domain/draft.js';
import { largestPlace } from '../../../../domain/inventory.js';
import type { ViewContext } from '../../../../domain/restaurant.js';
import { sayDate, sayDuration, sayTime } from '../../../../domain/wording.js';
import { bookingForm, cancelForm, redrawForm } from '../../../views/actions/bookings.js';
import { clip, context, option, section, type Block } from '../../../views/blocks.js';
import { sayParty } from '../../../views/booking-card.js';
import type { Modal } from '../../../views/form.js';
import { dateInput, selectInput, textInput } from '../../../views/inputs.js';

export type FormData = z.infer<typeof bookingForm.schema>;

export const USUAL_STAY = 'usual';
const STAYS = [30, 45, 60, 75, 90, 105, 120, 150, 180, 210, 240, 300, 360];

function ascending(values: (number | undefined)[]): number[] {
  return [...new Set(values.flatMap((value) => value ?? []))].toSorted((a, b) => a - b);
}

function sizeOptions({ restaurant }: ViewContext, size: number | undefined) {
  const largest = Math.max(8, largestPlace(restaurant));
  const sizes = Array.from({ length: Math.min(largest, 99) }, (_, index) => index + 1);
  return ascending([...sizes, size]).map((one) => option(String(one), String(one)));
}

function timeBlock(
  { voice }: ViewContext,
  { day, size, minute }: Draft,
  free: readonly number[],
  suffix: string,
): Block {
  if (!day) return section('Pick a date to see its free times.');
  const party = size ? ` for a party of ${size}` : '';
  if (free.length === 0)
    return section(`No free times${party} on ${sayDate(day, voice)}. Try another date or size.`);
  const label = (one: number) =>
    sayTime(one, voice) + (one >= DAY_MINUTES ? ' (after midnight)' : '');
  const missed =
    minute !== undefined && !free.includes(minute) ? `${sayTime(minute, voice)} is not free. ` : '';
  return selectInput(
    // The id changes with the options, or Slack would keep a choice that is no longer among them.
    {
      id: `time:${day}:${size}${suffix}`,
      label: 'Time',
      hint: `${missed}Free times${party} on ${sayDate(day, voice)}.`,
    },
    free.map((one) => option(label(one), String(one))),
    String(minute),
  );
}

/** The form for a new booking and for an edit. `free` holds the times to offer. */
export function bookingModal(
  ctx: ViewContext,
  data: FormData,
  free: readonly number[],
  above: Block[],
): Modal {
  const { draft, editing, typed } = data;
  // After someone else's change the form is drawn with new values, which need new ids to show.
  const suffix = editing ? `:${editing.version}` : '';
  const field = (id: string, label: string) => ({ id: id + suffix, label });
  const extra = (id: string, label: string, hint?: string) => ({
    ...field(id, label),
    hint,
    optional: true,
  });
  const hasTables = ctx.restaurant.tables.length > 0;
  const stays = ascending([...STAYS, draft.stayMinutes]).map((stay) =>
    option(sayDuration(stay), String(stay)),
  );
  // The fields hold the rest, and the form's data has little room.
  const { day, minute, size, area, tables } = draft;
  const carried = {
    ...data,
    typed: typed && clip(typed, 600),
    draft: { day, minute, size, area, tables },
  };
  return bookingForm.modal(carried, {
    title: editing ? 'Edit booking' : 'New booking',
    submit: editing ? 'Save' : 'Book',
    blocks: [
      ...above,
      context(typed && `You typed: ${typed}`),
      textInput(field('name', 'Name'), draft.name),
      selectInput(
        { ...field('size', 'Party size'), onChange: redrawForm },
        sizeOptions(ctx, size),
        String(size),
      ),
      dateInput({ ...field('date', 'Date'), onChange: redrawForm }, day),
      timeBlock(ctx, draft, free, suffix),
      textInput(extra('phone', 'Phone'), draft.phone),
      textInput(extra('email', 'Email'), draft.email),
      textInput(
        extra('allergies', editing ? 'Add allergies' : 'Allergies', "Kept on the guest's profile."),
        draft.allergies,
      ),
      textInput(extra('occasion', 'Occasion'), draft.occasion),
      textInput({ ...extra('notes', 'Notes'), multiline: true }, draft.notes),
      hasTables &&
        textInput(
          extra('tables', 'Table', 'Naming one, such as T4 or T8+T9, pins the party to it.'),
          tables?.join('+'),
        ),
      hasTables && textInput(extra('area', 'Area', 'A wish, such as patio or window.'), area),
      selectInput(
        extra('stay', 'Stay'),
        editing ? stays : [option('Usual for the size', USUAL_STAY), ...stays],
        String(draft.stayMinutes),
      ),
    ],
  });
}

export function cancelModal(booking: Booking): Modal {
  const isRequest = booking.status === 'pending';
  const by = [option('The guest', 'guest'), option('The restaurant', 'restaurant')];
  const hint = booking.email || isRequest ? 'The guest will see this.' : undefined;
  return cancelForm.modal(
    { id: booking.id },
    {
      title: isRequest ? 'Decline request' : 'Cancel booking',
      submit: isRequest ? 'Decline' : 'Cancel booking',
      blocks: [
        section(`${sayParty(booking)} · ${booking.code}`),
        !isRequest && selectInput({ id: 'by', label: 'Cancelled by' }, by, 'guest'),
        textInput({
          id: 'reason',
          label: isRequest ? 'Message' : 'Reason',
          hint,
          optional: true,
          multiline: true,
        }),
      ],
    },
  );
}
