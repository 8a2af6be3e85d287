import type { LocalDate } from '../../domain/calendar.js';
import { voiceOf } from '../../domain/restaurant.js';
import { checkDays } from '../../domain/setup/check-range.js';
import type { Actor, Deps } from '../deps.js';
import type { UnitOfWork } from '../unit-of-work.js';
import { changeSetup } from './change-setup.js';

type Kind = 'closed' | 'paused';

/** A span such as "this week" may have begun already; one that is wholly past is a mistake. */
async function mark({ db, restaurant, now }: UnitOfWork, kind: Kind, dates: LocalDate[]) {
  const voice = voiceOf(restaurant, now);
  const coming = dates.filter((date) => date >= voice.today);
  const days = checkDays({ weekdays: [], dates: coming.length > 0 ? coming : dates }, voice).dates;
  const data = days.map((day) => ({ restaurantId: restaurant.id, day: new Date(day), kind }));
  await db.dayMark.createMany({ data, skipDuplicates: true });
  return { days };
}

async function unmark({ db, restaurant }: UnitOfWork, kind: Kind, days: LocalDate[]) {
  const day = { in: days.map((date) => new Date(date)) };
  await db.dayMark.deleteMany({ where: { restaurantId: restaurant.id, kind, day } });
}

async function pauseAll({ db, restaurant }: UnitOfWork, paused: boolean) {
  await db.restaurant.update({ where: { id: restaurant.id }, data: { paused } });
}

export function closeDays(deps: Deps, actor: Actor, days: LocalDate[]) {
  return changeSetup(deps, actor, (work) => mark(work, 'closed', days));
}

/** With no days, until it is resumed. */
export function pauseDays(deps: Deps, actor: Actor, days: LocalDate[]) {
  return changeSetup(deps, actor, async (work) => {
    if (days.length > 0) return mark(work, 'paused', days);
    await pauseAll(work, true);
    return { days };
  });
}

/** Lifts a closure and a pause alike. */
export function openDays(deps: Deps, actor: Actor, days: LocalDate[]) {
  return changeSetup(deps, actor, async (work) => {
    const { closedDays, pausedDays } = work.restaurant;
    await unmark(work, 'closed', days);
    await unmark(work, 'paused', days);
    return { lifted: days.some((day) => closedDays.includes(day) || pausedDays.includes(day)) };
  });
}

/** With no days, lifts every pause. */
export function resumeDays(deps: Deps, actor: Actor, days: LocalDate[]) {
  return changeSetup(deps, actor, async (work) => {
    const { paused, pausedDays } = work.restaurant;
    const all = days.length === 0;
    const { today } = voiceOf(work.restaurant, work.now);
    const lifted = pausedDays.filter((day) => (all ? day >= today : days.includes(day)));
    await unmark(work, 'paused', lifted);
    if (all) await pauseAll(work, false);
    return { lifted: lifted.length > 0 || (all && paused) };
  });
}
