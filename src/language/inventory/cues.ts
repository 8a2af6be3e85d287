import { rule, type Match } from '../scan/phrase.js';
import { isDayOfMonth } from './hours.js';
import { signed } from './places.js';

/** Rules from patterns that are parted by ";". A find has its key, and the number `n` if any. */
function table<Key extends string>(patterns: Record<Key, string>) {
  const read = (cue: Key) => (m: Match) =>
    isDayOfMonth(m.phrase, m.got.n?.index) ? undefined : { cue, n: signed(m, 'n') };
  const split = (cue: Key) => patterns[cue].replace(/\|\s+/g, '|').split(';');
  const isKey = (key: string): key is Key => key in patterns;
  const keys = Object.keys(patterns).filter(isKey);
  return keys.flatMap((cue) => split(cue).map((one) => rule(one, read(cue))));
}

const NOT = 'dont|not|wont|never|arent|isnt|shouldnt|no|didnt|cant|cannot|wouldnt|wasnt';
const CLOSE = 'close|closed|closes|closing|closure|shut|shuts|shutting|shutdown|block|blocked';
const PARTIES = 'parties|groups|tables|#booking|resos|resys|party|group|table';
const SEATING = `#daypart? ${PARTIES}|seating|seatings|sitting|slot|orders|call|seat|arrival|time`;
const N = 'n=#number';
const NO_TIME = '!#meridiem|#month|oclock|#hours|#minutes|#unit|-';

/** What the words of a line speak of. An earlier pattern wins a word from a later one. */
export const CUES = table({
  reason: `for|due|because to|of? a|an|the? private|staff|deep? #occasion|event|function|party|
    buyout|hire|holiday|holidays|vacation|training|meeting|maintenance|repairs|renovation|
    renovations|refurb|refit|painting|clean|cleaning|filming|weather|rain|snow !size|of`,
  remark: '#ordinal #occasion; <!of this year|once; for now',
  over: `(${PARTIES}|anything|nothing) of? over|above|bigger|larger|more than? a? party|group|table? of? ${N} #people?`,
  upTo: `max|maximum|largest|biggest|cap|limit? party|group|table size|sizes of|is|to|at|:? ${N};
    max|maximum|largest|biggest party|group of|is|:? ${N}; ${N} #people? or|and fewer|less|under;
    parties|groups of? up to ${N}; cap|limit parties|groups at|to ${N} #people`,
  least: `${PARTIES}? of? ${N} #people? or|and more|above|over|up|larger|bigger;
    ${PARTIES}? of? ${N} ++|plus; large|big|larger|bigger -? ${PARTIES}|tops`,
  size: `size ${N}; ${N} -? top|tops|seater|seaters; parties|groups|tables of|for ${N}`,
  yearly: 'every|each year; annually|yearly|annual; every (christmas|thanksgiving|easter|new|july)',
  weekly: `from now on; every|each week; weekly|always|anymore; any more !#booking;
    going forward|forwards; as a rule`,
  forGood: 'for good|ever; permanently|indefinitely; until further notice; until i say',
  undo: `scratch|cancel|undo|revert|reverse|forget|ignore|scrap|nix|delete|remove|strike that|it;
    take|put|change|switch that|it back; never mind; undo|revert|nevermind|nvm|rollback|disregard`,
  hedge: `maybe|might|perhaps|possibly|probably|thinking|considering|wondering|debating|toying|if|
    whether|unless|undecided|suggested|suggesting|tempted|wish|someday|nearly|almost|idea;
    may be|have|need|want|close|shut|open; should we|i; last year|summer|month; used to; no way;
    ${NOT} sure|decided|yet|happening; ${NOT} need|want|going|plans|reason? to? be? ${CLOSE}|pause|
    pausing|change|changes|changing|touch|extend|extending|cancel|cancelling|add|adding|drop|stop`,
  rather: 'make that|it; change that|it to; actually|sorry|oops|correction; i? meant|mean',
  resume: 'resume|resuming|unpause|unfreeze; lift|end|remove|cancel the? pause|hold|freeze',
  reopen: `no longer ${CLOSE}; stop closing; lift|end|remove|cancel the? closure|block; re -? open;
    reopen|reopens|reopening|reopened|unblock|reinstate|restore; back in service|action|use;
    open? back on|open|up !to|#number|#clock; back to normal|usual|regular; open? again; after all`,
  last: `last|final|latest ${SEATING}; cut -? off (at|is|to|#clock); cutoff; last|final one? (#clock|at|noon);
    up? to|until|through and including (#clock|#hour) !#month`,
  first: `first|earliest ${SEATING}; doors; first one? (#clock|at|noon);
    start|starts|begin|begins|opening time|of|at`,
  ending: 'last day|night; ending|ends|inclusive',
  starting: 'first day|night; as of|from; starting|beginning|effective|onwards|onward',
  noBreak: `no|without|remove|drop|fill a|the? afternoon? break|gap; all -? day dining|service;
    straight|right through|thru; through|thru the afternoon; between lunch and dinner; continuous`,
  besides: 'after (lunch|brunch); before|until (dinner) !starts|begins; except|but for? (#daypart)',
  covers: 'covers|cover; guests|people|diners (per|a|every|each|max)',
  capacity: `per|a|each|every time? slot|seating|sitting|timeslot|interval; at a time; no more than;
    per|every|each 15|fifteen -? #minutes; per|every|each quarter -? hour; at most;
    capacity|pacing|pace|cap|capped|limit|limited|restrict|max|maximum`,
  double: 'double|twice',
  halve: 'halve|halved; in|by|to? half (capacity|the|on|for|at|as); in|by half !an|hour',
  pause: `pause|paused|pausing|freeze|halt|suspend|86; no more|new|further; fully booked; on? hold;
    stop !doing|serving|opening|#daypart; sold out; were|are|us|as|is full; walkin|walkins only; only walkins`,
  close: `${CLOSE} out|off|down?`,
  no: `${NOT}|nothing|nobody|none|zero|dark|off|unavailable|cancel|cancelled|scrap|skip|kill|axe|
    ditch|remove|stop|blackout|buyout|hired|private|exclusive|broken|unlimited|clear; buy -? out;
    discontinue|discontinuing|skipping|cancelling|canceling|scrapping|stopping|killing|ditching|
    eliminate|eliminating|removing|suspended|hosting|reception|wedding|takeover|filming; do|doing away; give|giving up; pull|pulling; have|has|taking the whole|entire; get|getting rid; cut|cutting off;
    inside|indoor|indoors tables|seating|dining? only; only inside|indoors;
    out of service|action|use|order|commission; black|bought|booked|taken|rented|is|are out`,
  fewer: 'drop|dropping|reduce|lower|cut|cutting|reducing|fewer|less|decrease|down|throttle',
  more: 'raise|bump|increase|more|extra|another|additional',
  only: 'only|just|instead|replace',
  set: 'change|move|make|set|shift|switch',
  earlier: 'earlier|early|sooner|forward',
  later: 'later|late|longer|delay|delayed|push|pushed',
  extend:
    'extend|extended|extending|stretch; stay|staying|stays|keep|keeping open|going|seating|taking',
  end: 'end|finish|finishes|finishing|wrap !of',
  open: 'open|opens|opening|add|adding|start|starts|begin up?',
  also: 'also|too|aswell|same|likewise; as well',
  online: 'online|website|web|internet|widget; booking page',
});
export type Cue = NonNullable<ReturnType<(typeof CUES)[number]['read']>>['cue'];

/** A number of parties or covers, once a line is known to be about one. */
export const COUNTS = table({
  by: `by ${N} ${NO_TIME}; ${N} (more|extra|fewer|less|additional); (add|another) ${N} (${PARTIES})`,
  count: `from #number to ${N} ${NO_TIME}; <!#day to|> ${N} ${NO_TIME}; (cap|limit|capped|#daypart|covers|it) at ${N} ${NO_TIME};
    ${N} (${PARTIES}|#people|per|a|each); (covers|cover) -? n=#number|#decimal !-|#meridiem`,
});
export const LONE_COUNT = table({ count: 'n=#number|#decimal' });
