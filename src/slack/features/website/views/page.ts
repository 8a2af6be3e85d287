import type { Restaurant } from '../../../../domain/restaurant.js';
import { count, sayDuration } from '../../../../domain/wording.js';
import type { SlackRequest } from '../../../transport/slack-request.js';
import { runCommand } from '../../../views/actions/general.js';
import { actions, context, dotted, escape, markup, section } from '../../../views/blocks.js';
import { say, type Reply } from '../../../views/reply.js';

const button = (label: string, text: string, style?: 'primary') =>
  runCommand.button(label, { command: '/restaurant', text }, { style });

function sayRules({ settings }: Restaurant): string {
  const { autoConfirm, requestLapse, notice, daysAhead, largestOnline, cancelCutoff } = settings;
  return dotted(
    autoConfirm ? 'Confirmed automatically' : `Staff confirm within ${sayDuration(requestLapse)}`,
    `parties of up to ${largestOnline}`,
    `from ${sayDuration(notice)} to ${count(daysAhead, 'day')} ahead`,
    `guests may ${settings.guestChanges ? 'change or ' : ''}cancel until ${sayDuration(cancelCutoff)} before`,
    settings.guestConfirms && 'they are asked to confirm',
    settings.ratings && 'they are asked for a rating',
  );
}

export function pageStanding(
  { services, hasOtherRestaurants, role }: SlackRequest,
  restaurant: Restaurant,
): Reply {
  const { publicUrl } = services;
  const { page, autoConfirm } = restaurant.settings;
  const address = (kind: string) => {
    const path = `/${kind}/${restaurant.slug}`;
    return publicUrl ? `<${escape(publicUrl + path)}>` : `\`${path}\``;
  };
  const isLocal = !publicUrl || new URL(publicUrl).hostname === '127.0.0.1';
  return say(
    page ? 'The request page is open to guests.' : 'The request page is closed.',
    section(markup(`${page ? 'Its address' : 'Once open, it is at'}: ${address('r')}`)),
    hasOtherRestaurants &&
      section(markup(`All your restaurants with an open page: ${address('g')}`)),
    isLocal && context('For guests to reach it, whoever runs Hoststand must set PUBLIC_URL.'),
    !restaurant.feedChannelId &&
      !autoConfirm &&
      section('No channel hears of requests yet. Type "/restaurant feed" where staff will look.'),
    restaurant.ranges.length === 0 &&
      section('There are no times to offer yet. Add some with "/inventory".'),
    context(sayRules(restaurant)),
    role === 'manager' &&
      actions(
        page
          ? button('Close the page', 'page close')
          : button('Open the page', 'page open', 'primary'),
        button('Settings', 'settings'),
      ),
  );
}
