import { isBlank } from '../cells/read-values.js';
import type { Entry } from './list-entries.js';

/**
 * Gives a row with no date or time the one that stands over it. An empty cell means "as above" only
 * in a book that writes each value once. Where the other rows repeat theirs, it is just missing.
 */
export function fillGaps(all: Entry[]): void {
  const entries = all.filter(({ isUnclear }) => !isUnclear);
  const dates = countHabit(entries, 'date');
  const times = countHabit(entries, 'time');
  for (const [at, entry] of entries.entries()) {
    const previous = entries[at - 1];
    const above = previous && isSameRun(previous, entry) ? previous : undefined;
    const hasOwnDate = !isBlank(entry.date);
    if (
      !hasOwnDate &&
      above?.date &&
      (above.borrowed?.date === 'heading' || dates.gaps > dates.repeats)
    ) {
      const isPlain = dates.repeats === 0 && dates.gaps > 1;
      const source = above.borrowed?.date ?? (isPlain ? 'habit' : 'guess');
      Object.assign(entry, {
        date: above.date,
        laterWeekday: above.laterWeekday,
        borrowed: { date: source },
      });
      entry.weekday ??= above.weekday;
    } else if (!hasOwnDate && entry.headed) {
      // Where other rows have their own dates, a title's may be only when the sheet was made.
      const isSure = entry.layout.essentials.date.length === 0 || dates.written === 0;
      const borrowed = { date: isSure ? 'heading' : 'guess' };
      if (isSure || dates.gaps > dates.repeats) Object.assign(entry, entry.headed, { borrowed });
    }
    if (!isBlank(entry.time) || entry.layout.essentials.time.length === 0) continue;
    const followsHabit = times.gaps > 1 && times.repeats === 0 && above?.date === entry.date;
    const time =
      (followsHabit && above?.slot === entry.slot ? above?.time : undefined) ??
      (followsHabit || times.written === 0 ? entry.slot : undefined);
    if (time) Object.assign(entry, { time, borrowed: { ...entry.borrowed, time: 'guess' } });
  }
}

const isSameRun = (a: Entry, b: Entry) => a.run === b.run && a.sheet === b.sheet;

function countHabit(entries: Entry[], cell: 'date' | 'time') {
  const habit = { gaps: 0, repeats: 0, written: 0 };
  let last: Entry | undefined;
  for (const entry of entries) {
    if (isBlank(entry[cell])) {
      habit.gaps++;
      continue;
    }
    habit.written++;
    if (
      last?.[cell] === entry[cell] &&
      !entry.hasDitto &&
      (cell === 'date' || last.date === entry.date || !entry.date)
    )
      habit.repeats++;
    last = entry;
  }
  return habit;
}
