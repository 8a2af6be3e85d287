import { Refusal } from './refusal.js';
import type { Restaurant } from './restaurant.js';

/** What a person is to the workspace. */
export type Standing = 'admin' | 'member' | 'guest' | 'outsider';
export type Role = 'manager' | 'staff';

export interface Person {
  id: string;
  standing: Standing;
}

type Roster = Pick<Restaurant, 'managerIds' | 'staffIds'>;

export function roleOf({ id, standing }: Person, roster: Roster): Role | undefined {
  if (standing === 'outsider') return undefined;
  if (standing === 'admin' || roster.managerIds.includes(id)) return 'manager';
  return standing === 'member' || roster.staffIds.includes(id) ? 'staff' : undefined;
}

export function notStaff({ standing }: Pick<Person, 'standing'>): Refusal {
  const message =
    standing === 'outsider'
      ? "Only this restaurant's own staff can use its book."
      : 'Only staff can use the book. A manager can add you with "/restaurant staff add @you".';
  return new Refusal('notStaff', message);
}

export function requireManager(role: Role): void {
  if (role === 'manager') return;
  const message =
    'Only a manager can do that. Ask one, or have them add you with "/restaurant managers add @you".';
  throw new Refusal('notManager', message);
}
