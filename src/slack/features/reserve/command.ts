import { utcDate } from '../../../domain/calendar.js';
import { Refusal } from '../../../domain/refusal.js';
import { readPhrase } from '../../../language/read-phrase.js';
import type { Reading } from '../../../language/reading.js';
import type { SlashCommand } from '../../transport/feature.js';
import type { SlackRequest } from '../../transport/slack-request.js';
import { openBookingForm } from '../../views/actions/bookings.js';
import { runCommand } from '../../views/actions/general.js';
import { actions, clip, context } from '../../views/blocks.js';
import { draftOf } from '../../views/draft.js';
import { refusalReply, say, type Reply } from '../../views/reply.js';
import { readingContext } from '../reading-context.js';
import { BOOKING_COMMANDS } from './errands.js';
import { runBookingCommand } from './pick-booking.js';
import { dayToOffer, showForm } from './show-form.js';

const helpButton = runCommand.button('Show examples', { command: '/reserve', text: 'help' });

/** `/reserve`, and the same words in a mention or a DM. */
export const reserveCommand: SlashCommand = {
  role: 'staff',

  // The restaurant's own clock is not known yet; what is missing from a phrase hardly depends on it.
  opensModal(text) {
    const now = { date: utcDate(Date.now()), minute: 0 };
    const { intent, ask, choices } = readPhrase(text, { now, locale: 'en-US', dayStart: 0 });
    const hasForm = intent === 'book' || intent === 'waitlist';
    return text === '' || (hasForm && ask.length > 0 && choices.length === 0);
  },

  run(request, text) {
    if (request.origin === 'edited') return Promise.resolve();
    if (text === '') return showForm(request, { draft: { day: dayToOffer(request) } });
    const reading = readPhrase(text, readingContext(request));
    if (reading.problem) return request.reply(refuseText(request, reading, reading.problem, text));
    if (reading.intent === 'none') {
      return request.reply(say("I didn't book or change anything.", actions(helpButton)));
    }
    const bookingCommand = BOOKING_COMMANDS[reading.intent];
    if (bookingCommand) return runBookingCommand(request, reading, text, bookingCommand);
    const listener = request.services.features.find(({ intents }) => intents?.[reading.intent])
      ?.intents?.[reading.intent];
    return listener
      ? listener(request, reading, text)
      : request.reply(notUnderstood(reading, text));
  },
};

function refuseText(
  request: SlackRequest,
  reading: Reading,
  problem: Refusal,
  typed: string,
): Reply {
  const draft = draftOf(reading, request.restaurant);
  const openForm = openBookingForm.button('Open the form', {
    draft,
    typed: clip(typed, 600),
    why: problem.message,
  });
  return refusalReply(
    problem,
    actions(reading.intent === 'book' && openForm),
    context(`You typed: ${typed}`),
  );
}

function notUnderstood({ suggestion }: Reading, typed: string): Reply {
  const message = suggestion
    ? `I didn't understand that, and did nothing. Did you mean "${clip(suggestion, 200)}"?`
    : 'I didn\'t understand that, and did nothing. Try "book 4 for Ana at 7:15 tomorrow".';
  const yes =
    suggestion &&
    runCommand.button(
      'Yes, do that',
      { command: '/reserve', text: suggestion },
      { style: 'primary' },
    );
  return refusalReply(
    new Refusal('notUnderstood', message),
    actions(yes, helpButton),
    context(`You typed: ${typed}`),
  );
}
