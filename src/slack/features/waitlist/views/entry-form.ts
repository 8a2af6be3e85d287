import { DAY_MINUTES } from '../../../../domain/calendar.js';
import { refuseTime } from '../../../../domain/check-slot.js';
import type { Draft } from '../../../../domain/draft.js';
import { slotsOn } from '../../../../domain/inventory.js';
import type { ViewContext } from '../../../../domain/restaurant.js';
import { sayDate, sayTime } from '../../../../domain/wording.js';
import { redrawWaitlistForm, waitlistForm } from '../../../views/actions/waitlist.js';
import { option, present, section } from '../../../views/blocks.js';
import type { Modal } from '../../../views/form.js';
import { dateInput, numberInput, selectInput, textInput } from '../../../views/inputs.js';

export const AT_THE_DOOR = 'door';

function timeBlock(ctx: ViewContext, day: string, chosen: number | undefined) {
  const { restaurant, voice } = ctx;
  const times = [...slotsOn(restaurant, day).keys()]
    .filter((minute) => !refuseTime(ctx, { day, minute }))
    .map((minute) =>
      option(
        sayTime(minute, voice) + (minute >= DAY_MINUTES ? ' (after midnight)' : ''),
        String(minute),
      ),
    );
  const options = present([
    day === voice.today && option('Now: waiting at the door', AT_THE_DOOR),
    ...times,
  ]);
  return options.length > 0
    ? selectInput({ id: `time:${day}`, label: 'Time' }, options, String(chosen))
    : section(`There are no seatings left on ${sayDate(day, voice)}. Pick another date.`);
}

/** What the form has no field for, such as an email or allergies, rides in its data. */
export function entryForm(ctx: ViewContext, draft: Draft, why?: string): Modal {
  const { name, size, phone, notes, day = ctx.voice.today, ...carried } = draft;
  return waitlistForm.modal(carried, {
    title: 'Add to waitlist',
    submit: 'Add',
    blocks: [
      why && section(why),
      textInput({ id: 'name', label: 'Name' }, name),
      numberInput({ id: 'size', label: 'Party size' }, Number.isInteger(size) ? size : undefined),
      dateInput({ id: 'date', label: 'Date', onChange: redrawWaitlistForm }, day),
      timeBlock(ctx, day, draft.minute),
      textInput({ id: 'phone', label: 'Phone', optional: true }, phone),
      textInput({ id: 'notes', label: 'Notes', optional: true }, notes),
    ],
  });
}
