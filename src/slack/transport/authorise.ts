import { createFirstRestaurant } from '../../booking/restaurants/create-restaurant.js';
import {
  findRestaurant,
  listRestaurants,
  type Whereabouts,
} from '../../booking/restaurants/find-restaurant.js';
import { Refusal } from '../../domain/refusal.js';
import type { Restaurant } from '../../domain/restaurant.js';
import { notStaff, requireManager, roleOf, type Role } from '../../domain/roles.js';
import { canonicalZone } from '../../domain/zone.js';
import type { Profile } from './people.js';
import type { Services, Turn } from './slack-request.js';

export interface Caller extends Whereabouts {
  inDm: boolean;
  needs: Role;
  /** How old Slack's word on this person may be. */
  maxAgeMs?: number;
  /** Only typed commands create a restaurant: a press may come from another organisation. */
  mayCreate?: boolean;
  /** Where several could be meant, any of the person's will do. */
  anyRestaurant?: boolean;
}

export type Pass = Pick<Turn, 'person' | 'role' | 'restaurant' | 'hasSisters' | 'isNewRestaurant'>;

/** Finds the restaurant and checks the person's role in it. Undefined: several could be meant. */
export async function authorise(services: Services, caller: Caller): Promise<Pass | undefined> {
  const [person, found] = await Promise.all([
    services.people.find(caller.workspaceId, caller.userId, caller.maxAgeMs),
    findRestaurant(services.book, caller),
  ]);
  if (person.standing === 'outsider') throw notStaff(person);
  if (!found.restaurant && caller.restaurantId) throw notStaff({ standing: 'outsider' });
  if (!found.restaurant && found.hasSisters && !caller.anyRestaurant) return undefined;
  const known = found.restaurant ?? (found.hasSisters && (await anyOf(services, caller, person)));

  const { restaurant, created } = known
    ? { restaurant: known, created: false }
    : await openFirstRestaurant(services, caller, person);
  const role = roleOf(person, restaurant);
  if (!role) throw notStaff(person);
  if (caller.needs === 'manager') requireManager(role);
  return { person, role, restaurant, hasSisters: found.hasSisters, isNewRestaurant: created };
}

/** One in which the person has their highest role. */
async function anyOf({ book }: Services, { workspaceId }: Caller, person: Profile) {
  const all = await listRestaurants(book, workspaceId, person.standing === 'admin' ? 1 : undefined);
  const where = (role: Role) => all.find((restaurant) => roleOf(person, restaurant) === role);
  return where('manager') ?? where('staff') ?? all[0];
}

function openFirstRestaurant(
  { book, workspaceName }: Services,
  caller: Caller,
  person: Profile,
): Promise<{ restaurant: Restaurant; created: boolean }> {
  if (person.standing === 'guest') throw notStaff(person);
  if (person.standing !== 'admin' || !caller.mayCreate) {
    const message =
      'No restaurant is set up here yet. A workspace admin, as its first manager, starts one by typing "/inventory add 5pm-10pm 3 parties of 4".';
    throw new Refusal(
      person.standing === 'member' && caller.needs === 'manager' ? 'notManager' : 'noRestaurant',
      message,
    );
  }
  return createFirstRestaurant(book, {
    workspaceId: caller.workspaceId,
    name: workspaceName,
    channelId: caller.inDm ? undefined : caller.channelId,
    settings: {
      timezone: canonicalZone(person.timezone ?? '') ?? 'UTC',
      locale: /^[a-z]{2}-[A-Z]{2}$/.test(person.locale ?? '') ? person.locale : undefined,
    },
  });
}
