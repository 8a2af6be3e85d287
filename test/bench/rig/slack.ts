import { once } from 'node:events';
import { createServer } from 'node:http';
import { text } from 'node:stream/consumers';
import { portOf } from '../../../src/practice/port-of.js';

export const TEAM = 'T1';
export const SIGNING_SECRET = 'sample-secret';

/**
 * A Slack that says yes to everything and keeps nothing. The stand-in checks every block of every
 * message, which on two cores would be measured as the bot's time.
 */
export async function startSlack() {
  let posts = 0;
  const late = new Map<string, (body: string) => void>();
  async function answer(request, response) {
    const body = await text(request).catch(() => '');
    late.get(request.url)?.(body);
    if (request.url === '/api/chat.postMessage') posts++;
    const user = { name: 'host', is_admin: true, tz: 'America/New_York' };
    const identity = { team: 'Sample', team_id: TEAM, bot_id: 'B1', user_id: 'UBOT' };
    response.setHeader('content-type', 'application/json');
    response.end(JSON.stringify({ ok: true, ...identity, user, ts: `${posts}.000100` }));
  }
  const server = createServer({ keepAliveTimeout: 0 }, (...call) => void answer(...call));
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const origin = `http://127.0.0.1:${portOf(server)}`;

  return {
    origin,
    apiUrl: `${origin}/api/`,
    botToken: 'xoxb-sample',
    signingSecret: SIGNING_SECRET,
    /** By path, who is waiting on a `response_url`. */
    late,
    posts: () => posts,
    stop() {
      server.close();
      server.closeAllConnections();
    },
  };
}
