import { rule, type Match, type Phrase } from '../scan/phrase.js';
import { is } from '../scan/token.js';
import { NOON, type TimeFind } from '../dates/clock.js';

/** Longer than this, "7h" is an hour of the day. */
const LONGEST_SHORT_HOURS = 4;

const LONGEST_SITTING = 6 * 60;

const stay = (minutes: number) => ({ minutes: Math.round(minutes) });

function hoursAndMinutes({ got, value }: Match) {
  const isClock = got.unit?.word === 'h' ? value('h') > LONGEST_SHORT_HOURS : value('h') > 12;
  return isClock ? undefined : stay(value('h') * 60 + (value('m') || 0));
}

/** Lengths of time, by the same rules for "for 2 hours" and "in 2 hours". */
export function durationRules(lead: string) {
  return [
    rule(`${lead} h=#number|a|an #hours and a half`, (m) => stay((m.value('h') || 1) * 60 + 30)),
    rule(`${lead} h=#number and a half #hours`, (m) => stay(m.value('h') * 60 + 30)),
    rule(`${lead} half an? hour|hr`, () => stay(30)),
    rule(`${lead} <!half an|another hour|hr`, () => stay(60)),
    rule(`${lead} h=#number unit=#hours and? m=#number #minutes`, hoursAndMinutes),
    rule(`${lead} h=#number|#decimal -? more? unit=#hours !#number`, hoursAndMinutes),
    rule(`${lead} h=#number|#decimal -? more? unit=hour|hours|hr|hrs`, hoursAndMinutes),
    rule(`${lead} m=#number -? more? #minutes !past|after|to|before|late|early`, (m) =>
      stay(m.value('m')),
    ),
    rule(`${lead} c=#clock`, ({ got }) => {
      const [, hours, minutes] = /^([0-4])h(\d\d)$/.exec(got.c?.word ?? '') ?? [];
      return hours ? stay(Number(hours) * 60 + Number(minutes)) : undefined;
    }),
  ];
}

const STAYS = durationRules('<!in for|by|stay|staying?');

export function extractStay(phrase: Phrase): number | undefined {
  return phrase.extract('other', STAYS)[0]?.minutes;
}

/** Takes the end out of "7pm until 9pm" or "7pm, out by 9", and gives the stay between the two. */
export function takeEndTime(phrase: Phrase, times: TimeFind[]): number | undefined {
  const [start, end, third] = times;
  if (!start || !end || third) return undefined;
  const [lead, earlier] = [phrase.before(end), phrase.before(end, 2)];
  const leaves =
    is(lead, 'by', 'at') && is(earlier, 'out', 'back', 'done', 'leave', 'leaving', 'finish');
  const minutes = (end.minute - start.minute + 2 * NOON) % NOON;
  if (!(leaves || is(lead, 'until')) || !(minutes > 0 && minutes <= LONGEST_SITTING))
    return undefined;
  phrase.claim('time', { from: end.from - (leaves ? 2 : 1), to: end.to });
  times.pop();
  return minutes;
}
