import { isOpen, type Booking } from '../../../../domain/booking.js';
import { MINUTE_MS } from '../../../../domain/calendar.js';
import { sayTables, seatingAt, seatsAt, type ViewContext } from '../../../../domain/restaurant.js';
import { arrivalOf, type TableUse } from '../../../../domain/table-uses.js';
import { count, sayDate, sayDuration, sayTime } from '../../../../domain/wording.js';
import type { TableMarker } from '../../../../files/pictures/draw-plan.js';
import { clip } from '../../../views/blocks.js';
import { bold, joinLines, type Line } from '../../../views/line.js';

const MOST_OVERSTAYS_NAMED = 6;

const minutesSince = ({ now }: ViewContext, instant: number) =>
  Math.floor((now - instant) / MINUTE_MS);
const satFor = (ctx: ViewContext, party: Booking) =>
  Math.max(0, minutesSince(ctx, party.seatedAt ?? party.startsAt));
const overBy = (ctx: ViewContext, party: Booking) => Math.max(1, minutesSince(ctx, party.endsAt));
const timeAt = ({ restaurant, voice }: ViewContext, instant: number) =>
  sayTime(seatingAt(restaurant, instant).minute, voice);
const endsToday = ({ restaurant, voice }: ViewContext, until: number) =>
  seatingAt(restaurant, until).day === voice.today;

/** "40m", "1h20". */
function briefly(minutes: number): string {
  if (minutes < 60) return `${minutes}m`;
  return `${Math.floor(minutes / 60)}h${String(minutes % 60).padStart(2, '0')}`;
}

export function markerOf(ctx: ViewContext, use: TableUse): TableMarker {
  const clock = (instant: number) => timeAt(ctx, instant).replace(/ [AP]M$/, '');
  const timing = () => {
    if (use.state === 'free')
      return use.until && endsToday(ctx, use.until) ? `to ${clock(use.until)}` : '';
    if (use.state === 'blocked')
      return endsToday(ctx, use.until) ? `to ${clock(use.until)}` : 'today';
    if (use.state === 'seated') return briefly(satFor(ctx, use.party));
    if (use.state === 'overstaying') return `+${briefly(overBy(ctx, use.party))}`;
    const late = minutesSince(ctx, arrivalOf(use.party));
    return late > 0 ? `${briefly(late)} late` : clock(arrivalOf(use.party));
  };
  const { table, state, next } = use;
  const party = 'party' in use ? use.party : undefined;
  return {
    id: table.id,
    name: table.name,
    seats: party ? seatsAt(ctx.restaurant, party.tableIds) : table.seats,
    state,
    party,
    timing: timing(),
    next: next ? clock(arrivalOf(next)) : '',
  };
}

export function sayFloorNow(ctx: ViewContext): string {
  return `Floor at ${timeAt(ctx, ctx.now)}, ${sayDate(ctx.voice.today, ctx.voice)}`;
}

/** "16 tables: 5 free, 3 due, 8 seated". */
export function sayUseCounts(uses: readonly TableUse[]): string {
  const counts = (['free', 'due', 'seated', 'overstaying', 'blocked'] as const)
    .map((state) => ({ state, tables: uses.filter((use) => use.state === state).length }))
    .filter(({ state, tables }) => tables > 0 || state === 'free')
    .map(({ state, tables }) => `${tables} ${state}`);
  return `${count(uses.length, 'table')}: ${counts.join(', ')}`;
}

const sayGuests = ({ name, size }: Booking) => `${clip(name, 24)} (${size})`;

/** "Ana (2), 10 min over; next Bo (4) at 8:00 PM". */
export function sayUse(ctx: ViewContext, use: TableUse): string {
  const now = () => {
    if (use.state === 'free') return 'free';
    if (use.state === 'blocked') {
      return endsToday(ctx, use.until)
        ? `blocked until ${timeAt(ctx, use.until)}`
        : 'blocked today';
    }
    const who = sayGuests(use.party);
    if (use.state === 'due') return `${who} due at ${timeAt(ctx, arrivalOf(use.party))}`;
    return use.state === 'seated'
      ? `${who}, seated for ${sayDuration(satFor(ctx, use.party))}`
      : `${who}, ${sayDuration(overBy(ctx, use.party))} over`;
  };
  const { next } = use;
  return next ? `${now()}; next ${sayGuests(next)} at ${timeAt(ctx, arrivalOf(next))}` : now();
}

/** What a host has to act on: overstays, those with someone behind them first, and tableless parties. */
export function floorWarnings(
  ctx: ViewContext,
  uses: readonly TableUse[],
  bookings: readonly Booking[],
): Line[] {
  const urgency = ({ next }: TableUse) => (next ? arrivalOf(next) : Number.MAX_SAFE_INTEGER);
  const overstays = new Map<string, Line>();
  for (const use of uses.toSorted((a, b) => urgency(a) - urgency(b))) {
    if (use.state !== 'overstaying' || overstays.has(use.party.id)) continue;
    const tables = bold(sayTables(ctx.restaurant, use.party.tableIds));
    overstays.set(use.party.id, joinLines([tables, sayUse(ctx, use)], ' '));
  }
  const more = overstays.size - MOST_OVERSTAYS_NAMED;
  const tableless = bookings.filter(
    (one) =>
      isOpen(one) &&
      one.day === ctx.voice.today &&
      one.endsAt > ctx.now &&
      one.tableIds.length === 0,
  );
  return [
    ...[...overstays.values()].slice(0, MOST_OVERSTAYS_NAMED),
    ...(more > 0 ? [`And ${more} more overstaying.`] : []),
    ...(tableless.length > 0
      ? [clip(`No table yet: ${tableless.map(sayGuests).join(', ')}`, 300)]
      : []),
  ];
}
