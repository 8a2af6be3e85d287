import { STATUSES, type Status } from '../../domain/booking.js';
import { fold } from '../../domain/fold.js';

/** Folded and without spaces. "Waitlist" is left out on purpose: that party holds no place. */
const WORDS: Record<Status, string> = {
  pending:
    'pending,requested,request,tentative,provisional,enattente,pendiente,ausstehend,angefragt,inattesa',
  confirmed:
    'confirmed,confirm,conf,booked,reserved,accepted,approved,active,expected,upcoming,ok,notconfirmed,unconfirmed,reconfirmed,leftmessage,late,runninglate,confirme,confirmee,reserve,reservee,confirmado,confirmada,reservado,reservada,bestatigt,bestaetigt,reserviert,gebucht,confermato,confermata,prenotato,prenotata',
  seated:
    'seated,arrived,partiallyseated,partiallyarrived,checkedin,inhouse,assis,installe,arrive,arrivee,sentado,sentada,platziert,angekommen,seduto,arrivato',
  completed:
    'completed,complete,done,finished,assumedfinished,left,departed,paid,closed,attended,showed,came,dined,visited,fulfilled,checkedout,honored,honoured,termine,terminee,honore,honoree,completado,completada,finalizado,finalizada,terminado,terminada,abgeschlossen,erledigt,beendet,completato,completata,concluso,conclusa',
  cancelled:
    'cancelled,canceled,cancel,cancellation,cxl,cxld,cx,canc,declined,rejected,void,deleted,latecancel,latecancellation,annule,annulee,cancelado,cancelada,anulado,anulada,storniert,abgesagt,annullato,annullata,cancellato,cancellata',
  'no-show':
    'noshow,noshows,noshowed,ns,didnotshow,didntshow,didnotarrive,didnotattend,dna,absent,missed,nonvenu,pasvenu,nonpresente,nopresentado,nosepresento,novino,nichterschienen,nonpresentato',
};

const MEANINGS = new Map(
  STATUSES.flatMap((status) => WORDS[status].split(',').map((word) => [word, status] as const)),
);

/** A word such as "?" or "✓" folds to nothing, and is compared as written. */
export const statusKey = (text: string) => fold(text).replaceAll(' ', '') || text;

export function readStatus(text: string): Status | undefined {
  if (text.includes('?')) return undefined;
  const key = statusKey(text);
  return (
    MEANINGS.get(key) ?? (/^cancell?ed(by|via|online|late)/.test(key) ? 'cancelled' : undefined)
  );
}
