import { setFeed, tieChannel } from '../../../booking/setup/tie-channel.js';
import { Refusal } from '../../../domain/refusal.js';
import { slackErrorOf } from '../../transport/responder.js';
import type { SlackRequest } from '../../transport/slack-request.js';
import { context } from '../../views/blocks.js';
import { say } from '../../views/reply.js';
import { toMessage } from '../../views/tag-controls.js';
import { replyToSetupChange } from '../inventory/make-change.js';
import { claimChannel, requireChannel } from './claim-channel.js';

const NOT_INVITED = ['not_in_channel', 'channel_not_found'];

async function postTestLine({ services, restaurant, log }: SlackRequest, channel: string) {
  const line = say(`Bookings for ${restaurant.name} will appear here.`);
  await services.client.chat.postMessage({ ...toMessage(line), channel }).catch((err: unknown) => {
    log.warn({ err }, 'feed channel not reached');
    const message = NOT_INVITED.includes(slackErrorOf(err) ?? '')
      ? 'I can’t post in this channel. Invite me with "/invite @Hoststand", then type "/restaurant feed" again.'
      : 'Slack would not take a post in this channel, so the feed is as it was. Check that apps may post here, and try again.';
    throw new Refusal('slackUnavailable', message);
  });
}

export async function chooseFeed(request: SlackRequest, text: string) {
  if (/^(?:off|stop|none)$/i.test(text)) {
    const change = setFeed(request.deps, request.actor(), null);
    return replyToSetupChange(request, change, () =>
      say('The feed is off. I’ll post no more cards.'),
    );
  }
  if (!/^(?:on|here)?$/i.test(text)) {
    const message =
      'Type "/restaurant feed" in the channel that should get the cards, or "/restaurant feed off".';
    throw new Refusal('notUnderstood', message);
  }
  const channelId = requireChannel(request, 'feed');
  const loss = await claimChannel(request, channelId, request.restaurant.id);
  await postTestLine(request, channelId);
  await tieChannel(request.deps, request.restaurant, channelId);
  return replyToSetupChange(request, setFeed(request.deps, request.actor(), channelId), () =>
    say(
      `The feed of ${request.restaurant.name} is now in this channel.`,
      loss,
      context('It gets a card for each booking, a briefing before service, and late parties.'),
    ),
  );
}
