import { fold } from '../../domain/fold.js';

/** What a column can hold. */
export const FIELDS = [
  'name',
  'first-name',
  'last-name',
  'size',
  'adults',
  'children',
  'date',
  'time',
  'phone',
  'email',
  'status',
  'cancelled',
  'no-show',
  'arrived',
  'notes',
  'occasion',
  'area',
  'tables',
  'pinned',
  'stay',
  'source',
  'code',
  'cancelled-by',
  'cancel-reason',
  'allergies',
  'tags',
  'guest-notes',
] as const;
export type ImportField = (typeof FIELDS)[number];

/** Several columns of these are put together; of phones and emails, the first that is filled counts. */
export const REPEATABLE: ImportField[] = [
  'adults',
  'children',
  'cancelled',
  'notes',
  'allergies',
  'tags',
  'guest-notes',
  'phone',
  'email',
];

/** Folded headings, the surest first: English, then French, Spanish, German and Italian. */
const HEADINGS: Record<ImportField, string> = {
  name: 'name,guest name,full name,customer name,client name,diner name,party name,contact name,name of guest,booked for,booked name,surname and name,nom complet,nom du client,nom client,nom et prenom,nom prenom,nom,nombre completo,nombre y apellidos,nombre del cliente,nombre,gastname,kundenname,nome e cognome,nominativo,nome,guest,customer,client,diner,patron,who,booked under,lead name,cliente,gast,kunde,ospite',
  'first-name': 'first name,firstname,first,given name,forename,fname,prenom,vorname',
  'last-name':
    'last name,lastname,last,surname,family name,lname,nom de famille,apellido,apellidos,nachname,familienname,cognome',
  size: 'size,party size,covers,pax,guests,people,persons,ppl,guest count,cover count,headcount,head count,group size,diners,cover,cvrs,heads,how many,in party,couverts,personnes,convives,pers,personas,comensales,cubiertos,personen,personenzahl,personenanzahl,gaste,gaeste,anzahl,coperti,persone,ospiti,party,seats,qty,quantity,party count,people count,attendees,participants,places,covs,cvr,gsts,guest number,guests count,group,numbers,pers no',
  adults:
    'adults,adult,adult count,ad,adl,adlt,adlts,grown ups,seniors,adultes,adultos,erwachsene,adulti',
  children:
    'children,child,kids,kid,child count,children count,kids count,childs,ch,chd,chld,minors,juniors,teens,under,infants,infant,babies,baby,toddlers,enfants,enfant,bebes,ninos,kinder,kind,bambini',
  date: 'date,date time,datetime,date and time,starts at,reserved for,scheduled for,scheduled at,scheduled,date et heure,fecha,fecha y hora,datum,datum uhrzeit,datum und uhrzeit,data,data e ora,when,day,jour,dia,giorno',
  time: 'time,time slot,timeslot,heure,horaire,hora,horario,uhrzeit,zeit,ora,orario,slot,hour,arrival,start,seating,sitting,eta,from',
  phone:
    'phone,telephone,mobile,cell,cellphone,tel,mob,ph,whatsapp,portable,telefono,movil,celular,telefon,telefonnummer,handy,mobil,cellulare,contact number,contact no,contact',
  email:
    'email,e mail,mail,email address,e mail address,courriel,adresse e mail,adresse email,correo,correo electronico,e mail adresse,posta elettronica',
  status: 'status,state,outcome,statut,etat,estado,stato',
  cancelled:
    'cancelled,canceled,cancel,cancellation,cxl,cxld,cxd,canx,canc,cancelled at,canceled at,cancelled on,canceled on,cancelled date,canceled date,date cancelled,date canceled,cancel date,cancellation date,cancellation time,cancelled flag,deleted,deleted at,void,voided,annule,annulee,annulation,cancelado,cancelada,anulada,storniert,storno,annullato,annullata',
  'no-show': 'no show,noshow,did not show,dna,ns',
  arrived: 'arrived,showed,showed up,show,attended,turned up,came,checked in',
  notes:
    'notes,note,comments,comment,remarks,remark,requests,request,special requests,special request,reservation tags,booking tags,visit tags,memo,message,wishes,remarques,remarque,commentaire,commentaires,notas,nota,comentarios,observaciones,notizen,notiz,bemerkung,bemerkungen,anmerkung,anmerkungen,kommentar,commenti,richieste',
  occasion: 'occasion,special occasion,ocasion,anlass,occasione',
  area: 'area,dining area,dining area assigned,seating area,section,room,zone,salle,zona,bereich,sala',
  tables: 'tables,table,table name,tbl,mesa,tisch,tavolo',
  pinned: 'pinned',
  stay: 'stay minutes,stay,duration,duration minutes,minutes,duree,duracion,dauer,durata',
  source: 'source,channel,origin,origine,origen,quelle',
  code: 'code,confirmation code,confirmation,reference,ref',
  'cancelled-by': 'cancelled by,canceled by',
  'cancel-reason': 'cancel reason,cancellation reason',
  allergies:
    'allergies,allergy,allergens,dietary,dietary requirements,dietary restrictions,dietary notes,diet,alergias,allergien,allergie',
  tags: 'tags,guest tags,labels,etiquetas',
  'guest-notes': 'guest notes,customer notes,profile notes',
};

const MEANINGS = new Map(
  FIELDS.flatMap((field) =>
    HEADINGS[field].split(',').map((heading, rank) => [heading, { field, rank }] as const),
  ),
);

/** Words that say nothing of their own in "Reservation date", "No. of guests" or "Guest phone". */
const FILLER =
  /\b(reservations?|res|resv|bookings?|is|was|has|your|dinner|lunch|meal|event|preferred|requested|visit|arrival|start|dining|service|local|guests?(?= [a-z])|customers?|client|contact|primary|total|in(?= )|which|incl|including|number|num|no|nr|nb|n|of|the|de|du|di|la|der|reserva|reservierung|prenotazione|numero|nombre(?= de)|anzahl)\b/g;
const LOOSE_RANK = 100;
/** A heading that only has a telling word in it, as a form's question does. */
export const KEYWORD_RANK = 300;
/** "Visit date" can't be the day the booking was made, as "Date" or "Booking date" can. */
export const VISIT_RANK = -1;

const OF_VISIT =
  /\b(visit|dining|dine|arrival|dinner|lunch|meal|event|come|coming|join|joining|required|wanted|function)\b/;
/** Dates and times of something other than the visit. */
const OF_SOMETHING_ELSE =
  /\b(^booked$|asked|completion|follow|remind\w*|due|expir\w*|made|created?|creation|taken|received|entered|added|placed|submi\w+|timestamp|booked (on|at)|updated?|modified|birth\w*|dob|anniversary|deposit|paid|payment|cancel\w*|end|ends|until|finish\w*|depart\w*|out|last|first|sent|called|todays?|confirmed|erstellt|cree|creacion)\b/;

/** Tried in order. A heading that matches with no field hints at nothing. */
const KEYWORDS: [ImportField | undefined, RegExp][] = [
  [
    undefined,
    /\b(high ?chairs?|menus?|meals|ages|price|cost|fee|policy|id|visits|(table|server|staff|waiter|restaurant|venue|location|company|business|event|room|user|area|shift) name)\b/,
  ],
  [
    undefined,
    /\b(reason|link|url|token|deadline|terms|agree|can|cancellations)\b.*cancel|cancel.*\b(reason|link|url|token|deadline|terms|until|before|count)\b/,
  ],
  ['cancelled', /\bcancel(l?ed)?\b/],
  [
    'size',
    /\b(how many|number of|no of|total)\b.*\b(people|guests|persons|diners|covers)\b.*\b(incl\w*|children)\b|\badults (and )?(children|kids)\b/,
  ],
  ['children', /\b(children|child|kids|infants|babies|little ones|(under |u)\d+s?)\b/],
  ['adults', /\badults?\b/],
  [
    'size',
    /\bhow (many|big|large)\b|\b(party|group) size\b|\bsize of\b|\b(number|no) (of|in)\b.*\b(people|guests|persons|diners|party|group|seats)\b|\b(covers|pax|people|persons|table for)\b|^(max|expected|final|actual) guests$|\bcombien\b|\bcuant[oa]s\b|\bwie viele\b/,
  ],
  ['first-name', /\bfirst name\b(?<!last.*)(?!.*last)/],
  ['last-name', /^(?!.*first).*\b(last name|surname)\b/],
  ['name', /\bname\b|^who (is|s|should|shall)\b|\bvotre nom\b/],
  ['date', /\b(date|day|when|evening|night|datum|fecha|jour)\b/],
  ['time', /\b(time|sitting|seating|slot|heure|hora|uhrzeit)\b/],
];
/** Only for headings that read as a form's questions. */
const QUESTION_KEYWORDS: typeof KEYWORDS = [
  ['email', /\be ?mail\b/],
  ['phone', /\b(phone|mobile|telephone|number)\b/],
  ['allergies', /\b(allerg|diet)/],
  ['occasion', /\b(occasion|celebrat)/],
  ['notes', /\b(anything|requests?|comments?|notes?)\b/],
];

export interface Meaning {
  field: ImportField;
  /** Of two columns for one field, the one with the lower rank is the surer. */
  rank: number;
}

/** A heading's words, with "partySize" as two. */
export const wordsOf = (heading: string) => fold(heading.replace(/(\p{Ll})(\p{Lu})/gu, '$1 $2'));

export const isOfSomethingElse = (heading: string) => OF_SOMETHING_ELSE.test(wordsOf(heading));

/** The field that a heading names. */
export function meaningOf(heading: string): Meaning | undefined {
  if (heading.length > 80) return undefined;
  const words = wordsOf(heading.replace(/\(s\)/i, 's').replace(/[([].*[)\]]/, ''));
  const exact = MEANINGS.get(words) ?? MEANINGS.get(fold(heading));
  if (exact) return exact;
  const loose = MEANINGS.get(fold(words.replace(FILLER, '').replace(/ \d\d?s?$/, '')));
  // "No show" is not "Show" with a filler before it.
  if (loose?.field === 'arrived' && /\bno\b/.test(words)) return { ...loose, field: 'no-show' };
  return loose && ranked(loose.field, words, loose.rank + LOOSE_RANK);
}

/** The field that a word of the heading hints at. The column's values must bear it out. */
export function hintOf(heading: string): Meaning | undefined {
  const words = wordsOf(heading.slice(0, 300));
  const isQuestion = heading.endsWith('?') || /\b(you|your|any|we|please)\b/.test(words);
  const keywords = isQuestion ? [...KEYWORDS, ...QUESTION_KEYWORDS] : KEYWORDS;
  const [field] = keywords.find(([, pattern]) => pattern.test(words)) ?? [];
  return field && ranked(field, words, KEYWORD_RANK);
}

function ranked(field: ImportField, words: string, rank: number): Meaning {
  const isOfVisit = (field === 'date' || field === 'time') && OF_VISIT.test(words);
  return { field, rank: isOfVisit ? VISIT_RANK : rank };
}

export function countFields(cells: readonly string[]): number {
  const named = cells.slice(0, 500).map((cell) => meaningOf(cell) ?? hintOf(cell));
  return new Set(named.flatMap((meaning) => meaning?.field ?? [])).size;
}

/** Which of the four things that every booking needs a field gives. */
export function essentialOf(field: ImportField | undefined) {
  if (field === 'name' || field === 'first-name' || field === 'last-name') return 'name';
  if (field === 'size' || field === 'adults') return 'size';
  return field === 'date' || field === 'time' ? field : undefined;
}
