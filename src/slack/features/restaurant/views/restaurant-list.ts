import type { Restaurant, ViewContext } from '../../../../domain/restaurant.js';
import { count } from '../../../../domain/wording.js';
import { context, dotted, escape, header, lines, markup, section } from '../../../views/blocks.js';
import { reply, type Reply } from '../../../views/reply.js';

/** Each takes two of a message's 50 blocks; any more are named on plain lines. */
const MOST_IN_FULL = 15;
const MOST_CHANNELS = 20;

const link = (channelId: string) => `<#${escape(channelId)}>`;

function details({ channelIds, feedChannelId }: Restaurant) {
  const tied = channelIds.slice(0, MOST_CHANNELS).map(link).join(' ');
  return markup(
    dotted(
      tied ? `Tied to ${tied}` : 'No channel',
      feedChannelId ? `feed in ${link(feedChannelId)}` : 'no feed',
    ),
  );
}

export function restaurantList({ restaurant }: ViewContext, all: readonly Restaurant[]): Reply {
  const title = count(all.length, 'restaurant');
  const row = ({ id, name, settings }: Restaurant) =>
    dotted(name, settings.timezone, id === restaurant.id && 'you are here');
  return reply(
    title,
    header(title),
    ...all.slice(0, MOST_IN_FULL).flatMap((one) => [section(row(one)), context(details(one))]),
    ...lines(all.slice(MOST_IN_FULL).map(row)),
    all.length > 1 && context('Outside their channels, switch with "/restaurant use NAME".'),
  );
}
