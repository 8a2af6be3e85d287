import { createFirstRestaurant } from '../../booking/restaurants/create-restaurant.js';
import {
  findRestaurant,
  listRestaurants,
  type RestaurantHints,
} from '../../booking/restaurants/find-restaurant.js';
import { Refusal } from '../../domain/refusal.js';
import type { Restaurant } from '../../domain/restaurant.js';
import { notStaff, requireManager, roleOf, type Role } from '../../domain/roles.js';
import { canonicalZone } from '../../domain/zone.js';
import type { SlackPerson } from './people.js';
import type { Services, SlackRequest } from './slack-request.js';

export interface Caller extends RestaurantHints {
  inDm: boolean;
  needs: Role;
  /** How old Slack's word on this person may be. */
  maxAgeMs?: number;
  /** Only typed commands create a restaurant: a press may come from another organisation. */
  mayCreate?: boolean;
  /** Where several could be meant, any of the person's will do. */
  anyRestaurant?: boolean;
}

export type Access = Pick<
  SlackRequest,
  'person' | 'role' | 'restaurant' | 'hasOtherRestaurants' | 'isNewRestaurant'
>;

/** Finds the restaurant and checks the person's role in it. Undefined: several could be meant. */
export async function authorise(services: Services, caller: Caller): Promise<Access | undefined> {
  const [person, found] = await Promise.all([
    services.workspace.people.find(caller.userId, caller.maxAgeMs),
    findRestaurant(services.deps, caller),
  ]);
  if (person.standing === 'outsider') throw notStaff(person);
  if (!found.restaurant && caller.restaurantId) throw notStaff({ standing: 'outsider' });
  if (!found.restaurant && found.hasOtherRestaurants && !caller.anyRestaurant) return undefined;
  const known =
    found.restaurant ?? (found.hasOtherRestaurants && (await anyOf(services, caller, person)));

  const { restaurant, created } = known
    ? { restaurant: known, created: false }
    : await openFirstRestaurant(services, caller, person);
  const role = roleOf(person, restaurant);
  if (!role) throw notStaff(person);
  if (caller.needs === 'manager') requireManager(role);
  return {
    person,
    role,
    restaurant,
    hasOtherRestaurants: found.hasOtherRestaurants,
    isNewRestaurant: created,
  };
}

/** One in which the person has their highest role. */
async function anyOf({ deps }: Services, { workspaceId }: Caller, person: SlackPerson) {
  const all = await listRestaurants(deps, workspaceId, person.standing === 'admin' ? 1 : undefined);
  const where = (role: Role) => all.find((restaurant) => roleOf(person, restaurant) === role);
  return where('manager') ?? where('staff') ?? all[0];
}

function openFirstRestaurant(
  { deps, workspace }: Services,
  caller: Caller,
  person: SlackPerson,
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
  return createFirstRestaurant(deps, {
    workspaceId: caller.workspaceId,
    name: workspace.name,
    channelId: caller.inDm ? undefined : caller.channelId,
    settings: {
      timezone: canonicalZone(person.timezone ?? '') ?? 'UTC',
      locale: /^[a-z]{2}-[A-Z]{2}$/.test(person.locale ?? '') ? person.locale : undefined,
    },
  });
}
