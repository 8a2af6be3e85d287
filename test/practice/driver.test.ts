import { describe, expect, test } from 'vitest';
import { buttonsOf, textOf } from '../../src/practice/stand-in.js';
import { actions, button, input, modal, option, plain, section, startTinyApp } from './tiny-app.js';

const form = (times) =>
  modal([
    input('name', 'Name', { type: 'plain_text_input' }),
    input('size', 'Guests', {
      type: 'number_input',
      is_decimal_allowed: false,
      min_value: '1',
      initial_value: '2',
    }),
    input('date', 'Date', { type: 'datepicker' }, { dispatch_action: true }),
    input(`time-${times.length}`, 'Time', {
      type: 'static_select',
      options: times.map((time) => option(time)),
    }),
  ]);

describe.each([{ socket: false }, { socket: true }])('socket mode: $socket', (mode) => {
  test('a command is answered to its sender, and a button replaces the answer', async () => {
    const { app, standIn, host, manager } = await startTinyApp(mode);
    app.command('/reserve', async ({ ack, command, respond }) => {
      await ack('One moment');
      const cancel = button('Cancel', 'cancel', { value: 'ANNA-1' });
      await respond({ blocks: [section(`*Booked* ${command.text}`), actions(cancel)] });
    });
    app.action('cancel', async ({ ack, action, respond }) => {
      await ack();
      await respond({ replace_original: true, text: `Cancelled ${action.value}` });
    });

    const booked = await host.command('/reserve Ana & <!channel> with @sam');
    expect(booked.delivery.payload.text).toBe(
      `Ana &amp; &lt;!channel&gt; with <@${manager.user.id}|sam>`,
    );
    expect(booked.text).toContain('One moment');
    expect(booked.text).toContain('Booked Ana & <!channel> with @Sam\n[Cancel]');
    expect(booked.buttons).toEqual(['Cancel']);
    expect(manager.messages).toEqual([]);

    expect((await host.press(booked, 'Cancel')).text).toBe('Cancelled ANNA-1');
    expect(host.messages.flatMap(buttonsOf)).toEqual([]);
    expect((await host.press(booked, 'Cancel')).text).toBe('Cancelled ANNA-1');
    await expect(host.press(booked, 'Seat')).rejects.toThrow('There are: [Cancel]');
    expect(standIn.violations).toEqual([]);
  });

  test('a modal keeps what was typed through updates and errors', async () => {
    const { app, standIn, host } = await startTinyApp(mode);
    app.command('/reserve', async ({ ack, client, body }) => {
      await ack();
      await client.views.open({ trigger_id: body.trigger_id, view: form(['7:00']) });
    });
    app.action('value', async ({ ack, client, body: { view } }) => {
      await ack();
      await client.views.update({
        view_id: view.id,
        hash: view.hash,
        view: form(['8:00', '8:15']),
      });
    });
    app.view('form', async ({ ack, view }) => {
      const tooMany = view.state.values.size.value.value === '40';
      await ack(tooMany ? { response_action: 'errors', errors: { size: 'Too many' } } : undefined);
    });

    expect((await host.command('/reserve')).text).toContain('Name: ____\nGuests: 2');
    const empty = await host.submit({ Guests: 0 });
    expect(empty.ack).toBe('unsent');
    expect(empty.errors).toMatchObject({ name: /required/, size: 'Enter 1 or more.' });

    await expect(host.submit({ Time: '8:15' })).rejects.toThrow('It offers: 7:00');
    const refused = await host.submit({ Name: 'Ana', size: 40, Date: '2026-12-19', Time: '8:15' });
    expect(refused.errors).toEqual({ size: 'Too many' });
    expect(refused.text).toBe(
      'New booking\nName: Ana\nGuests: 40\n  ! Too many\nDate: 2026-12-19\nTime: 8:15\n[Close] [Book]',
    );
    await host.submit({ Guests: 4 });
    expect(host.modal).toBeUndefined();
    expect(standIn.violations).toEqual([]);
  });

  test('mentions are answered in their thread, and can be repeated and edited', async () => {
    const { app, host } = await startTinyApp(mode);
    const heard = [];
    app.event('app_mention', async ({ event, body, context, client }) => {
      heard.push([body.event_id, event.ts, context.retryNum ?? 0, Boolean(event.edited)]);
      const { channel, user, ts, text } = event;
      await client.chat.postEphemeral({ channel, user, thread_ts: ts, text });
    });

    const first = await host.mention('mail ana@example.com');
    const { id, ts, payload } = first.delivery;
    expect(payload.event.text).toContain('<mailto:ana@example.com|ana@example.com>');
    expect(first.text).toBe('@Hoststand mail ana@example.com');
    expect(first.message.threadTs).toBe(ts);
    await host.redeliver(first, { retryNum: 2 });
    const edited = await host.editMessage(first, 'never mind');
    expect(heard).toEqual([
      [id, ts, 0, false],
      [id, ts, 2, false],
      [edited.delivery.id, ts, 0, true],
    ]);
    expect((await host.type('just talk')).ack).toBe('unsent');
  });

  test('simultaneous commands each get their own answer', async () => {
    const { app, host } = await startTinyApp(mode);
    app.command('/reserve', async ({ ack, respond, command }) => {
      await ack();
      await respond(command.text);
    });
    const numbers = Array.from({ length: 30 }, (_, n) => String(n));
    const replies = await Promise.all(numbers.map((n) => host.command(`/reserve ${n}`)));
    expect(replies.map(({ text }) => text)).toEqual(numbers);
  });
});

test('Home has menus, and a row picks one of several like buttons', async () => {
  const { app, host } = await startTinyApp();
  const chosen = [];
  const row = (name) =>
    section(name, {
      accessory: { type: 'overflow', action_id: 'more', options: [option('Seat', name)] },
    });
  app.event('app_home_opened', async ({ event, client }) => {
    const day = { type: 'datepicker', action_id: 'day', placeholder: plain('Day') };
    const view = { type: 'home', blocks: [actions(day), row('Ana'), row('Bo')] };
    await client.views.publish({ user_id: event.user, view });
  });
  app.action(/.*/, async ({ ack, action }) => {
    chosen.push(action.selected_date ?? action.selected_option.value);
    await ack();
  });

  expect((await host.openHome()).text).toBe('[Day ▾]\nAna [… Seat]\nBo [… Seat]');
  await host.choose(host.home, 'Day', '2026-12-25');
  await host.press(host.home, (control) => control.label === 'Seat' && control.row === 'Bo');
  expect(chosen).toEqual(['2026-12-25', 'Bo']);
  expect(textOf(host.home)).toContain('[2026-12-25 ▾]');
});

test('files go both ways, and need the token to download', async () => {
  const { app, standIn, host, manager } = await startTinyApp();
  const download = async (file, token = standIn.botToken) => {
    const headers = { authorization: `Bearer ${token}` };
    return (await fetch(file.url_private_download, { headers })).text();
  };
  app.message(async ({ message, client }) => {
    const file = Buffer.from((await download(message.files[0])).toUpperCase());
    await client.filesUploadV2({ channel_id: message.channel, filename: 'out.csv', file });
  });

  const reply = await host.dm('', { files: [{ name: 'in.csv', content: 'zoë,4' }] });
  const [file] = reply.message.files;
  expect(reply.text).toBe('(file: out.csv)');
  expect(standIn.file(file.id).content.toString()).toBe('ZOË,4');
  expect(manager.messages).toEqual([]);
  expect(await download(file, 'wrong')).toContain('<html>');
  standIn.faults.signInPage = true;
  expect(await download(file)).toContain('<html>');
});

test('forged actions and submissions reach the app as their sender', async () => {
  const { app, standIn, channel } = await startTinyApp();
  app.action('remove', async ({ ack, respond, body, action }) => {
    await ack();
    await respond(`${body.user.team_id} ${action.value}`);
  });
  app.view('form', ({ ack, view }) =>
    ack({ response_action: 'update', view: modal([section(`No to ${view.private_metadata}`)]) }),
  );
  const outsider = standIn.as(standIn.addUser({ name: 'Out', role: 'outsider' }), channel);

  expect((await outsider.forgeAction({ action_id: 'remove', value: '7' })).text).toBe(
    'T0OUTSIDE 7',
  );
  const reply = await outsider.forgeSubmission({ callback_id: 'form', private_metadata: '9' });
  expect(reply.text).toContain('No to 9');
});

test('an edited DM arrives nested, and an in_channel ack shows everyone the command', async () => {
  const { app, host, manager } = await startTinyApp();
  const heard = [];
  app.message(async ({ message }) => void heard.push(message));
  app.command('/reserve', ({ ack }) => ack({ response_type: 'in_channel', text: 'Booked' }));

  await host.editMessage(await host.dm('book 4'), 'book 5');
  expect(heard).toMatchObject([
    { channel_type: 'im', text: 'book 4' },
    { subtype: 'message_changed', message: { text: 'book 5', ts: heard[0].ts } },
  ]);
  await host.command('/reserve book 4');
  expect(manager.messages.map(textOf)).toEqual(['/reserve book 4', 'Booked']);
});
