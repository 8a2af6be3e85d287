import { rememberChoice } from '../../booking/restaurants/find-restaurant.js';
import { requireManager } from '../../domain/roles.js';
import { say } from '../views/reply.js';
import { chooseRestaurant, dismiss, runCommand } from './core-actions.js';
import { onPress, type Feature } from './feature.js';
import { commandsOf } from './hear-typing.js';
import { outOfDate } from './pack.js';
import type { Turn } from './turn.js';

/** A row of such buttons offers alternatives, so only one of them may write. */
function run(turn: Turn, typed: { command: string; text: string }, group: string): Promise<void> {
  const command = commandsOf(turn.services).get(typed.command);
  if (!command) throw outOfDate();
  if (command.role === 'manager') requireManager(turn.role);
  return command.run(
    { ...turn, actor: (key = { id: `row:${group}` }) => turn.actor(key) },
    typed.text,
  );
}

export const core: Feature = {
  presses: [
    onPress(runCommand, { role: 'staff' }, (turn, typed, { group }) => run(turn, typed, group)),
    onPress(chooseRestaurant, { role: 'staff' }, async (turn, typed, { group }) => {
      await rememberChoice(turn.book, turn.person.id, turn.restaurant);
      if (typed) return run(turn, typed, group);
      const chosen = say(`You are now working in ${turn.restaurant.name}.`);
      return turn.reply({ ...chosen, shared: chosen.blocks });
    }),
    onPress(dismiss, { role: 'staff' }, (turn) => turn.reply(say('Left as it was.'))),
  ],
};
