import { describe, expect, test } from 'vitest';
import { textOf } from '../../src/practice/stand-in.js';
import {
  actions,
  button,
  input,
  modal,
  mrkdwn,
  option,
  plain,
  section,
  startTinyApp,
} from './tiny-app.js';

const many = (count, make) => Array.from({ length: count }, (_, n) => make(String(n)));
const select = (more) => ({ type: 'static_select', options: [option('a')], ...more });
const nameField = (id, initial_value) =>
  input(id, 'Name', { type: 'plain_text_input', initial_value });

/** Hands the test a live command's trigger and response URL. */
async function startWithCommand(options) {
  const tiny = await startTinyApp(options);
  tiny.app.command('/reserve', ({ ack }) => ack());
  const command = async (person = tiny.host) => (await person.command('/reserve')).delivery.payload;
  const open = async (view) =>
    tiny.client.views.open({ trigger_id: (await command()).trigger_id, view });
  return { ...tiny, command, open };
}

describe('Block Kit', () => {
  test.each([
    ['51 blocks', many(51, section)],
    ['an unknown block', [{ type: 'carousel' }]],
    ['an unknown property', [{ type: 'section', text: { ...plain('a'), verbatim: true } }]],
    ['empty text', [section('')]],
    ['a long section', [section('x'.repeat(3001))]],
    ['an empty section', [{ type: 'section' }]],
    ['11 fields', [{ type: 'section', fields: many(11, plain) }]],
    ['a mrkdwn header', [{ type: 'header', text: mrkdwn('a') }]],
    ['no elements', [actions()]],
    ['a long button', [actions(button('x'.repeat(76), 'a'))]],
    ['a repeated action_id', [actions(button('A', 'a'), button('B', 'a'))]],
    ['a repeated block_id', many(2, (n) => section(n, { block_id: 'a' }))],
    ['101 options', [actions(select({ options: many(101, option) }))]],
    ['a repeated option', [actions(select({ options: [option('a'), option('b', 'a')] }))]],
    ['a stray initial option', [actions(select({ initial_option: option('A', 'a') }))]],
    ['an impossible date', [actions({ type: 'datepicker', initial_date: '2026-02-30' })]],
    ['a file input in a message', [input('a', 'A', { type: 'file_input' })]],
  ])('refuses %s', async (_name, blocks) => {
    const { client, channel, standIn } = await startTinyApp();
    await expect(
      client.chat.postMessage({ channel: channel.id, text: 'a', blocks }),
    ).rejects.toThrow('invalid_blocks');
    expect(standIn.violations).toHaveLength(1);
    expect(standIn.messages).toEqual([]);
  });

  test('takes a message that is just at the limits', async () => {
    const { client, channel, standIn } = await startTinyApp();
    const blocks = [
      ...many(48, section),
      section('x'.repeat(3000)),
      actions(...many(25, (n) => button(n, n))),
    ];
    await client.chat.postMessage({ channel: channel.id, text: 'a', blocks });
    expect(standIn.messagesIn(channel)[0].blocks).toHaveLength(50);
  });

  test.each([
    ['a long title', modal([], { title: plain('x'.repeat(25)) })],
    ['inputs without submit', modal([nameField('a')], { submit: undefined })],
    ['long metadata', modal([], { private_metadata: 'x'.repeat(3001) })],
    ['over 250 kB', modal(many(90, () => section('x'.repeat(3000))))],
  ])('refuses a modal with %s', async (_name, view) => {
    const { open, standIn } = await startWithCommand();
    await expect(open(view)).rejects.toThrow(/invalid_arguments|view_too_large/);
    expect(standIn.violations).toHaveLength(1);
  });

  test.each([
    [mrkdwn('<!channel> hi'), '@channel hi', ['channel']],
    [mrkdwn('hi *@here*'), 'hi @here', ['here']],
    [mrkdwn('&lt;!channel&gt; @here &amp;lt;', { verbatim: true }), '<!channel> @here &lt;', []],
    [
      mrkdwn('*a _b_* 2*3*4 snake_case_name a@here.com'),
      'a b 2*3*4 snake_case_name a@here.com',
      [],
    ],
    [mrkdwn('`*a*` _<https://example.com/a_b|c>_'), '*a* c', []],
    [plain('<!channel> @here *x*'), '<!channel> @here *x*', []],
  ])('reads $text', async (text, shown, pinged) => {
    const { client, channel, standIn } = await startTinyApp();
    await client.chat.postMessage({
      channel: channel.id,
      text: 'a',
      blocks: [{ type: 'section', text }],
    });
    expect(textOf(standIn.messages[0])).toBe(shown);
    expect(standIn.pings.map(({ who }) => who)).toEqual(pinged);
  });
});

test('a trigger works once, for three seconds', async () => {
  const { client, clock, command } = await startWithCommand();
  const open = ({ trigger_id }) => client.views.open({ trigger_id, view: modal([]) });
  const [first, second] = [await command(), await command()];
  clock.now += 3000;
  await open(first);
  await expect(open(first)).rejects.toThrow('exchanged_trigger_id');
  clock.now += 1;
  await expect(open(second)).rejects.toThrow('expired_trigger_id');
});

test('a response URL takes five posts in thirty minutes, even where the bot is not', async () => {
  const { standIn, client, clock, command, host } = await startWithCommand();
  const hidden = standIn.addChannel({ name: 'owners', private: true, botIsMember: false });
  const open = standIn.addChannel({ name: 'bar', botIsMember: false });
  await expect(client.chat.postMessage({ channel: hidden.id, text: 'a' })).rejects.toThrow(
    'channel_not_found',
  );
  await expect(client.chat.postMessage({ channel: open.id, text: 'a' })).rejects.toThrow(
    'not_in_channel',
  );
  expect(standIn.violations).toEqual([]);

  const init = {
    method: 'POST',
    headers: { 'content-type': 'application/json' },
    body: '{"text":"a"}',
  };
  const post = async ({ response_url }) => (await (await fetch(response_url, init)).json()).error;
  const [first, second] = [await command(standIn.as(host.user, hidden)), await command()];
  for (let n = 0; n < 5; n++) expect(await post(first)).toBeUndefined();
  expect(await post(first)).toBe('used_url');
  clock.now += 30 * 60_000 + 1;
  expect(await post(second)).toBe('expired_url');
  expect(host.messages).toHaveLength(5);
});

test('an update needs the current hash, and new ids to show new values', async () => {
  const { client, open, host } = await startWithCommand();
  const { view } = await open(modal([nameField('a', 'Ana')]));
  const update = (field, hash) =>
    client.views.update({ view_id: view.id, hash, view: modal([field]) });
  await update(nameField('a', 'Bo'), view.hash);
  expect(textOf(host.modal)).toContain('Name: Ana');
  await expect(update(nameField('b', 'Bo'), view.hash)).rejects.toThrow('hash_conflict');
  await update(nameField('b', 'Bo'));
  expect(textOf(host.modal)).toContain('Name: Bo');
  await host.closeModal();
  await expect(update(nameField('b'))).rejects.toThrow('not_found');
});

test('modals stack three deep, and errors belong on input blocks', async () => {
  const { app, open, host, standIn } = await startWithCommand();
  const acks = [
    ...many(3, (n) => ({
      response_action: 'push',
      view: modal([section(`Level ${n}`, { block_id: 'note' })]),
    })),
    { response_action: 'errors', errors: { note: 'No' } },
    undefined,
    { response_action: 'clear' },
  ];
  app.view('form', ({ ack }) => ack(acks.shift()));
  await open(modal([]));
  for (let n = 0; n < 4; n++) await host.submit();
  expect(standIn.violations).toEqual([
    expect.stringContaining('push_limit_reached'),
    expect.stringContaining('not the id of an input block: note'),
  ]);
  expect((await host.submit()).text).toContain('Level 0');
  await host.submit();
  expect(host.modal).toBeUndefined();
});

test('a missed ack is a violation, and the person is told', async () => {
  const { app, host, standIn } = await startTinyApp({ socket: true, ackTimeoutMs: 1 });
  app.command('/reserve', async () => {});
  const reply = await host.command('/reserve');
  expect(reply.text).toContain('operation_timeout');
  expect(standIn.violations).toEqual(['ack of /reserve: no ack in 1 ms']);
});

test('tokens, scopes and roles are as Slack reports them', async () => {
  const { client, standIn, host } = await startTinyApp({ scopes: ['commands', 'users:read'] });
  const info = async (role) =>
    (await client.users.info({ user: standIn.addUser({ name: role, role }).id })).user;
  expect((await client.auth.test()).response_metadata.scopes).toEqual(['commands', 'users:read']);
  await expect(client.auth.test({ token: 'xoxb-wrong' })).rejects.toThrow('invalid_auth');
  await expect(client.conversations.open({ users: host.user.id })).rejects.toThrow('missing_scope');
  expect(await info('admin')).toMatchObject({ is_admin: true, team_id: standIn.teamId });
  expect(await info('guest')).toMatchObject({ is_admin: false, is_restricted: true });
  expect((await info('outsider')).team_id).not.toBe(standIn.teamId);
});

test('a post to a person is a DM, which can be updated and deleted', async () => {
  const { client, host, manager } = await startTinyApp();
  const metadata = { event_type: 'card', event_payload: { id: '7' } };
  const { channel, ts } = await client.chat.postMessage({
    channel: host.user.id,
    text: 'a',
    metadata,
  });
  await client.chat.update({ channel, ts, text: 'b' });
  expect(host.dms).toMatchObject([{ text: 'b', metadata }]);
  expect(manager.messages).toEqual([]);
  await client.chat.delete({ channel, ts });
  await expect(client.chat.update({ channel, ts, text: 'c' })).rejects.toThrow('message_not_found');
});
