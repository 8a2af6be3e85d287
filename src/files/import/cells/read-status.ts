import { STATUSES, type Status } from '../../../domain/booking.js';
import { fold } from '../../../domain/fold.js';
import { wordsOf } from '../fields.js';

/** Folded and without spaces. "Waitlist" is left out on purpose: that party holds no place. */
const WORDS: Record<Status, string> = {
  pending:
    'pending,new,open,unapproved,awaiting,awaitingconfirmation,awaitingapproval,awaitingpayment,awaitingdeposit,pendingconfirmation,pendingapproval,pendingpayment,paymentpending,pendingmerchantconfirmation,needsconfirmation,toconfirm,tobeconfirmed,tbc,held,hold,onhold,pencilled,penciled,unpaid,requested,request,tentative,provisional,enattente,pendiente,ausstehend,angefragt,inattesa',
  confirmed:
    'confirmed,confirm,recorded,scheduled,guaranteed,validated,valid,definite,notarrived,notyetarrived,notreconciled,noanswer,leftvoicemail,depositpaid,prepaid,modified,amended,changed,updated,reinstated,conf,booked,reserved,accepted,approved,active,expected,upcoming,ok,notconfirmed,unconfirmed,reconfirmed,leftmessage,late,runninglate,confirme,confirmee,reserve,reservee,confirmado,confirmada,reservado,reservada,bestatigt,bestaetigt,reserviert,gebucht,confermato,confermata,prenotato,prenotata',
  seated:
    'seated,arrived,arrivedpartial,partialarrival,partiallyarrive,atbar,inbar,dining,inservice,ordered,appetizer,starter,entree,main,maincourse,dessert,check,checkdropped,bill,partiallyseated,partiallyarrived,checkedin,inhouse,assis,installe,arrive,arrivee,sentado,sentada,platziert,angekommen,seduto,arrivato',
  completed:
    'completed,complete,over,ended,served,cleared,bussed,busstable,showedup,assumedcomplete,done,finished,assumedfinished,left,departed,paid,closed,attended,showed,came,dined,visited,fulfilled,checkedout,honored,honoured,termine,terminee,honore,honoree,completado,completada,finalizado,finalizada,terminado,terminada,abgeschlossen,erledigt,beendet,completato,completata,concluso,conclusa',
  cancelled:
    'cancelled,canceled,cancel,cancellation,cxl,cxld,cx,canc,cxd,canx,cncl,cnx,cancld,declined,rejected,refused,denied,withdrawn,expired,abandoned,voided,trash,refunded,calledoff,notcoming,refuse,refusee,rechazada,rechazado,abgelehnt,storno,rifiutata,void,deleted,latecancel,latecancellation,annule,annulee,cancelado,cancelada,anulado,anulada,storniert,abgesagt,annullato,annullata,cancellato,cancellata',
  'no-show':
    'noshow,noshows,notshown,notshowed,noshowed,ns,didnotshow,didntshow,didnotarrive,didnotattend,dna,absent,missed,nonvenu,pasvenu,nonpresente,nopresentado,nosepresento,novino,nichterschienen,nonpresentato',
};

const MEANINGS = new Map(
  STATUSES.flatMap((status) => WORDS[status].split(',').map((word) => [word, status] as const)),
);

/** A word such as "?" or "✓" folds to nothing, and is compared as written. */
export const statusKey = (text: string) => fold(text).replaceAll(' ', '') || text;

/** Words that vendors put round a status: "CANCELED_BY_USER", "Guest cancelled", "wc-confirmed". */
const WRAPPING =
  /^(?:(?:status|state|reservation|booking|wc|guest|customer|user|diner|restaurant|venue|merchant|auto|manually|late|early|sms|email|phone) )+| (?:by|via|online|late|with|without|w|no charge|charged|fee|refunded|guest|customer|restaurant|venue|user|\d)\b.*$/g;

export function readStatus(text: string): Status | undefined {
  if (text.includes('?')) return undefined;
  const [, main = text, aside = ''] = /^([^(]*)\((.*)\)$/.exec(text) ?? [];
  const words = wordsOf(readRemark(aside) ? text : main);
  return (
    MEANINGS.get(statusKey(text)) ??
    (/ .*(?:cancel|show)/.test(words.match(WRAPPING)?.at(-1)?.trim() ?? '')
      ? undefined
      : MEANINGS.get(words.replace(WRAPPING, '').replaceAll(' ', ''))) ??
    readQualified(text) ??
    (/^cancell?ed(by|via|online|late)/.test(statusKey(text)) ? 'cancelled' : undefined)
  );
}

/** "Confirmed - deposit paid", where what follows does not take it back. */
function readQualified(text: string): Status | undefined {
  const [, first, rest = ''] = /^(.{1,40}?)(?: [-–] |[,:] )(.+)$/.exec(text) ?? [];
  return first && !readRemark(rest) ? MEANINGS.get(statusKey(first)) : undefined;
}

/** What a remark says of its booking. `doubt` is for one that may change it, in a way I can't tell. */
export type Remark = 'cancelled' | 'no-show' | 'doubt';

const CANCELLED =
  'cancell?ed|cancell?d|cxl(?:e?d)?|cxd|canx|cncl|canc|annulee?|(?:cancel|anul)ad[oa]|storniert|abgesagt|annullat[oa]';
const NO_SHOW =
  'no ?show(?:ed)?|did ?no?t (?:show|turn|come|arrive)(?: up)?|never (?:came|showed|arrived)|dna|ns|n s';
const SUBJECT =
  '(?:(?:guest|customer|client|they|he|she|we|booking|reservation|res|table|party|now|has|have|had|was|is|been|a|late|rang|called|phoned|emailed|texted|and|to|on|\\d+) )*';
const CIRCUMSTANCE =
  '(?: (?:by|on|via|per|due|because|as|at|over|through|online|today|yesterday|this|same|late|last minute|sick|ill|illness|weather|covid|par|por|am|mon|tues?|weds?|thu|thurs?|fri|sat|sun|jan|feb|mar|apr|jun|jul|aug|sep|oct|nov|dec|(?:mon|tues|wednes|thurs|fri|satur|sun)day|\\d+ \\d+|\\d+(?:st|nd|rd|th|am|pm)|\\d+ (?:jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec)\\w*)\\b.*| booking| reservation)?';
const SAYS_CANCELLED = new RegExp(
  `^${SUBJECT}(?:${CANCELLED}|cancel|cancellation|not coming|called off|can ?no?t (?:come|make it))${CIRCUMSTANCE}$|^(?:cxl|cxld|canx)\\b|(?<!not |to |dont )\\b(?:cxl|cxld|canx)$`,
);
const SAYS_NO_SHOW = new RegExp(`^${SUBJECT}(?:${NO_SHOW})${CIRCUMSTANCE}$`);
const HEDGE =
  /\b(?:if|may|might|maybe|last (?:time|visit|year|month|week)|previous\w*|before|twice|reinstated|back on|uncancell?ed|(?:then|but|now) (?:re ?booked|coming)|still coming|in error|by mistake)\b/;
const TERMS = /\b(?:cancell?ation|cxl|no show) (?:policy|fees?|terms|charges?|list|window)\b/g;
const MAY_CHANGE = new RegExp(
  `\\b(?:${CANCELLED}|cancel\\w*|no ?show\\w*|not coming|(?:moved|changed|rebooked|down|up|reduced|increased) (?:to|for)|postponed|rescheduled|wait ?list\\w*|now \\d+)\\b`,
);
/** Spares most cells the slower patterns. */
const WORTH_READING =
  /c[na]n?[cxl]|cx|an+ul|storn|abges|show|did|never|dna|\bn\/?s\b|coming|can.?n?.?t|off|moved|chang|book|down|up |reduc|increas|postp|resch|wait|now/i;

/** Reads free text, such as a note, for news of the booking itself. */
export function readRemark(text: string): Remark | undefined {
  if (!WORTH_READING.test(text)) return undefined;
  const clauses = text
    .split(/[;,!*:()[\]\n–—]|\.(?!\d)|\s[-/]|-\s/)
    .map((one) => fold(one).replace(TERMS, 'terms'));
  const whole = clauses.join(' ');
  const isPlain = !HEDGE.test(whole) && !text.includes('?');
  if (isPlain && clauses.some((one) => SAYS_CANCELLED.test(one))) return 'cancelled';
  if (isPlain && clauses.some((one) => SAYS_NO_SHOW.test(one))) return 'no-show';
  return MAY_CHANGE.test(whole) ? 'doubt' : undefined;
}

const MARK = `(?:${CANCELLED}|no[ -]?show)`;
const MARKED = new RegExp(
  `^[\\s*([]*${MARK}(?:[\\s*)\\]:!–—-]+|$)|[\\s*([,–—-]+${MARK}(?!\\p{L}).*$`,
  'iu',
);

/** A name, size or time without a mark such as "CXL" that was written beside it. */
export function splitMark(cell: string): { text: string; mark?: string } {
  const mark = cell.length < 200 ? MARKED.exec(cell)?.[0] : undefined;
  return mark && mark !== cell ? { text: cell.replace(mark, ''), mark } : { text: cell };
}
