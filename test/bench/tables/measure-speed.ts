import { placeParty } from '../../../src/domain/tables/place-party.js';
import { placeableSpans } from '../../../src/domain/tables/placeable-starts.js';
import { LARGE_ROOM, requestStream, spanAt, usualStay } from './rooms.js';
import { runStream } from './run-stream.js';

const SEEDS = [1, 2, 3];
const PROBES = 200;

function timed(work: () => unknown) {
  const [wall, cpu] = [performance.now(), process.cpuUsage()];
  work();
  const { user, system } = process.cpuUsage(cpu);
  return { wall: performance.now() - wall, cpu: (user + system) / 1000 };
}

function percentile(times: ReturnType<typeof timed>[], clock: 'wall' | 'cpu', at: number): number {
  const sorted = times.map((time) => time[clock]).toSorted((a, b) => a - b);
  return +sorted[Math.ceil(at * sorted.length) - 1].toFixed(1);
}

/** The 60-table room as it stands when it first holds this many bookings, or at the stream's end. */
function bookedRoom(seed: number, opens: number, requests: number, bookings: number) {
  const { decisions, room } = runStream(
    LARGE_ROOM,
    requestStream(seed, requests, opens),
    placeParty,
  );
  return decisions.find((decision) => decision.room.parties.length >= bookings)?.room ?? room;
}

/** Times new requests, and availability at all 96 quarter hours, against books that stay as they are. */
export function measureSpeed(opens: number, requests: number, bookings: number) {
  const rooms = SEEDS.map((seed) => bookedRoom(seed, opens, requests, bookings));
  const probes = requestStream(99, PROBES, opens).flatMap((request) =>
    'party' in request ? [{ ...request.party, id: 'probe' }] : [],
  );
  const decisions = rooms.flatMap((room) =>
    probes.map((party) => timed(() => placeParty(room, party))),
  );
  const days = rooms.flatMap((room) =>
    [2, 4, 6, 8].map((size) => {
      const spans = Array.from({ length: 96 }, (_, n) => spanAt(300 + n * 15, usualStay(size)));
      return timed(() => placeableSpans(room, { ...probes[0], size, areaWish: null }, spans));
    }),
  );
  return {
    seatings: `${opens}:00-22:00`,
    bookings: rooms.map(({ parties }) => parties.length).join(' '),
    'decision p50': percentile(decisions, 'wall', 0.5),
    'decision p99': percentile(decisions, 'wall', 0.99),
    'p99 CPU': percentile(decisions, 'cpu', 0.99),
    'day p50': percentile(days, 'wall', 0.5),
    'day max': percentile(days, 'wall', 1),
    'max CPU': percentile(days, 'cpu', 1),
  };
}
