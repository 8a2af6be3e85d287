// The table planner's benchmark: `npx tsx test/bench/tables.ts [seating|speed]`.
// Its method and figures are in docs/table-planner.md. It exits with 1 if a target is missed.
import { measureSeating } from './tables/measure-seating.js';
import { measureSpeed } from './tables/measure-speed.js';
import { LARGE_ROOM, SMALL_ROOM } from './tables/rooms.js';

const part = process.argv[2];
if (part !== undefined && part !== 'seating' && part !== 'speed') {
  throw new Error(`"${part}" is not a part of this benchmark. Give "seating", "speed" or nothing.`);
}

function report(target: string, met: boolean): void {
  console.log(`${met ? 'Met' : 'MISSED'}: ${target}`);
  if (!met) process.exitCode = 1;
}

if (part !== 'seating') {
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

if (part !== 'speed') {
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
