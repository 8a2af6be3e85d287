import { fold } from '../../domain/fold.js';

/** What a column can hold. */
export const FIELDS = [
  'name',
  'first-name',
  'last-name',
  'size',
  'children',
  'date',
  'time',
  'phone',
  'email',
  'status',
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
  'notes',
  'allergies',
  'tags',
  'guest-notes',
  'phone',
  'email',
];

/** Folded headings, the surest first: English, then French, Spanish, German and Italian. */
const HEADINGS: Record<ImportField, string> = {
  name: 'name,guest name,full name,customer name,client name,diner name,party name,contact name,name of guest,booked for,booked name,surname and name,nom complet,nom du client,nom client,nom et prenom,nom prenom,nom,nombre completo,nombre y apellidos,nombre del cliente,nombre,gastname,kundenname,nome e cognome,nominativo,nome,guest,customer,client,diner,patron,who,cliente,gast,kunde,ospite',
  'first-name': 'first name,firstname,first,given name,forename,fname,prenom,vorname',
  'last-name':
    'last name,lastname,last,surname,family name,lname,nom de famille,apellido,apellidos,nachname,familienname,cognome',
  size: 'size,party size,covers,pax,guests,people,persons,ppl,guest count,cover count,headcount,head count,group size,diners,adults,cover,cvrs,heads,how many,in party,couverts,personnes,convives,pers,personas,comensales,cubiertos,personen,personenzahl,personenanzahl,gaste,gaeste,anzahl,coperti,persone,ospiti,party,seats,qty',
  children: 'children,kids,enfants,ninos,kinder,bambini',
  date: 'date,date time,datetime,date and time,starts at,date et heure,fecha,fecha y hora,datum,datum uhrzeit,datum und uhrzeit,data,data e ora,when,day,jour,dia,giorno',
  time: 'time,time slot,timeslot,heure,horaire,hora,horario,uhrzeit,zeit,ora,orario,slot,hour,arrival,start,seating,sitting,eta',
  phone:
    'phone,telephone,mobile,cell,cellphone,tel,mob,ph,whatsapp,portable,telefono,movil,celular,telefon,telefonnummer,handy,mobil,cellulare,contact number,contact no,contact',
  email:
    'email,e mail,mail,email address,e mail address,courriel,adresse e mail,adresse email,correo,correo electronico,e mail adresse,posta elettronica',
  status: 'status,state,outcome,statut,etat,estado,stato',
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
  /\b(reservations?|res|resv|booking|visit|arrival|start|dining|service|local|guests?(?= [a-z])|customers?|client|contact|primary|total|number|num|no|nr|nb|n|of|the|de|du|di|la|der|reserva|reservierung|prenotazione|numero|nombre(?= de)|anzahl)\b/g;
const LOOSE_RANK = 100;
/** "Visit date" can't be the day the booking was made, as "Date" or "Booking date" can. */
export const VISIT_RANK = -1;

/** The field that a heading names. Of two columns for one field, the lower rank is the surer. */
export function meaningOf(heading: string): { field: ImportField; rank: number } | undefined {
  if (heading.length > 80) return undefined;
  const words = fold(heading.replace(/[([].*[)\]]/, '').replace(/(\p{Ll})(\p{Lu})/gu, '$1 $2'));
  const exact = MEANINGS.get(words) ?? MEANINGS.get(fold(heading));
  if (exact) return exact;
  const loose = MEANINGS.get(fold(words.replace(FILLER, '').replace(/ \d$/, '')));
  if (!loose) return undefined;
  const isOfVisit = ['date', 'time'].includes(loose.field) && /visit|dining|arrival/.test(words);
  return { field: loose.field, rank: isOfVisit ? VISIT_RANK : loose.rank + LOOSE_RANK };
}

export function countFields(cells: readonly string[]): number {
  return new Set(cells.slice(0, 500).flatMap((cell) => meaningOf(cell)?.field ?? [])).size;
}
