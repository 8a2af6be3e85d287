import { numbered, wordList } from './word-list.js';

export const WEEKDAY_WORDS = numbered(
  `monday|mon tuesday|tue|tues wednesday|wed|weds thursday|thu|thur|thurs friday|fri
   saturday|sat sunday|sun`,
  1,
);
export const PLURAL_WEEKDAYS = numbered(
  'mondays tuesdays wednesdays thursdays fridays saturdays sundays',
  1,
);
export const MONTH_WORDS = numbered(
  `january|jan february|feb march|mar april|apr may june|jun july|jul august|aug
   september|sep|sept october|oct november|nov december|dec`,
  1,
);
export const TENS = numbered(
  'twenty thirty forty|fourty fifty sixty seventy eighty ninety',
  20,
  10,
);
export const CARDINALS = new Map([
  ...numbered(
    `zero one two three four five six seven eight nine ten eleven twelve thirteen fourteen fifteen
     sixteen seventeen eighteen nineteen`,
    0,
  ),
  ...TENS,
]);
export const ORDINALS = new Map([
  ...numbered(
    `first second third fourth fifth sixth seventh eighth ninth tenth eleventh twelfth thirteenth
     fourteenth fifteenth sixteenth seventeenth eighteenth nineteenth twentieth`,
    1,
  ),
  ['thirtieth', 30],
]);

/** Each class is a tag that patterns can name: `#people` matches any of its words. */
const CLASSES = {
  people: `people person persons ppl pp pax pers prs guests guest covers cover cvrs cvr heads head
    diners diner individuals individual peeps folks seats seat seater seating places spots bodies
    members attendees customers patrons peoples humans pple pl visitors participants spaces chairs
    souls gsts gst`,
  adults: 'adults adult grownups men women ladies gentlemen seniors senior guys girls boys',
  children: 'kids kid children child teens teen teenagers teenager minors',
  babies: 'baby babies infant infants toddler toddlers newborn',
  companion: `wife husband partner girlfriend boyfriend spouse fiance fiancee friend date mom mum
    mother dad father son daughter sister brother boss colleague coworker client cousin aunt uncle
    grandma grandpa grandmother grandfather niece nephew roommate buddy`,
  companions: `friends others colleagues coworkers clients sons daughters sisters brothers cousins
    relatives buddies mates parents family companions`,
  group: 'party group family pty grp',
  booking: 'booking bookings reservation reservations res resy reso rez resv appointment bkg',
  meridiem: 'am pm',
  daypart: 'morning afternoon evening night breakfast brunch lunch dinner supper',
  about: 'around about approx approximately roughly circa ~',
  unit: 'day days week weeks month months fortnight',
  hours: 'hour hours hr hrs h',
  minutes: 'minute minutes min mins m',
  today: 'today tonight tomorrow yesterday',
  title: `mr mrs ms miss mx dr doctor prof professor sir madam mister mme mlle rev princess prince
    revd fr rabbi sgt capt cllr dame herr frau sra`,
  area: `patio terrace outside outdoor outdoors inside indoor indoors window garden bar booth deck
    rooftop balcony upstairs downstairs courtyard counter lounge`,
  occasion: `birthday anniversary graduation engagement proposal retirement honeymoon wedding
    celebration reunion promotion bachelorette`,
  allergy: 'allergy allergies intolerance intolerant',
  allergen: `nut nuts peanut peanuts treenut gluten dairy lactose shellfish seafood fish egg eggs soy
    soya sesame wheat milk garlic onion mushroom mushrooms celery mustard pork shrimp shrimps prawn prawns crab lobster oyster oysters clams mussels squid
    almond almonds cashew cashews walnut walnuts pecans hazelnuts pistachios coconut cheese strawberry strawberries
    kiwi tomato tomatoes onions alliums corn msg sulfites sulphites lupin nightshades avocado`,
  wish: `highchair highchairs booster boosters stroller strollers pram prams buggy pushchair
    wheelchair wheelchairs vegan vegans vegetarian vegetarians veggie veggies veg pescatarian halal
    kosher dog dogs cake candles flowers balloons champagne vip vips regular regulars quiet corner
    accessible pregnant surprise comp deposit reg regs`,
  things: `tickets ticket rooms bedrooms star stars bottle bottles cars courses course menus cakes
    blocks nights times`,
};

const tagsByWord = new Map<string, string[]>();
for (const [name, words] of Object.entries(CLASSES)) {
  for (const word of wordList(words)) {
    tagsByWord.set(word, [...(tagsByWord.get(word) ?? []), `#${name}`]);
  }
}

export function classesOf(word: string): readonly string[] {
  return tagsByWord.get(word) ?? [];
}
