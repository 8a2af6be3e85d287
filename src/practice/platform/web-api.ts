import { z } from 'zod';
import { checkMessage } from '../block-kit/check.js';
import type { Message, View } from '../types.js';
import type { Platform } from './platform.js';
import { Malformed, parseOrReject, Rejection } from './rejection.js';
import { APP_ID, BOT_ID } from './workspace.js';

type Args = Record<string, unknown>;
type Method = (platform: Platform, args: Args) => object;

function method<Shape extends z.ZodRawShape>(
  scope: string | null,
  shape: Shape,
  run: (platform: Platform, args: z.infer<z.ZodObject<Shape>>) => object,
): Method {
  const schema = z.object(shape);
  return (platform, args) => {
    if (scope && !platform.scopes.includes(scope)) throw new Rejection('missing_scope');
    return run(platform, parseOrReject(schema, args));
  };
}

const id = z.string().min(1);
const maybe = z.string().optional();
const view = z.unknown();
const content = { channel: id, text: maybe, blocks: z.unknown().optional() };
const metadata = z
  .object({ event_type: id, event_payload: z.record(z.string(), z.unknown()) })
  .optional();

const posted = ({ channel, ts, text, blocks, user }: Message) => ({
  channel,
  ts,
  message: { type: 'message', ts, text, blocks, user, bot_id: BOT_ID },
});
const shown = ({ views }: Platform, result: View) => ({ view: views.toWire(result) });

const METHODS: Record<string, Method> = {
  'auth.test': method(null, {}, ({ workspace: { origin, teamId, bot }, teamName }) => ({
    url: `${origin}/`,
    team: teamName,
    team_id: teamId,
    user: bot.name.toLowerCase(),
    user_id: bot.id,
    bot_id: BOT_ID,
    is_enterprise_install: false,
  })),

  'apps.connections.open': method(null, {}, ({ app }) => ({
    url: app.transport.sockets.newUrl(),
  })),

  'oauth.v2.access': method(null, { code: id, redirect_uri: maybe }, (platform, args) => {
    const { workspace, teamName, enterpriseId } = platform;
    const { installation } = workspace;
    const { userId, scopes } = installation.spendCode(args.code, args.redirect_uri);
    return {
      app_id: APP_ID,
      authed_user: { id: userId },
      scope: scopes.filter((scope) => platform.scopes.includes(scope)).join(','),
      token_type: 'bot',
      access_token: installation.botToken,
      bot_user_id: workspace.bot.id,
      team: { id: workspace.teamId, name: teamName },
      enterprise: enterpriseId ? { id: enterpriseId } : null,
      is_enterprise_install: false,
    };
  }),

  'apps.uninstall': method(null, {}, ({ workspace }) => {
    workspace.installation.revoke();
    return {};
  }),

  'users.info': method('users:read', { user: id }, ({ workspace }, args) => {
    const user = workspace.user(args.user);
    const { name, role } = user;
    return {
      user: {
        id: user.id,
        team_id: workspace.teamOf(user),
        name: name.toLowerCase(),
        real_name: name,
        profile: { real_name: name, display_name: name },
        tz: user.tz,
        deleted: false,
        // An outsider is an admin of their own workspace, which must count for nothing here.
        is_admin: role === 'admin' || role === 'outsider',
        is_owner: false,
        is_bot: role === 'bot',
        is_restricted: role === 'guest',
        is_ultra_restricted: false,
      },
    };
  }),

  'conversations.open': method('im:write', { users: id }, ({ workspace }, { users }) => ({
    channel: { id: workspace.dmWith(workspace.user(users)).id },
  })),

  'chat.postMessage': method(
    'chat:write',
    { ...content, metadata, thread_ts: maybe },
    ({ workspace, messages }, args) =>
      posted(
        messages.post({
          ...checkMessage(args),
          channel: workspace.writable(args.channel).id,
          threadTs: args.thread_ts,
          metadata: args.metadata,
        }),
      ),
  ),

  'chat.postEphemeral': method(
    'chat:write',
    { ...content, user: id, thread_ts: maybe },
    ({ workspace, messages }, args) => {
      const message = checkMessage(args);
      const channel = workspace.writable(args.channel);
      const visibleTo = workspace.user(args.user).id;
      if (channel.imWith && channel.imWith !== visibleTo)
        throw new Rejection('user_not_in_channel');
      const place = { channel: channel.id, visibleTo, threadTs: args.thread_ts };
      return { message_ts: messages.post({ ...message, ...place }).ts };
    },
  ),

  'chat.update': method('chat:write', { ...content, metadata, ts: id }, ({ messages }, args) => {
    const message = checkMessage(args);
    const current = messages.editable(args.channel, args.ts);
    const kept = args.metadata ?? current.metadata;
    return posted(messages.save({ ...current, ...message, metadata: kept, answers: undefined }));
  }),

  'chat.delete': method('chat:write', { channel: id, ts: id }, ({ messages }, args) => {
    messages.delete(messages.editable(args.channel, args.ts).ts);
    return args;
  }),

  'views.open': method(null, { trigger_id: id, view }, (platform, args) =>
    shown(platform, platform.views.open(platform.grants.spendTrigger(args.trigger_id), args.view)),
  ),

  'views.push': method(null, { trigger_id: id, view }, (platform, args) =>
    shown(platform, platform.views.push(platform.grants.spendTrigger(args.trigger_id), args.view)),
  ),

  'views.update': method(
    null,
    { view_id: maybe, external_id: maybe, hash: maybe, view },
    (platform, args) => {
      const { views } = platform;
      const key = args.view_id ?? args.external_id;
      if (!key) throw new Malformed('invalid_arguments', 'needs view_id or external_id');
      const current = args.view_id ? views.get(key) : views.byExternalId(key);
      return shown(platform, views.update(current, args.view, args.hash));
    },
  ),

  'views.publish': method(null, { user_id: id, hash: maybe, view }, (platform, args) => {
    const user = platform.workspace.user(args.user_id);
    return shown(platform, platform.views.publish(user.id, args.view, args.hash));
  }),

  'files.info': method('files:read', { file: id }, ({ files }, { file }) => ({
    file: files.get(file).info,
  })),

  'files.getUploadURLExternal': method(
    'files:write',
    { filename: id, length: z.coerce.number().int().min(1) },
    ({ workspace, files, faults }, args) => {
      if (faults.forbidUploads) throw new Rejection('file_uploads_disabled');
      const { info } = files.reserve(args.filename, args.length);
      return { file_id: info.id, upload_url: `${workspace.origin}/upload/${info.id}` };
    },
  ),

  'files.completeUploadExternal': method(
    'files:write',
    {
      files: z.array(z.object({ id, title: maybe })).min(1),
      channel_id: z
        .string()
        .regex(/^[CGD]/, 'must be a conversation id')
        .optional(),
      initial_comment: maybe,
      thread_ts: maybe,
    },
    ({ workspace, files, messages }, args) => {
      const channel = args.channel_id && workspace.writable(args.channel_id).id;
      const infos = args.files.map((named) => {
        const file = files.get(named.id);
        if (!file.content || file.completed) {
          throw new Malformed('file_not_found', 'not uploaded, or completed twice');
        }
        file.completed = true;
        file.info.title = named.title ?? file.info.title;
        return file.info;
      });
      const text = args.initial_comment ?? '';
      if (channel) messages.post({ channel, text, files: infos, threadTs: args.thread_ts });
      return { files: infos };
    },
  ),
};

export function callMethod(platform: Platform, name: string, token: unknown, args: Args): object {
  const run = Object.hasOwn(METHODS, name) ? METHODS[name] : undefined;
  if (!run) throw new Malformed('unknown_method');
  const { appToken, clientId, clientSecret } = platform.app;
  const { installation } = platform.workspace;
  if (name === 'oauth.v2.access' || name === 'apps.uninstall') {
    if (args['client_id'] !== clientId) throw new Rejection('invalid_client_id');
    if (args['client_secret'] !== clientSecret) throw new Rejection('bad_client_secret');
    if (name === 'oauth.v2.access') return run(platform, args);
  }
  if (!token) throw new Rejection('not_authed');
  if (installation.isRevoked(token)) throw new Rejection('account_inactive');
  if (token !== appToken && token !== installation.botToken) throw new Rejection('invalid_auth');
  if ((token === appToken) !== (name === 'apps.connections.open')) {
    throw new Rejection('not_allowed_token_type');
  }
  return run(platform, args);
}
