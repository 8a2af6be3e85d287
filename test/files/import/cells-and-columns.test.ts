import { expect, test } from 'vitest';
import { makeXlsx } from './make-xlsx.js';
import { DINNER, one, read } from './support.js';

const LI = 'Li|4|2027-05-21 19:00|confirmed';

test.each([
  'Booking Date,Name,Guests,Dinner Date,Time\n2026-11-02,Li,4,2027-05-21,19:00',
  'Date,Name,Guests,For,Time\n2027-05-21,Li,4,,19:00',
  'Booking Date,Name,Guests,Table booked for,Time\n2026-11-02,Li,4,2027-05-21,19:00',
  'Date,Name,Guests,Date of reservation,Time\n02/11/2026,Li,4,21/05/2027,19:00',
  'Date booked,Time booked,Name,Guests,Date,Time\n2026-11-02,10:15,Li,4,2027-05-21,19:00',
  'Date,Time,Name,Guests,Event date,Event time\n2026-11-02,18:15,Li,4,2027-05-21,19:00',
  'Date,Time,Name,Guests,Date,Time\n2026-11-02,18:15,Li,4,2027-05-21,19:00',
  'Booking date,Booking time,Name,Guests,Start\n2026-11-02,18:15,Li,4,2027-05-21 19:00',
  'Booking time,Name,Guests,Date,Sitting\n18:15,Li,4,2027-05-21,19:00',
  'Created,Name,Guests,Booking date,Booking time\n2026-11-02 18:15,Li,4,2027-05-21,19:00',
  'created_at,customer_name,party_size,start_time,end_time\n2026-11-02T18:15,Li,4,2027-05-21T19:00,2027-05-21T21:00',
  'ID,Table Name,Customer,Guest(s),Time,Date\n7,T1,Li,4,07:00 pm,21 May 2027',
  'Timestamp,What name should we put the table under?,How many will be joining us?,Which day suits you?,When would you like to arrive?\n11/2/2026 10:02:11,Li,4 people,5/21/2027,7:00:00 PM',
  'Submitted,Full name *,Number of guests (including children),How many children?,Preferred date,Preferred time\n2026-11-02,Li,4,1,2027-05-21,7pm',
  'Start time,Completion time,Your name,Size of your group,When are you coming?,What time?\n11/2/26 10:02,11/2/26 10:04,Li,4,5/21/2027,7:00 PM',
  'Date,Date required,From,To,Name,Pax\n2026-11-02,2027-05-21,19:00,21:00,Li,4',
  'Start time,Which day?,What time?,Your name,How many?\n11/2/26 10:02,5/21/2027,7:00 PM,Li,4',
  'Date,Time,Name,Total,Adults,Kids\n2027-05-21,19:00,Li,4,3,1',
  'Date,Time,Name,Adults,Children (under 12),Infants,High chairs\n2027-05-21,19:00,Li,2,1,1,1',
  'Date,Time,Name,Covers,Adults,Children\n2027-05-21,19:00,Li,,2,2',
  'Date,Time,Name,Guests,Children\n2027-05-21,19:00,Li,2,2',
  'Date,Time,Name,Covers,Of which kids\n2027-05-21,19:00,Li,4,2',
])('the columns of %s', async (file) => {
  expect((await read(file)).brief).toEqual([LI]);
});

test('a column that might matter is listed until the manager says what it is', async () => {
  const cells = { 'Extra guests': '2' };
  expect((await one(cells)).problems).toMatchObject([
    { row: 1, skipped: false, message: expect.stringContaining('party size') },
  ]);
  expect((await one(cells, { map: { 'Extra guests': 'ignore' } })).problems).toEqual([]);
  expect((await one(cells, { map: { 'Extra guests': 'children' } })).rows[0].size).toBe(4);
  expect((await read('Booked on,Time,Name,Covers\n2026-11-02,19:00,Li,4')).asks).toEqual(['map']);
});

test.each([
  ['4+1', 5, 0],
  ['2 + 2 + 1', 5, 0],
  ['2 adults, 1 child', 3, 0],
  ['2A 2C', 4, 0],
  ['2ad+1ch', 3, 0],
  ['4 + 2 kids', 6, 0],
  ['6 (2 kids)', 6, 0],
  ['6 incl. 2 children', 6, 0],
  ['six', 6, 0],
  ['table for 4', 4, 0],
  ['4 personnes', 4, 0],
  ['4-top', 4, 0],
  ['x4', 4, 0],
  ['6-8', 8, 1],
  ['10 to 12 people', 12, 1],
  ['5 or 6', 6, 1],
  ['4/5', 5, 1],
  ['approx 10', 10, 1],
  ['8?', 8, 1],
  ['2 + baby', 3, 1],
  ['4 + dog', 4, 1],
])('the size %s is %i', async (size, expected, guesses) => {
  const { rows, problems } = await one({ size });
  expect([rows[0]?.size, problems.length]).toEqual([expected, guesses]);
});

test.each([
  ['21:00-01:00', 21, 240],
  ['22:00 - 00:30', 22, 150],
  ['7:30-9:30', 19.5, 120],
  ['7-9pm', 19, 120],
  ['7pm–9', 19, 120],
  ['11:30-1:30pm', 11.5, 120],
  ['12.30 - 2pm', 12.5, 90],
  ['7.10 - 21:00', 19 + 1 / 6, 110],
  ['5-6.30', 17, 90],
  ['12-2pm', 12, 120],
  ['12:30-14:00', 12.5, 90],
  ['10-1am', 22, 180],
  ['from 6.30 till 8', 18.5, 90],
  ['19h-21h30', 19, 150],
  ['1900-2100', 19, 120],
  ['19:00:00-21:00:00', 19, 120],
  ['7pm - late', 19, null],
  ['7-7:30pm', 19, null],
  ['half past seven', 19.5, null],
  ['7ish', 19, null],
  ['7.3', 19.5, null],
  ['16:00:00-07:00', 19, null],
])('the time %s', async (time, hour, stayMinutes) => {
  expect((await one({ time }, {}, [DINNER])).rows).toMatchObject([
    { minute: Math.round(hour * 60), stayMinutes },
  ]);
});

test('a range after a date is a stay, and after a T an offset', async () => {
  const at = async (when) => (await read(`name,size,when\nLi,2,${when}`)).rows[0].minute / 60;
  expect([await at('2027-05-21 21:00-01:00'), await at('2027-05-21T21:00-01:00')]).toEqual([
    21, 18,
  ]);
});

test('a spreadsheet’s times: mornings are asked about, and decimals go by their column', async () => {
  const hours = async (times, choices = {}) => {
    const rows = times.map((time) => ['Li', 2, 46_528, time]);
    const reading = await read(
      makeXlsx({ Book: [['name', 'size', 'date', 'time'], ...rows] }),
      choices,
      [DINNER],
    );
    return [...reading.asks, ...reading.brief.map((brief) => brief.slice(16, 21))];
  };
  expect(await hours([7.5 / 24])).toEqual(['bareTimes']);
  expect(await hours([7.5 / 24, 20 / 24], { bareTimes: 'pm' })).toEqual(['19:30', '20:00']);
  expect(await hours([19.3, 19.5, 20.15])).toEqual(['19:30', '19:50', '20:15']);
  expect(await hours([19.5, 19.75])).toEqual(['19:30', '19:45']);
});

const PAST = { date: '2026-06-05' };
test.each([
  [{ notes: 'CXL 3/5' }, 'cancelled', 1],
  [{ notes: 'Window. Rang to cancel' }, 'cancelled', 1],
  [{ notes: 'canceled - ill' }, 'cancelled', 1],
  [{ name: 'Li (cancelled)' }, 'cancelled', 1],
  [{ name: 'CXL Li' }, 'cancelled', 1],
  [{ name: '~~Li~~' }, 'cancelled', 1],
  [{ size: '2 cxl' }, 'cancelled', 1],
  [{ table: 'CXL' }, 'cancelled', 1],
  [{ Initials: 'Cancelled by Kim' }, 'cancelled', 1],
  [{ notes: 'no show', ...PAST }, 'no-show', 1],
  [{ notes: 'told of the cancellation policy' }, 'confirmed', 0],
  [{ notes: 'may cancel' }, 'confirmed', 1],
  [{ notes: 'not cancelled' }, 'confirmed', 1],
  [{ notes: 'cancelled the cake' }, 'confirmed', 1],
  [{ notes: 'cancelled, then rebooked' }, 'confirmed', 1],
  [{ notes: 'no show last time' }, 'confirmed', 1],
  [{ notes: 'moved to Sunday' }, 'confirmed', 1],
  [{ notes: 'cancelled by phone', status: 'confirmed' }, 'confirmed', 1],
  [{ guest_confirmed: '2027-05-20', change_asked: '2027-05-22 20:00' }, 'confirmed', 0],
  [{ rating: '2', rating_comment: 'Cancelled' }, 'confirmed', 0],
  [{ isCancelled: 'true' }, 'cancelled', 0],
  [{ 'Cancelled?': 'x' }, 'cancelled', 0],
  [{ 'Cancelled?': 'N' }, 'confirmed', 0],
  [{ cancelled_at: '2026-12-01 10:00' }, 'cancelled', 0],
  [{ Cancelled: 'yes', status: 'booked' }, 'cancelled', 1],
  [{ 'No-show?': 'Y', ...PAST }, 'no-show', 0],
  [{ 'Showed up': 'no', ...PAST }, 'no-show', 0],
  [{ status: 'CANCELLED_BY_USER' }, 'cancelled', 0],
  [{ status: 'RESTAURANT_CANCELED' }, 'cancelled', 0],
  [{ status: 'Cancelled (late)' }, 'cancelled', 0],
  [{ status: 'wc-confirmed' }, 'confirmed', 0],
  [{ status: 'Confirmed - deposit paid' }, 'confirmed', 0],
  [{ status: 'Confirmed (cancelled by phone)' }, 'cancelled', 0],
  [{ 'Did they cancel?': 'Yes' }, 'cancelled', 0],
  [{ status: 'Closed' }, 'cancelled', 1],
  [{ status: 'Closed', ...PAST }, 'completed', 0],
  [{ status: 'Paid' }, 'confirmed', 1],
])('%o is %s', async (cells, status, listed) => {
  const { rows, problems } = await one(cells);
  expect([rows[0]?.name, rows[0]?.status, problems.length]).toEqual(['Li', status, listed]);
});
