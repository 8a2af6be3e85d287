import { loadContext } from '../../../booking/read-context.js';
import { addRestaurant } from '../../../booking/restaurants/create-restaurant.js';
import { listRestaurants, rememberChoice } from '../../../booking/restaurants/find-restaurant.js';
import { changeRoster } from '../../../booking/setup/change-roster.js';
import { changeSettings } from '../../../booking/setup/change-settings.js';
import { tieChannel } from '../../../booking/setup/tie-channel.js';
import { fold } from '../../../domain/fold.js';
import { Refusal } from '../../../domain/refusal.js';
import type { Restaurant } from '../../../domain/restaurant.js';
import { requireManager, roleOf } from '../../../domain/roles.js';
import { sayList } from '../../../domain/wording.js';
import { canonicalZone } from '../../../domain/zone.js';
import type { SlackRequest } from '../../transport/slack-request.js';
import { actions, clip, context, section } from '../../views/blocks.js';
import { firstSteps } from '../../views/offers.js';
import { say } from '../../views/reply.js';
import { whichRestaurant } from '../../views/which-restaurant.js';
import { inventoryButton } from '../inventory/actions.js';
import { workIn } from '../inventory/make-change.js';
import { claimChannel, requireChannel } from './claim-channel.js';
import { unquote } from './settings/read-setting.js';
import { restaurantList } from './views/restaurant-list.js';

const MOST_NAMED = 20;

async function theirRestaurants({ deps, restaurant, person }: SlackRequest) {
  const all = await listRestaurants(deps, restaurant.workspaceId);
  return all.filter((one) => roleOf(person, one));
}

/** By its whole name, or by a part that no other name has. */
function pickByName(restaurants: readonly Restaurant[], text: string): Restaurant {
  const wanted = fold(text);
  const alike = restaurants.filter(({ name }) => wanted && fold(name).includes(wanted));
  const exact = restaurants.find(({ name }) => name === text || (wanted && fold(name) === wanted));
  const found = exact ?? (alike.length === 1 ? alike[0] : undefined);
  if (found) return found;
  const names = (alike.length > 0 ? alike : restaurants).map(({ name }) => name);
  const cause = text
    ? `I can’t tell which restaurant “${clip(text, 60)}” is.`
    : 'Say which restaurant.';
  throw new Refusal('noRestaurant', `${cause} Name ${sayList(names.slice(0, MOST_NAMED), 'or')}.`);
}

export async function listAll(request: SlackRequest) {
  return request.reply(restaurantList(request, await theirRestaurants(request)));
}

export async function use(request: SlackRequest, text: string) {
  const restaurants = await theirRestaurants(request);
  if (text === '') return request.reply(whichRestaurant(restaurants, null));
  const chosen = pickByName(restaurants, unquote(text));
  const tied = restaurants.find(({ channelIds }) => channelIds.includes(request.channelId ?? ''));
  await rememberChoice(request.deps, request.person.id, chosen);
  workIn(request, chosen);
  if (!tied || tied === chosen) return request.reply(say(`You are now working in ${chosen.name}.`));
  return request.reply(
    say(
      `You are now working in ${chosen.name}, in DMs, App Home and channels with no restaurant.`,
      section(`⚠️ This channel is tied to ${tied.name}, so commands here still go there.`),
    ),
  );
}

export async function tie(request: SlackRequest, text: string) {
  const channelId = requireChannel(request, 'tie NAME');
  const restaurants = await theirRestaurants(request);
  const chosen =
    text || request.hasOtherRestaurants
      ? pickByName(restaurants, unquote(text))
      : request.restaurant;
  requireManager(roleOf(request.person, chosen) ?? 'staff');
  const loss = await claimChannel(request, channelId, chosen.id);
  await tieChannel(request.deps, chosen, channelId);
  workIn(request, chosen);
  return request.reply(say(`This channel is now tied to ${chosen.name}.`, loss));
}

async function nameFirst(request: SlackRequest, name: string) {
  await changeSettings(request.deps, request.actor(), request.restaurant, { name });
  workIn(request, (await loadContext(request.deps, request.restaurant.id)).restaurant);
  return request.reply(
    say(`${request.restaurant.name} is ready to set up.`, ...firstSteps(request, true)),
  );
}

export async function add(request: SlackRequest, text: string) {
  const name = unquote(text);
  if (request.isNewRestaurant) return nameFirst(request, name);
  const { deps, person } = request;
  const { workspaceId, settings } = request.restaurant;
  const channelId = request.inDm ? undefined : request.channelId;
  const loss = channelId && (await claimChannel(request, channelId));
  const timezone = canonicalZone(person.timezone ?? '') ?? settings.timezone;
  const added = await addRestaurant(deps, {
    workspaceId,
    name,
    channelId,
    settings: { timezone, locale: settings.locale },
  });
  workIn(request, added);
  if (person.standing !== 'admin') {
    const actor = { ...request.actor(null), restaurantId: added.id };
    await changeRoster(deps, actor, 'managerIds', 'add', [person.id]);
  }
  // With no channel to say so, the set-up that follows would go to the restaurant used before.
  if (!channelId) await rememberChoice(deps, person.id, added);
  const where = channelId ? 'This channel is tied to it.' : 'You are now working in it.';
  return request.reply(
    say(
      `Added ${added.name}, in the time zone ${timezone}. ${where}`,
      loss,
      !channelId && context(`To give it a channel, type "/restaurant tie ${added.name}" there.`),
      section('Next, say when it takes bookings.'),
      actions(inventoryButton('Add inventory', '', { style: 'primary', restaurantId: added.id })),
    ),
  );
}
