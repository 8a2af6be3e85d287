import type { Booking } from '../../../../domain/booking.js';
import type { Command } from '../../../../domain/command.js';
import { sharedValues } from '../../../../domain/draft.js';
import type { ViewContext } from '../../../../domain/restaurant.js';
import { sayDate, sayDuration, sayList, sayTime, sayWhen } from '../../../../domain/wording.js';
import type { Instruction } from '../../../../language/decide.js';
import {
  openBookingForm,
  openEditForm,
  runCommands,
  showBooking,
  showFreeTimes,
} from '../../../views/actions/bookings.js';
import { dismiss } from '../../../views/actions/general.js';
import { openWaitlistForm } from '../../../views/actions/waitlist.js';
import {
  actions,
  clip,
  context,
  dotted,
  lines,
  present,
  section,
  type Block,
  type Element,
} from '../../../views/blocks.js';
import { sayDelay, sayParty, sayTable, STATUS_WORDS } from '../../../views/booking-card.js';
import { bold, dottedLine, quiet, type Line } from '../../../views/line.js';
import { choiceLabels, question, sayDraft } from '../../../views/questions.js';
import { reply, say, type Reply } from '../../../views/reply.js';

const MOST_OPTIONS = 15;
const PRIMARY = { style: 'primary' } as const;
const FIELD_WORDS: Partial<Record<string, string>> = { size: 'party size' };
const VERBS: Partial<Record<Command['intent'], string>> = {
  show: 'Open',
  'no-show': 'No-show',
  late: 'Mark late',
  'walk-in': 'Seat walk-in',
  availability: 'Check',
  done: 'Done',
};

const bookingOf = (bookings: readonly Booking[], id: string | undefined) =>
  bookings.find((one) => one.id === id);

/** What an edit would change: "party of 6 → 7, 8:00 PM → 8:30 PM". */
function sayEdit({ voice }: ViewContext, booking: Booking, { party }: Command): string {
  const { size, day = booking.day, minute = booking.minute, stayMinutes } = party;
  const isMoved = day !== booking.day || minute !== booking.minute;
  return present([
    size !== undefined && `party of ${booking.size} → ${size}`,
    isMoved &&
      `${sayTime(booking.minute, voice)} → ${day === booking.day ? sayTime(minute, voice) : sayWhen({ day, minute }, voice, 'short')}`,
    party.tables && `table ${party.tables.join('+')}`,
    stayMinutes && `stay ${sayDuration(stayMinutes)}`,
    ...(['name', 'phone', 'email', 'allergies', 'occasion', 'area'] as const).map(
      (field) => party[field] && `${field} ${party[field]}`,
    ),
    party.notes && `note “${party.notes}”`,
  ]).join(', ');
}

/** A command in a few words, as its button says it. */
function sayCommand(ctx: ViewContext, command: Command, bookings: readonly Booking[]): string {
  const { intent, party, minutes, text } = command;
  const verb = VERBS[intent] ?? intent.charAt(0).toUpperCase() + intent.slice(1);
  const booking = bookingOf(bookings, command.id);
  if (!booking) return `${verb} ${sayDraft(ctx, party, 'short') || (text ?? '')}`.trim();
  if (intent === 'change' && Object.keys(party).join() === 'notes')
    return `Note for ${clip(booking.name, 24)}: “${party.notes}”`;
  const other = bookingOf(bookings, command.otherId);
  const detail =
    intent === 'change'
      ? sayEdit(ctx, booking, command)
      : other
        ? `with ${other.name}`
        : dotted(
            party.tables && `table ${party.tables.join('+')}`,
            minutes && sayDuration(minutes),
            intent === 'tag' && text,
          );
  return `${verb} ${clip(booking.name, 24)}${detail && `: ${detail}`}`;
}

function bookingLine(ctx: ViewContext, booking: Booking): Line {
  const state =
    sayDelay(ctx, booking) ??
    (booking.status !== 'confirmed' && STATUS_WORDS[booking.status].toLowerCase());
  return dottedLine(
    bold(sayParty(booking)),
    bold(sayWhen(booking, ctx.voice)),
    sayTable(ctx, booking),
    state,
    booking.phone,
    quiet(booking.code),
  );
}

function formButton({ intent, id, party }: Command, typed: string): Element | undefined {
  if (id)
    return intent === 'change' || intent === 'move'
      ? openEditForm.button('Open the form', { id, edit: party })
      : undefined;
  if (intent === 'waitlist') return openWaitlistForm.button('Open the form', party);
  if (intent !== 'book') return undefined;
  return (
    openBookingForm.button('Open the form', { draft: party, typed }) ??
    openBookingForm.button('Open the form', { draft: party })
  );
}

export function askFor(
  ctx: ViewContext,
  { options: [command], missing = [], doubt }: Instruction<Command>,
  bookings: readonly Booking[],
  typed: string,
  answers: (Element | undefined)[],
): Reply {
  const booking = bookingOf(bookings, command.id);
  const needed = `I still need the ${sayList(missing.map((field) => FIELD_WORDS[field] ?? field))}.`;
  const buttons = [...answers, formButton(command, typed)];
  if (!booking)
    return question(ctx, doubt ? `${doubt} ${needed}` : needed, command.party, ...buttons);
  const asked = missing.includes('intent')
    ? 'What should change?'
    : missing.join() === 'time'
      ? 'To what time?'
      : needed;
  return say(
    doubt ? `${doubt} ${asked}` : asked,
    ...lines([bookingLine(ctx, booking)]),
    actions(...buttons),
    context('Nothing is saved yet.'),
  );
}

/** One instruction that is in doubt. Its likeliest reading is the first button. */
export function proposeOne(
  ctx: ViewContext,
  { options, doubt, writes }: Instruction<Command>,
  bookings: readonly Booking[],
  typed: string,
): Reply {
  const [first] = options;
  const about = [...new Set(options.map(({ id }) => bookingOf(bookings, id)))];
  const button = (label: string, command: Command) =>
    runCommands.button(label, [command], command === first && options.length === 1 ? PRIMARY : {});
  if (about.every((one) => one === undefined)) {
    const labels =
      options.length > 1
        ? choiceLabels(
            ctx,
            options.map(({ party }) => party),
          )
        : [
            first.intent === 'book'
              ? 'Book it'
              : first.intent === 'waitlist'
                ? 'Add to waitlist'
                : sayCommand(ctx, first, []),
          ];
    const check =
      first.intent === 'book' && options.length === 1
        ? showFreeTimes.button('Only check', first.party)
        : undefined;
    const asked = doubt ?? (options.length > 1 ? 'Which do you mean?' : 'Is this a booking?');
    return question(
      ctx,
      asked,
      sharedValues(options.map(({ party }) => party)),
      ...options.map((one, index) => button(labels[index] ?? 'Yes', one)),
      check,
      formButton(first, typed),
    );
  }
  const several = about.filter(Boolean).length > 1;
  const title = !writes
    ? `${about.length} bookings match.`
    : several
      ? 'Which booking do you mean?'
      : (doubt ?? 'Is this what you mean?');
  const rows = about.slice(0, MOST_OPTIONS).flatMap((booking): (Block | undefined)[] => {
    const own = options
      .filter(({ id }) => id === booking?.id)
      .map((one) => button(sayCommand(ctx, one, bookings), one));
    const more =
      several || !booking
        ? []
        : [showBooking.button('Open', { id: booking.id }), dismiss.button('Leave it', null)];
    return [
      ...lines([booking ? bookingLine(ctx, booking) : 'A new booking:']),
      actions(...own, ...more),
    ];
  });
  const edit =
    options.length === 1 && first.intent === 'change' && sayCommand(ctx, first, bookings);
  return reply(
    title,
    section(title),
    ...rows,
    context(
      edit && edit.length > 70 && edit,
      about.length > MOST_OPTIONS &&
        `And ${about.length - MOST_OPTIONS} more. Add the date, or give the code.`,
      writes && 'Nothing is saved yet.',
    ),
  );
}

/** Whether an instruction can be one of several that a single press carries out. */
export const isReady = ({ writes, options, missing }: Instruction<Command>) =>
  writes && options.length === 1 && !missing?.length;

/** A button carries about 2,000 characters, so a long list needs several. */
function batchButtons(commands: Command[], from = 1, isWhole = true): (Block | undefined)[] {
  const label = !isWhole
    ? `Do ${from} to ${from + commands.length - 1}`
    : commands.length > 2
      ? `Do all ${commands.length}`
      : commands.length === 2
        ? 'Do both'
        : 'Do it';
  const button = runCommands.button(label, commands, PRIMARY);
  if (button || commands.length < 2) return [actions(button)];
  const half = Math.ceil(commands.length / 2);
  return [
    ...batchButtons(commands.slice(0, half), from, false),
    ...batchButtons(commands.slice(half), from + half, false),
  ];
}

/** Several instructions. Those that are clear are done with one press, and each of the rest is named. */
export function proposeAll(
  ctx: ViewContext,
  instructions: Instruction<Command>[],
  bookings: readonly Booking[],
): Reply {
  const ready = instructions.filter(isReady);
  const rows = ready.map(({ options: [command], doubt }, index) => {
    const booking = bookingOf(bookings, command.id);
    const { notes, allergies } = booking ? {} : command.party;
    const when =
      booking &&
      `${sayDate(booking.day, ctx.voice, 'short')}, ${sayTime(booking.minute, ctx.voice)}`;
    return dottedLine(
      bold(`${index + 1}. ${sayCommand(ctx, command, bookings)}`),
      when,
      allergies,
      notes,
      doubt && `⚠️ ${doubt}`,
    );
  });
  const open = instructions
    .filter((one) => !isReady(one))
    .map(({ options, missing = [], writes }) => {
      const [first] = options;
      const said =
        first.intent === 'help'
          ? `“${clip(first.text ?? '', 200)}”`
          : sayCommand(ctx, first, bookings);
      const cause =
        first.intent === 'help'
          ? 'I found nothing to do in this'
          : missing.length > 0
            ? `I still need the ${sayList(missing)}`
            : writes
              ? 'choose one'
              : first.id || !first.party.name
                ? 'nothing to change'
                : 'I found no such booking';
      const buttons =
        missing.length > 0
          ? [formButton(first, '')]
          : first.intent === 'help'
            ? []
            : options.slice(0, 5).map((one) => {
                const booking = options.length > 1 && bookingOf(bookings, one.id);
                return runCommands.button(
                  dotted(
                    sayCommand(ctx, one, bookings),
                    booking && sayWhen(booking, ctx.voice, 'short'),
                  ),
                  [one],
                );
              });
      return { line: `⚠️ ${said}: ${cause}.`, buttons };
    });
  const title = `That is ${instructions.length} things. Nothing is saved yet.`;
  const all = reply(
    title,
    ...lines([title, ...rows]),
    ...(ready.length > 0 ? batchButtons(ready.map(({ options }) => options[0])) : []),
    ...open
      .slice(0, MOST_OPTIONS)
      .flatMap(({ line, buttons }) => [...lines([line]), actions(...buttons)]),
    ...lines(open.slice(MOST_OPTIONS).map(({ line }) => line)),
  );
  // With several rows of buttons, a press on one must leave the others standing.
  return { ...all, stays: all.blocks.filter(({ type }) => type === 'actions').length > 1 };
}
