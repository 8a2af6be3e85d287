import { once } from 'node:events';
import { createServer } from 'node:http';
import { webApi } from '@slack/bolt';
import { expect, onTestFinished, test } from 'vitest';
import { startTinyApp } from './tiny-app.js';

test('calls fail as asked, and then work again', async () => {
  const { standIn, client, channel } = await startTinyApp();
  const post = () => client.chat.postMessage({ channel: channel.id, text: 'a' });
  standIn.faults.failNext('chat.postMessage', { status: 429, retryAfter: 7 });
  standIn.faults.failNext('chat.postMessage', { status: 500 }, 2);
  standIn.faults.failNext('chat.postMessage', { error: 'is_archived' });
  await expect(post()).rejects.toMatchObject({ retryAfter: 7 });
  await expect(post()).rejects.toMatchObject({ statusCode: 500 });
  await expect(post()).rejects.toMatchObject({ statusCode: 500 });
  await expect(post()).rejects.toThrow('is_archived');
  standIn.faults.refuseConnections = true;
  await expect(post()).rejects.toBeInstanceOf(webApi.WebAPIRequestError);
  standIn.faults.clear();
  await post();
  expect(standIn.messages).toHaveLength(1);
  expect(standIn.violations).toEqual([]);
});

test('a call with no answer does nothing, and one whose answer is lost takes effect', async () => {
  const { standIn, client, channel } = await startTinyApp();
  const post = (text) => client.chat.postMessage({ channel: channel.id, text });
  standIn.faults.failNext('chat.postMessage', 'no-answer');
  standIn.faults.failNext('chat.postMessage', 'lost-answer');
  const hanging = post('first').catch(() => 'cut off');
  await standIn.waitFor(() => standIn.calls.some(({ error }) => error === 'no-answer'));
  await expect(post('second')).rejects.toBeInstanceOf(webApi.WebAPIRequestError);
  expect(standIn.messages.map(({ text }) => text)).toEqual(['second']);
  await standIn.close();
  expect(await hanging).toBe('cut off');
});

test('response URLs and uploads can fail too', async () => {
  const { standIn, app, client, host } = await startTinyApp();
  app.command('/reserve', async ({ ack, respond }) => {
    await ack();
    await respond('first').catch(() => respond('second'));
  });
  standIn.faults.failNext('response_url', { status: 500 });
  expect((await host.command('/reserve')).text).toBe('second');
  standIn.faults.forbidUploads = true;
  await expect(client.filesUploadV2({ filename: 'a.csv', content: 'a' })).rejects.toThrow(
    'file_uploads_disabled',
  );
});

test('a dropped socket fails the delivery that was on it', async () => {
  const { standIn, app, host } = await startTinyApp({ socket: true });
  app.command('/reserve', async () => standIn.dropSockets());
  expect((await host.command('/reserve')).ack).toBe('failed');
  expect(standIn.openSockets).toBe(0);
});

test('several addresses take turns, and one that is down is no violation', async () => {
  const { standIn, app, host, url } = await startTinyApp();
  const broken = createServer((request) => request.destroy()).listen(0, '127.0.0.1');
  await once(broken, 'listening');
  onTestFinished(() => void broken.close());
  app.command('/reserve', ({ ack }) => ack());
  standIn.deliverTo(url, `http://127.0.0.1:${broken.address().port}`);
  const acks = [];
  for (let n = 0; n < 4; n++) acks.push((await host.command('/reserve')).ack);
  expect(acks).toEqual(['ok', 'failed', 'ok', 'failed']);
  expect(standIn.violations).toEqual([]);
  expect(() => standIn.deliverTo('http://elsewhere.example')).toThrow('loopback only');
});

test('waitFor says what it waited for', async () => {
  const { standIn } = await startTinyApp();
  await expect(standIn.waitFor(() => standIn.openSockets, 1)).rejects.toThrow('openSockets');
});
