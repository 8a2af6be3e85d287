import type { Report, Slot } from '../../../../booking/report/build-report.js';
import { MOST_STARS, sayAspects } from '../../../../domain/rating.js';
import { count, sayList, sayTime, WEEKDAYS, type Voice } from '../../../../domain/wording.js';
import { runCommand } from '../../../views/actions/general.js';
import { actions, context, dotted, lines } from '../../../views/blocks.js';
import { say, type Reply } from '../../../views/reply.js';

const SLOTS_NAMED = 5;

function sayRate(label: string, part: number, whole: number, of: string): string {
  if (whole === 0) return `${label}: no bookings ${of}`;
  const percent = Number(((100 * part) / whole).toFixed(1));
  return `${label}: ${percent}% (${part} of ${count(whole, 'booking')} ${of})`;
}

function saySlot({ weekday, minute, booked, places }: Slot, voice: Voice): string {
  const taken = places > 0 ? `${booked} of ${count(places, 'place')} taken` : 'no range then';
  return `${WEEKDAYS[weekday - 1]} ${sayTime(minute, voice)} (${taken})`;
}

const REMEDIES: Record<string, (size: number) => string> = {
  range: (size) => `Add a range for ${size}.`,
  places: (size) => `Raise the range for ${size}.`,
  covers: () => 'Raise the cap on covers.',
  seats: () => 'The room was at its cap on seats.',
  tables: (size) => `No table was free for ${size}.`,
};

function sayRaise(slot: Slot, voice: Voice): string {
  const { turnedAway, refused } = slot;
  const sizes = [...new Set(refused.map(({ size }) => size))].toSorted((a, b) => a - b);
  const lost = `${count(turnedAway, 'party', 'parties')} of ${sayList(sizes.map(String), 'or')}`;
  const steps = Object.entries(REMEDIES).flatMap(([lack, remedy]) => {
    const lacking = refused.filter(({ lacked }) => lacked === lack).map(({ size }) => size);
    return lacking.length > 0 ? remedy(Math.max(...lacking)) : [];
  });
  return `${saySlot(slot, voice)}: turned away ${lost}. ${steps.join(' ')}`;
}

/** Says in words what the picture shows, for a reader who can't see it. */
export function reportReply(
  { totals, slots, ratings }: Report,
  period: string,
  voice: Voice,
): Reply {
  const { covers, parties, walkInCovers, coversToCome } = totals;
  const refusing = slots.filter(({ turnedAway }) => turnedAway > 0);
  const turnedAway = refusing.reduce((sum, slot) => sum + slot.turnedAway, 0);
  const toRaise = refusing.toSorted((a, b) => b.turnedAway - a.turnedAway).slice(0, SLOTS_NAMED);
  const fullest = slots
    .filter(({ places, booked }) => places > 0 && booked > 0)
    .toSorted((a, b) => b.booked / b.places - a.booked / a.places)
    .slice(0, 3);
  return say(
    `${count(covers, 'cover')} in ${count(parties, 'party', 'parties')}, ${period}.`,
    ...lines([
      dotted(
        walkInCovers > 0 && `${count(walkInCovers, 'cover')} walked in`,
        coversToCome > 0 && `${count(coversToCome, 'cover')} still to come`,
      ),
      sayRate('No-shows', totals.noShows, totals.due, 'due so far'),
      sayRate('Cancellations', totals.cancelled, totals.bookings, 'made'),
      `Turned away: ${count(turnedAway, 'party', 'parties')}`,
      ratings &&
        dotted(
          `Rated ${ratings.overall} of ${MOST_STARS} (${count(ratings.count, 'rating')})`,
          sayAspects(ratings),
        ),
    ]),
    ...lines(toRaise.map((slot) => sayRaise(slot, voice))),
    ...lines([
      fullest.length > 0 && `Fullest: ${fullest.map((one) => saySlot(one, voice)).join(', ')}.`,
    ]),
    context(
      "Fullness is measured against today's ranges. Walk-ins count in covers only, and cancelled bookings are not due. ",
    ),
    actions(runCommand.button('Show ranges', { command: '/inventory', text: 'list' })),
  );
}
