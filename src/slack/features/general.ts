import { rememberChoice } from '../../booking/restaurants/find-restaurant.js';
import { requireManager } from '../../domain/roles.js';
import { say } from '../views/reply.js';
import { chooseRestaurant, dismiss, runCommand, type Typed } from '../views/actions/general.js';
import { onPress, type Feature } from '../transport/feature.js';
import { commandsOf } from '../transport/hear-typing.js';
import { outOfDate } from '../views/pack.js';
import type { Turn } from '../transport/slack-request.js';

function run(turn: Turn, typed: Typed): Promise<void> {
  const command = commandsOf(turn.services).get(typed.command);
  if (!command) throw outOfDate();
  if (command.role === 'manager') requireManager(turn.role);
  return command.run(turn, typed.text);
}

function opensModal({ command, text }: Typed, features: readonly Feature[]): boolean {
  return commandsOf({ features }).get(command)?.opensModal?.(text, features) ?? false;
}

const alternatives = { role: 'staff', oncePerRow: true } as const;

export const core: Feature = {
  presses: [
    onPress(runCommand, { ...alternatives, opensModal }, run),
    onPress(chooseRestaurant, alternatives, async (turn, typed) => {
      await rememberChoice(turn.book, turn.person.id, turn.restaurant);
      if (typed) return run(turn, typed);
      const chosen = say(`You are now working in ${turn.restaurant.name}.`);
      return turn.reply({ ...chosen, shared: chosen.blocks });
    }),
    onPress(dismiss, { role: 'staff' }, (turn) => turn.reply(say('Left as it was.'))),
  ],
};
