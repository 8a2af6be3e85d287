import type { Intent } from '../domain/command.js';
import type { Step } from '../domain/status.js';
import type { Topic } from '../domain/topics.js';
import type { Field } from './reading.js';

/** One `/reserve` command. Patterns are written as `scan/pattern.ts` describes, with `;` between. */
export interface CommandRow {
  intent: Intent;
  /** Words that give the command when they come first. Mistypings are matched to the first. */
  opens: string;
  /** Words that give it anywhere in a line. */
  signs?: string;
  /** Words that only suggest it, so that it is proposed and never done at once. */
  hints?: string;
  /** The fields that a new party needs, or `booking` for a command about one that exists. */
  needs?: Field[] | 'booking';
  /** The bookings that it applies to: those that can take this step, the open ones, or all. */
  applies?: Step | 'open' | 'today';
  writes?: true;
}

const IT = 'it|that|this|them|him|her';
const WHO = `#guest|${IT}`;
const PARTY: Field[] = ['name', 'size', 'date', 'time'];
const edit = { needs: 'booking', applies: 'open', writes: true } as const;
const step = (applies: Step | 'today') => ({ ...edit, applies });

/** Where a line has signs of several commands, the earlier row is the likelier. */
export const COMMANDS: CommandRow[] = [
  {
    intent: 'undo',
    opens: 'undo restore reinstate uncancel revert',
    needs: 'booking',
    writes: true,
    signs: `undo|uncancel|reinstate|restore|revert|unseat|reverse; un +- +cancel|seat|do;
      put|bring|change|move|set|switch|take|add ${IT} back !to|#number|by|a|an|half in|on?; put|bring #guest #guest? back !to|#number|by|a|an|half in|on?`,
    hints:
      'back on; still coming; wrong one|party|table|booking|person|res|guest|#unknown; by mistake|accident',
  },
  {
    intent: 'no-show',
    opens: 'noshow ns',
    ...step('no-show'),
    signs: `noshow|noshows|ns|nsd|noshowed|ncns|ghosted; no -? showed; no call (noshow); n +/ +s; stood us up;
      didnt|never|not show|showed|turn|turned|come|came|arrive|arrived up|in?`,
    hints: 'flaked|flake; give|giving|gave up on; releasing',
  },
  {
    intent: 'cancel',
    opens: 'cancel scrap scratch unbook kill nix void 86 axe bin ditch',
    ...step('cancel'),
    signs: `cancel|cancels|cancelled|canceled|cancelling|canceling|cancellation|cancelation|unbook|86|❌;
      call|called|calling ${IT}? off; cant|cannot|wont|not|unable be? able? to? make|making it !until|before|on|at|#weekday|#today;
      cant|cannot|wont|unable be? able? to? come|coming|attend !until|before|on|at|#weekday|#today; no longer coming|needs|need?`,
  },
  {
    intent: 'swap',
    opens: 'swap',
    signs: 'swap|swapped|swapping|switch|trade (#guest|tables)',
    ...edit,
  },
  {
    intent: 'move',
    opens: 'move reschedule mv push bump postpone',
    ...edit,
    signs: `move|moved|moving|reschedule|rescheduled|rescheduling|rebooked|postpone|postponed|delay|shift|shifted|slide|pull;
      push|pushed|pushing|bump|bumped; bring ${IT}? forward; bring (#unknown|#code) (forward); bring (#unknown) (#unknown) (forward); new time; - (>); (→)`,
  },
  {
    intent: 'change',
    opens: 'change edit update modify amend rename chg',
    ...edit,
    signs: `change|changed|changing|modify|amend|update|edit|alter|adjust|switch|switched|switching|swap|rename|increase|reduce|decrease|fix;
      add|adding|remove|drop #number|a|an|another|some? more|extra? #people|#children|#adults|somebody|someone (to|from);
      add|adding|remove|drop #number more? (to|from); drop|dropped|dropping (to|down); <!right now (were|its|theyre) (#number); <!right now (#number); drop (${WHO}) (down|to|from)`,
  },
  {
    intent: 'late',
    opens: 'late',
    ...step('today'),
    signs: `running|runnin (#number|late|behind|a|about|around|like|half); <!#today late|delayed|behind|eta; (#minutes) out|away`,
    hints:
      '(#number) #minutes !later|earlier|sooner; traffic|parking|stuck|held|omw; on the|their|his|her way; en route',
  },
  {
    intent: 'cancel',
    opens: '',
    ...step('cancel'),
    signs: `not|isnt|arent coming anymore?; remove|drop|delete|nix|axe|kill|bailed !off|by|in; scrap|scratch !that;
      scrap|scratch that ,|-|.? !,|-|.|#number|#clock|#weekday|#today|#month|#numeric-date|at|make; take (#unknown|${IT}) (off|out); take (#unknown) (#unknown) (off|out)`,
    hints:
      'pulled|backed|backing|bailing out; off the book|books|list; (#guest) is|are? out|off !#word; cant|cannot|wont make|come; fell through; cross|strike',
  },
  {
    intent: 'waitlist',
    opens: 'waitlist wl',
    signs: 'waitlist|waitlisted|wl; waiting list',
    needs: PARTY,
    writes: true,
  },
  {
    intent: 'seat',
    opens: 'seat seated seating arrived',
    ...step('seat'),
    signs: `arrived|seated|showed|✅ up?; (#guest|#group|they|she|he|just) walked|came|got|rocked|rolled in|here|up; turned up; is|are|theyre|shes|hes|were here !at|for;
      (#guest|all|both|just|finally|#group) here; <!at|the checked|check|checking in; check (${WHO}) (in); seat|seating|sit|sitting (${WHO}|the|now);
      (#guest|#group) is|are? in !#word|#number; in the house|building`,
    hints:
      'at the door|table|stand|desk|podium; here; walking|walked|taking|took|showing the? (#guest|them); (#guest) down|on (#digits); sitting|menus',
  },
  {
    intent: 'walk-in',
    opens: 'walkin walkins wi',
    signs: 'walkin|walkins; walked|walking|walk in|ins',
    needs: ['size'],
    writes: true,
  },
  {
    intent: 'done',
    opens: 'done finish finished complete completed',
    ...step('finish'),
    signs: `<!#people|#minutes|#things|tables left|gone|departed !a|the|his|her|their|for|to; done|finished|complete|completed !under|for;
      close|closed|cashed|checked|cleared|headed|walked out|off; clear|cleared|bussed|bused; got up`,
    hints:
      'paid|settled|leaving|wrapped|heading|empty|reset|flipped|turned|vacated|out; is free|open|up; close',
  },
  {
    intent: 'extend',
    opens: 'extend',
    signs: 'extend',
    hints: 'staying|lingering|camping',
    ...step('today'),
  },
  { intent: 'confirm', opens: 'confirm', ...step('confirm') },
  { intent: 'tag', opens: 'tag flag', signs: 'tag|flag (#guest|them|him|her)', ...edit },
  { intent: 'resend', opens: 'resend', signs: 'resend; re +- +send', ...edit },
  { intent: 'delete', opens: 'delete erase', needs: 'booking' },
  { intent: 'mine', opens: 'mine', signs: 'my bookings|reservations !for|under' },
  {
    intent: 'availability',
    opens: 'availability available openings slots times',
    signs: `availability|available|openings; any|anything|whats|what free|open|room|space|tables|slots|times;
      have|got|there any? room|space; room|space (for); find me|us? a|an table|slot|time`,
  },
  {
    intent: 'list',
    opens: 'list bookings reservations ls agenda',
    signs:
      'whos|who is? coming|booked|in|due; whats on|booked; how many|busy; all|any|the|#today bookings|reservations; read me',
  },
  {
    intent: 'find',
    opens: 'find search lookup',
    signs: `<!to have|has|had|got|made|ive already? got|made? a|an|the? #daypart? #booking; table booked|reserved;
      i|we|ive|weve|was|were|is|are|its|already|have|has|had|you|she|he|they already? booked|reserved; <!make|book my|our #daypart? #booking;
      <!can|could|may|might i|we have a table; did|have you|we|i|#unknown book|booked; there is|was? a #booking; look|pull|bring up;
      find|check|checking|look|confirm|locate on|up? my|our|the|a #booking; when|where|time is|are|does (#unknown)`,
  },
  { intent: 'show', opens: 'show view details history', needs: 'booking' },
  { intent: 'guest', opens: 'guest profile' },
  { intent: 'floor', opens: 'floor floorplan timeline' },
  { intent: 'help', opens: 'help commands usage ?' },
  {
    intent: 'book',
    opens: 'book reserve new bk res resy reso rez resv rsv rsvn rsvp bkg',
    needs: PARTY,
    writes: true,
    signs:
      '<!the book|reserve|rebook; make|like|want|need a|an #booking; put|pencil|add|hold|squeeze|pop in?',
  },
];

/** The words that ask about part of a day's list. The first row that matches decides. */
export const TOPIC_SIGNS: Record<Topic, string> = {
  allergies: '#allergy|allergic|dietary|dietaries|allergens',
  'no-shows': 'noshow|noshows; no -? shows',
  cancelled: 'cancellations|cancelled|canceled|cancels',
  occasions: '#occasion|birthdays|anniversaries|celebrations|occasions|celebrating|cakes',
  vips: 'vip|vips',
  notes: 'notes|requests|special',
  large: 'big|biggest|large|largest|bigs',
  late: 'late|overdue !#booking|table',
  next: 'next !#weekday|#unit|weekend; soon',
  first: 'first|earliest',
  last: 'last|latest|final !#weekday|#unit|night',
  remaining:
    'left|remaining|still|rest|waiting|outstanding|yet|expecting|more|unseated; to come|seat|arrive|go',
  seated: 'seated|sat|sitting|dining|eating; in the? house|room; right now; on the floor',
  tables: 'tables (free|open|empty|are|available); free|open|empty tables',
  covers: 'covers|heads|headcount|count|total|totals|numbers; how many|busy',
};

export function rowOf(intent: string | undefined): CommandRow | undefined {
  return COMMANDS.find((row) => row.intent === intent);
}

export const isEdit = (intent: string | undefined) => intent === 'change' || intent === 'move';

export const isCreation = (intent: string | undefined) => Array.isArray(rowOf(intent)?.needs);
