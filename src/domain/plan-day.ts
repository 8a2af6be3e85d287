import { includesDay, includesSize, type AdjustedScope, type Adjustment } from './adjustment.js';
import { DAY_MINUTES, GRID_MINUTES, weekdayOf, type LocalDate } from './calendar.js';
import { includesMinute, seatingsOf } from './hours.js';
import type { Hours, Places, Range, Restaurant } from './restaurant.js';
import { coversMinute, groupServices, type Service } from './services.js';

/** A service day as the usual week and its adjustments lay it out. */
export interface DayInventory {
  /** The places at each service minute, in order. Closed and paused seatings are among them. */
  seatings: Map<number, Places[]>;
  services: Service[];
  /** Those that hold on this day, earliest first. */
  adjustments: Adjustment[];
}

type Week = Pick<Restaurant, 'ranges' | 'adjustments' | 'settings'>;
/** Places, and the kind of adjustment that gave them. The usual week's have none. */
type Given = Places & { by?: Adjustment['effect']['kind'] };
type Seatings = Map<number, Given[]>;

const total = (places: readonly Places[]) => places.reduce((sum, one) => sum + one.maxParties, 0);

export function usualRangesOn({ ranges }: Pick<Week, 'ranges'>, day: LocalDate): Range[] {
  const weekday = weekdayOf(day);
  return ranges.filter(({ weekdays }) => weekdays.length === 0 || weekdays.includes(weekday));
}

/** The places of the ranges closest to a time, one for each size. */
function nearestPlaces(ranges: readonly Range[], minute: number): Places[] {
  const ahead = (from: number, to: number) => (to - from + 2 * DAY_MINUTES) % DAY_MINUTES;
  const distance = (range: Hours) =>
    includesMinute(range, minute)
      ? 0
      : Math.min(ahead(minute, range.start), ahead(range.end - GRID_MINUTES, minute));
  const least = Math.min(...ranges.map(distance));
  const nearest = ranges.filter((range) => distance(range) === least);
  return [
    ...new Map(
      nearest.map(({ maxSize, maxParties }) => [maxSize, { maxSize, maxParties }]),
    ).values(),
  ];
}

/**
 * Brings the places in scope to a total. Fewer keeps the largest places, which turns away no party
 * that a limit on the number alone would take. More goes to the commonest size.
 */
function withTotal(
  places: Given[],
  scope: AdjustedScope,
  wanted: (had: number) => number,
): Given[] {
  const others = places.filter(({ maxSize }) => !includesSize(scope, maxSize));
  const chosen = places.filter((one) => !others.includes(one));
  let left = Math.max(0, wanted(total(chosen)));
  const kept = chosen
    .toSorted((a, b) => b.maxSize - a.maxSize)
    .map((one) => {
      const maxParties = Math.min(one.maxParties, left);
      left -= maxParties;
      return { ...one, maxParties };
    });
  const [commonest] = kept.toSorted((a, b) => b.maxParties - a.maxParties || a.maxSize - b.maxSize);
  if (commonest) commonest.maxParties += left;
  else if (scope.kind === 'sizes')
    kept.push({ maxSize: scope.most ?? scope.least, maxParties: left });
  return [...others, ...kept];
}

/** The one function from the usual week and its adjustments to a day's seatings. */
export function planDay(week: Week, day: LocalDate): DayInventory {
  const { dayStart } = week.settings;
  const adjustments = week.adjustments.filter(({ days }) => includesDay(days, day));
  const usual = usualRangesOn(week, day);
  const seatings: Seatings = new Map();
  const at = (minute: number) => seatings.get(minute) ?? [];
  const minutes = () => [...seatings.keys()].toSorted((a, b) => a - b);
  const services = () => groupServices(day, minutes(), adjustments);
  const drop = (isDropped: (places: Given, minute: number) => boolean) => {
    for (const [minute, places] of seatings) {
      const kept = places.filter((one) => !isDropped(one, minute));
      if (kept.length > 0) seatings.set(minute, kept);
      else seatings.delete(minute);
    }
  };
  const add = (hours: Hours, every: number, placesAt: (minute: number) => Given[]) => {
    for (const minute of seatingsOf({ ...hours, every }, dayStart)) {
      const places = [...at(minute), ...placesAt(minute)];
      if (places.length > 0) seatings.set(minute, places);
    }
  };

  for (const { maxSize, maxParties, ...range } of usual) {
    add(range, range.every, () => [{ maxSize, maxParties }]);
  }
  for (const { hours, scope, effect, lifts } of adjustments) {
    const by = effect.kind;
    if (effect.kind === 'set-parties' || effect.kind === 'shift-parties') {
      const wanted = (had: number) => ('by' in effect ? had + effect.by : effect.parties);
      const named = services();
      for (const [minute, places] of seatings) {
        if (coversMinute(hours, named, minute))
          seatings.set(minute, withTotal(places, scope, wanted));
      }
    }
    if (hours.kind !== 'between') continue;
    if (effect.kind === 'add-places' || effect.kind === 'dated-range') {
      if (by === 'dated-range') drop((one) => one.by !== 'dated-range' && one.by !== 'add-places');
      const { maxSize, maxParties } = effect;
      add(hours, 'every' in effect ? effect.every : GRID_MINUTES, () => [
        { maxSize, maxParties, by },
      ]);
    }
    if (effect.kind !== 'add-hours' && effect.kind !== 'replace-hours') continue;

    if (effect.kind === 'replace-hours') {
      const named = services();
      const { service: name } = effect;
      drop((_, minute) => !name || coversMinute({ kind: 'service', name }, named, minute));
    } else if (effect.places.length > 0 && adjustments.some(({ id }) => lifts.includes(id))) {
      // Hours that reopen part of a closed day take the places that they name, and no others.
      drop((one, minute) => !one.by && includesMinute(hours, minute));
    }
    // Where a range seats every half hour, the quarter hours between are not new hours.
    const standing = usual.filter((range) =>
      seatingsOf(range, dayStart).every((one) => seatings.has(one)),
    );
    add(hours, effect.every, (minute) => {
      const isServed =
        at(minute).some((one) => one.by !== 'add-places') ||
        standing.some((range) => includesMinute(range, minute));
      const copied = isServed ? [] : nearestPlaces(usual.length > 0 ? usual : week.ranges, minute);
      // Adding hours never doubles a size's places, and never takes any away.
      return (effect.places.length > 0 ? effect.places : copied).map(({ maxSize, maxParties }) => {
        const had = total(
          at(minute).filter((one) => one.maxSize === maxSize && one.by !== 'add-places'),
        );
        return { maxSize, maxParties: Math.max(0, maxParties - had), by };
      });
    });
  }

  const named = services();
  drop(({ maxParties }) => maxParties === 0);
  return {
    seatings: new Map(minutes().map((minute) => [minute, bySize(at(minute))])),
    services: named,
    adjustments,
  };
}

function bySize(places: readonly Places[]): Places[] {
  return [...new Set(places.map(({ maxSize }) => maxSize))]
    .toSorted((a, b) => a - b)
    .map((maxSize) => ({
      maxSize,
      maxParties: total(places.filter((one) => one.maxSize === maxSize)),
    }));
}
