import fc from 'fast-check';
import { zipSync } from 'fflate';
import iconv from 'iconv-lite';
import { describe, expect, test } from 'vitest';
import { Refusal } from '../../../src/domain/refusal.js';
import { guardCell, unguardCell } from '../../../src/files/formula-guard.js';
import { makeXlsx } from './make-xlsx.js';
import { DINNER, one, read } from './support.js';

const HEAD = 'name,size,date,time,status';
const CLEAN = `${HEAD}\nZoë O’Neil,4,2027-05-21,19:15,confirmed\nLi Wu,2,2026-06-05,12:30,no-show\n`;
const BOTH = ['Zoë O’Neil|4|2027-05-21 19:15|confirmed', 'Li Wu|2|2026-06-05 12:30|no-show'];

describe('the same bookings, saved another way', () => {
  test.each<[string, string | Buffer]>([
    ['a byte-order mark', `\ufeff${CLEAN}`],
    ['UTF-16 and tabs', iconv.encode(CLEAN.replaceAll(',', '\t'), 'utf-16le', { addBOM: true })],
    ['UTF-16 with no mark', iconv.encode(CLEAN, 'utf-16be')],
    ['Windows-1252', iconv.encode(CLEAN, 'windows-1252')],
    ['old Mac line ends', CLEAN.replaceAll('\n', '\r')],
    ['a sep= line', `sep=~\n${CLEAN.replaceAll(',', '~')}`],
    ['a title with commas', `Bookings, spring, 2027\n\n${CLEAN.replaceAll(',', ';')}`],
    ['a code fence', `\`\`\`\n${CLEAN}\`\`\``],
    ['a second header and a total', `${CLEAN},,,,\n${HEAD}\nTotal,6,,,\n`],
    [
      'split names and one date-time',
      'Last Name,First Name,No. of Guests,Date & Time,State\nO’Neil,Zoë,4 pax,5/21/2027 7:15 PM,Booked\nWu,Li,two,6/5/26 12:30,NO SHOW',
    ],
    [
      'French',
      'Prénom;Nom;Nombre de couverts;Date de réservation;Heure;Statut\nZoë;O’Neil;4;ven. 21 mai 2027;19h15;Confirmée\nLi;Wu;2;5 juin 2026;12h30;Non venu',
    ],
    [
      'Spanish',
      'Nombre;Apellidos;Personas;Fecha;Hora;Estado\nZoë;O’Neil;4,0;21 de mayo de 2027;19.15;Confirmada\nLi;Wu;2;5 jun 2026;12:30;No presentado',
    ],
    [
      'German',
      'Vorname;Name;Anzahl Personen;Datum;Uhrzeit;Status\nZoë;O’Neil;4;21.05.2027;19:15 Uhr;bestätigt\nLi;Wu;2;05.06.2026;12:30:00;nicht erschienen',
    ],
    [
      'instants',
      'Guest,Covers,Start,Status\nZoë O’Neil,4,2027-05-21T23:15:00.000Z,ok\nLi Wu,2,2026-06-05T09:30:00-07:00,no_show',
    ],
    [
      'names under "Party", and a weekday column',
      'Day,Date,Time,Party,Guests,Status\nFri,"May 21st, 2027",7:15p,Zoë O’Neil,4,\nFri,5-Jun-26,1230,Li Wu,2,NS',
    ],
    [
      'xlsx',
      makeXlsx({
        Notes: [['Mind the step']],
        Deps: [
          ['Spring'],
          [],
          ['', ...HEAD.split(',')],
          ['', 'Zoë O’Neil', 4, 46_528, 19.25 / 24, 'confirmed'],
          ['', 'Li Wu', 2, 46_178, 12.5 / 24, 'no-show'],
        ],
      }),
    ],
    [
      'xlsx from 1904',
      makeXlsx(
        {
          Deps: [
            ['name', 'size', 'when', 'status'],
            ['Zoë O’Neil', 4, 45_066 + 19.25 / 24, ''],
            ['Li Wu', 2, 44_716 + 12.5 / 24, 'no-show'],
          ],
        },
        { from1904: true },
      ),
    ],
  ])('%s', async (_name, file) => {
    expect(await read(file)).toMatchObject({ brief: BOTH, problems: [], asks: [] });
  });
});

describe('what is in doubt is asked', () => {
  test('day or month first', async () => {
    const file = 'name,size,date,time\nLi,2,03/04/2027,19:00';
    expect(await read(file)).toMatchObject({ rows: [], asks: ['dateOrder'] });
    expect((await read(file, { dateOrder: 'dmy' })).brief[0]).toContain('2027-04-03');
    expect((await read(`${file}\nBo,2,03/14/2027,19:00`)).brief[0]).toContain('2027-03-04');
    const mixed = `${file}\nBo,2,03/14/2027,19:00\nAl,2,14/03/2027,19:00`;
    expect((await read(mixed)).asks).toEqual(['dateOrder']);
  });

  test('morning or evening', async () => {
    expect((await one({ time: '7:30' })).asks).toEqual(['bareTimes']);
    expect((await one({ time: '7:30' }, { bareTimes: 'pm' })).brief[0]).toContain('19:30');
    const byHours = await one({ time: '7:30' }, {}, [DINNER]);
    expect(byHours.brief[0]).toContain('19:30');
    expect(byHours.notices.join()).toContain('“7:30” is 7:30 PM');
    expect((await one({ time: '07:30' }, {}, [DINNER])).asks).toEqual(['bareTimes']);
    expect((await read(`${CLEAN}Bo,2,2027-05-21,7:30,`, {}, [DINNER])).asks).toEqual(['bareTimes']);
  });

  test.each([
    ['windows-1251', 'Иван Петров'],
    ['windows-1250', 'Michał Wałęsa'],
    ['macintosh', 'José Núñez'],
    ['shift_jis', '山田太郎'],
  ])('the code page %s', async (encoding, name) => {
    const file = iconv.encode(CLEAN.replace('Zoë O’Neil', name), encoding);
    expect((await read(file)).asks).toEqual(['encoding']);
    expect((await read(file, { encoding })).rows[0].name).toBe(name);
  });

  test('the sheet', async () => {
    const sheet = (name) => [HEAD.split(','), [name, 2, 46_528, 0.75]];
    const file = makeXlsx({ Ours: sheet('Li'), Theirs: sheet('Bo') });
    expect((await read(file)).asks).toEqual(['sheet']);
    expect((await read(file, { sheet: 'theirs' })).brief).toEqual([
      'Bo|2|2027-05-21 18:00|confirmed',
    ]);
    expect((await read(file, { sheet: '*' })).rows).toMatchObject([
      { sheet: 'Ours' },
      { sheet: 'Theirs' },
    ]);
  });

  test('the columns, and a file with no header loses no row', async () => {
    const file = CLEAN.slice(HEAD.length + 1);
    expect((await read(file)).asks).toEqual(['map']);
    const map = { 1: 'name', 2: 'size', 3: 'date', 4: 'time', 5: 'status' };
    expect((await read(file, { map })).brief).toEqual(BOTH);
    expect((await read('name,size,date\nLi,2,2027-05-21 00:00:00')).asks).toEqual(['map']);
  });

  test('which of two dates is the visit', async () => {
    const crossed =
      'name,size,time,Date,Booking date\nLi,2,19:00,2027-05-21,2027-01-02\nBo,2,19:00,2027-01-02,2027-05-21';
    expect((await read(crossed)).asks).toEqual(['map']);
    expect((await one({ 'Booking date': '2027-01-02' })).rows[0].day).toBe('2027-05-21');
    expect((await one({ 'Visit date': '2027-01-02' })).rows[0].day).toBe('2027-01-02');
    const told = await one({ 'Booking date': '2027-01-02' }, { map: { date: 'date' } });
    expect(told.rows[0].day).toBe('2027-05-21');
  });

  test('a status', async () => {
    expect(await one({ status: 'Maybe' })).toMatchObject({ rows: [], unknownStatuses: ['Maybe'] });
    const told = await one({ status: 'Maybe' }, { statuses: { maybe: 'pending' } });
    expect(told.rows[0].status).toBe('pending');
  });
});

test.each([
  [{ size: '4 or so, 2 later' }, 'not a party size'],
  [{ size: '2.5' }, 'not a party size'],
  [{ size: '0' }, 'not a party size'],
  [{ date: '2027-02-30' }, 'not a date that exists'],
  [{ date: 'in 3 days' }, 'not a date'],
  [{ date: 'the 3rd' }, 'not a date'],
  [{ date: 'Monday 21 May 2027' }, 'weekday'],
  [{ time: '19:75' }, 'not a time'],
  [{ time: '25:00' }, 'not a time'],
  [{ time: '19.5' }, '19:30 or 19:50'],
  [{ time: 'in 20 minutes' }, 'not a time'],
  [{ name: '#REF!' }, 'name is missing'],
])('%o is reported by its row', async (cells, cause) => {
  expect(await one(cells)).toMatchObject({
    rows: [],
    problems: [{ row: 2, skipped: true, message: expect.stringContaining(cause) }],
  });
});

test.each([
  '(202) 555-0140',
  '12025550140',
  '1.202555014E+10',
  '12,025,550,140',
  '12025550140.0',
  "'+12025550140",
  '="+12025550140"',
])('the phone %s', async (phone) => {
  expect((await one({ phone })).rows[0].phone).toBe('+12025550140');
});

test.each([
  '19:00:00',
  '7 p.m.',
  '19h',
  '1900',
  '19:00-21:00',
  '7pm to 9pm',
  '0.791666667',
  '1899-12-30 19:00:00',
])('the time %s', async (time) => {
  expect((await one({ time })).rows[0].minute).toBe(19 * 60);
});

test('remarks are notes only where there are no others', async () => {
  expect((await one({ Remarks: 'checked' })).rows[0].notes).toBe('checked');
  expect((await one({ Remarks: 'checked', 'Visit Notes': 'Cake' })).rows[0].notes).toBe('Cake');
});

test('a phone that Excel rounded is left off, and its row is kept', async () => {
  expect(await one({ phone: '1.20256E+10' })).toMatchObject({
    rows: [{ phone: null }],
    problems: [{ skipped: false }],
  });
});

test('a time after midnight belongs to the evening before', async () => {
  expect((await one({ time: '00:30' })).rows).toMatchObject([{ day: '2027-05-20', minute: 1470 }]);
});

test('an open quote or a stray comma never hides or shifts a row', async () => {
  const head = 'name,size,date,time,notes\n';
  const swallowed = `${head}Li,2,2027-05-21,19:00,"cake\nBo,2,2027-05-21,19:00,"hi"\n`;
  expect((await read(swallowed)).problems[0].message).toContain('not closed');
  await expect(read(`${head}Li,2,2027-05-21,19:00,"cake\n`)).rejects.toThrow('Row 2 has a quote');
  expect((await read(`${head}Li,2,2027-05-21,19:00,a, b`)).problems[0].message).toContain(
    'more cells',
  );
});

test('files past a limit, and files of other kinds, are refused', async () => {
  await expect(read(Buffer.alloc(21 * 2 ** 20))).rejects.toThrow('larger than 20 MB');
  await expect(read(`a\n${'b\n'.repeat(100_001)}`)).rejects.toThrow('100,000 rows');
  const stating = (size) => {
    const zip = Buffer.from(
      zipSync({ 'xl/workbook.xml': Buffer.from(`<a>${' '.repeat(99_999)}</a>`) }),
    );
    zip.writeUInt32LE(size, zip.indexOf('PK\x01\x02') + 24);
    return zip;
  };
  await expect(read(stating(2 ** 30))).rejects.toThrow('unpacks to more than 100 MB');
  await expect(read(stating(10))).rejects.toThrow('damaged');
  await expect(read('')).rejects.toThrow('empty');
  await expect(read('<!DOCTYPE html><p>Sign in')).rejects.toThrow('web page');
});

test('a damaged file is read or refused, and never crashes', async () => {
  const files = [
    Buffer.from(CLEAN),
    makeXlsx({ Deps: [HEAD.split(','), ['Li', 2, 46_528, 0.75]] }),
  ];
  const damage = fc.array(fc.tuple(fc.nat(), fc.nat(255)), { minLength: 1, maxLength: 4 });
  await fc.assert(
    fc.asyncProperty(fc.constantFrom(...files), damage, async (file, changes) => {
      const bytes = Buffer.from(file);
      for (const [at, byte] of changes) bytes[at % bytes.length] = byte;
      const outcome = await read(bytes).catch((error) => error);
      expect(outcome instanceof Refusal || Array.isArray(outcome.rows), String(outcome)).toBe(true);
    }),
    { seed: 1, numRuns: 300 },
  );
});

test('a guarded cell starts no formula, and reads back as it was', () => {
  fc.assert(
    fc.property(fc.string({ unit: fc.constantFrom(..."'=+-@;a\t".split('')) }), (text) => {
      expect(guardCell(text)).not.toMatch(/(^|;)[=+\-@\t]/);
      expect(unguardCell(guardCell(text))).toBe(text);
    }),
    { seed: 1, numRuns: 500 },
  );
});
