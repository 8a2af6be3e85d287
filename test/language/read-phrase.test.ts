import { describe, expect, it } from 'vitest';
import { toParsed } from '../../src/cli/parse.js';
import { toClock } from '../../src/domain/calendar.js';
import { readPhrase, warmUp } from '../../src/language/read-phrase.js';
import { contextAt } from './score.js';

// It is Friday 18 December 2026, 15:00. Every guest is a sample.
const read = (text, context = contextAt()) => readPhrase(text, context);

/** "name | size | date | time", with ? for a field that is asked about. */
function slots(text, context = contextAt()) {
  const parsed = toParsed(read(text, context));
  const show = (field) => (parsed.ask.includes(field) ? '?' : (parsed[field] ?? '-'));
  return ['name', 'size', 'date', 'time'].map(show).join(' | ').replace('2026-', '');
}

const rows = (table) =>
  table
    .trim()
    .split('\n')
    .map((line) => line.split(' => ').map((cell) => cell.trim()));

describe('shorthand', () => {
  it.each(
    rows(`
    book 4 for Ana at 7:15 tomorrow        => Ana | 4 | 12-19 | 19:15
    /reserve book 4 for Ana at 7           => Ana | 4 | 12-18 | 19:00
    <@U0BOT> book 4 for Ana at 7           => Ana | 4 | 12-18 | 19:00
    \`book 4 for Ana at 7\`                  => Ana | 4 | 12-18 | 19:00
    4 top 730 fri smith                    => smith | 4 | 12-18 | 19:30
    SMITH 4 TOP 730 SAT                    => SMITH | 4 | 12-19 | 19:30
    Book 4 For Ana At 7 Tomorrow           => Ana | 4 | 12-19 | 19:00
    7pm 4 ppl kevin do                     => kevin do | 4 | 12-18 | 19:00
    Ana 4 sat 7-30                         => Ana | 4 | 12-19 | 19:30
    Lee p4 7pm                             => Lee | 4 | 12-18 | 19:00
    Lee 4p 7p                              => Lee | 4 | 12-18 | 19:00
    2@7 jones                              => jones | 2 | 12-18 | 19:00
    jones/4/7pm/sat                        => jones | 4 | 12-19 | 19:00
    Jones - 4 - 7pm - Sat                  => Jones | 4 | 12-19 | 19:00
    Dr. Okafor x3 tues 12:30               => Okafor | 3 | 12-22 | 12:30
    Ana 4 7 30 tomorrow                    => Ana | 4 | 12-19 | 19:30
    Ana 4 tomorrow 7                       => Ana | 4 | 12-19 | 19:00
    tonight 8 Ana 4                        => Ana | 4 | 12-18 | 20:00
    breakfast tmrw 8 for 2 Hall            => Hall | 2 | 12-19 | 08:00
    brunch sun 11 Hall 5                   => Hall | 5 | 12-20 | 11:00
    Hall 3 tomorrow am 7:30                => Hall | 3 | 12-19 | 07:30
    Hall x3 sat pm 10                      => Hall | 3 | 12-19 | 22:00
    six for Murphy half six tmrw           => Murphy | 6 | 12-19 | 18:30
    Hall 4 ten to 8                        => Hall | 4 | 12-18 | 19:50
    Hall 3 20h tomorrow                    => Hall | 3 | 12-19 | 20:00
    Hall 3 0730 tomorrow                   => Hall | 3 | 12-19 | 07:30
    Hall 3 dec 24 2030                     => Hall | 3 | 12-24 | 20:30
    Hall 3 dec 24 2027 8pm                 => Hall | 3 | 2027-12-24 | 20:00
    Hall x3 jan 8 8pm                      => Hall | 3 | 2027-01-08 | 20:00
    Hall 3 24.12. 8pm                      => Hall | 3 | 12-24 | 20:00
    Hall 3 wed 23 8pm                      => Hall | 3 | 12-23 | 20:00
    Hall 3 a week on sat 8pm               => Hall | 3 | 12-26 | 20:00
    Hall 3 in 9 days 8pm                   => Hall | 3 | 12-27 | 20:00
    Hall 3 feb 29 8pm                      => Hall | 3 | 2028-02-29 | 20:00
    Hall 3 new year's day noon             => Hall | 3 | 2027-01-01 | 12:00
    Hall 3 2026-12-24T19:00                => Hall | 3 | 12-24 | 19:00
    Hall 3 Saterday 8pm                    => Hall | 3 | 12-19 | 20:00
    Hall 3 in 20 min                       => Hall | 3 | 12-18 | 15:30
    Hall 3 at 7:10                         => Hall | 3 | 12-18 | 19:10
    Ana 4 plus 2 kids sat 6pm              => Ana | 6 | 12-19 | 18:00
    Ana 6 ppl incl 2 kids 7pm              => Ana | 6 | 12-18 | 19:00
    Ana 4 7pm (2 kids)                     => Ana | 4 | 12-18 | 19:00
    Ana 4 7pm, one is allergic to nuts     => Ana | 4 | 12-18 | 19:00
    pencil in Ana 4 7pm -JT                => Ana | 4 | 12-18 | 19:00
    Ana 4 7pm Prosecco on arrival          => Ana | 4 | 12-18 | 19:00
    Ana 4 7pm same table as last time      => Ana | 4 | 12-18 | 19:00
    Ana 4 7pm, 2 of them vegetarian        => Ana | 4 | 12-18 | 19:00
    Ana x4 sat 7 15                        => Ana | 4 | 12-19 | 19:15
    Ana solo in half an hour               => Ana | 1 | 12-18 | 15:30
    4p Will dec 24 630p                    => Will | 4 | 12-24 | 18:30
    name: Ana size: 4 time: 7pm            => Ana | 4 | 12-18 | 19:00`),
  )('%s', (text, expected) => {
    expect(slots(text)).toBe(expected);
    expect(read(text)).toMatchObject({ intent: 'book', ask: [] });
  });
});

describe('sentences', () => {
  it.each(
    rows(`
    Hi, I'd like a table for me and my wife tomorrow at 7. Thanks, John Smith => John Smith | 2 | 12-19 | 19:00
    Could we get a table for 6 on Saturday around 7:30? Name is Priya Raman. One of us is vegan. => Priya Raman | 6 | 12-19 | 19:30
    This is Tom Baker. We'd like to reserve for four on Dec 23 at 6pm for my mother's 80th birthday => Tom Baker | 4 | 12-23 | 18:00
    we are 5 and want to come sunday at 1, under garcia => garcia | 5 | 12-20 | 13:00
    Please book me and three friends in for 8 in the evening under October Weeks => October Weeks | 4 | 12-18 | 20:00
    My last name is Silva and my first name is Ana, table for one at ten at night => Ana Silva | 1 | 12-18 | 22:00
    A table for 2 in the evening please, at a quarter past six, for Rose Garden => Rose Garden | 2 | 12-18 | 18:15
    This is Bo Chen, I want to book 3 poeple at 8 under Ana Silva => Ana Silva | 3 | 12-18 | 20:00`),
  )('%s', (text, expected) => {
    expect(slots(text)).toBe(expected);
    expect(read(text)).toMatchObject({ intent: 'book', ask: [] });
  });
});

describe('names', () => {
  const names = [
    'Will',
    'May',
    'June',
    'Do',
    'An Li',
    'Bill Day',
    'Ana Flowers',
    'Booth',
    'Princess Lee',
    'de la Cruz',
    'ana maria de la cruz',
    "Mary-Kate O'Neil",
    'Sun-Hee Park',
    'J. R. Smith',
    'محمد علي',
    'Иван Петров',
    '王伟',
    'Nguyễn Thị Mai',
    'Guest 12',
    'guest 17',
    'Guest17',
    'Party A',
    'R2D2',
    'Smith, John',
    'The Book Club',
    'Waitlist Wendy',
    'ana maria lopez garcia',
    'Ana & Bo',
    '<!channel> @here *x*',
    '=SUM(A1)',
    '<b>Bob</b>',
    "Robert'); DROP TABLE bookings;--",
  ];
  it.each(names)('keeps %s as typed', (name) => {
    expect(slots(`book 2 for ${name} at 8 tomorrow`)).toBe(`${name} | 2 | 12-19 | 20:00`);
  });

  it.each([
    'Sean',
    'Lisa',
    'Chang',
    'Mike',
    'Cook',
    'Dione',
    'will smith',
    'He Wei',
    'June',
    'Sun Li',
  ])('takes a leading %s for a guest', (name) =>
    expect(slots(`${name} 2 tomorrow 8pm`)).toBe(`${name} | 2 | 12-19 | 20:00`),
  );

  it('takes anything in quotes, and undoes escapes', () => {
    expect(read('4 for "Friday Club 7" at 8').name).toBe('Friday Club 7');
    expect(read('4 for &lt;!channel&gt; at 8').name).toBe('<!channel>');
  });
});

describe('doubt', () => {
  it.each(
    rows(`
    7pm 4 ppl fleming proposing            => fleming | 4 | 12-18 | 19:00
    4 for Ana or Bo at 7                   => ? | 4 | 12-18 | 19:00
    4 for Ana at 7 or 8                    => Ana | 4 | 12-18 | ?
    4 or 5 for Ana at 7                    => Ana | ? | 12-18 | 19:00
    4 for Ana at 7 not friday, saturday    => Ana | 4 | ? | 19:00
    4 for Ana at 7, any day but monday     => Ana | 4 | ? | 19:00
    4 for Ana every friday at 7            => Ana | 4 | ? | 19:00
    4 for Ana mondays at 7                 => Ana | 4 | ? | 19:00
    4 for Ana dec 24 or 25 at 7            => Ana | 4 | ? | 19:00
    4 for Ana next week at 7               => Ana | 4 | ? | 19:00
    4 for Ana in January at 7              => Ana | 4 | ? | 19:00
    4 for Ana at 7 mañana                  => Ana | 4 | ? | 19:00
    4 for Ana after 7                      => Ana | 4 | 12-18 | ?
    4 for Ana fri 1pm                      => Ana | 4 | ? | 13:00
    4 for Ana at 7 and 2 for Bo at 8       => ? | ? | 12-18 | ?
    Ana 4 7pm make that 5                  => Ana | ? | 12-18 | 19:00
    Ana 4 fri 7pm, sorry sat is no good    => Ana | 4 | ? | 19:00
    Ana 4 7pm no sorry Anna                => ? | 4 | 12-18 | 19:00
    Ana 4 7pm Easter                       => Ana | 4 | ? | 19:00
    ana 4 7pm demain                       => ana | 4 | ? | 19:00
    book 2 for Ana 6 at 7pm                => Ana | ? | 12-18 | 19:00
    book 2 for Christmas Eve at 7pm        => ? | 2 | 12-24 | 19:00
    Ana 6 sat 8                            => Ana | ? | 12-19 | ?
    Ana 5 sat 73                           => Ana | ? | 12-19 | ?
    Ana 4+2 7pm                            => Ana | ? | 12-18 | 19:00
    Ana 4 people 2 kids 7pm                => Ana | ? | 12-18 | 19:00
    Ana 4 plus baby 7pm                    => Ana | ? | 12-18 | 19:00
    Ana 2 tables of 4 7pm                  => Ana | ? | 12-18 | 19:00
    Ana 3 12-24 8pm                        => Ana | ? | ? | 20:00
    2 jan 8 Ana 7pm                        => Ana | ? | ? | 19:00
    Sun Li 3 7pm                           => ? | 3 | ? | 19:00
    book 0 for Ana at 7                    => Ana | ? | 12-18 | 19:00
    book -2 for Ana at 7                   => Ana | ? | 12-18 | 19:00
    book 2.5 for Ana at 7                  => Ana | ? | 12-18 | 19:00
    book 9999 for Ana at 7                 => Ana | ? | 12-18 | 19:00
    book                                   => ? | ? | ? | ?`),
  )('%s', (text, expected) => expect(slots(text)).toBe(expected));

  it.each([
    [
      '4 at 7 Sun Li',
      [
        { name: 'Sun Li', date: '2026-12-18' },
        { name: 'Li', date: '2026-12-20' },
      ],
    ],
    [
      '23rd June Carter 4 7pm',
      [
        { name: 'June Carter', date: '2026-12-23' },
        { name: 'Carter', date: '2027-06-23' },
      ],
    ],
    [
      'Smith 8 jan 4 7pm',
      [
        { size: 4, date: '2027-01-08' },
        { size: 8, date: '2027-01-04' },
      ],
    ],
    ['okoro ramp 4 7pm', [{ name: 'okoro' }, { name: 'okoro ramp' }]],
    ['kelly 4 7pm ahmed', [{ name: 'kelly' }, { name: 'ahmed' }]],
  ])('offers both readings of %s', (text, choices) => expect(read(text).choices).toEqual(choices));

  it('offers readings that each settle every question', () => {
    expect(read('Ana 6 7 tomorrow').choices).toEqual([
      { size: 6, time: 19 * 60 },
      { size: 7, time: 18 * 60 },
    ]);
    expect(read('Sun Li 3 7pm').choices).toEqual([
      { name: 'Sun Li', date: '2026-12-18' },
      { name: 'Li', date: '2026-12-20' },
    ]);
    expect(read('4 at 7 or 8').choices).toEqual([]);
  });

  it.each([
    ['4 for Ana at 25:99', 'unreadableTime'],
    ['4 for Ana at 19:00am', 'unreadableTime'],
    ['4 for Ana Feb 30 at 7', 'unreadableDate'],
    ['4 for Ana 2027-02-30 at 7', 'unreadableDate'],
    ['4 for Ana 13/13 at 7', 'unreadableDate'],
    [`4 for Ana at 7 note: ${'x'.repeat(501)}`, 'tooLong'],
  ])('refuses, and keeps the rest: %#', (text, kind) => {
    expect(read(text)).toMatchObject({ name: 'Ana', size: 4, problem: { kind } });
  });

  it('refuses text over 2,000 characters', () => {
    expect(read('a '.repeat(1001)).problem.kind).toBe('tooLong');
  });
});

describe('details', () => {
  it.each([
    ['(202) 555-0143', { phone: '+12025550143' }],
    ['202.555.0143', { phone: '+12025550143' }],
    ['+33 6 12 34 56 78', { phone: '+33612345678' }],
    ['<tel:2025550143|202 555 0143>', { phone: '+12025550143' }],
    ['555-0143', { notes: 'phone 555-0143' }],
    ['<mailto:ana@example.com|ana@example.com>', { email: 'ana@example.com' }],
    ['ana@example', { notes: 'ana@example' }],
    ['T8+T9', { tables: ['T8', 'T9'] }],
    ['table 12', { tables: ['12'] }],
    ['for 2 hours', { stayMinutes: 120 }],
    ['out by 9:30', { stayMinutes: 150 }],
    [
      'nut allergy, 40th bday, patio',
      { allergies: 'nut allergy', occasion: '40th bday', area: 'patio' },
    ],
    ['w/ 2 highchairs, friend of owner', { notes: '2 highchairs, friend of owner' }],
    ['note: cancel cake at 9 on friday', { notes: 'cancel cake at 9 on friday' }],
  ])('reads %s', (detail, expected) => {
    const booking = { intent: 'book', name: 'Ana', size: 4, time: 19 * 60, ask: [] };
    expect(read(`Ana 4 7pm ${detail}`)).toMatchObject({ ...booking, ...expected });
  });

  it('keeps a size and a time out of the phone number beside them', () => {
    expect(read('Ana (4) 1930 202 555 0143')).toMatchObject({
      phone: '+12025550143',
      size: 4,
      time: 1170,
    });
    expect(read('Ana 202 555 0143 4 730')).toMatchObject({
      phone: '+12025550143',
      size: 4,
      time: 1170,
    });
    expect(read('Ana 4 730 2025550143')).toMatchObject({
      phone: '+12025550143',
      size: 4,
      time: 1170,
    });
  });

  it('follows the locale', () => {
    const london = contextAt('2026-12-18T15:00', { locale: 'en-GB' });
    expect(slots('Ana 4 3/4 7pm')).toBe('Ana | 4 | 2027-03-04 | 19:00');
    expect(slots('Ana 4 3/4 7pm', london)).toBe('Ana | 4 | 2027-04-03 | 19:00');
    expect(slots('4 for Ana Dec 24 7pm', london)).toBe('Ana | 4 | 12-24 | 19:00');
    expect(read('Ana 4 7pm 07700 900123', london).phone).toBe('+447700900123');
  });
});

describe('against the inventory', () => {
  const hours = (from, to) =>
    Array.from({ length: (to - from) * 4 }, (_, step) => from * 60 + step * 15);
  const open = (now, seatingsOn) => contextAt(now, { seatingsOn });

  it('takes the half of the day that has seatings, and asks when both have', () => {
    const at = (seatings) => open('2026-12-18T15:00', () => seatings);
    expect(slots('2 for Bo at 8 tomorrow', at(hours(7, 11)))).toBe('Bo | 2 | 12-19 | 08:00');
    expect(slots('2 for Bo at 10 tomorrow', at(hours(17, 23)))).toBe('Bo | 2 | 12-19 | 22:00');
    expect(slots('2 for Bo at 8 tomorrow', at(hours(7, 23)))).toBe('Bo | 2 | 12-19 | ?');
    expect(slots('2 for Bo at 8', at(hours(7, 23)))).toBe('Bo | 2 | 12-18 | 20:00');
  });

  it('puts "Sat 12:30am" in the night that has seatings', () => {
    const late = (...days) =>
      open('2026-12-16T15:00', (day) => hours(18, days.includes(day) ? 26 : 22));
    const text = '2 for Bo sat 12:30am';
    expect(slots(text, late('2026-12-18'))).toBe('Bo | 2 | 12-19 | 00:30');
    expect(slots(text, late('2026-12-19'))).toBe('Bo | 2 | 12-20 | 00:30');
    expect(slots(text, late('2026-12-18', '2026-12-19'))).toBe('Bo | 2 | ? | 00:30');
    expect(slots('2 for Bo dec 19 12:30am', late('2026-12-19'))).toBe('Bo | 2 | 12-19 | 00:30');
  });

  it('asks about "tomorrow" after midnight only while last night is still on', () => {
    const until = (hour) => open('2026-12-19T00:30', () => hours(18, hour));
    expect(slots('2 for Bo tomorrow 7pm', until(26))).toBe('Bo | 2 | ? | 19:00');
    expect(read('2 for Bo tomorrow 7pm', until(22))).toMatchObject({
      date: '2026-12-20',
      maybeMeantDate: '2026-12-19',
    });
    expect(slots('2 for Bo tonight 8', until(26))).toBe('Bo | 2 | 12-19 | 20:00');
    expect(read('today', until(26)).date).toBe('2026-12-18');
  });

  it('keeps an edit on the service day of its booking', () => {
    const anchored = contextAt('2026-12-18T15:00', { anchorDay: '2026-12-24' });
    const moved = (to) => read(`move ANNA-12345 to ${to}`, anchored);
    expect(
      ['1pm', '12:30am', 'sat 8'].map(moved).map(({ date, time }) => `${date} ${toClock(time)}`),
    ).toEqual(['2026-12-24 13:00', '2026-12-25 00:30', '2026-12-19 20:00']);
  });
});

it('reads the same after warming up', () => {
  const before = read('Ana 4 dec 24 7pm');
  warmUp();
  expect(read('Ana 4 dec 24 7pm')).toEqual(before);
});
