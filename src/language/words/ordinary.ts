import { wordSet } from './word-list.js';

/** Grammar and courtesy: words that are neither a name nor worth a note. No apostrophes. */
export const FILLER = wordSet(`
  a an the this that these those it its itll itd i im ive id ill me my mine myself we were weve well
  us our ours ourselves you your youre yours yourself yourselves u ur he hes him his she shes her they
  theyre theyll theyd them their there theres here heres who whos whove whose whens wheres anybody what whats when where which how why
  thats thatll lets let am is are was be been being do does did done doing have has had having will
  would shall should can could may might must dont doesnt didnt isnt arent wasnt wont wouldnt cant
  cannot couldnt shouldnt havent hasnt not no nope nah yes yeah yep yup ya ok okay sure fine alright
  and or but so if then than as because since while though although also too just only still again
  actually instead rather really very quite pretty maybe perhaps probably possibly possible either
  at on in for of to from by with w without under over into onto up down out off about around after
  before between until till through per via upon all any some each every both other another more
  less much many such same own total altogether exactly sharp ish oclock please kindly thanks thank
  thx ty cheers hi hello hey hiya dear oh ah um uh hmm sorry regards sincerely bye great good nice
  perfect awesome excellent wonderful lovely cool right correct sounds sound works work want wants
  wanted wanna need needs needed like likes liked love prefer wish wishes hope hoping hoped looking
  look wondering wonder think thinking thought believe guess know mean meant say says said tell
  told ask asks asked asking get gets got getting give make makes made making take takes took put
  go goes going gonna come comes coming came try trying help see set use keep plan plans planning
  book books booked reserve reserved reserving rebook table tables tbl name names named called
  calling call calls phoned rang phone tel mobile cell number email mail contact restaurant place
  spot slot time timing date eat dine dining meal arrive arriving arrival visit join joining
  confirm confirmed change changed changing move moved moving cancel cancelled canceled cancelling
  canceling cancellation update modify amend edit switch shift reschedule add check checking find
  show list listed available availability free open room space fit squeeze accommodate seated sit
  able unable way new now later earlier soon ahead back last next following upcoming week weeks
  weekend month months year day days size count party group something anything anyone someone
  somebody everyone else things thing ones sake suitable consists request requested requesting
  arrange schedule scheduled hold save pencil ensure expect expecting appreciate appreciated
  mention mentioned noted sent send available welcome kind regarding concerning
  already yet ever never asap even fact course lol pm x waitlist walkin noshow
  fwd fw fyi btw oops whoops er erm correction comma sometime sometimes forward sooner tbc tbd
  tks thnx thanx tia pop stick re sec secs brb omg ugh yo hm oop theyve shed hed ta alrighty gracias muchas merci thankyou
`);

/** Everyday words that may be worth a note, but are not a name unless a capital says so. */
export const EVERYDAY = wordSet(`
  late early running runnin wait waiting bring bringing brings celebrating celebrate prefers
  preferably preferred ideally ideal near nearby away far close side front view private special
  big large small round high low chair chairs couch sofa area section floor main kitchen door
  wine drinks drink food menu tasting dessert vegetarian meeting business office company team
  paid pay paying card cash voucher gift owner chef manager staff critic press hotel concierge
  sick ill illness emergency weather traffic flight theatre theater movie concert problem issue
  conflict mistake error wrong several few couple extra plus minus including include includes
  first second old turning turns years home house car parking access stairs allergic severe
  tentative provisional hopefully unfortunately afraid apologies trouble mind remember forgot
  choice option selected discussed talked suggested tickets ticket best better happy glad
  text message online website walk leave leaving stay staying needing wanting loud noisy
  solo alone poss christmas arrival byo byob hungry flexible interested afterwards together apparently anyway basically definitely
  originally previously currently recently unless whether somewhere anywhere everything nothing
  urgent important usual favourite favorite system details info information status under
  rehearsal roast pre prosecco bubbly fizz mocktails aperitif omakase prix fixe celeb influencer
  opentable insta instagram whatsapp voicemail nr df hc bd pdr fam conf pref prefs req reqs corp grad
  alfresco fresco banquette fireplace corkage pescetarian bridal shower service guide repeat wheel
  chefs wifi decaf tapas sharing walkup reminder easter thanksgiving patricks
`);

/** Ordinary words that are common names too. Alone among shorthand, they are read as names. */
export const ALSO_NAMES = wordSet(`
  will may hope love day weeks good best small low early booth garden bar couch house cash card
  flowers champagne corner deck cake buddy son friend head child fish
`);

/** Names that are also the commonest of words. They count with a capital, before a surname. */
export const SHORT_NAMES = wordSet('he an do to ha so oh my said fine baby else soon many');

/** Words that may stand for a day, but too loosely to act on. */
export const MAYBE_DAYS = wordSet(`
  mo tu th fr sa su tom tm tmo tod mañana manana demain morgen domani amanhã hoy lunes martes
  miércoles jueves viernes sábado sabado domingo lundi mardi mercredi jeudi vendredi samedi dimanche
  montag dienstag mittwoch donnerstag freitag samstag sonntag
`);

/** Date words that people are called, and that are read as a name when the date is elsewhere. */
export const DATE_NAMES = wordSet(
  'jan mar march april may june jun july august sun mon sat thu tue tuesday sunday friday monday',
);

/** Small words inside a name: Zoë van der Berg. */
export const PARTICLES = wordSet(
  'van von der den de del della di da das dos do du la le el al bin bint ibn ben ter ten y st mc mac ap',
);

/** Names that are one slip from a command or a date word, and are not mistypings of it. */
export const LOOKALIKE_NAMES = wordSet(`
  brook cook hook rook boob boon boot bock boak boos took cooke sean seal seay sear seth shaw snow
  chow shows howe shou shon lisa liszt lest lust lish liss finn fine fink lind kind hind fina mike
  mina ming minh mink milne maine mime dine pine kine mae moe dove love rove mowe mote more moye
  don dona donn donne dane dene doe dong dons dore dole bone doane done flor flood flora flore fleur
  chang chance chane changa cheng chong chung changs chante chanel chantel chancy chaney charge
  cancela candel candi carmel carcel chancel mancel ancel hansel hancel candee candie cancer
  kelp hemp held helm heap hell hela undo udo ando aldo gust guess west quest guert celeste
  delette deleon delate delena delee odette confer tokay toda tody boday sundar munday sunjay sundby
  sundae sundy mondal monjay mandy fridah frida fridal friddy freday sandy sanday peeples
  manning mourning moring evening reese reeves resende revere deserve extein walken walkins wilkin
  watkin walker walling wallin calkin larkin christman christmon thursby monda mondy monay toni
  tonia peoples pearson persad parson persons guess
`);

/** Cuisines, and words in the names of restaurants and streets. A name with one is only a guess. */
export const NOT_GUESTS = wordSet(`
  thai italian mexican chinese japanese korean indian vietnamese lebanese ethiopian greek turkish spanish american asian
  mediterranean moroccan persian sushi pizza ramen tacos bbq dim cafe café grill bistro kitchen diner tavern inn trattoria
  osteria ristorante cantina steakhouse pub taproom pizzeria brasserie eatery casa chez avenue street road city san santa los
  cuban shack taqueria tandoori cocina tearoom roadhouse buffet deli bakery cuisine noodle noodles burger burgers pho paella`);
