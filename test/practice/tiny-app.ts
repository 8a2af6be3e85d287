import { App, LogLevel, SocketModeReceiver } from '@slack/bolt';
import { onTestFinished } from 'vitest';
import { startStandIn } from '../../src/practice/stand-in.js';

export const plain = (text) => ({ type: 'plain_text', text });
export const mrkdwn = (text, more = {}) => ({ type: 'mrkdwn', text, ...more });
export const section = (text, more = {}) => ({ type: 'section', text: mrkdwn(text), ...more });
export const option = (text, value = text) => ({ text: plain(text), value });
export const actions = (...elements) => ({ type: 'actions', elements });
export const button = (text, action_id, more = {}) => ({
  type: 'button',
  text: plain(text),
  action_id,
  ...more,
});
export const input = (block_id, label, element, more = {}) => ({
  type: 'input',
  block_id,
  label: plain(label),
  element: { action_id: 'value', ...element },
  ...more,
});
export const modal = (blocks, more = {}) => ({
  type: 'modal',
  callback_id: 'form',
  title: plain('New booking'),
  submit: plain('Book'),
  blocks,
  ...more,
});

/** A stand-in with a real Bolt app on it, which has no listeners yet. Both stop with the test. */
export async function startTinyApp({ socket = false, ...options } = {}) {
  const clock = { now: Date.parse('2026-12-18T20:00:00Z') };
  const standIn = await startStandIn({ clock: () => clock.now, ackTimeoutMs: 20_000, ...options });
  const logLevel = LogLevel.ERROR;
  const clientOptions = () => ({
    slackApiUrl: standIn.apiUrl,
    retryConfig: { retries: 0 },
    rejectRateLimitedCalls: true,
  });
  const receiver = socket
    ? new SocketModeReceiver({
        appToken: standIn.appToken,
        logLevel,
        autoReconnectEnabled: false,
        installerOptions: { clientOptions: clientOptions() },
      })
    : undefined;
  const app = new App({
    token: standIn.botToken,
    signingSecret: standIn.signingSecret,
    clientOptions: clientOptions(),
    deferInitialization: true,
    receiver,
    logLevel,
  });
  await app.init();

  const running = new Set();
  const processEvent = app.processEvent.bind(app);
  app.processEvent = (event) => {
    const work = processEvent(event).finally(() => running.delete(work));
    running.add(work);
    return work;
  };
  standIn.settleWith(() => Promise.allSettled(running));

  const server = await (socket ? app.start() : app.start({ port: 0, host: '127.0.0.1' }));
  const url = socket ? undefined : `http://127.0.0.1:${server.address().port}`;
  if (url) standIn.deliverTo(url);
  onTestFinished(async () => {
    await app.stop();
    await standIn.waitFor(() => standIn.openSockets === 0);
    await standIn.close();
  });

  const channel = standIn.addChannel({ name: 'front-of-house' });
  const host = standIn.as(standIn.addUser({ name: 'Kim' }), channel);
  const manager = standIn.as(standIn.addUser({ name: 'Sam', role: 'admin' }), channel);
  return { standIn, app, client: app.client, clock, url, channel, host, manager };
}
