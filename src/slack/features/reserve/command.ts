import { loadSituation } from '../../../booking/conversations/load-situation.js';
import { replayAnswer } from '../../../booking/write.js';
import type { Command } from '../../../domain/command.js';
import { Refusal } from '../../../domain/refusal.js';
import type { Decision } from '../../../language/decide.js';
import { draftOf } from '../../../language/instruct-plainly.js';
import { lookUpsFor, readLine, standsAlone } from '../../../language/read-line.js';
import { scanLine, type Scan } from '../../../language/read-phrase.js';
import type { Situation } from '../../../language/reading.js';
import type { SlashCommand } from '../../transport/feature.js';
import type { SlackRequest } from '../../transport/slack-request.js';
import { openBookingForm } from '../../views/actions/bookings.js';
import { runCommand } from '../../views/actions/general.js';
import { actions, clip, context } from '../../views/blocks.js';
import { refusalReply, say, type Reply } from '../../views/reply.js';
import { readingContext } from '../reading-context.js';
import { ask, propose } from './ask.js';
import { carryOut } from './handlers.js';
import { remember } from './remember.js';
import { dayToOffer, showForm } from './show-form.js';
import { showRepeated } from './show-outcome.js';

const opensForm = (text: string) => /^(?:book|new)?$/i.test(text);

/** `/reserve`, and the same words in a mention or a DM. */
export const reserveCommand: SlashCommand = {
  role: 'staff',
  opensModal: opensForm,

  async run(request, text) {
    if (opensForm(text)) return showForm(request, { draft: { day: dayToOffer(request) } });
    const reading = readingContext(request);
    const plain = scanLine(text, reading);
    const { restaurant, now, origin } = request;
    let situation: Situation = {
      restaurant,
      now,
      bookings: [],
      memory: { seen: [], done: [] },
      origin: 'typed',
    };
    if (origin === 'edited' || origin === 'forwarded' || !standsAlone(plain)) {
      const loaded = await situationFor(request, plain);
      // The book now holds what this line did, so read again it might mean something else.
      if (loaded.isRepeat)
        return showRepeated(request, await replayAnswer(request.deps, request.actor()));
      situation = loaded.situation;
    }
    let decision: Decision<Command>;
    try {
      decision = readLine(text, plain, situation);
    } catch (error) {
      if (!(error instanceof Refusal)) throw error;
      return request.reply(refuseText(plain, error, text));
    }
    switch (decision.kind) {
      case 'act':
        return carryOut(request, decision.permit.command);
      case 'answer':
        return carryOut(request, decision.command);
      case 'propose':
        return propose(request, decision.instructions, situation.bookings, text);
      case 'ask':
        return ask(request, decision.instruction, situation.bookings, text);
      case 'decline':
        await remember(request, {});
        return request.reply(decline(plain, situation));
    }
  },
};

export function situationFor(request: SlackRequest, plain: Scan) {
  const { origin, conversation, channelId, threadTs, editOf } = request;
  return loadSituation(request, lookUpsFor(plain), {
    origin: origin === 'pressed' ? 'typed' : origin,
    conversationKey: conversation?.key,
    channelId,
    threadTs,
    ownKey: request.actor().key?.id,
    editedKey: editOf,
  });
}

function decline({ reading }: Scan, { memory }: Situation): Reply {
  const help = actions(runCommand.button('Show examples', { command: '/reserve', text: 'help' }));
  if (reading.intent !== 'unknown' || memory.question)
    return say("I didn't book or change anything.", help);
  const message =
    'I didn\'t understand that, and did nothing. Try "book 4 for Ana at 7:15 tomorrow".';
  return refusalReply(new Refusal('notUnderstood', message), help);
}

function refuseText(plain: Scan, problem: Refusal, typed: string): Reply {
  const form = { draft: draftOf(plain), typed: clip(typed, 600), why: problem.message };
  return refusalReply(
    problem,
    actions(plain.reading.intent === 'book' && openBookingForm.button('Open the form', form)),
    context(`You typed: ${typed}`),
  );
}
