// How replies slow as one restaurant's book grows. Two bots, one on each book, are asked in turn.
import { toClock } from '../../src/domain/calendar.js';
import { DAYS_AHEAD, openFilledBook } from './rig/fill-book.js';
import { median, report } from './rig/report.js';
import { booking, daysFromNow, nameOf } from './rig/sample-book.js';
import { sendCommand } from './rig/send-command.js';
import { startBot } from './rig/start-process.js';

const WARM_UP_ROUNDS = 20;
const ROUNDS = 201;

const dayOf = (n: number) => daysFromNow(2 + (n % (DAYS_AHEAD - 5)));
const guestOf = (n: number) => `${nameOf(n * 20)}ova`;
const surnameOf = (n: number) => nameOf(n * 20).split(' ')[1];
const find =
  (text: string, expect = /[A-Z]{4}-\d{5}/) =>
  () => ({ text: `find ${text}`, expect });
const guest = (text: string, expect: RegExp) => () => ({ text: `guest ${text}`, expect });

// Each round books two guests, and changes them by lines that are read against the book.
const COMMANDS = {
  booking(n) {
    const { text, expect } = booking(n, { phone: true, firstDay: DAYS_AHEAD + 2 });
    return { text: text.replace(nameOf(n), guestOf(n)), expect };
  },
  availability: (n) => ({ text: `availability 4 ${dayOf(n)}`, expect: /5:00/ }),
  "the day's list": (n) => ({ text: `list ${dayOf(n)}`, expect: /100 parties/ }),
  'a booking with no verb': (n) => ({
    text: `${surnameOf(n)}ez 2 ${toClock(17 * 60 + 15 * (n % 20))} ${daysFromNow(DAYS_AHEAD + 10 + Math.floor(n / 20))}`,
    expect: /Booked:/,
  }),
  'a follow-up': () => ({ text: 'make it 3', expect: /Changed/ }),
  'a change by name': (n) => ({ text: `${guestOf(n)} is now 5`, expect: /Changed/ }),
  'a mistyped name': (n) => ({
    text: `${surnameOf(n)}voa is now 6`,
    expect: new RegExp(guestOf(n)),
  }),
  'a question': (n) => ({ text: `when is ${guestOf(n)} coming?`, expect: new RegExp(guestOf(n)) }),
  'cancel by name': (n) => ({ text: `cancel ${guestOf(n)}`, expect: /Cancelled/ }),
  'find: a common first name': find('ana'),
  'find: the start of a name': find('mari'),
  'find: a rare name': find('quillfeather'),
  'find: common and rare': find('ana quillfeather'),
  'find: two common words': find('silva ana'),
  'find: a typo': find('quilfeather'),
  'find: no match': find('zzyzx', /No booking/),
  'find: a whole phone': find('212-200-0007'),
  'find: its last four digits': find('0007'),
  'find: an email': find('guest7@example.com'),
  'find: a code': find('AAAA-00007'),
  'guest: a common first name': guest('ana', /Ana /),
  'guest: a rare name': guest('quillfeather', /Quillfeather/),
  'guest: common and rare': guest('ana quillfeather', /Quillfeather/),
  'guest: a typo': guest('quilfeather', /Quillfeather/),
  'guest: no match': guest('zzyzx', /No guest matches/),
  'guest: a whole phone': guest('212-200-0007', /guest7@example/),
  'guest: an email': guest('guest7@example.com', /guest7@example/),
};

export async function measureScale({ postgres, slack }, [small = '100000', large = '1000000']) {
  const bots = [];
  for (const rows of [small, large]) {
    const url = await openFilledBook(postgres, Number(rows));
    bots.push(await startBot(slack, { DATABASE_URL: url }));
  }
  console.log(`  Median reply with ${small} and with ${large} bookings`);
  const kinds = Object.entries(COMMANDS).map(([kind, commandOf]) => {
    return { kind, commandOf, times: [[], []] as number[][] };
  });
  // Each round has every kind, so that a few busy seconds don't fall on one of them.
  for (let round = 0; round < WARM_UP_ROUNDS + ROUNDS; round++) {
    for (const { commandOf, times } of kinds) {
      for (const side of round % 2 === 0 ? [0, 1] : [1, 0]) {
        const asked = performance.now();
        await sendCommand(slack, bots[side].url, commandOf(round));
        if (round >= WARM_UP_ROUNDS) times[side].push(performance.now() - asked);
      }
    }
  }
  for (const { kind, times } of kinds) {
    const [before, after] = times.map(median);
    const growth = Math.round((after / before - 1) * 100);
    const figure = `${before.toFixed(1)} ms, then ${after.toFixed(1)} ms: ${growth}%`;
    report(kind, figure, 'at most 20% slower', growth <= 20);
  }
}
