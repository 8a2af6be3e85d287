import { cues, type Phrase } from '../scan/phrase.js';

const AFTER_CLOCK = '(#meridiem|#clock|#compact|noon|midnight|oclock|ish|p|h|hrs) ,|(?';
const AFTER_HOUR = '(at|@|to) (#hour) ,|(?';
const ZONE =
  `est edt cst cdt mst mdt pst pdt akst akdt hst gmt utc bst cet cest eet eest msk jst kst
  hkt aest aedt acst awst nzst nzdt`.replace(/\s+/g, '|');
const REGION = 'eastern|central|mountain|pacific|atlantic';
/** These are a zone only straight after a time. Elsewhere they may be initials or a name. */
const ZONES_AFTER_TIME = [
  `us? ${REGION} european? standard|daylight|summer? time`,
  `us? ${REGION} !#unknown|table|#area`,
  `${ZONE}|et|ct|mt|pt|ist|zulu time?`,
  'europe|america|asia|africa|australia +/ +#word +_? +#word?',
  'new|san|los|las|hong|east|west|south #unknown time',
  '!local|restaurant #unknown|my|their|his|her|us time',
];
const ZONES = cues(
  'gmt|utc +|- #digits|#clock',
  ...[AFTER_CLOCK, AFTER_HOUR].flatMap((time) => ZONES_AFTER_TIME.map((zone) => `${time} ${zone}`)),
  `(#hour) ${ZONE} time?`,
  // "Est" is also "estimated".
  `!est ${ZONE} time?`,
  'uk|ny|nyc|london|eastern|central|pacific time',
);

/** A typed time zone, as in "7pm EST" or "7pm UK time". */
export function extractTimeZone(phrase: Phrase): string | undefined {
  const [zone] = phrase.extract('other', ZONES);
  return zone && phrase.typed(zone).replace(/^[,(]\s*/, '');
}
