import type { Reply } from '../views/reply.js';
import { toMessage } from '../views/tag-controls.js';
import type { MessagePayload } from './payloads.js';
import { Responder } from './responder.js';
import type { Services } from './slack-request.js';

/** A DM is answered in the DM, and a mention in its thread. */
export class MessageResponder extends Responder {
  #threadExists: boolean;

  constructor(
    services: Services,
    private readonly message: MessagePayload,
    private readonly inDm: boolean,
  ) {
    super(services, message.user);
    this.#threadExists = message.thread_ts !== undefined;
  }

  protected override async send(reply: Reply): Promise<void> {
    try {
      await this.#post(reply);
    } catch (error) {
      this.warn(error, 'reply not posted');
      await this.sendDm(reply);
    }
  }

  async #post(reply: Reply): Promise<void> {
    const { chat } = this.services.client;
    const { channel, ts, thread_ts: thread } = this.message;
    if (this.inDm) {
      await chat.postMessage({
        ...toMessage(reply, this.restaurantId),
        channel,
        thread_ts: thread,
      });
      return;
    }
    const inThread = { channel, thread_ts: thread ?? ts };
    if (reply.shared) {
      await chat.postMessage({ ...toMessage(reply, this.restaurantId, true), ...inThread });
    } else {
      // Slack shows a private message in a thread only if the thread has a reply already.
      if (!this.#threadExists)
        await chat.postMessage({ ...inThread, text: 'Answered privately in this thread.' });
      const { text, blocks } = toMessage(reply, this.restaurantId);
      await chat.postEphemeral({ text, blocks, ...inThread, user: this.userId });
    }
    this.#threadExists = true;
  }
}
