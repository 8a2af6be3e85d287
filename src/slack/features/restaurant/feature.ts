import { unwrapMarkup } from '../../../language/unwrap-markup.js';
import { onPress, onSubmit, type Feature, type SlashCommand } from '../../transport/feature.js';
import { openSettings, settingsForm } from './actions.js';
import { setByPhrase, showSettings, submitSettings } from './change-settings.js';
import { add, listAll, tie, use } from './choose-restaurant.js';
import { restaurantCommand } from './command.js';
import { namePeople } from './name-people.js';
import { chooseFeed } from './set-feed.js';

const asTyped =
  (run: SlashCommand['run']): SlashCommand['run'] =>
  (request, text) =>
    run(request, unwrapMarkup(text));

export const restaurant: Feature = {
  commands: { '/restaurant': restaurantCommand },
  subcommands: {
    settings: {
      role: 'manager',
      usage: 'settings',
      summary: 'Every setting, in a form',
      opensModal: () => true,
      run: showSettings,
    },
    set: {
      role: 'manager',
      usage: 'set timezone Europe/Paris',
      summary: 'Change one setting; `set` alone lists them',
      run: asTyped(setByPhrase),
    },
    feed: {
      role: 'manager',
      usage: 'feed',
      summary: 'Post booking cards in this channel; `feed off` stops them',
      run: chooseFeed,
    },
    managers: {
      role: 'manager',
      usage: 'managers add @sam',
      summary: 'Name a manager; also `remove` and `list`',
      run: (request, text) => namePeople(request, 'managerIds', text),
    },
    staff: {
      role: 'manager',
      usage: 'staff add @kim',
      summary: 'Let a Slack guest use the book; also `remove` and `list`',
      run: (request, text) => namePeople(request, 'staffIds', text),
    },
    add: {
      role: 'manager',
      usage: 'add NAME',
      summary: 'Add another restaurant, tied to this channel',
      run: asTyped(add),
    },
    tie: {
      role: 'manager',
      usage: 'tie NAME',
      summary: 'Tie this channel to a restaurant',
      run: asTyped(tie),
    },
    use: {
      role: 'staff',
      usage: 'use NAME',
      summary: 'Choose your restaurant for DMs and App Home',
      run: asTyped(use),
    },
    list: {
      role: 'staff',
      usage: 'list',
      summary: 'The restaurants and their channels',
      run: listAll,
    },
  },
  presses: [onPress(openSettings, { role: 'manager', opensModal: true }, showSettings)],
  submissions: [onSubmit(settingsForm, { role: 'manager' }, submitSettings)],
};
