import { rememberChoice } from '../../booking/restaurants/find-restaurant.js';
import { requireManager } from '../../domain/roles.js';
import { onPress, type Feature } from '../transport/feature.js';
import { commandsOf } from '../transport/hear-typing.js';
import type { SlackRequest } from '../transport/slack-request.js';
import {
  dismiss,
  runCommand,
  switchRestaurant,
  type TypedCommand,
} from '../views/actions/general.js';
import { outOfDate } from '../views/pack.js';
import { say } from '../views/reply.js';

function run(request: SlackRequest, typed: TypedCommand): Promise<void> {
  const command = commandsOf(request.services).get(typed.command);
  if (!command) throw outOfDate();
  if (command.role === 'manager') requireManager(request.role);
  return command.run(request, typed.text);
}

function opensModal({ command, text }: TypedCommand, features: readonly Feature[]): boolean {
  return commandsOf({ features }).get(command)?.opensModal?.(text, features) ?? false;
}

const alternatives = { role: 'staff', oncePerRow: true } as const;

export const general: Feature = {
  presses: [
    onPress(runCommand, { ...alternatives, opensModal }, run),
    onPress(switchRestaurant, alternatives, async (request, typed) => {
      await rememberChoice(request.deps, request.person.id, request.restaurant);
      if (typed) return run(request, typed);
      const chosen = say(`You are now working in ${request.restaurant.name}.`);
      return request.reply({ ...chosen, shared: chosen.blocks });
    }),
    onPress(dismiss, { role: 'staff' }, (request) => request.reply(say('Left as it was.'))),
  ],
};
