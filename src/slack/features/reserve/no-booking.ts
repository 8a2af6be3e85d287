import { findBookings } from '../../../booking/search/find-bookings.js';
import { loadBooking } from '../../../booking/store/load-bookings.js';
import { listWaiting } from '../../../booking/waitlist/load-entries.js';
import { isOpen } from '../../../domain/booking.js';
import type { Command } from '../../../domain/command.js';
import { fold } from '../../../domain/fold.js';
import { Refusal } from '../../../domain/refusal.js';
import type { SlackRequest } from '../../transport/slack-request.js';
import { runCommand } from '../../views/actions/general.js';
import { actions } from '../../views/blocks.js';
import { refusalReply } from '../../views/reply.js';
import { searchReply } from '../guests/search-book.js';
import { remember } from './remember.js';

/** Answers a command that names no booking in the book, with the nearest thing that there is. */
export async function showNoBooking(
  request: SlackRequest,
  { intent, party, text: code }: Command,
): Promise<void> {
  const { name, tables } = party;
  await remember(request, {});
  if (code) await loadBooking(request, { code });
  if (intent === 'undo' && !name) {
    throw new Refusal(
      'nothingToUndo',
      'You have changed nothing here in the last ten minutes. Name the booking, as in "undo Ana".',
    );
  }
  const refuse = (
    whose: string,
    label: string,
    text: string,
    advice = 'Give its code, or search for it.',
  ) =>
    request.reply(
      refusalReply(
        new Refusal('notFound', `I found no booking${whose} that this could apply to. ${advice}`),
        actions(runCommand.button(label, { command: '/reserve', text })),
      ),
    );
  if (!name) {
    return refuse(
      tables?.length ? ` at table ${tables.join('+')}` : '',
      "Today's bookings",
      'today',
      `Name the guest, as in "${intent} Ana".`,
    );
  }
  const waiting = await listWaiting(request, request.voice.today);
  const entry = waiting.find((one) => ` ${fold(one.name)} `.includes(` ${fold(name)} `));
  if (entry)
    return refuse(
      ` for ${name}`,
      'Open the waitlist',
      `waitlist ${entry.day}`,
      `${entry.name} is on the waitlist.`,
    );
  const { bookings } = await findBookings(request, { by: 'name', text: name }, 1);
  if (intent === 'show' && bookings.length > 0)
    return request.reply(await searchReply(request, { text: name }));
  const like = bookings.find((one) => isOpen(one) && one.day >= request.voice.today);
  return refuse(` for ${name}`, 'Search', `find ${name}`, like && `Do you mean ${like.name}?`);
}
