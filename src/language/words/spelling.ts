import { slips } from '../suggest.js';
import { LOOKALIKE_NAMES } from './ordinary.js';
import { wordList } from './word-list.js';

/** Each line is a word, then the other ways it is written. */
const VARIANTS = `
  tomorrow tmrw tmr tmw tmrow tmro tomo tomoz tomorow tommorow tommorrow tomm tomrw 2moro 2morrow 2mrw
  tomorrow tmoro tomoro tomoroz tmorrow tomorro tmrrw tmz 2mro 2moz
  tonight tonite tonigh tnite tn tnt 2nite 2night tngt tonght tonit tnight
  today tdy 2day todays toady todya tody
  tonight tonights
  tomorrow tomorrows
  wednesday wensday wendsday wednsday wedsday
  friday fridy frday
  monday mnday
  sunday sundy
  thursday thrus thurds thrs
  tuesday teus tuse
  friday frii
  saturday satt
  next nxt
  week wk
  weeks wks
  weekend wknd
  evening evenin evng
  morning morn
  afternoon aft arvo
  night nite
  lunch luncheon lunchtime
  dinner dinnertime dinr dnr
  breakfast brekkie brekky bfast bkfst
  years yrs
  noon midday
  quarter qtr
  christmas xmas
  birthday bday
  anniversary anniv anni
  who whom
  now rn
  please pls plz
  them em
  should shud
  sorry sry soz srry
  reschedule resched reschedual
  actually actualy acc
  until til till
  cancel cxl cx canx canc cxld cnl cncl
  availability avail avails
  people ppls
  march marhc mrach
  coeliac celiac
`;

const standard = new Map(
  VARIANTS.trim()
    .split('\n')
    .map(wordList)
    .flatMap(([word = '', ...variants]) => variants.map((variant) => [variant, word] as const)),
);

// A mistyped day would otherwise pass for a surname, and the booking would land on today.
const DAY_WORDS = wordList(`tomorrow tonight monday tuesday wednesday thursday friday saturday
  sunday january february september october november december`);
const OTHER_WORDS = wordList(`people person guests adults children evening morning afternoon
  quarter reservation booking cancelled birthday anniversary oclock midnight christmas`);

export function standardSpelling(word: string): string {
  return standard.get(word) ?? word;
}

/** The word that an unknown one is a slip for. With a capital, only days are corrected. */
export function correctSpelling(word: string, capital: boolean): string | undefined {
  if (word.length < 4 || LOOKALIKE_NAMES.has(word)) return undefined;
  const shortened = capital ? undefined : DAY_WORDS.find((known) => known.startsWith(word));
  if (shortened || word.length < 5) return shortened;
  const isSlipFor = (known: string) =>
    known[0] === word[0] &&
    Math.abs(known.length - word.length) <= 2 &&
    slips(word, known) <= (known.length >= 8 && known.endsWith('day') ? 2 : 1);
  return DAY_WORDS.find(isSlipFor) ?? (capital ? undefined : OTHER_WORDS.find(isSlipFor));
}
