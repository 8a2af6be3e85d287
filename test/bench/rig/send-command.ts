import { createHmac, randomUUID } from 'node:crypto';
import { Agent, request } from 'node:http';
import { text as readText } from 'node:stream/consumers';
import { SIGNING_SECRET, TEAM } from './slack.js';

const GIVE_UP_MS = 30_000;
const agent = new Agent({ keepAlive: true });

export interface Command {
  /** What follows `/reserve`. */
  text: string;
  /** A reply that does not match ends the benchmark: a fast refusal is no result. */
  expect: RegExp;
  channel?: string;
  workspace?: string;
}

/** Sends a signed `/reserve`, and waits for the reply: in the ack, or else by `response_url`. */
export async function sendCommand(slack, url: string, command: Command) {
  const { text, expect, channel = 'C0', workspace = TEAM } = command;
  const trigger = randomUUID();
  const path = `/respond/${trigger}`;
  const body = new URLSearchParams({
    command: '/reserve',
    text,
    team_id: workspace,
    user_id: `U${channel}`,
    channel_id: channel,
    trigger_id: trigger,
    response_url: slack.origin + path,
  }).toString();
  const timestamp = Math.floor(Date.now() / 1000);
  const signature = createHmac('sha256', SIGNING_SECRET).update(`v0:${timestamp}:${body}`);
  const headers = {
    'content-type': 'application/x-www-form-urlencoded',
    'x-slack-request-timestamp': timestamp,
    'x-slack-signature': `v0=${signature.digest('hex')}`,
  };

  let timer;
  const reply = await new Promise<string>((resolve, reject) => {
    timer = setTimeout(() => reject(new Error(`No reply to "${text}"`)), GIVE_UP_MS);
    slack.late.set(path, resolve);
    request(`${url}/slack/events`, { method: 'POST', agent, headers }, (response) => {
      readText(response).then((ack) => ack && resolve(ack), reject);
    })
      .on('error', reject)
      .end(body);
  }).finally(() => {
    clearTimeout(timer);
    slack.late.delete(path);
  });
  if (!expect.test(reply)) throw new Error(`"${text}" was answered: ${reply.slice(0, 400)}`);
  return reply;
}
