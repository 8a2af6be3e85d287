import type { SettingChanges } from '../../../../booking/setup/change-settings.js';
import { seatingAt, type Restaurant, type ViewContext } from '../../../../domain/restaurant.js';
import { count, sayWhen } from '../../../../domain/wording.js';
import { actions, context, divider, header, lines, option } from '../../../views/blocks.js';
import type { Modal } from '../../../views/form.js';
import { selectInput, textInput } from '../../../views/inputs.js';
import { reply, say, type Reply } from '../../../views/reply.js';
import { openSettings, restaurantButton, settingsForm } from '../actions.js';
import {
  GENERAL,
  GROUP_PAGE,
  GUEST_PAGE,
  SETTINGS,
  type SettingDefinition,
} from '../settings/catalogue.js';

const SWITCH = [option('On', 'on'), option('Off', 'off')];

const sayValue = (entry: SettingDefinition, restaurant: Restaurant) =>
  entry.show(restaurant) || 'none';

export function shownValues(restaurant: Restaurant): Record<string, string> {
  return Object.fromEntries(SETTINGS.map((entry) => [entry.key, entry.show(restaurant)]));
}

export function settingsModal(shown: Record<string, string>): Modal {
  const toInput = ({ key: id, label, hint, kind }: SettingDefinition) =>
    kind === 'switch'
      ? selectInput({ id, label, hint }, SWITCH, shown[id])
      : textInput({ id, label, hint, optional: kind === 'optional' }, shown[id]);
  return settingsForm.modal(
    { shown },
    {
      title: 'Settings',
      submit: 'Save',
      blocks: [
        ...GENERAL.map(toInput),
        divider,
        header('Requests from guests'),
        context('These rules bind guests who ask online, never staff.'),
        ...GUEST_PAGE.map(toInput),
        divider,
        header('The group’s page'),
        context('These help guests to choose between your restaurants.'),
        ...GROUP_PAGE.map(toInput),
      ],
    },
  );
}

export function allSettings({ restaurant }: ViewContext): Reply {
  return reply(
    `The settings of ${restaurant.name}`,
    ...lines(SETTINGS.map((entry) => `${entry.names[0]}: ${sayValue(entry, restaurant)}`)),
    context('Change one by its name, as in "/restaurant set turnover 15 min".'),
    actions(openSettings.button('Open the settings', null)),
  );
}

export function oneSetting({ restaurant }: ViewContext, entry: SettingDefinition): Reply {
  return say(
    `${entry.label}: ${sayValue(entry, restaurant)}`,
    context(
      `${entry.hint} Change it like this: /restaurant set ${entry.names[0]} ${entry.example}`,
    ),
  );
}

export function settingsSaved(
  setting: ViewContext,
  changes: SettingChanges,
  restamped: number,
): Reply {
  const { restaurant, now, voice } = setting;
  const changed = SETTINGS.filter(({ key }) => key in changes);
  const said = changed.map((entry) => `Saved. ${entry.label}: ${sayValue(entry, restaurant)}`);
  const { timezone, locale, stays, turnover, page, guestChanges, ratings } = changes;
  const reachesStaff = restaurant.feedChannelId || restaurant.settings.autoConfirm;
  const hasNoTables = restaurant.tables.length === 0;
  return say(
    said.join('\n') || 'Nothing was changed.',
    ...lines([
      (timezone ?? locale) && `It is ${sayWhen(seatingAt(restaurant, now), voice)} there.`,
      restamped > 0 && `${count(restamped, 'booking')} kept the same date and time on the clock.`,
      stays && 'This applies to new bookings only. Those already made keep their stays.',
      turnover && hasNoTables && 'It takes effect once there are tables.',
      guestChanges &&
        !reachesStaff &&
        'Another time or a larger party needs your answer, so type "/restaurant feed" where staff will look. Until then those guests are asked to call.',
      changes.texts &&
        'From now on, a phone number that staff enter counts as the guest’s consent, so have them ask first. Bookings already made get no texts. Nothing automatic goes out from 9 PM to 8 AM.',
      ratings &&
        'Guests rate on their own page. The message that asks them to needs mail or texts, and PUBLIC_URL.',
    ]),
    page && actions(restaurantButton('Show the page’s address', 'page')),
  );
}
