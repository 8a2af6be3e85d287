import type { Intent } from '../reading.js';
import { cues, type Rule } from '../scan/phrase.js';

const ACT = 'book|reserve|cancel|move|change|seat|delete|extend|add|put|hold|rebook|confirm';
const GERUND = 'booking|reserving|cancelling|canceling|moving|changing';
const IT = 'it|that|this|them|him|her';

/** In order of precedence: the first with a match decides. */
export const SIGNS: [Intent, Rule<object>[]][] = [
  [
    'none',
    cues(
      `dont|never|not|shouldnt|wont|cant|cannot|didnt|doesnt want|need|wish? to? actually|yet? ${ACT}|${GERUND}`,
      `no need to ${ACT}`,
      'dont|doesnt|not want|need a|the|any|to? make? a? table|#booking',
      'no #booking|table for|needed',
      `hold off|on on? ${GERUND}?`,
      `stop|without ${GERUND}`,
      'never mind',
      'nevermind|nvm|ignore|disregard',
    ),
  ],
  [
    'no-show',
    cues(
      'noshow|noshows',
      'no showed',
      'didnt|never|not show|showed|turn|turned|come|came|arrive|arrived up?',
    ),
  ],
  [
    'cancel',
    cues(
      'cancel|cancels|cancelled|canceled|cancelling|canceling|cancellation|cancelation|unbook',
      `call|called|calling ${IT}? off`,
      'cant|cannot|wont|not|unable be? able? to? make|making it',
      'cant|cannot|wont|unable be? able? to? come|coming|attend',
      'no longer',
    ),
  ],
  [
    'move',
    cues(
      'move|moved|moving|reschedule|rescheduled|postpone|delay|shift|push|pushed|bump',
      `bring ${IT}? forward`,
      'bring (#unknown|#code) (forward)',
      'bring (#unknown) (#unknown) (forward)',
      '- (>)',
      '(→)',
    ),
  ],
  [
    'change',
    cues(
      'change|changed|changing|modify|amend|update|edit|alter|adjust|switch|swap|rename|increase|reduce|decrease',
      'add|adding|remove|drop #number|a|an|another|some? more|extra? #people|#children|#adults|somebody|someone (to|from)',
      'add|adding|remove|drop #number more? (to|from)',
    ),
  ],
  [
    'cancel',
    cues(
      'not|isnt|arent coming',
      'remove|drop|delete',
      'scrap|scratch !that',
      // With a value after it, "scratch that" is a correction.
      'scrap|scratch that ,|-|.? !,|-|.|#number|#clock|#weekday|#today|#month|#numeric-date|at|make',
      'take #unknown #unknown? off|out',
    ),
  ],
  ['waitlist', cues('waitlist|waitlisted|wl', 'waiting list')],
  ['walk-in', cues('walkin|walkins', 'walked|walking|walk in|ins')],
  ['seat', cues('arrived', 'is|are here !at|for', 'checked|check in')],
  [
    'done',
    cues(
      'has|have|just left',
      '(#unknown) left !a|the|his|her|their',
      'is|are done|finished !under|for',
    ),
  ],
  ['extend', cues('extend')],
  ['change', cues('<!right now (were|its|theyre)  (#number)', '<!right now (#number)')],
  ['mine', cues('my bookings|reservations !for|under')],
  [
    'availability',
    cues(
      'availability|available|openings',
      'any|anything|whats|what free|open|room|space|tables|slots|times',
      'have|got|there any? room|space',
      'find me|us? a|an table|slot|time',
    ),
  ],
  [
    'list',
    cues(
      'whos|who is? coming|booked|in|due',
      'whats on|booked',
      'how many|busy',
      'all|any|the|#today bookings|reservations',
    ),
  ],
  [
    'find',
    cues(
      '<!to have|has|had|got|made|ive already? got|made? a|an|the? #daypart? #booking',
      'i|we|ive|weve|was|were|is|are|its|already|have|has|had|you|she|he|they already? booked|reserved',
      'table booked|reserved',
      '<!make|book my|our #daypart? #booking',
      '<!can|could|may|might i|we have a table',
      'did|have you|we|i|#unknown book|booked',
      'there is|was? a #booking',
      'find|check|checking|look|confirm|locate on|up? my|our|the|a #booking',
      'look up',
      'running|runnin (#number|late|behind|a)',
      'when|where|time is|are|does (#unknown)',
    ),
  ],
  [
    'book',
    cues(
      'book|reserve|rebook',
      'make|like|want|need a|an #booking',
      'put|pencil|add|hold|squeeze in?',
    ),
  ],
];
