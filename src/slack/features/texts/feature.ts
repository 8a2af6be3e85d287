import { loadBooking, loadHistory, type BookingRef } from '../../../booking/store/load-bookings.js';
import { listTexts } from '../../../booking/texts/load-texts.js';
import { isOptedOut } from '../../../booking/texts/opt-outs.js';
import { requireTexts } from '../../../booking/texts/require-texts.js';
import { setTextConsent } from '../../../booking/texts/set-consent.js';
import { textWaitingParty } from '../../../booking/texts/text-waiting-party.js';
import { CODE_PATTERN } from '../../../domain/code.js';
import { Refusal } from '../../../domain/refusal.js';
import { requireManager } from '../../../domain/roles.js';
import { onPress, type Feature } from '../../transport/feature.js';
import type { SlackRequest } from '../../transport/slack-request.js';
import { answerTextConsent, showTexts, textEntry } from '../../views/actions/texts.js';
import { context } from '../../views/blocks.js';
import { say } from '../../views/reply.js';
import { setByPhrase } from '../restaurant/change-settings.js';
import { textList } from './text-list.js';

const staff = { role: 'staff' } as const;
const HOW_TO_ASK = 'Give a booking’s code to see its texts, as in "/restaurant texts ANNA-12345".';

async function drawTexts(request: SlackRequest, ref: BookingRef) {
  const booking = await loadBooking(request, ref);
  return textList(request, {
    booking,
    history: await loadHistory(request, booking),
    texts: await listTexts(request, [booking.id]),
    hasOptedOut: !!booking.phone && (await isOptedOut(request.store, booking.phone)),
  });
}

async function hearCommand(request: SlackRequest, text: string): Promise<void> {
  const word = text.trim().toUpperCase();
  if (CODE_PATTERN.test(word)) return request.reply(await drawTexts(request, { code: word }));
  if (word === 'ON' || word === 'OFF') {
    requireManager(request.role);
    return setByPhrase(request, `texts ${word.toLowerCase()}`);
  }
  if (word) throw new Refusal('notUnderstood', HOW_TO_ASK);
  requireTexts(request.deps, request.restaurant);
  return request.reply(say(`Texts are on at ${request.restaurant.name}.`, context(HOW_TO_ASK)));
}

async function tellOfRoom(request: SlackRequest, { id }: { id: string }): Promise<void> {
  const { by } = request.actor(null);
  const { entry, body, isRepeat } = await textWaitingParty(request.deps, request, by, id);
  const news = isRepeat
    ? `${entry.name} was texted in the last few minutes, so I did not text again.`
    : `A text is on its way to ${entry.name}. I will say if it fails.`;
  await request.reply({ ...say(news, context(body)), aside: true });
}

export const texts: Feature = {
  subcommands: {
    texts: {
      ...staff,
      usage: 'texts [CODE]',
      summary: 'A booking’s text messages, and whether its guest wants them',
      run: hearCommand,
    },
  },
  presses: [
    onPress(showTexts, staff, async (request, ref) => request.reply(await drawTexts(request, ref))),
    onPress(answerTextConsent, staff, async (request, { id, accepts }) => {
      await setTextConsent(request.deps, request.actor(null), { id }, accepts);
      await request.reply(await drawTexts(request, { id }));
    }),
    onPress(textEntry, staff, tellOfRoom),
  ],
};
