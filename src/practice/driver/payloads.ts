import type { Platform } from '../platform/platform.js';
import { newId } from '../platform/new-id.js';
import { APP_ID, BOT_ID } from '../platform/workspace.js';
import type { Channel, DeliveryRecord, Message, MessageOrView, User, View } from '../types.js';
import { encodeTyping } from './encode-typing.js';

export interface SlackEvent {
  type: string;
  channel?: string;
  ts?: string;
  [field: string]: unknown;
}

export function commandDelivery(
  { workspace, grants }: Platform,
  user: User,
  channel: Channel,
  typed: { command: string; text: string },
): DeliveryRecord {
  const id = newId('');
  const payload = {
    ...typed,
    api_app_id: APP_ID,
    team_id: workspace.teamId,
    team_domain: 'practice',
    channel_id: channel.id,
    channel_name: channel.name,
    user_id: user.id,
    user_name: user.name.toLowerCase(),
    is_enterprise_install: 'false',
    trigger_id: grants.trigger(user.id),
    response_url: grants.responseUrl({ delivery: id, user: user.id, channel: channel.id }),
  };
  return { id, type: 'slash_commands', payload, channel: channel.id };
}

export function eventDelivery({ workspace }: Platform, event: SlackEvent): DeliveryRecord {
  const id = newId('Ev');
  const team_id = workspace.teamId;
  const payload = {
    type: 'event_callback',
    api_app_id: APP_ID,
    team_id,
    event,
    event_id: id,
    event_time: Math.floor(workspace.clock() / 1000),
    authorizations: [
      { team_id, user_id: workspace.bot.id, is_bot: true, is_enterprise_install: false },
    ],
  };
  return { id, type: 'events_api', payload, channel: event.channel, ts: event.ts };
}

/** The event for a person's message: `message` in a DM, and `app_mention` in a channel. */
export function messageEvent({ workspace }: Platform, user: User, message: Message): SlackEvent {
  const { ts, channel, text, files, threadTs } = message;
  const inDm = workspace.channels.get(channel)?.imWith !== undefined;
  return {
    ...(inDm ? { type: 'message', channel_type: 'im' } : { type: 'app_mention' }),
    ...(files.length > 0 && { files, ...(inDm && { subtype: 'file_share' }) }),
    ...(user.role === 'bot' && { bot_id: `B${user.id.slice(1)}` }),
    ...(user.role === 'outsider' && { user_team: workspace.teamOf(user) }),
    user: user.id,
    team: workspace.teamOf(user),
    channel,
    text,
    ts,
    event_ts: ts,
    thread_ts: threadTs,
  };
}

/** Saves the edit. Slack reports it as the mention over again, or as a change in the DM. */
export function editDelivery(
  platform: Platform,
  user: User,
  old: Message,
  typed: string,
): DeliveryRecord {
  const { workspace, messages } = platform;
  const previous_message = messageEvent(platform, user, old);
  const isMention = previous_message.type === 'app_mention';
  const whole = isMention ? `<@${workspace.bot.id}> ${typed}` : typed;
  const saved = messages.save({ ...old, text: encodeTyping(workspace, whole, 'message') });
  const ts = messages.nextTs();
  const message = { ...messageEvent(platform, user, saved), edited: { user: user.id, ts } };
  if (isMention) return eventDelivery(platform, message);
  const change = { subtype: 'message_changed', channel: old.channel, channel_type: 'im', ts };
  const event = { type: 'message', ...change, message, previous_message };
  return { ...eventDelivery(platform, event), ts: old.ts };
}

export function shortcutDelivery(
  platform: Platform,
  user: User,
  { ts, channel, text, files, threadTs: thread_ts, user: author }: Message,
  callback_id: string,
): DeliveryRecord {
  const { workspace, grants, messages } = platform;
  const id = newId('');
  const payload = {
    ...interaction(platform, user, 'message_action'),
    callback_id,
    action_ts: messages.nextTs(),
    channel: { id: channel, name: workspace.channels.get(channel)?.name },
    message_ts: ts,
    message: { type: 'message', user: author, ts, text, files, thread_ts },
    response_url: grants.responseUrl({ delivery: id, user: user.id, channel, ts }),
  };
  return { id, type: 'interactive', payload, channel };
}

export function actionDelivery(
  platform: Platform,
  user: User,
  surface: MessageOrView,
  action: object,
): DeliveryRecord {
  const { workspace, grants, messages, views } = platform;
  const id = newId('');
  const common = {
    ...interaction(platform, user, 'block_actions'),
    actions: [{ ...action, action_ts: messages.nextTs() }],
  };
  if (surface.type !== 'message') {
    const container = { type: 'view', view_id: surface.id };
    return {
      id,
      type: 'interactive',
      payload: { ...common, container, view: views.toWire(surface) },
    };
  }
  const { ts, channel, text, blocks, metadata, visibleTo, threadTs: thread_ts } = surface;
  const author = { user: surface.user, bot_id: BOT_ID };
  const payload = {
    ...common,
    container: {
      type: 'message',
      message_ts: ts,
      channel_id: channel,
      is_ephemeral: visibleTo !== undefined,
      thread_ts,
    },
    channel: { id: channel, name: workspace.channels.get(channel)?.name },
    // Slack does not keep an ephemeral message, so it cannot send one back.
    ...(!visibleTo && {
      message: { type: 'message', ...author, ts, text, blocks, metadata, thread_ts },
    }),
    state: { values: {} },
    response_url: grants.responseUrl({ delivery: id, user: user.id, channel, ts }),
  };
  return { id, type: 'interactive', payload, channel };
}

export function viewDelivery(
  platform: Platform,
  user: User,
  type: 'view_submission' | 'view_closed',
  view: View,
): DeliveryRecord {
  const submitted = type === 'view_submission';
  const payload = {
    ...interaction(platform, user, type),
    view: platform.views.toWire(view),
    ...(submitted ? { response_urls: [] } : { is_cleared: false, trigger_id: undefined }),
  };
  return { id: newId(''), type: 'interactive', payload, submits: submitted ? view.id : undefined };
}

function interaction({ workspace, grants }: Platform, user: User, type: string) {
  const name = user.name.toLowerCase();
  return {
    type,
    api_app_id: APP_ID,
    team: { id: user.namedTeamId ?? workspace.teamId, domain: 'practice' },
    user: { id: user.id, name, username: name, team_id: workspace.teamOf(user) },
    enterprise: null,
    is_enterprise_install: false,
    trigger_id: grants.trigger(user.id),
  };
}
