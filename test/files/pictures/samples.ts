// Sample guests and figures, made up for these tests.
import { LARGE_ROOM, SMALL_ROOM, requestStream, seeded, spanAt } from '../../bench/tables/rooms.js';
import { runStream, smallestFit } from '../../bench/tables/run-stream.js';

const NAMES = [
  'Ana',
  'Joe Bloggs',
  'Zoë Müller',
  'Nguyễn Văn An',
  '王小明',
  'Дмитрий',
  'محمد علي',
  'Bo 🎂',
  "O'Neil & <Sons>",
  'Maximiliana Featherstonehaugh',
];
const minuteOf = (instant) => (instant - spanAt(0, 0).start) / 60_000;

export function sampleFloor(size: 'small' | 'large' = 'small', opens = 17) {
  const tables = size === 'small' ? SMALL_ROOM : LARGE_ROOM;
  const { room } = runStream(tables, requestStream(3, tables.length * 4, opens), smallestFit);
  const now = 19 * 60 + 10;
  const bars = room.parties.map((party, index) => {
    const [start, end] = [minuteOf(party.start), minuteOf(party.end)];
    const ahead = index % 7 ? 'confirmed' : 'pending';
    const status = end <= now ? 'completed' : start <= now ? 'seated' : ahead;
    const name = NAMES[index % NAMES.length];
    return {
      tableIds: party.tableIds,
      start,
      end,
      name,
      code: 'XXXX-12345',
      size: party.size,
      status,
    };
  });
  const slots = Array.from({ length: (22 - opens) * 4 + 1 }, (_, index) => {
    const minute = opens * 60 + index * 15;
    const arriving = bars.filter(({ start }) => start === minute);
    const covers = arriving.reduce((sum, bar) => sum + bar.size, 0);
    return { minute, covers, capacity: Math.max(covers, tables.length) };
  });
  const block = {
    tableIds: ['T1'],
    start: 1380,
    end: 1500,
    name: '',
    code: '',
    size: 0,
    status: 'blocked',
  };
  return {
    title: 'Saturday, Dec 19',
    subtitle: 'Sample restaurant',
    locale: 'en-US',
    tables,
    bars: [...bars, block],
    slots,
    now,
  };
}

export function sampleDemand() {
  const random = seeded(4);
  const minutes = [720, 750, 780, 810, ...Array.from({ length: 20 }, (_, n) => 1020 + n * 15)];
  const cells = [1, 2, 3, 4, 5, 6, 7].flatMap((weekday) =>
    minutes.map((minute) => {
      const places = weekday === 1 || (minute < 900 && weekday < 6) ? 0 : 16;
      const peak = Math.max(0.15, 1 - Math.abs(minute - 1170) / 200);
      const asked = Math.round(
        (6 + 3 * weekday) * peak * (0.7 + random() * 0.6) * (places ? 1 : 0.2),
      );
      const booked = Math.min(places, asked);
      return { weekday, minute, places, booked, turnedAway: asked - booked };
    }),
  );
  return {
    title: 'Demand, Nov 1 to Nov 30',
    subtitle: 'Sample restaurant',
    locale: 'en-US',
    cells,
  };
}
