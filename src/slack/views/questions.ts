import type { Booking } from '../../domain/booking.js';
import type { ViewContext } from '../../domain/restaurant.js';
import { sayDate, sayList, sayTime, sayWhen } from '../../domain/wording.js';
import type { Field, Reading } from '../../language/reading.js';
import { actOnBooking, showBooking } from './actions/bookings.js';
import { actions, clip, context, dotted, present, section, type Element } from './blocks.js';
import { sayParty, sayTable, STATUS_WORDS } from './booking-card.js';
import type { Draft } from './draft.js';
import { say, type Reply } from './reply.js';

const FIELD_WORDS: Record<Field, string> = {
  intent: 'go-ahead',
  name: 'name',
  size: 'party size',
  date: 'date',
  time: 'time',
  phone: 'phone number',
  email: 'email address',
};

/** Why nothing was done yet. */
export function sayDoubt({ ask, doubt, choices }: Reading): string {
  if (doubt) return doubt;
  const fields = sayList(ask.map((field) => FIELD_WORDS[field]));
  return choices.length > 0 ? `Which ${fields} do you mean?` : `I still need the ${fields}.`;
}

/** What is known of a party, in a few words. */
function sayDraft({ voice }: ViewContext, draft: Draft, length: 'long' | 'short' = 'long'): string {
  const { name, size, day, minute } = draft;
  const time = minute === undefined ? undefined : sayTime(minute, voice);
  const when =
    day &&
    (minute === undefined ? sayDate(day, voice, length) : sayWhen({ day, minute }, voice, length));
  return present([name, size !== undefined && `party of ${size}`, when || time]).join(', ');
}

/** Labels that show only where the readings differ. A date is shown with its time. */
export function choiceLabels(ctx: ViewContext, drafts: readonly Draft[]): string[] {
  const differs = (key: keyof Draft) => drafts.some((draft) => draft[key] !== drafts[0]?.[key]);
  const whole = drafts.length === 1;
  return drafts.map(({ name, size, day, minute }) => {
    const label = sayDraft(
      ctx,
      {
        name: differs('name') ? clip(name ?? '', 30) : undefined,
        size: differs('size') ? size : undefined,
        day: whole || differs('day') ? day : undefined,
        minute: whole || differs('day') || differs('minute') ? minute : undefined,
      },
      'short',
    );
    return label.replace(/^party/, 'Party') || 'Yes';
  });
}

export function question(
  ctx: ViewContext,
  asked: string,
  known: Draft,
  ...buttons: (Element | undefined)[]
): Reply {
  const soFar = sayDraft(ctx, known);
  return say(
    asked,
    actions(...buttons),
    context(soFar ? `Nothing is saved yet. So far: ${soFar}.` : 'Nothing is saved yet.'),
  );
}

const MOST_CANDIDATES = 15;

/** `verb` labels the button that runs `text` on one of them. */
export function whichBooking(
  ctx: ViewContext,
  candidates: readonly Booking[],
  verb: string,
  text: string,
  doubt?: string,
): Reply {
  const more = candidates.length - MOST_CANDIDATES;
  return say(
    doubt ?? (candidates.length === 1 ? 'Do you mean this booking?' : 'Which booking do you mean?'),
    ...candidates.slice(0, MOST_CANDIDATES).map((booking) => {
      const { id, status } = booking;
      const state = status !== 'confirmed' && STATUS_WORDS[status].toLowerCase();
      return section(
        `${sayParty(booking)}\n${dotted(sayWhen(booking, ctx.voice), sayTable(ctx, booking), booking.code, state)}`,
        actOnBooking.button(verb, { id, text }) ?? showBooking.button('Open', { id }),
      );
    }),
    more > 0 && context(`And ${more} more. Add the date, or give the code.`),
  );
}
