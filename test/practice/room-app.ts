import { Resvg } from '@resvg/resvg-js';
import { onTestFinished } from 'vitest';
import { startRoom } from '../../src/practice/room/start-room.js';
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

const PICTURE =
  '<svg xmlns="http://www.w3.org/2000/svg" width="600" height="120"><rect x="20" y="20" width="400" height="80" fill="teal"/></svg>';
const confirm = {
  title: plain('Cancel it?'),
  text: plain('The place is freed.'),
  confirm: plain('Yes'),
  deny: plain('Keep'),
  style: 'danger',
};
const options = (...labels) => labels.map((label) => option(label));
const optional = { optional: true };

const card = (name) => [
  section('*Booked* for _Saturday_ at 7:15 pm · `ANNA-12345`', {
    fields: [
      plain(name),
      mrkdwn('&lt;b&gt; &amp; <https://example.com|site> <javascript:alert(1)|trap>'),
    ],
    accessory: { type: 'overflow', action_id: 'more', options: options('Seat', 'No-show') },
  }),
  { type: 'context', elements: [mrkdwn('Taken by <@U0HOSTSTAND>')] },
  actions(
    button('Seat', 'seat', { style: 'primary' }),
    button('Cancel', 'cancel', { style: 'danger', confirm }),
  ),
];

const form = (times) =>
  modal([
    input('name', 'Name', { type: 'plain_text_input' }, { hint: plain('As they gave it') }),
    input('size', 'Guests', {
      type: 'number_input',
      is_decimal_allowed: false,
      initial_value: '2',
    }),
    input('date', 'Date', { type: 'datepicker' }, { dispatch_action: true }),
    input(`time${times.length}`, 'Time', { type: 'static_select', options: options(...times) }),
    input('until', 'Until', { type: 'timepicker' }, optional),
    input(
      'days',
      'Days',
      { type: 'multi_static_select', options: options('Fri', 'Sat', 'Sun') },
      optional,
    ),
    input(
      'needs',
      'Needs',
      { type: 'checkboxes', options: options('High chair', 'Step-free') },
      optional,
    ),
    input('area', 'Area', { type: 'radio_buttons', options: options('Inside', 'Patio') }, optional),
    input('staff', 'Staff', { type: 'multi_users_select' }, optional),
    input('file', 'Sheet', { type: 'file_input' }, optional),
  ]);

/** A practice room on a tiny app that sends each kind of block. */
export async function startRoomApp() {
  const tiny = await startTinyApp();
  const { app, standIn, client, channel, host, manager } = tiny;
  const seen = { submitted: [], resets: 0 };

  app.command('/reserve', async ({ ack, command: { text, trigger_id } }) => {
    await ack(
      text ? { blocks: card(text.replaceAll('&lt;', '<').replaceAll('&gt;', '>')) } : undefined,
    );
    if (!text) await client.views.open({ trigger_id, view: form(['7:00']) });
  });
  app.command('/inventory', ({ ack }) => {
    const rows = (name) => `${name}\n`.repeat(8).trim();
    const elements = [{ type: 'text', text: rows('*rich* <b>'), style: { bold: true } }];
    const rich = { type: 'rich_text', elements: [{ type: 'rich_text_section', elements }] };
    return ack({ blocks: [section(rows('folds')), section(rows('open'), { expand: true }), rich] });
  });
  app.command('/restaurant', async ({ ack }) => {
    await ack();
    const file = new Resvg(PICTURE, { font: { loadSystemFonts: false } }).render().asPng();
    await client.filesUploadV2({ channel_id: channel.id, filename: 'floor.png', file });
  });
  app.action(/cancel|more/, async ({ ack, respond, action }) => {
    await ack();
    await respond({ replace_original: true, text: action.selected_option?.value ?? 'Cancelled' });
  });
  app.action('value', async ({ ack, body }) => {
    await ack();
    await client.views.update({ view_id: body.view.id, view: form(['8:00', '8:15']) });
  });
  app.view('form', async ({ ack, view: { state } }) => {
    if (state.values.size.value.value === '40') {
      return ack({ response_action: 'errors', errors: { size: 'The largest party is 8.' } });
    }
    seen.submitted.push(state.values);
    await ack();
  });
  app.event('app_mention', ({ event, say }) =>
    say({ text: 'In the thread', thread_ts: event.thread_ts ?? event.ts }),
  );
  app.message(async ({ message }) => {
    const content = `got,${message.files[0].size}`;
    await client.filesUploadV2({ channel_id: message.channel, filename: 'book.csv', content });
  });
  app.event('app_home_opened', async ({ event: { user } }) => {
    const blocks = [{ type: 'header', text: plain('Tonight') }, { type: 'divider' }, ...card(user)];
    await client.views.publish({ user_id: user, view: { type: 'home', blocks } });
  });

  const reset = async () => {
    seen.resets++;
  };
  const settings = { standIn, host: host.user, manager: manager.user, channel, reset };
  const room = await startRoom({ ...settings, port: 0 });
  onTestFinished(() => room.close());
  return { ...tiny, room, settings, seen };
}
