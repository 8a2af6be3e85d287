// The table planner's benchmark: `npx tsx test/bench/tables.ts [seating|speed|overstays [CHECKOUT]]`.
// Its method and figures are in docs/table-planner.md. It exits with 1 if a target is missed.
import { resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { placeParty } from '../../src/domain/tables/place-party.js';
import { measureOverstays } from './tables/measure-overstays.js';
import { measureSeating } from './tables/measure-seating.js';
import { measureSpeed } from './tables/measure-speed.js';
import { LARGE_ROOM, SMALL_ROOM } from './tables/rooms.js';

const [part, checkout] = process.argv.slice(2);
if (part !== undefined && !['seating', 'speed', 'overstays'].includes(part)) {
  throw new Error(
    `"${part}" is not a part of this benchmark. Give "seating", "speed", "overstays" or nothing.`,
  );
}
const runs = (name: string) => part === undefined || part === name;

function report(target: string, met: boolean): void {
  console.log(`${met ? 'Met' : 'MISSED'}: ${target}`);
  if (!met) process.exitCode = 1;
}

if (runs('speed')) {
  const rows = [measureSpeed(12, 340, 250), measureSpeed(15, 480, 250), measureSpeed(17, 320, 250)];
  console.table(rows);
  report(
    'a decision within 50 ms at p99',
    rows.every((row) => row['decision p99'] <= 50),
  );
  report(
    "a day's availability within 300 ms",
    rows.every((row) => row['day max'] <= 300),
  );
}

if (runs('seating')) {
  const rows = [
    ...[40, 60, 80].map((requests) => measureSeating(SMALL_ROOM, requests, 10)),
    ...[160, 240, 320].map((requests) => measureSeating(LARGE_ROOM, requests, 3)),
  ];
  console.table(rows.map((row) => ({ ...row, 'missed %': +row['missed %'].toFixed(2) })));
  report(
    'at most 1% of seatable requests refused, at each load',
    rows.every((row) => row['missed %'] <= 1),
  );
}

if (runs('overstays')) {
  const loads = [
    ...[20, 40, 60].map((requests) => [SMALL_ROOM, requests, 100] as const),
    ...[80, 160, 240].map((requests) => [LARGE_ROOM, requests, requests > 160 ? 5 : 20] as const),
  ];
  const measure = (planner) => loads.map((load) => measureOverstays(planner, ...load));
  const rows = measure(placeParty);
  console.table(rows);
  if (checkout) {
    const file = pathToFileURL(resolve(checkout, 'src/domain/tables/place-party.ts'));
    const others = measure((await import(file.href)).placeParty);
    console.log(`The planner of ${checkout}, on the same evenings:`);
    console.table(others);
    report(
      'at most 0.5% fewer covers than that planner, at each load',
      rows.every((row, index) => row.covers >= 0.995 * others[index].covers),
    );
  }
}
