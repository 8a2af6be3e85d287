import { expect, test } from 'vitest';
import { makeXlsx } from './make-xlsx.js';
import { DINNER, read } from './support.js';

const HEAD = 'Date,Time,Name,Covers';
const LI = 'Li|2|2027-05-21 19:00|confirmed';
const BO = 'Bo|4|2027-05-21 20:00|confirmed';
const AL = 'Al|3|2027-05-22 18:00|confirmed';
const off = (brief) => brief.replace('confirmed', 'cancelled');
/** Splits "a,b / c,d" into rows of cells. */
const cells = (text) => text.split(' / ').map((row) => row.split(','));
const csv = (text) => text.replaceAll(' / ', '\n');
const days = (first, second) =>
  `Time,Name,Covers / ${first} / 19:00,Li,2 / 20:00,Bo,4 / ${second} / 18:00,Al,3`;
const FRIDAY = 'Time,Name,Covers / 19:00,Li,2 / 20:00,Bo,4';
const SATURDAY = 'Time,Name,Covers / 18:00,Al,3';
const book = (sheets) =>
  makeXlsx(Object.fromEntries(Object.entries(sheets).map(([name, text]) => [name, cells(text)])));

test.each([
  days('Friday 21 May 2027', 'Saturday 22 May 2027'),
  days(',*** FRI 21/5 ***', ',--- Sat 22/5 ---'),
  days('"Friday, May 21st",,6', 'Sat May 22 - Jazz night,,3'),
  days('Date:,2027-05-21', 'Bookings for 22.05.2027'),
  days('Fri 21 May (dinner 6pm-10pm)', 'The Olive Tree: Sat 22 May'),
  days('Friday,21 May', 'samedi 22 mai 2027'),
  days('21 May 2027 / Dinner', 'Total,,6 / 22 May 2027 / 17:30 / DINNER'),
  `May 2027 / ${days('Fri 21st', 'Saturday 22')}`,
  `Week commencing 17 May 2027 / ${days('FRIDAY', 'SATURDAY')}`,
  `Olive Tree bookings Friday 21 May 2027 / ${FRIDAY} /  / Saturday 22 May 2027 / ${SATURDAY}`,
  `Fri 21 May 2027,${FRIDAY.replaceAll('/ ', '/ ,')} / Sat 22 May 2027,${SATURDAY.replaceAll('/ ', '/ ,')}`,
  `${HEAD} / 2027-05-21 / ,19:00,Li,2 / ,20:00,Bo,4 / 2027-05-22 / ,18:00,Al,3`,
  `${HEAD} / 2027-05-21,19:00,Li,2 / ,20:00,Bo,4 / ,,Total,6 /  / 2027-05-22,17:00 / ,18:00,Al,3`,
  `${HEAD} / 2027-05-21,19:00,Li,2 / 〃,20:00,Bo,4 / 2027-05-22,18:00,Al,3`,
  `${HEAD} / 2027-05-21,19:00,Li,2 / ditto,20:00,Bo,4 / 2027-05-22,18:00,Al,3`,
  `${HEAD} / 2027-05-21,19:00,Li,2 / '',20:00,Bo,4 / 2027-05-22,18:00,Al,3`,
  `${HEAD} / 2027-05-21,19:00,Li,2 / 2027-05-21,20:00,Bo,4 / Guest,Pax,Phone,Day,Time / Al,3,,2027-05-22,18:00`,
  `2027-05-21,19:00,Li,2 / 2027-05-21,20:00,Bo,4 / ${HEAD} / 2027-05-22,18:00,Al,3`,
  'Date,Time,Name,Guests, / ,,,Adults,Kids / 2027-05-21,19:00,Li,2, / 2027-05-21,20:00,Bo,2,2 / 2027-05-22,18:00,Al,2,1',
  'Day,Date,Time,Name,No. / Fri,21/5,7,Li,2 / Fri,21/5,8,Bo,4 / Sat,22/5,6,Al,3',
])('every row is accounted for in: %s', async (text) => {
  const { brief, problems, passedOver } = await read(csv(text), {}, [DINNER]);
  expect(brief).toEqual([LI, BO, AL]);
  expect(problems.filter(({ skipped }) => skipped)).toEqual([]);
  expect(passedOver + 3).toBe(text.split(' / ').filter(Boolean).length);
});

test.each([
  { '21 May 2027': FRIDAY, '22 May 2027': SATURDAY, Template: 'Time,Name,Covers' },
  { 'Fri 21.05': FRIDAY, 'Sat 22.05': SATURDAY, Regulars: 'Name,Phone,Email / Ed,,' },
  { '21May': FRIDAY, '2027_05_22': '18:00,Al,3' },
  { Fri: `21 May 2027 / ${FRIDAY}`, Sheet2: `22 May 2027 / ${SATURDAY}` },
  { 21: `May 2027 / ${FRIDAY}`, 22: `May 2027 / ${SATURDAY}` },
  {
    'May 27': `${HEAD} / 21 May,19:00,Li,2 / 21 May,20:00,Bo,4`,
    'Week 21': `${HEAD} / 22 May,18:00,Al,3`,
  },
  {
    'May 2027': `${HEAD} / 21,19:00,Li,2 / 21,20:00,Bo,4`,
    '2027-05': `${HEAD} / Sat 22nd,18:00,Al,3`,
    Summary: 'Month,Covers / May,9',
  },
])('the sheets %o are one book', async (sheets) => {
  const { brief, problems } = await read(book(sheets));
  expect(brief).toEqual([LI, BO, AL]);
  expect(problems.filter(({ skipped }) => skipped)).toEqual([]);
});

test('a sheet of cancellations is read as such, a copy is asked about, and a problem names its sheet', async () => {
  const list = `${HEAD} / 2027-05-21,19:00,Li,2`;
  const both = await read(book({ Bookings: list, Cancelled: `${HEAD} / 2027-05-21,20:00,Bo,4` }));
  expect(both).toMatchObject({ brief: [LI, off(BO)], problems: [{ row: 2, sheet: 'Cancelled' }] });
  expect((await read(book({ May: list, 'May (2)': list }))).asks).toEqual(['sheet']);
});

test('merged cells, struck rows and struck words', async () => {
  const struck = (value) => ({ struck: value });
  const corrected = { xml: '<is><r><rPr><strike/></rPr><t>6</t></r><r><t> 3</t></r></is>' };
  const rows = [
    HEAD.split(','),
    [46_528, 19, 'Li', { xml: '<v>2</v><is><t>2</t></is>' }],
    ['', 20, struck('Bo'), struck(4)],
    [46_529, 18, 'Al', corrected],
    [46_529, 18.3, 'Ed', struck(2)],
  ];
  const { brief, problems } = await read(makeXlsx({ Book: rows }, { merged: ['A2:A3'] }));
  expect(brief).toEqual([LI, off(BO), AL, 'Ed|2|2027-05-22 18:30|confirmed']);
  expect(problems.map(({ row }) => row)).toEqual([3, 4, 5]);
});

test('a day’s cancellations end with the day, and a list of them may hold several days', async () => {
  const withinDay =
    'Time,Name,Covers / 21 May 2027 / 19:00,Li,2 / Cancelled: / 20:00,Bo,4 / 22 May 2027 / 18:00,Al,3';
  expect((await read(csv(withinDay))).brief).toEqual([LI, off(BO), AL]);
  const note = await read(csv(withinDay.replace('Cancelled:', 'Cancelled: Smith')));
  expect(note).toMatchObject({ brief: [LI, BO, AL], problems: [{ row: 4, skipped: true }] });
  const atEnd = withinDay.replace('Cancelled:', '** CXL ** / 21 May 2027');
  expect((await read(csv(atEnd))).brief).toEqual([LI, off(BO), off(AL)]);
  const dated = `${HEAD} / 2027-05-21,19:00,Li,2 / ,,Cancelled bookings / ${HEAD} / 2027-05-21,20:00,Bo,4 / Waiting list / 2027-05-21,20:00,Ed,4 / New bookings / 2027-05-22,18:00,Al,3`;
  const { brief, problems } = await read(csv(dated));
  expect(brief).toEqual([LI, off(BO), AL]);
  expect(problems).toMatchObject([
    { row: 5, skipped: false },
    { row: 7, skipped: true },
  ]);
});

test.each(['Sunday 22 May 2027', '32/5/2027', 'Saturday', 'Ring Ann about 26 May', '22-23 May'])(
  'no date is carried past the doubtful line %s',
  async (line) => {
    const { brief, problems } = await read(csv(days('21 May 2027', line)));
    expect(brief).toEqual([LI, BO]);
    expect(problems.at(-1)).toMatchObject({ row: 6, skipped: true });
  },
);

test('an empty date is missing where the other rows repeat theirs, and a stray name is reported', async () => {
  const file = `${HEAD} / 2027-05-21,19:00,Li,2 / 2027-05-21,20:00,Bo,4 / ,18:00,Al,3 / ,,May Lee`;
  expect(await read(csv(file))).toMatchObject({
    brief: [LI, BO],
    problems: [
      { row: 4, message: 'The date is missing.' },
      { row: 5, skipped: true },
    ],
  });
});

test.each(['Bookings & cancellations', 'The Breakfast Club', 'Report 1 December 2026'])(
  'the title %s changes no row',
  async (title) => {
    const file = `${title} / ${HEAD} / ,6:00,Al,3 / 2027-05-21,7:00,Li,2 / 2027-05-21,8:00,Bo,4`;
    expect((await read(csv(file), {}, [DINNER])).brief).toEqual([LI, BO]);
  },
);

test('a guest named like a month is no heading', async () => {
  const file = `${HEAD} / 2027-05-21,19:00,Li,2 / 〃,〃,April,2`;
  expect((await read(csv(file))).brief).toEqual([LI, LI.replace('Li', 'April')]);
});

test('a ditto mark repeats a name, and a service’s heading settles its times', async () => {
  const file = `${HEAD} / Lunch / 2027-05-21,1:00,Li,2 / Dinner / """",7:00,"""",""""`;
  expect((await read(csv(file))).brief).toEqual([LI.replace('19:', '13:'), LI]);
});

test('a year follows the weekday, the row above, the title or the manager, and a guess is listed', async () => {
  const datesOf = async (dates, title = '', choices = {}) => {
    const rows = dates.map((date) => `${date},19:00,Li,2`);
    const reading = await read([title, HEAD, ...rows].join('\n'), choices);
    return [...reading.rows.map(({ day }) => day), reading.problems.length];
  };
  expect(await datesOf(['10 Dec', 'NYE', '2 Jan'])).toEqual([
    '2026-12-10',
    '2026-12-31',
    '2027-01-02',
    3,
  ]);
  expect(await datesOf(['Thu 21 May'])).toEqual(['2026-05-21', 1]);
  expect(await datesOf(['21 May', '3 Jan'], 'Diary 2025')).toEqual(['2025-05-21', '2025-01-03', 0]);
  expect(await datesOf(['30 Dec', '2 Jan'], '', { year: '2024' })).toEqual([
    '2024-12-30',
    '2025-01-02',
    1,
  ]);
  expect(await datesOf(['Fri 2/4'])).toEqual(['2027-04-02', 1]);
});

test.each([
  ['BEGIN:VCALENDAR / BEGIN:VEVENT', 'calendar'],
  ['Subject,Start Date,Start Time / Li x2,5/21/2027,7:00 PM', 'calendar'],
  ['Title,Start,End / Li (2),2027-05-21 19:00,2027-05-21 21:00', 'calendar'],
  ['Fri 21 May,,,Sat 22 May / Time,Name,Pax,Time,Name,Pax / 19:00,Li,2,18:00,Al,3', 'side by side'],
  [
    'Date,Time,Lunch name,Lunch covers,Dinner name,Dinner covers / 2027-05-21,12:00,Li,2,Al,3',
    'side by side',
  ],
  ['Time,Fri 21 May,Sat 22 May / 19:00,Li x2,Al x3', 'grid'],
  ['Date,Time,Table 1,Table 2,Table 3 / 2027-05-21,19:00,Li x2,Al x3,', 'grid'],
])('%s is refused as what it is', async (text, kind) => {
  await expect(read(csv(text))).rejects.toThrow(kind);
});
