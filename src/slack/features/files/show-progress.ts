import type { OnProgress } from '../../../booking/transfer/import-row.js';
import type { SlackRequest } from '../../transport/slack-request.js';
import { say } from '../../views/reply.js';
import { toMessage } from '../../views/tag-controls.js';

const FROM_ROWS = 2000;
/** Keeps well inside the rate limit of chat.update. */
const EVERY_MS = 2000;

/**
 * Progress on a long file, as one DM that is kept up to date: a response URL has only five uses.
 * The work never waits for it, nor fails with it.
 */
export function showProgress({ services: { client }, person, log }: SlackRequest, subject: string) {
  let posted: { channel: string; ts: string } | undefined;
  let sending: Promise<void> | undefined;
  let lastAt = -Infinity;

  async function send(text: string): Promise<void> {
    const message = toMessage(say(`${subject}: ${text}`));
    if (posted) {
      await client.chat.update({ ...posted, text: message.text, blocks: message.blocks });
      return;
    }
    const { channel, ts } = await client.chat.postMessage({ ...message, channel: person.id });
    if (channel && ts) posted = { channel, ts };
  }
  const show = (text: string) => {
    sending = (sending ?? Promise.resolve())
      .then(() => send(text))
      .catch((err: unknown) => log.warn({ err }, 'progress not shown'));
  };

  const onProgress: OnProgress = (stage, done, total) => {
    if (total < FROM_ROWS || performance.now() - lastAt < EVERY_MS) return;
    lastAt = performance.now();
    show(`${stage.toLowerCase()}, ${done} of ${total} rows…`);
  };
  async function end(text: string): Promise<void> {
    if (sending) show(text);
    await sending;
  }
  return { onProgress, end };
}
