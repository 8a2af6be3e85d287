import { findFreeTimes } from '../../../booking/reservations/find-free-times.js';
import type { Booking } from '../../../domain/booking.js';
import type { Command } from '../../../domain/command.js';
import { nearestTimes } from '../../../domain/free-times.js';
import { Refusal } from '../../../domain/refusal.js';
import { sayTime } from '../../../domain/wording.js';
import { isCreation } from '../../../language/commands.js';
import type { Instruction } from '../../../language/decide.js';
import type { SlackRequest } from '../../transport/slack-request.js';
import { runCommands } from '../../views/actions/bookings.js';
import { remember } from './remember.js';
import { askFor, isReady, proposeAll, proposeOne } from './views/proposal.js';

const USUAL_SIZES = [1, 2, 3, 4, 5, 6];
const DINNER = 19 * 60;
const TIMES_TO_OFFER = 6;

const idsOf = (commands: readonly Command[]) => [
  ...new Set(commands.flatMap(({ id }) => id ?? [])),
];

/** Shows what a line seems to ask for. Nothing is written until a press, or a "yes". */
export async function propose(
  request: SlackRequest,
  instructions: Instruction<Command>[],
  bookings: readonly Booking[],
  typed: string,
): Promise<void> {
  const [only] = instructions.length === 1 ? instructions : [];
  const options = only ? only.options : instructions.filter(isReady).map((one) => one.options[0]);
  const isProposal = !only || !only.isEvident || options.length === 1;
  await remember(request, {
    seen: idsOf(options),
    question: { options, missing: [], isProposal, isBatch: !only },
  });
  await request.reply(
    only ? proposeOne(request, only, bookings, typed) : proposeAll(request, instructions, bookings),
  );
}

/** Asks for what a command lacks, with the likely answers as buttons. The next line may answer too. */
export async function ask(
  request: SlackRequest,
  instruction: Instruction<Command>,
  bookings: readonly Booking[],
  typed: string,
): Promise<void> {
  const { options, missing = [], isEvident, writes, doubt } = instruction;
  if (!writes)
    throw new Refusal(
      'unreadableDate',
      `${doubt ?? 'Which date do you mean?'} Write the date like 2027-03-05.`,
    );
  const [command] = options;
  const { day, size } = command.party;
  const answer = (label: string, more: Command['party']) =>
    runCommands.button(label, [{ ...command, party: { ...command.party, ...more } }]);
  let answers: ReturnType<typeof answer>[] = [];
  if (isCreation(command.intent) && missing.join() === 'size') {
    answers = USUAL_SIZES.map((one) =>
      answer(command.intent === 'walk-in' ? `Seat ${one} now` : `Party of ${one}`, { size: one }),
    );
  } else if (command.intent === 'book' && missing.join() === 'time' && day && size) {
    const free = nearestTimes(await findFreeTimes(request, { day, size }), DINNER, TIMES_TO_OFFER);
    answers = free.map((minute) => answer(sayTime(minute, request.voice), { minute }));
  }
  await remember(request, {
    seen: idsOf(options),
    question: { options, missing, isProposal: !isEvident, isBatch: false },
  });
  await request.reply(askFor(request, instruction, bookings, typed, answers));
}
